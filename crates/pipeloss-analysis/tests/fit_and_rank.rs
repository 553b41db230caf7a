//! What a caller of `fit` and `rank` gets that the command does not show.

use std::ops::ControlFlow;
use std::path::Path;

use pipeloss_analysis::{fit, rank};
use pipeloss_case::{MemoryFiles, read_fluid};
use pipeloss_input::{Options, Source};
use pipeloss_units::{AnyViscosity, Density, Quantity, Style, UnitSystem, Viscosity, Worded};

const WATER: Density = Density::from_kilograms_per_cubic_metre(1000.0);
const LOOP: &str =
    "group,reynolds,fanning\na,1e4,0.0078\na,1e5,0.0045\nb,2e4,0.0065\nb,2e5,0.0039\n";

/// A mud at one temperature, and a polymer solution at two.
fn curves() -> Source {
    let mut csv = "sample,T [degC],shear rate [1/s],shear stress [Pa]\n".to_owned();
    for rate in (-8..=12).map(|step| 10_f64.powf(f64::from(step) / 4.0)) {
        let cross = |plateau: f64| rate * (0.002 + plateau / (1.0 + (plateau * rate).powf(0.8)));
        csv += &format!("mud,20,{rate},{}\n", 4.0 + rate.sqrt());
        csv += &format!(
            "gum,20,{rate},{}\ngum,40,{rate},{}\n",
            cross(1.0),
            cross(0.5)
        );
    }
    Source::bytes("curves.csv", csv)
}

fn fitted(source: Source) -> fit::Fitted {
    let settings = fit::Settings::default().with_density(WATER);
    fit::fit(source, &Options::default(), &settings).unwrap()
}

#[test]
fn every_choice_opens_as_a_fluid_with_its_misfit() {
    let assay = Source::bytes("oil.csv", "T [C],viscosity [cSt]\n20,100\n40,40\n60,21\n");
    let choices = [fitted(curves()).choices(), fitted(assay).choices()].concat();
    let first = |name| {
        choices
            .iter()
            .find(|choice| choice.name() == name)
            .unwrap()
            .model()
    };
    assert_eq!(
        ["mud", "gum", "oil"].map(first),
        ["herschel-bulkley", "cross", "newtonian"]
    );
    assert_eq!(choices.len(), 4 + 7 + 2);
    for choice in &choices {
        let source = Source::bytes("fluid.toml", choice.toml());
        let saved = read_fluid(Path::new("fluid.toml"), source, &MemoryFiles::new());
        assert_eq!(saved.unwrap().fluid().misfit(), choice.rms_relative_error());
    }
}

#[test]
fn a_block_is_given_for_any_sample_and_law_that_was_fitted() {
    let fitted = fitted(curves());
    let block = fitted
        .fluid_toml(Some("gum at 40 °C"), Some("bingham"))
        .unwrap();
    assert!(
        block.contains("\"bingham\"") && block.contains("\"40 degC\""),
        "{block}"
    );
    assert!(!block.contains("[[fluid.at]]"));
    let error = |name, model| fitted.fluid_toml(name, model).unwrap_err();
    assert!(matches!(
        error(None, None),
        fit::Error::SeveralFluids { .. }
    ));
    assert!(matches!(
        error(Some("tar"), None),
        fit::Error::UnknownSample { .. }
    ));
    assert!(matches!(
        error(Some("mud"), Some("cross")),
        fit::Error::NotFitted { .. }
    ));
}

#[test]
fn progress_counts_up_and_can_stop_the_work() {
    let options = Options::default();
    let stop = |_, _| ControlFlow::Break(());
    let stopped = fit::fit_with_progress(curves(), &options, &fit::Settings::default(), stop);
    assert_eq!(stopped, Err(fit::Error::Stopped));

    let settings = rank::Settings::default().with_bootstrap(10);
    for (limit, finishes) in [(31, true), (15, false)] {
        let mut last = (0, 0);
        let ranked = rank::rank_with_progress(
            Source::bytes("loop.csv", LOOP),
            &options,
            &settings,
            |done, total| {
                last = (done, total);
                if done < limit {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            },
        );
        assert_eq!((ranked.is_ok(), last), (finishes, (limit.min(30), 30)));
    }
}

#[test]
fn settings_are_checked_and_worded_for_the_caller() {
    let style = Style::new(UnitSystem::Field).with_spelling(|name, _| format!("{name}="));
    let viscous =
        rank::Settings::default().with_viscosity(AnyViscosity::Dynamic(Viscosity::from_si(0.001)));
    for (settings, message) in [
        (viscous.clone(), "the fluid needs density="),
        (
            viscous.clone().with_flow_index(0.5),
            "give viscosity= or flow_index=, not both",
        ),
        (
            viscous.with_density(Density::ZERO),
            "density= is 0 lb/ft3; it must be above zero",
        ),
    ] {
        let error = rank::rank(
            Source::bytes("loop.csv", LOOP),
            &Options::default(),
            &settings,
        );
        assert_eq!(error.unwrap_err().worded(style), message);
    }
}
