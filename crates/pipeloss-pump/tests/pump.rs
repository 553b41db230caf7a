//! Pumps against closed forms, values worked out elsewhere, and their own limits.

use pipeloss_pump::{Curve, Derating, Error, PumpSet, available_suction_head};
use pipeloss_units::{KinematicViscosity, Length, Quantity, VolumeFlow};

fn q<Q: Quantity>(text: &str) -> Q {
    text.parse().unwrap()
}

fn hourly(flow: f64) -> VolumeFlow {
    VolumeFlow::from_si(flow / 3600.0)
}

fn points(pairs: &[(f64, f64)]) -> impl Iterator<Item = (VolumeFlow, Length)> {
    let pairs = pairs.iter();
    pairs.map(|&(flow, head)| (hourly(flow), Length::from_si(head)))
}

fn curve(pairs: &[(f64, f64)]) -> Curve {
    Curve::new(points(pairs)).unwrap()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    let near = (actual - expected).abs() <= tolerance * expected.abs();
    assert!(near, "{actual} is not within {tolerance} of {expected}");
}

#[test]
fn one_point_shuts_off_at_four_thirds_and_ends_at_twice_the_flow() {
    let curve = curve(&[(150.0, 60.0)]);
    for (flow, head) in [(0.0, 80.0), (75.0, 75.0), (150.0, 60.0), (301.0, 0.0)] {
        assert_near(curve.head(hourly(flow)).si(), head, 1e-12);
    }
}

#[test]
fn three_points_from_shut_off_give_back_the_power_law_they_lie_on() {
    for exponent in [0.7, 1.0, 1.77, 3.2] {
        let law = |flow: f64| 104.0 - 30.0 * (flow / 200.0).powf(exponent);
        let curve = curve(&[0.0, 120.0, 210.0].map(|flow| (flow, law(flow))));
        for flow in [10.0, 170.0, 260.0] {
            assert_near(curve.head(hourly(flow)).si(), law(flow), 1e-12);
        }
    }
}

#[test]
fn other_three_points_keep_the_cubic() {
    for pairs in [
        [(0.0, 400.0), (40.0, 430.0), (120.0, 300.0)],
        [(0.0, 400.0), (40.0, 300.0), (120.0, 300.0)],
        [(10.0, 400.0), (40.0, 380.0), (120.0, 300.0)],
    ] {
        let curve = curve(&pairs);
        assert!(!curve.is_power_law());
        assert_near(curve.head(hourly(40.0)).si(), pairs[1].1, 1e-12);
    }
}

#[test]
fn speed_parallel_pumps_and_stages_move_a_point_by_the_affinity_laws() {
    let curve = curve(&[(0.0, 45.0), (45.0, 42.0), (90.0, 36.0), (115.0, 30.0)])
        .with_efficiencies([0.0, 0.6, 0.75, 0.7])
        .and_then(|curve| curve.with_required_suction_heads(points(&[(45.0, 3.5), (90.0, 6.0)])));
    let set = PumpSet::new(curve.unwrap()).with_speed(0.8).unwrap();
    let set = set.with_parallel(3).unwrap().with_stages(5).unwrap();
    let at = |flow: f64| set.at(hourly(flow * 2.4), q("500 cSt")).unwrap();
    assert_near(at(90.0).head().si(), 36.0 * 0.64 * 5.0, 1e-12);
    assert_near(
        at(90.0).derated(at(90.0).water_efficiency().unwrap()),
        0.75,
        1e-12,
    );
    assert_near(at(90.0).flow_range().1.si(), 115.0 * 2.4 / 3600.0, 1e-12);
    for (flow, required) in [(0.0, 3.5), (90.0, 6.0), (108.0, 7.0)] {
        assert_near(
            at(flow).required_suction_head().unwrap().si(),
            required * 0.64,
            1e-12,
        );
    }
}

/// Expected values: the quoted formulas, worked outside this project.
#[test]
fn the_derating_has_the_worked_factors() {
    let derating = Derating::new(q("200 cSt"), hourly(550.0), q("185 m"), 2980.0).unwrap();
    assert_near(derating.parameter(), 4.107, 2e-4);
    assert_near(derating.flow(), 0.9653, 1e-4);
    assert_near(derating.head(1.0), 0.9653, 1e-4);
    assert_near(derating.efficiency(), 0.8148, 1e-4);
}

#[test]
fn a_thicker_liquid_never_gains_head_and_water_loses_none() {
    let plain = PumpSet::new(curve(&[(550.0, 185.0)]))
        .with_stages(2)
        .unwrap();
    let set = plain
        .clone()
        .with_best_point(hourly(550.0), 2980.0)
        .unwrap();
    for flow in [0.0, 200.0, 550.0, 1000.0].map(hourly) {
        let mut before = plain.at(flow, q("1 cSt")).unwrap().head();
        assert_eq!(set.at(flow, q("1 cSt")).unwrap().head(), before);
        for step in 0..60 {
            let viscosity = KinematicViscosity::from_si(1e-6 * 1.5f64.powi(step));
            let head = set.at(flow, viscosity).unwrap().head();
            assert!(head <= before && head >= Length::ZERO);
            before = head;
        }
    }
}

#[test]
fn a_slower_pump_is_derated_as_its_own_data_sheet_would_be() {
    let at_half = PumpSet::new(curve(&[(550.0, 185.0)]))
        .with_speed(0.5)
        .unwrap();
    let at_half = at_half.with_best_point(hourly(550.0), 2980.0).unwrap();
    let own = PumpSet::new(curve(&[(275.0, 46.25)])).with_best_point(hourly(275.0), 1490.0);
    let head = |set: &PumpSet| set.at(hourly(220.0), q("800 cSt")).unwrap().head().si();
    assert_near(head(&at_half), head(&own.unwrap()), 1e-12);
}

#[test]
fn suction_head_counts_the_velocity_head() {
    let head = available_suction_head(
        q("1 bara"),
        q("0.0193350 bara"),
        q("1000 kg/m3"),
        q("2 m/s"),
    );
    assert_near(head.unwrap().si(), 10.0 + 2.0 / 9.80665, 1e-12);
}

#[test]
fn impossible_pumps_are_refused() {
    assert!(matches!(Curve::new([]), Err(Error::Incomplete { .. })));
    assert!(matches!(
        Curve::new(points(&[(0.0, 50.0)])),
        Err(Error::InvalidPoint { .. })
    ));
    let set = || PumpSet::new(curve(&[(150.0, 50.0)]));
    assert!(set().with_speed(2400.0).is_err() && set().with_speed(f64::NAN).is_err());
    assert!(set().with_parallel(0).is_err() && set().with_stages(0).is_err());
    assert!(set().with_best_point(hourly(300.0), 2980.0).is_err());
}
