//! Isothermal lines: every law in every regime.

use pipeloss_friction::{Correlation, Flow, Regime, TurbulentLaw};
use pipeloss_heavy_oil::{HeavyOil, MixingTerm};
use pipeloss_line::{Error, Fitting, Warning};

use super::*;

fn line(fluid: Fluid, diameter: f64, relative_roughness: f64) -> Line {
    let segment = pipe(100.0, diameter)
        .with_roughness(Length::from_si(relative_roughness * diameter))
        .unwrap();
    Line::new(fluid, [segment]).unwrap()
}

#[test]
fn turbulent_water_has_colebrooks_factor() {
    let solution = line(fluid(Law::Newtonian, &[0.95e-3]), 0.1, 1e-4)
        .solve(flow_at(1.0, 0.1))
        .unwrap();
    assert_near(solution.segments()[0].start().reynolds(), 1e5, 1e-12);
    assert_near(
        solution.pressure_drop().si(),
        4.628_466_519_368e-3 * 2.0 * 950.0 * 1000.0,
        1e-10,
    );
    assert_eq!(solution.warnings(), []);
}

/// Expected values: scipy, with n′, K′, Wilson and Thomas's area ratio and their blunting term each
/// from its defining integral.
#[test]
fn a_turbulent_yield_stress_fluid_matches_an_independent_solve() {
    let line = line(fluid(Law::HerschelBulkley, &[4.0, 0.08, 0.7]), 0.3, 1.5e-4);
    let at_inlet = |line: &Line| *line.solve(flow_at(3.0, 0.3)).unwrap().segments()[0].start();
    assert_eq!(at_inlet(&line).regime(), Some(Regime::Turbulent));
    assert_near(at_inlet(&line).wall_stress().si(), 19.2942763961, 1e-10);
    assert_near(at_inlet(&line).reynolds(), 15920.0697086, 1e-10);
    assert_near(
        at_inlet(&line.with_turbulent_law(TurbulentLaw::WilsonThomas))
            .wall_stress()
            .si(),
        15.8512311068,
        1e-9,
    );
}

#[test]
fn segments_add_and_gravity_acts_at_rest_and_in_reverse() {
    let segments = [
        pipe(1000.0, 0.2).with_rise(q("30 m")).unwrap(),
        pipe(500.0, 0.1).with_rise(q("-10 m")).unwrap(),
    ];
    let line = Line::new(fluid(Law::Newtonian, &[0.5]), segments).unwrap();
    let poiseuille = 128.0 * 0.5 * 0.01 / std::f64::consts::PI * (1000.0 / 0.0016 + 500.0 / 0.0001);
    let weight = 950.0 * 9.80665 * 20.0;
    // The narrow bore has a quarter of the area: 15/16 of its velocity head is gained on the way
    // in, with K = 3/8, and given back on the way out, with K = 9/16.
    let head = 0.5 * 950.0 * (0.01 / (std::f64::consts::PI * 0.0025)).powi(2);
    for (direction, heads) in [
        (1.0, 15.0 / 16.0 + 0.375),
        (0.0, 0.0),
        (-1.0, 15.0 / 16.0 - 0.5625),
    ] {
        assert_near(
            drop_at(&line, VolumeFlow::from_si(0.01 * direction)),
            weight + direction * poiseuille + heads * head,
            1e-12,
        );
    }
    assert_eq!(
        line.solve(VolumeFlow::ZERO).unwrap().segments()[0]
            .start()
            .regime(),
        None
    );
}

#[test]
fn the_mixing_term_is_falconis() {
    let (parameters, mixing) = ([1.3305, 0.92], MixingTerm::new(1.62, 0.628).unwrap());
    let oil = HeavyOil::new(
        rheology(Law::PowerLaw, &parameters),
        Density::from_si(950.0),
    )
    .unwrap()
    .with_mixing(mixing);
    let expected = oil
        .loss(q("20 L/s"), q("100 m"), q("0.2 m"), Length::ZERO)
        .unwrap()
        .terms();
    let line = line(fluid(Law::PowerLaw, &parameters), 0.2, 0.0).with_mixing(mixing);
    assert_near(
        line.solve(q("20 L/s")).unwrap().terms().mixing().si(),
        expected.mixing().si(),
        1e-12,
    );
    assert!(matches!(
        line.solve(q("90 L/s")).unwrap().warnings(),
        [Warning::Mixing { .. }]
    ));
}

/// Expected values: `Darby3K` and `Hooper2K` of the Python package fluids, for 4 in at Re 500.
#[test]
fn fittings_have_their_laminar_correction() {
    let fittings = [
        (
            "elbow-90".parse::<Fitting>().unwrap(),
            1.931_150_439_760_666_7,
        ),
        (Fitting::two_k(800.0, 0.25).unwrap(), 1.9125),
        (Fitting::new(0.5).unwrap(), 0.5),
    ];
    for (fitting, k) in fittings {
        let line = Line::new(
            fluid(Law::Newtonian, &[950.0 * 0.1016 / 500.0]),
            [pipe(100.0, 0.1016).with_fitting(fitting.with_count(3))],
        );
        let solution = line.unwrap().solve(flow_at(1.0, 0.1016)).unwrap();
        assert_near(solution.fittings().si(), 3.0 * k * 475.0, 1e-12);
        assert_eq!(
            matches!(solution.warnings(), [Warning::FittingNotTurbulent { .. }]),
            k == 0.5
        );
    }
}

#[test]
fn it_warns_of_unmeasured_shear_rates_and_unusual_flows() {
    let measured = Measurement::new(rheology(Law::Newtonian, &[1.0]))
        .with_shear_rate_range(q("10 1/s")..=q("100 1/s"))
        .unwrap();
    let line = Line::new(
        Fluid::from_measurements([measured], Density::from_si(950.0)).unwrap(),
        [pipe(9e3, 0.1), pipe(1.0, 0.1)],
    )
    .unwrap();
    let warnings = |velocity| {
        line.solve(flow_at(velocity, 0.1))
            .unwrap()
            .warnings()
            .to_vec()
    };
    assert_eq!(warnings(1.0), []);
    assert!(
        warnings(0.1)[0]
            .to_string()
            .starts_with("segments 1, 2: the wall shear rate of 8 1/s")
    );
    assert!(matches!(
        warnings(11.0)[..],
        [
            Warning::HighPressure { .. },
            Warning::ShearRateNotMeasured { .. },
            Warning::HighVelocity { .. }
        ]
    ));
}

#[test]
fn it_warns_of_a_short_line_and_of_unlikely_properties() {
    let warnings = |fluid, length| {
        Line::new(fluid, [pipe(length, 0.3)])
            .unwrap()
            .solve(flow_at(2.0, 0.3))
            .unwrap()
            .warnings()
            .to_vec()
    };
    assert!(matches!(
        warnings(fluid(Law::Newtonian, &[0.3]), 10.0)[..],
        [Warning::Undeveloped { .. }]
    ));
    assert_eq!(warnings(fluid(Law::Newtonian, &[0.3]), 1000.0), []);
    let in_grams = Fluid::new(rheology(Law::Newtonian, &[0.3]), Density::from_si(0.998)).unwrap();
    assert!(matches!(
        warnings(in_grams, 1000.0)[..],
        [Warning::UnusualProperty { .. }]
    ));
}

#[test]
fn impossible_input_is_named() {
    assert!(
        pipe(10.0, 0.1)
            .with_rise(q("11 m"))
            .unwrap_err()
            .to_string()
            .contains("rise is 11.0 m")
    );
    assert!(
        Segment::new(q("1 m"), q("-1 m"))
            .unwrap_err()
            .to_string()
            .contains("diameter is -1.0 m")
    );
    let solved = line(fluid(Law::Newtonian, &[1.0]), 0.1, 0.0).solve(VolumeFlow::from_si(f64::NAN));
    assert!(matches!(
        solved,
        Err(Error::InvalidValue(invalid)) if invalid.name() == "flow_rate"
    ));
}

/// Halves the interval towards its steeper half, so that a jump would be left whole.
fn largest_jump(drop: &impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..32 {
        let middle = (low * high).sqrt();
        if drop(middle) / drop(low) > drop(high) / drop(middle) {
            high = middle
        } else {
            low = middle
        }
    }
    drop(high) / drop(low) - 1.0
}

#[test]
fn a_yield_stress_fluid_leaves_transition_smoothly_in_a_very_rough_pipe() {
    let line = line(fluid(Law::Bingham, &[4.4, 0.00276]), 0.16, 0.035);
    let drop = |velocity| drop_at(&line, flow_at(velocity, 0.16));
    for step in 0..40 {
        let velocity = 0.8 + 0.02 * f64::from(step);
        assert!(largest_jump(&drop, velocity, velocity + 0.02) < 1e-8);
        let solution = line.solve(flow_at(velocity, 0.16)).unwrap();
        let friction = solution.segments()[0].start().friction().unwrap();
        if friction.regime() == Regime::Turbulent {
            assert_eq!(friction.flow().regime(), Regime::Turbulent);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn pressure_drop_is_continuous_and_rises_through_transition(
        fluid in any_fluid(), diameter in decades(-1.7, 0.0), roughness in prop_oneof![Just(0.0), decades(-5.0, -1.3)],
    ) {
        let line = line(fluid, diameter, roughness);
        let solve = |velocity| line.solve(flow_at(velocity, diameter)).unwrap();
        let samples: Vec<_> = (-120..=80).map(|step| 10f64.powf(f64::from(step) / 40.0)).map(|velocity| (velocity, solve(velocity))).collect();
        for pair in samples.windows(2) {
            let [(slow, before), (fast, after)] = pair else { unreachable!() };
            prop_assert!(after.pressure_drop() > before.pressure_drop(), "it falls between {slow} and {fast} m/s");
            if before.segments()[0].start().regime() != after.segments()[0].start().regime() {
                let jump = largest_jump(&|velocity| solve(velocity).pressure_drop().si(), *slow, *fast);
                prop_assert!(jump < 1e-8, "it jumps by {jump} between {slow} and {fast} m/s");
            }
        }
    }

    #[test]
    fn simpler_laws_are_limits_of_the_general_one(
        yield_stress in decades(-2.0, 2.0), k in decades(-3.0, 0.0), n in 0.1..1.9, velocity in decades(-2.0, 1.3),
    ) {
        let drop = |law, parameters: &[f64]| drop_at(&line(fluid(law, parameters), 0.2, 1e-4), flow_at(velocity, 0.2));
        prop_assert_eq!(drop(Law::HerschelBulkley, &[yield_stress, k, 1.0]), drop(Law::Bingham, &[yield_stress, k]));
        prop_assert_eq!(drop(Law::HerschelBulkley, &[0.0, k, n]), drop(Law::PowerLaw, &[k, n]));
        prop_assert_eq!(drop(Law::PowerLaw, &[k, 1.0]), drop(Law::Newtonian, &[k]));
        prop_assert_eq!(drop(Law::Bingham, &[0.0, k]), drop(Law::Newtonian, &[k]));
        // A yield stress that is merely tiny takes the general path, which must agree too.
        assert_near(drop(Law::HerschelBulkley, &[1e-18, k, n]), drop(Law::PowerLaw, &[k, n]), 1e-8);
    }

    #[test]
    fn a_power_law_line_has_the_factor_of_auto(k in decades(-3.0, 0.0), n in 0.1..1.9, velocity in decades(-1.0, 1.3)) {
        let line = line(fluid(Law::PowerLaw, &[k, n]), 0.2, 1e-3);
        for law in [Correlation::Auto, Correlation::ReedPilehvari] {
            let local = *line.clone().with_turbulent_law(law).solve(flow_at(velocity, 0.2)).unwrap().segments()[0].start();
            let flow = Flow::new(local.reynolds()).unwrap().with_flow_index(n).unwrap().with_relative_roughness(1e-3).unwrap();
            assert_near(local.fanning().unwrap().value(), Correlation::Auto.fanning(&flow).unwrap().value(), 1e-10);
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_finite_input_panics_or_gives_nan(
        index in 0..4usize, n in 0.01..2.0, heated: bool, reverse: bool,
        values in proptest::array::uniform7(prop_oneof![decades(-320.0, 308.0), decades(-9.0, 9.0), decades(-2.0, 2.0)]),
    ) {
        let [yield_stress, k, density, length, diameter, flow, heat_transfer] = values;
        let parameters: [&[f64]; 4] = [&[k], &[k, n], &[yield_stress, k], &[yield_stress, k, n]];
        let fluid = Fluid::new(rheology(Law::ALL[index], parameters[index]), Density::from_si(density)).unwrap();
        let mut line = Line::new(fluid, [pipe(length, diameter)]).unwrap();
        if heated {
            line = line.with_thermal(cooling("70 degC", "15 degC", &format!("{heat_transfer:e} W/m2/K")));
        }
        if let Ok(solution) = line.solve(VolumeFlow::from_si(if reverse { -flow } else { flow })) {
            let text = format!("{solution:?}");
            prop_assert!(!text.contains("NaN") && !text.contains("inf"));
        }
    }
}
