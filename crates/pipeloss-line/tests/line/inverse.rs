//! Flow, diameter and restart for a given pressure.

use pipeloss_line::{Balance, Error, OperatingPoint, Schedule, Warning};
use pipeloss_units::PressureDifference;

use super::*;

fn flows_for(line: &Line, pascals: f64) -> Vec<OperatingPoint> {
    line.flows_for(Balance::PressureDrop(PressureDifference::from_si(pascals)))
        .unwrap()
}

/// A hot oil that is a thousand times thicker at ambient.
fn folding_line() -> Line {
    let at = |celsius, viscosity| {
        Measurement::new(rheology(Law::Newtonian, &[viscosity]))
            .with_temperature(q(celsius))
            .unwrap()
    };
    let oil = Fluid::from_measurements(
        [at("5 degC", 60.0), at("80 degC", 0.06)],
        Density::from_si(950.0),
    )
    .unwrap();
    Line::new(oil, [pipe(10e3, 0.3)])
        .unwrap()
        .with_thermal(cooling("80 degC", "5 degC", "3 W/m2/K"))
}

#[test]
fn a_folded_curve_has_three_flows_and_the_middle_one_is_unstable() {
    let line = folding_line();
    let pressure = drop_at(&line, q("10 L/s"));
    let points = flows_for(&line, pressure);
    assert_eq!(
        points
            .iter()
            .map(OperatingPoint::is_stable)
            .collect::<Vec<_>>(),
        [true, false, true]
    );
    assert_near(points[1].solution().flow_rate().si(), 0.01, 1e-6);
    for point in &points {
        assert_eq!(
            point.solution().warnings().contains(&Warning::FallingCurve),
            !point.is_stable()
        );
        assert_near(point.solution().pressure_drop().si(), pressure, 1e-7);
    }
}

#[test]
fn two_flows_closer_than_the_search_grid_are_both_found() {
    let line = folding_line();
    let least = (0..400)
        .map(|step| drop_at(&line, VolumeFlow::from_si(0.02 * 1.005f64.powi(step))))
        .fold(f64::MAX, f64::min);
    assert_eq!(flows_for(&line, least * (1.0 + 1e-5)).len(), 3);
    assert_eq!(flows_for(&line, least * (1.0 - 1e-2)).len(), 1);
}

#[test]
fn a_gelled_line_restarts_at_its_ambient_yield_stress() {
    let at = |celsius, yield_stress| {
        Measurement::new(rheology(Law::Bingham, &[yield_stress, 0.2]))
            .with_temperature(q(celsius))
            .unwrap()
    };
    let wax = Fluid::from_measurements(
        [at("10 degC", 20.0), at("40 degC", 0.5)],
        Density::from_si(950.0),
    )
    .unwrap();
    let line = Line::new(wax, [pipe(5e3, 0.25).with_rise(q("10 m")).unwrap()]).unwrap();
    let heated = line
        .clone()
        .with_thermal(cooling("40 degC", "10 degC", "2 W/m2/K"));
    let restart = 4.0 * 20.0 * 5e3 / 0.25 + 950.0 * 9.80665 * 10.0;
    assert_near(
        heated.restart().unwrap().pressure_drop().si(),
        restart,
        1e-12,
    );

    let weight = 950.0 * 9.80665 * 10.0;
    assert_near(
        heated.restart_in_reverse().unwrap().pressure_drop().si(),
        2.0 * weight - restart,
        1e-12,
    );
    let guessed = line
        .clone()
        .with_temperature(q("20 degC"))
        .unwrap()
        .restart()
        .unwrap();
    assert!(matches!(
        guessed.warnings(),
        [Warning::YieldStressUncertain { .. }]
    ));

    let cold = line.with_temperature(q("10 degC")).unwrap();
    let [held] = &flows_for(&cold, 0.999 * restart)[..] else {
        panic!("one state is expected")
    };
    assert_eq!(held.solution().flow_rate(), VolumeFlow::ZERO);
    assert_near(held.solution().pressure_drop().si(), 0.999 * restart, 1e-12);
    assert!(matches!(
        held.solution().warnings(),
        [Warning::BelowRestartPressure { .. }]
    ));
    assert!(flows_for(&cold, 1.001 * restart)[0].solution().flow_rate() > VolumeFlow::ZERO);
    // The same pressure keeps a warm line running, though it cannot start a cold one.
    let states = flows_for(&heated, 0.999 * restart);
    assert!(
        states[0].solution().flow_rate() == VolumeFlow::ZERO
            && states.last().unwrap().solution().flow_rate() > VolumeFlow::ZERO
    );
}

#[test]
fn sizing_gives_the_next_standard_pipe_or_says_why_not() {
    let uphill = Segment::to_be_sized(q("1 km"))
        .unwrap()
        .with_rise(q("100 m"))
        .unwrap();
    let line = Line::new(fluid(Law::Newtonian, &[0.5]), [uphill]).unwrap();
    let size_for = |pascals| {
        line.size_for(
            q("10 L/s"),
            Balance::PressureDrop(PressureDifference::from_si(pascals)),
            Schedule::Forty,
        )
    };
    let weight = 950.0 * 9.80665 * 100.0;
    let sizing =
        size_for(weight + 128.0 * 0.5 * 10.0 / (std::f64::consts::PI * 0.26f64.powi(4))).unwrap();
    assert_near(sizing.diameter().si(), 0.26, 1e-10);
    let (size, _) = sizing.standard().unwrap();
    assert_eq!(size.to_string(), "NPS 12 schedule 40");
    assert_near(size.inner_diameter().value_in("in").unwrap(), 11.938, 1e-12);
    assert_eq!(size_for(weight + 10.0).unwrap().standard(), None);
    let error = size_for(9e5).unwrap_err();
    assert!(
        matches!(error, Error::NoDiameter { .. })
            && error.to_string().contains("9.316 bar is the rise"),
        "{error}"
    );
    assert!(
        line.solve(q("10 L/s"))
            .unwrap_err()
            .to_string()
            .starts_with("segment 1: it has no diameter")
    );
}

#[test]
fn a_pressure_inside_a_correlations_jump_warns() {
    let line = Line::new(fluid(Law::PowerLaw, &[0.5, 0.3]), [pipe(10e3, 0.3)]).unwrap();
    let line = line.with_turbulent_law(pipeloss_friction::Correlation::KemblowskiKolodziejski);
    let reynolds = line.solve(flow_at(1.0, 0.3)).unwrap().segments()[0]
        .start()
        .reynolds();
    let at_jump = (31_600.0 / 0.3f64.powf(0.435) / reynolds).powf(1.0 / 1.7);
    let [below, above] =
        [0.9999, 1.0001].map(|share| drop_at(&line, flow_at(share * at_jump, 0.3)));
    let points = flows_for(&line, 0.5 * (below + above));
    assert!(matches!(
        points[0].solution().warnings(),
        [Warning::PressureNotMet { .. }]
    ));
}

#[test]
fn a_pressure_beyond_any_flow_is_refused() {
    let line = Line::new(fluid(Law::Newtonian, &[1e-3]), [pipe(1.0, 0.3)]).unwrap();
    assert!(matches!(
        line.flows_for(Balance::PressureDrop(q("1000 bar"))),
        Err(Error::NoFlow { .. })
    ));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_inverse_returns_the_forward_input(fluid in any_fluid(), velocity in decades(-3.0, 1.0), diameter in decades(-1.5, 0.0), rise in -5.0..5.0, reverse: bool) {
        let segment = pipe(2e3, diameter).with_roughness(q("0.045 mm")).unwrap().with_rise(Length::from_si(rise)).unwrap();
        let line = Line::new(fluid, [segment]).unwrap();
        let flow_rate = flow_at(if reverse { -velocity } else { velocity }, diameter);
        let pressure = drop_at(&line, flow_rate);
        let points = flows_for(&line, pressure);
        prop_assert_eq!(points.len(), 1);
        assert_near(points[0].solution().flow_rate().si(), flow_rate.si(), 1e-7);
        if !reverse {
            let sizing = line.size_for(flow_rate, Balance::PressureDrop(PressureDifference::from_si(pressure)), Schedule::Standard);
            assert_near(sizing.unwrap().diameter().si(), diameter, 1e-7);
        }
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn so_does_each_on_a_cooling_line(velocity in decades(-2.0, 0.5), diameter in 0.15..0.6) {
        let (line, flow_rate) = (falconi_line([pipe(20e3, diameter)]), flow_at(velocity, diameter));
        let pressure = drop_at(&line, flow_rate);
        let found = flows_for(&line, pressure);
        prop_assert!(found.iter().any(|point| (point.solution().flow_rate().si() / flow_rate.si() - 1.0).abs() < 1e-4));
        let sizing = line.size_for(flow_rate, Balance::PressureDrop(PressureDifference::from_si(pressure)), Schedule::Standard);
        assert_near(sizing.unwrap().diameter().si(), diameter, 1e-6);
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// The search passes over flows by a bound, and segments of one kind share their friction.
    #[test]
    fn a_line_in_pieces_has_every_flow_that_a_fine_scan_of_the_whole_finds(
        velocity in decades(-2.0, 0.5), warm_viscosity in decades(-2.7, -1.0), pieces in 2..30u32,
    ) {
        let at = |celsius, viscosity| Measurement::new(rheology(Law::Newtonian, &[viscosity])).with_temperature(q(celsius)).unwrap();
        let oil = Fluid::from_measurements([at("5 degC", 500.0 * warm_viscosity), at("80 degC", warm_viscosity)], Density::from_si(950.0));
        let line = |count: u32| {
            let segments = (0..count).map(|_| pipe(20e3 / f64::from(count), 0.3));
            Line::new(oil.clone().unwrap(), segments).unwrap().with_thermal(cooling("80 degC", "5 degC", "3 W/m2/K"))
        };
        let (whole, pressure) = (line(1), drop_at(&line(1), flow_at(velocity, 0.3)));
        let is_short: Vec<_> = (-240..=60).map(|step| drop_at(&whole, flow_at(10f64.powf(f64::from(step) / 60.0), 0.3)) > pressure).collect();
        let found = flows_for(&line(pieces), pressure);
        prop_assert!(found.len() >= is_short.windows(2).filter(|pair| pair[0] != pair[1]).count());
        for point in found {
            assert_near(drop_at(&whole, point.solution().flow_rate()), pressure, 1e-5);
        }
    }
}
