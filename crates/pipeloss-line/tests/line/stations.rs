//! Pumps, heaters and the pressure along a line.

use pipeloss_line::{Balance, ElevationProfile, Error, Heater, Pump, PumpCurve, Warning};
use pipeloss_units::PressureDifference;

use super::*;

const WEIGHT: f64 = 950.0 * 9.80665;

fn pumped(line: Line) -> Line {
    let points = [(0.0, 300.0), (0.05, 290.0), (0.1, 250.0), (0.16, 150.0)];
    let curve = PumpCurve::new(
        points.map(|(flow, head)| (VolumeFlow::from_si(flow), Length::from_si(head))),
    )
    .unwrap();
    line.with_pump(Pump::from_curve(Length::ZERO, curve).unwrap())
        .unwrap()
}

fn light_oil(length: f64, rise: f64) -> Line {
    Line::new(
        fluid(Law::Newtonian, &[0.005]),
        [pipe(length, 0.25).with_rise(Length::from_si(rise)).unwrap()],
    )
    .unwrap()
}

/// Expected values: scipy's `PchipInterpolator`.
#[test]
fn a_pump_follows_a_monotone_cubic() {
    let line = pumped(light_oil(1e3, 0.0));
    for (flow, head) in [0.02, 0.07, 0.15]
        .into_iter()
        .zip([298.016, 278.75052188, 170.77862635])
    {
        assert_near(
            line.solve(VolumeFlow::from_si(flow)).unwrap().boost().si(),
            WEIGHT * head,
            1e-9,
        );
    }
    assert!(matches!(
        line.solve(q("170 L/s")).unwrap().warnings(),
        [Warning::OffPumpCurve { .. }]
    ));
}

#[test]
fn a_pump_that_cannot_serve_says_why() {
    let level = Balance::EndToEnd(PressureDifference::ZERO);
    let error = pumped(light_oil(5e3, 350.0)).flows_for(level).unwrap_err();
    assert!(
        error
            .to_string()
            .contains("give 27.95 bar and the line needs 32.61 bar"),
        "{error}"
    );
    assert!(matches!(
        pumped(light_oil(100.0, 0.0)).flows_for(level),
        Err(Error::OffPumpCurve { .. })
    ));
    assert!(
        pumped(light_oil(100.0, 0.0))
            .solve(q("-1 L/s"))
            .unwrap_err()
            .to_string()
            .contains("backwards")
    );
}

#[test]
fn a_drooping_pump_that_cannot_start_the_line_warns() {
    let curve = PumpCurve::new(
        [
            ("0 L/s", "400 m"),
            ("40 L/s", "430 m"),
            ("120 L/s", "300 m"),
        ]
        .map(|(flow, head)| (q(flow), q(head))),
    );
    let line = light_oil(1e3, 405.0)
        .with_pump(Pump::from_curve(Length::ZERO, curve.unwrap()).unwrap())
        .unwrap();
    let points = line
        .flows_for(Balance::EndToEnd(PressureDifference::ZERO))
        .unwrap();
    let [Warning::PumpsCannotStart { shortfall, .. }] =
        points.last().unwrap().solution().warnings()
    else {
        panic!("{points:?}");
    };
    assert_near(shortfall.si(), 5.0 * WEIGHT, 1e-9);
}

#[test]
fn a_pumps_discharge_is_judged_by_the_pipe_it_enters() {
    let segments = [
        pipe(1e3, 0.25).with_allowed_pressure(q("10 bar")).unwrap(),
        pipe(1e3, 0.25),
    ];
    let line = Line::new(fluid(Law::Newtonian, &[0.005]), segments)
        .unwrap()
        .with_pump(Pump::new(q("1 km"), q("30 bar")).unwrap())
        .unwrap();
    let warnings = |inlet| {
        line.clone()
            .with_inlet_pressure(q(inlet))
            .unwrap()
            .solve(q("50 L/s"))
            .unwrap()
            .warnings()
            .to_vec()
    };
    assert_eq!(warnings("5 bar"), []);
    assert!(matches!(
        warnings("1 bar")[..],
        [Warning::BelowAtmosphere { .. }]
    ));
}

#[test]
fn power_is_flow_times_pressure_over_efficiency() {
    let line = light_oil(50e3, 40.0)
        .with_pump(
            Pump::new(q("20 km"), q("10 bar"))
                .unwrap()
                .with_efficiency(0.5)
                .unwrap(),
        )
        .unwrap();
    assert_eq!(line.solve(q("50 L/s")).unwrap().shaft_power(), None);
    let solution = line
        .with_pump_efficiency(0.8)
        .unwrap()
        .with_outlet_pressure(q("5 bar"))
        .unwrap()
        .solve(q("50 L/s"))
        .unwrap();
    let drop = solution.pressure_drop().si();
    assert_near(solution.hydraulic_power().si(), 0.05 * drop, 1e-12);
    assert_near(
        solution.shaft_power().unwrap().si(),
        0.05 * (1e6 / 0.5 + (drop - 1e6) / 0.8),
        1e-12,
    );
    assert_near(
        solution.inlet_pressure().unwrap().si(),
        5e5 + drop - 1e6,
        1e-12,
    );
}

#[test]
fn an_insulated_line_keeps_all_the_energy_it_is_given() {
    let line = light_oil(10e3, 0.0).with_thermal(cooling("30 degC", "0 degC", "0 W/m2/K"));
    let line = line
        .with_pump(
            Pump::new(Length::ZERO, q("20 bar"))
                .unwrap()
                .with_efficiency(0.5)
                .unwrap(),
        )
        .unwrap();
    let heater = Heater::new(q("4 km"), q("90 degC"))
        .unwrap()
        .with_max_duty(q("1 MW"))
        .unwrap();
    let solution = line
        .with_heater(heater)
        .unwrap()
        .solve(q("50 L/s"))
        .unwrap();
    let heat = 1e6 + 0.05 * (20e5 + solution.pressure_drop().si());
    assert_near(
        solution.outlet_temperature().unwrap().celsius(),
        30.0 + heat / (0.05 * 950.0 * 1900.0),
        1e-10,
    );
    assert!(
        solution
            .warnings()
            .iter()
            .any(|warning| matches!(warning, Warning::HeaterAtLimit { .. }))
    );
}

#[test]
fn a_heater_starts_the_line_afresh() {
    let reheated = falconi_line([pipe(40e3, 0.3)])
        .with_heater(Heater::new(q("20 km"), q("70 degC")).unwrap())
        .unwrap();
    for flow_rate in ["20 L/s", "-20 L/s"].map(q) {
        assert_near(
            drop_at(&reheated, flow_rate),
            2.0 * drop_at(&falconi_line([pipe(20e3, 0.3)]), flow_rate),
            1e-12,
        );
    }
}

#[test]
fn a_summit_falls_below_vapour_pressure_and_a_valley_passes_the_limit() {
    let profile = ElevationProfile::new(
        [
            ("0 km", "0 m"),
            ("3 km", "200 m"),
            ("7 km", "-300 m"),
            ("10 km", "0 m"),
        ]
        .map(|(x, z)| (q(x), q(z))),
    );
    let oil = fluid(Law::Newtonian, &[0.005])
        .with_vapour_pressure(q("0.5 bar"))
        .unwrap();
    let line = Line::new(oil, [pipe(10e3, 0.25)])
        .unwrap()
        .with_elevation(&profile.unwrap())
        .unwrap();
    assert!(matches!(
        line.solve(q("50 L/s")).unwrap().warnings(),
        [Warning::NeedsBackPressure { .. }]
    ));

    let friction = drop_at(&line, q("50 L/s"));
    let line = line
        .with_inlet_pressure(pipeloss_units::Pressure::from_si(2e5 + friction))
        .unwrap()
        .with_allowed_pressure(q("30 bar"))
        .unwrap();
    let solution = line.solve(q("50 L/s")).unwrap();
    let [
        Warning::AboveAllowedPressure {
            pressure: highest, ..
        },
        Warning::BelowVapourPressure {
            pressure: lowest,
            distance,
            ..
        },
    ] = solution.warnings()
    else {
        panic!("{:?}", solution.warnings());
    };
    assert_near(highest.si(), 2e5 + 0.3 * friction + 300.0 * WEIGHT, 1e-12);
    assert_near(lowest.si(), 2e5 + 0.7 * friction - 200.0 * WEIGHT, 1e-12);
    assert_near(distance.si(), 3e3, 1e-12);
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_operating_point_is_the_forward_input(flow in 0.005..0.155, length in 1e3..30e3) {
        let line = pumped(light_oil(length, 50.0));
        let forward = line.solve(VolumeFlow::from_si(flow)).unwrap();
        let points = line.flows_for(Balance::EndToEnd(forward.pressure_drop() - forward.boost())).unwrap();
        prop_assert!(points.len() == 1 && points[0].is_stable());
        assert_near(points[0].solution().flow_rate().si(), flow, 1e-9);
    }
}
