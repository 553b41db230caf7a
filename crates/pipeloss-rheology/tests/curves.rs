//! Flow curves of the further laws, against scipy's quadrature and against the laws they reduce to.

use libm::{exp10, pow};
use pipeloss_rheology::{Error, FlowCurve, FlowCurveTable, Law, Rheology, RheologyTable};
use pipeloss_units::{
    Length, Quantity, ShearRate, Stress, Style, Temperature, UnitSystem, Velocity, Worded,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// In this bore the velocity equals 8V/D.
const BORE: Length = Length::from_metres(8.0);

fn try_curve(law: Law, parameters: &[f64]) -> Result<FlowCurve, Error> {
    let point = |pair: &[f64]| (ShearRate::from_si(pair[0]), Stress::from_si(pair[1]));
    match law {
        Law::Table => FlowCurve::table(parameters.chunks(2).map(point)),
        _ => FlowCurve::from_parameters(law, parameters),
    }
}

fn curve(law: Law, parameters: &[f64]) -> FlowCurve {
    try_curve(law, parameters).unwrap()
}

fn stress(curve: &FlowCurve, rate: f64) -> f64 {
    curve.shear_stress(ShearRate::from_si(rate)).unwrap().si()
}

fn wall_stress(curve: &FlowCurve, nominal_rate: f64) -> f64 {
    let stress = curve.laminar_wall_stress(Velocity::from_si(nominal_rate), BORE);
    stress.unwrap().si()
}

fn by_temperature(cold: &FlowCurve, warm: &FlowCurve) -> Result<FlowCurveTable, Error> {
    let at = Temperature::from_kelvins;
    FlowCurveTable::new([(at(330.0), warm.clone()), (at(300.0), cold.clone())])
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    let error = (actual / expected - 1.0).abs();
    assert!(error <= tolerance, "{actual} is {error:e} from {expected}");
}

#[test]
fn laminar_flow_meets_scipy() {
    for row in include_str!("laminar.csv").lines().skip(2) {
        let (law, numbers) = row.split_once(',').unwrap();
        let numbers = numbers.split([',', ' ']).map(|cell| cell.parse().unwrap());
        let numbers: Vec<f64> = numbers.collect();
        let (parameters, &[rate, wall, nominal, index, area]) = numbers.split_last_chunk().unwrap();
        let fluid = curve(law.parse().unwrap(), parameters);
        assert_near(stress(&fluid, rate), wall, 1e-12);
        assert_near(wall_stress(&fluid, nominal), wall, 1e-6);
        let wall = Stress::from_si(wall);
        assert_near(fluid.shear_rate(wall).unwrap().si(), rate, 1e-9);
        assert_near(
            fluid.laminar_velocity(-wall, BORE).unwrap().si(),
            -nominal,
            1e-6,
        );
        assert_near(fluid.area_ratio(wall).unwrap(), area, 1e-6);
        let local = fluid.local_power_law(wall).unwrap();
        assert_near(local.flow_index(), index, 3e-6);
        assert_near(
            local.consistency().si() * pow(nominal, local.flow_index()),
            wall.si(),
            1e-6,
        );
    }
}

#[test]
fn a_casson_plug_stands_until_it_yields() {
    let paste = curve(Law::Casson, &[4.0, 0.01]);
    let velocity = |stress| {
        paste
            .laminar_velocity(Stress::from_si(stress), BORE)
            .unwrap()
            .si()
    };
    assert_eq!(velocity(4.0), 0.0);
    // Near the yield stress 8V/D tends to (τy/3μ) (1 - τy/τw)³.
    assert_near(velocity(4.0 + 4e-6), 400.0 / 3.0 * 1e-18, 1e-5);
    assert_near(wall_stress(&paste, 1e-60), 4.0, 1e-15);
    assert_eq!(stress(&paste, 0.0), 4.0);
}

#[test]
fn a_curve_that_does_not_rise_is_refused() {
    let message = |law, parameters: &[f64]| try_curve(law, parameters).unwrap_err().to_string();
    assert!(message(Law::Cross, &[1.0, 0.0, 1.0, 1.0]).contains("stops rising"));
    // With m = 2 the slope touches zero at η∞ = η₀/9.
    assert!(message(Law::Cross, &[9.0, 0.99, 1.0, 2.0]).contains("above 1000 mPa"));
    assert!(try_curve(Law::Cross, &[9.0, 1.01, 1.0, 2.0]).is_ok());
    assert!(message(Law::CarreauYasuda, &[1.0, 2.0, 1.0, 2.0, 1.5]).contains("no more than"));
    assert!(message(Law::Cross, &[1.0, 0.0, f64::NAN, 0.5]).contains("time_constant is NaN"));
    assert!(message(Law::Table, &[1.0, 2.0]).contains("not 1"));
    assert!(message(Law::Table, &[0.0, 2.0, 1.0, 3.0]).contains("log axes"));
    assert!(message(Law::Table, &[1.0, 2.0, 1.0, 3.0]).contains("two points at 1 1/s"));
    let falling = try_curve(Law::Table, &[5.0, 47.88, 1.0, 50.0]).unwrap_err();
    assert!(falling.to_string().contains("47.88 Pa at 5 1/s"));
    assert!(
        falling
            .worded(Style::new(UnitSystem::Field))
            .contains("100 lbf")
    );
    assert!(Rheology::from_parameters(Law::Casson, &[1.0, 1.0]).is_err());
}

#[test]
fn between_temperatures_each_stress_follows_arrhenius() {
    let halfway = Temperature::from_kelvins(2.0 / (1.0 / 300.0 + 1.0 / 330.0));
    for (law, cold, warm) in [
        (
            Law::Cross,
            &[2.0, 0.004, 1.0, 0.8][..],
            &[0.03, 0.0, 0.01, 0.5][..],
        ),
        (
            Law::Table,
            &[1.0, 3.0, 20.0, 9.0, 500.0, 90.0],
            &[2.0, 1.0, 90.0, 4.0, 300.0, 9.0],
        ),
        (Law::Casson, &[0.0, 0.09], &[0.0, 0.01]),
    ] {
        let (cold, warm) = (curve(law, cold), curve(law, warm));
        let table = by_temperature(&cold, &warm).unwrap();
        let at = |kelvins| table.at(Temperature::from_kelvins(kelvins)).unwrap();
        for rate in [0.01, 7.0, 100.0, 1e4] {
            let mean = (stress(&cold, rate) * stress(&warm, rate)).sqrt();
            assert_near(stress(&table.at(halfway).unwrap(), rate), mean, 1e-12);
            assert_near(
                wall_stress(&at(300.0 + 1e-7), rate),
                wall_stress(&cold, rate),
                1e-6,
            );
            assert_near(
                wall_stress(&at(330.0 + 1e-7), rate),
                wall_stress(&warm, rate),
                1e-6,
            );
        }
        // However far beyond them, the stress rises with the rate and falls with the temperature.
        for kelvins in [200.0, 270.0, 299.0, 331.0, 400.0, 600.0] {
            let stresses = (-3..6).map(|decade| stress(&at(kelvins), exp10(decade.into())));
            assert!(stresses.is_sorted());
            assert!(stress(&at(kelvins), 100.0) > stress(&at(kelvins + 1.0), 100.0));
        }
    }
    let mixed = by_temperature(
        &curve(Law::Casson, &[1.0, 1.0]),
        &curve(Law::Newtonian, &[1.0]),
    );
    assert!(matches!(mixed, Err(Error::MixedLaws { .. })));
}

#[test]
fn cassons_yield_stress_melts_as_binghams_does() {
    let at = Temperature::from_kelvins;
    let bingham = |parameters| Rheology::from_parameters(Law::Bingham, parameters).unwrap();
    let (cold, warm) = ([20.0, 1.0], [0.0, 0.5]);
    let expected = RheologyTable::new([(at(300.0), bingham(&cold)), (at(330.0), bingham(&warm))]);
    let table = by_temperature(&curve(Law::Casson, &cold), &curve(Law::Casson, &warm));
    let found = table.unwrap().at(at(310.0)).unwrap();
    assert_eq!(found.law(), Law::Casson);
    assert_eq!(
        found.parameters(),
        expected.unwrap().at(at(310.0)).unwrap().parameters()
    );
}

#[test]
fn a_draw_stays_valid() {
    let polymer = curve(Law::Cross, &[1.0, 0.001, 2.0, 0.95]);
    let drawn = polymer
        .shifted(&[0.0, -0.002, 2.0, 0.2])
        .unwrap()
        .parameters();
    assert!(
        drawn[2] > 2.0 && drawn[3] > 0.95 && drawn[3] < 1.06,
        "{drawn:?}"
    );
    assert!(polymer.shifted(&[0.0]).is_err());
}

#[cfg(feature = "serde")]
#[test]
fn a_stored_curve_comes_back() {
    for law in [Law::Cross, Law::Table] {
        let fluid = curve(law, &[1.0, 0.25, 2.0, 0.5]);
        let text = serde_json::to_string(&fluid).unwrap();
        assert_eq!(
            text,
            format!(r#"{{"law":"{law}","parameters":[1.0,0.25,2.0,0.5]}}"#)
        );
        assert_eq!(serde_json::from_str::<FlowCurve>(&text).unwrap(), fluid);
    }
}

fn decades(range: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    range.prop_map(exp10)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::with_cases(300)
    })]

    #[test]
    fn each_law_reduces_to_a_power_law(k in decades(-3.0..2.0), n in 0.05..1.9, rate in decades(-5.0..8.0)) {
        let expected = wall_stress(&curve(Law::PowerLaw, &[k, n]), rate);
        let points = [0.3, 2.0, 77.0].map(|rate| [rate, k * pow(rate, n)]);
        assert_near(wall_stress(&curve(Law::Table, points.as_flattened()), rate), expected, 1e-12);
        let far_past_the_knee = [k * pow(1e15, 1.0 - n), 0.0, 1e15, 2.0, n];
        assert_near(wall_stress(&curve(Law::CarreauYasuda, &far_past_the_knee), rate), expected, 1e-6);
        assert_near(wall_stress(&curve(Law::Casson, &[0.0, k]), rate), k * rate, 1e-12);
        assert_near(wall_stress(&curve(Law::Cross, &[k, k, 1.0, n]), rate), k * rate, 1e-6);
    }

    #[test]
    fn flow_and_stress_invert_each_other(
        ratio in decades(-9.0..3.0),
        time in decades(-5.0..5.0),
        exponent in 0.05..3.0,
        n in 0.01..1.0,
        rate in decades(-8.0..8.0),
    ) {
        for fluid in [
            try_curve(Law::Cross, &[1.0, ratio, time, exponent]),
            try_curve(Law::CarreauYasuda, &[1.0, ratio, time, 6.0 * exponent, n]),
            try_curve(Law::Casson, &[time, ratio + 1e-3]),
            try_curve(Law::Table, &[1.0, 1.0, 2.0, 1.0 + n, 20.0 + time, 2.0 + ratio]),
        ].iter().flatten() {
            let wall = wall_stress(fluid, rate);
            let back = fluid.laminar_velocity(Stress::from_si(wall), BORE).unwrap().si();
            assert_near(back, rate, 1e-6);
            assert_near(wall_stress(&fluid.scaled(3.0).unwrap(), rate), 3.0 * wall, 1e-9);
        }
    }

    #[test]
    fn no_input_gives_nan_or_a_panic(values in prop::collection::vec(decades(-300.0..300.0), 4), n in 0.01..10.0) {
        for fluid in [
            try_curve(Law::CarreauYasuda, &[values[0], values[1], values[2], n, n]),
            try_curve(Law::Casson, &values[..2]),
            try_curve(Law::Table, &values),
        ].iter().flatten() {
            let stress = fluid.laminar_wall_stress(Velocity::from_si(values[3]), BORE);
            prop_assert!(stress.map_or(true, |stress| stress.si().is_finite()));
            let local = fluid.local_power_law(Stress::from_si(values[3]));
            prop_assert!(local.map_or(true, |local| local.flow_index().is_finite()));
        }
    }
}
