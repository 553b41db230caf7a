//! Lines of Casson, Cross, Carreau-Yasuda and tabulated fluids.

use pipeloss_friction::{Correlation, Regime, TurbulentLaw};
use pipeloss_line::{LocalFlow, Question, Warning};
use pipeloss_rheology::FlowCurve;
use pipeloss_units::{ShearRate, Stress};

use super::*;

const POLYMER: [f64; 4] = [1.002, 0.002, 0.5, 0.8];

/// A table's parameters are its points.
fn measured(law: Law, parameters: &[f64]) -> Measurement {
    let point = |pair: &[f64]| (ShearRate::from_si(pair[0]), Stress::from_si(pair[1]));
    let curve = match law {
        Law::Table => FlowCurve::table(parameters.chunks(2).map(point)),
        _ => FlowCurve::from_parameters(law, parameters),
    };
    Measurement::from_curve(curve.unwrap()).unwrap()
}

fn line(measurements: impl IntoIterator<Item = Measurement>, diameter: f64) -> Line {
    let fluid = Fluid::from_measurements(measurements, Density::from_si(950.0)).unwrap();
    let steel = pipe(100.0, diameter).with_roughness(q("0.046 mm")).unwrap();
    Line::new(fluid, [steel]).unwrap()
}

fn at_inlet(line: &Line, velocity: f64) -> LocalFlow {
    *line.solve(flow_at(velocity, 0.1)).unwrap().segments()[0].start()
}

#[test]
fn a_laminar_cross_fluid_loses_what_quadrature_gives() {
    let line = line([measured(Law::Cross, &POLYMER)], 0.05);
    assert_near(drop_at(&line, q("2 m3/h")), 0.3233e5, 2e-4);
    assert!(line.fluid().rheology_at(q("20 degC")).is_err());
}

/// Expected values: scipy, with Reed and Pilehvari's law and n′ from its defining integral.
#[test]
fn turbulent_flow_takes_n_and_k_at_the_solved_wall_stress() {
    let points = [1.0, 0.5, 100.0, 4.0, 1e3, 12.0, 1e4, 70.0];
    for (law, parameters, velocity, expected) in [
        (Law::Cross, &POLYMER[..], 4.0, 36.619_387_27),
        (
            Law::CarreauYasuda,
            &[0.5, 0.002, 0.3, 2.0, 0.4],
            5.0,
            59.353_724_39,
        ),
        (Law::Casson, &[2.0, 0.004], 4.0, 40.862_214_48),
        (Law::Table, &points, 4.0, 42.327_078_69),
    ] {
        let flow = at_inlet(&line([measured(law, parameters)], 0.1), velocity);
        assert_eq!(flow.regime(), Some(Regime::Turbulent));
        assert_near(flow.wall_stress().si(), expected, 1e-6);
    }
}

#[test]
fn a_table_warns_beyond_its_points_and_where_it_hides_a_yield_stress() {
    let warnings = |points: &[f64], velocity| {
        let solution = line([measured(Law::Table, points)], 0.1).solve(flow_at(velocity, 0.1));
        solution.unwrap().warnings().to_vec()
    };
    let points = [1.0, 2.0, 100.0, 20.0];
    assert_eq!(warnings(&points, 0.5), []);
    for velocity in [0.001, 1.2] {
        assert!(
            warnings(&points, velocity)[0]
                .to_string()
                .contains("outside the measured 1 to 100")
        );
    }
    let level = warnings(&[0.1, 10.0, 1.0, 10.2, 100.0, 30.0], 0.5);
    assert!(matches!(level[..], [Warning::TableLevelsOff { .. }]));
}

#[test]
fn a_casson_fluid_restarts_at_its_yield_stress() {
    let line = line([measured(Law::Casson, &[4.0, 0.01])], 0.1);
    let answer = line.answer(Question::PressureDrop(q("1 L/s"))).unwrap();
    assert_near(
        answer.restart_pressure().unwrap().si(),
        4.0 * 4.0 * 100.0 / 0.1,
        1e-12,
    );
}

#[test]
fn a_cooling_table_of_power_laws_is_those_laws() {
    let drop = |law, parameters: fn(f64, f64) -> Vec<f64>| {
        let at = |(temperature, k, n)| {
            measured(law, &parameters(k, n))
                .with_temperature(q(temperature))
                .unwrap()
        };
        let line = line([("10 degC", 3.0, 0.5), ("70 degC", 0.02, 0.8)].map(at), 0.1);
        drop_at(
            &line.with_thermal(cooling("70 degC", "15 degC", "900 W/m2/K")),
            flow_at(1.0, 0.1),
        )
    };
    let table = drop(Law::Table, |k, n| {
        vec![1.0, k, 10.0, k * libm::pow(10.0, n)]
    });
    assert_near(table, drop(Law::PowerLaw, |k, n| vec![k, n]), 1e-6);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_table_of_a_power_law_gives_that_laws_answer(k in decades(-3.0, 0.0), n in prop_oneof![Just(1.0), 0.15..1.6]) {
        let points = [0.5, 30.0, 800.0].map(|rate| [rate, k * libm::pow(rate, n)]);
        for law in [TurbulentLaw::default(), Correlation::DodgeMetzner.into(), TurbulentLaw::WilsonThomas] {
            let [table, exact] = [measured(Law::Table, points.as_flattened()), measured(Law::PowerLaw, &[k, n])]
                .map(|fluid| line([fluid], 0.1).with_turbulent_law(law));
            for velocity in (-12..8).map(|step| libm::pow(1.5, step.into())) {
                let (table, exact) = (at_inlet(&table, velocity), at_inlet(&exact, velocity));
                assert_eq!(table.regime(), exact.regime());
                assert_near(table.wall_stress().si(), exact.wall_stress().si(), 1e-9);
            }
        }
    }

    #[test]
    fn the_wall_stress_rises_with_the_flow_and_does_not_jump(
        knee_stress in decades(-1.0, 1.5),
        time in decades(-1.0, 2.0),
        solvent in decades(-3.0, -1.7),
        exponent in 0.3..0.99,
    ) {
        let cross = [solvent + knee_stress * time, solvent, time, exponent];
        for fluid in [measured(Law::Cross, &cross), measured(Law::Casson, &[knee_stress, solvent])] {
            let line = line([fluid], 0.1);
            let stress = |step: i32| at_inlet(&line, libm::pow(1.02, step.into())).wall_stress().si();
            let stresses: Vec<_> = (-90..130).map(stress).collect();
            for (step, pair) in stresses.windows(2).enumerate() {
                prop_assert!((1.0..1.15).contains(&(pair[1] / pair[0])), "{step}: {pair:?}");
            }
        }
    }
}
