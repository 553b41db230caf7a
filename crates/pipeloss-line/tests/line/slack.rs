//! Flow beyond summits.

use pipeloss_line::{
    Balance, ElevationProfile, Error, Pump, Question, Schedule, Solution, Warning,
};
use pipeloss_units::{Pressure, PressureDifference};

use super::*;

const WEIGHT: f64 = 950.0 * 9.80665;
const VAPOUR: f64 = 0.3e5;
const FLOW: VolumeFlow = VolumeFlow::from_cubic_metres_per_second(0.03);
/// Poiseuille's gradient at that flow, in Pa/m.
const GRADIENT: f64 = 128.0 * 0.5 * 0.03 / (std::f64::consts::PI * 0.0081);

/// A laminar line over points in km and m, in three segments.
fn over(points: &[(f64, f64)]) -> Line {
    let oil = fluid(Law::Newtonian, &[0.5]).with_vapour_pressure(Pressure::from_si(VAPOUR));
    let length = 1e3 * points[points.len() - 1].0;
    let profile = points
        .iter()
        .map(|&(x, z)| (Length::from_si(1e3 * x), Length::from_si(z)));
    let line = Line::new(
        oil.unwrap(),
        [0.37, 0.21, 0.42].map(|share| pipe(share * length, 0.3)),
    );
    line.unwrap()
        .with_elevation(&ElevationProfile::new(profile).unwrap())
        .unwrap()
}

fn inlet(solution: &Solution) -> f64 {
    solution.inlet_pressure().unwrap().si()
}

const TWO_SUMMITS: [(f64, f64); 5] = [
    (0.0, 0.0),
    (10.0, 600.0),
    (20.0, 100.0),
    (25.0, 300.0),
    (30.0, 0.0),
];

#[test]
fn each_summit_has_its_own_slack_length_and_the_first_sets_the_inlet() {
    let line = over(&TWO_SUMMITS).with_outlet_pressure(q("2 bar")).unwrap();
    let solution = line.solve(FLOW).unwrap();
    assert_near(
        inlet(&solution),
        VAPOUR + 600.0 * WEIGHT + 10e3 * GRADIENT,
        1e-12,
    );
    let [first, second] = solution.slack() else {
        panic!("{:?}", solution.slack())
    };
    let in_valley = 200.0 * WEIGHT + 5e3 * GRADIENT;
    assert_near(first.from().si(), 10e3, 1e-12);
    assert_near(
        first.to().si(),
        20e3 - in_valley / (0.05 * WEIGHT - GRADIENT),
        1e-10,
    );
    assert_near(second.from().si(), 25e3, 1e-12);
    assert_near(
        second.to().si(),
        30e3 - (2e5 - VAPOUR) / (0.06 * WEIGHT - GRADIENT),
        1e-10,
    );
    assert!(matches!(
        solution.warnings(),
        [Warning::Slack { count: 2, .. }]
    ));

    let needed = solution.back_pressure().unwrap();
    assert_near(
        needed.si(),
        VAPOUR + 600.0 * WEIGHT - 20e3 * GRADIENT,
        1e-12,
    );
    for (share, runs) in [(0.999, 1), (1.001, 0)] {
        let held = line
            .clone()
            .with_outlet_pressure(Pressure::from_si(share * needed.si()));
        assert_eq!(held.unwrap().solve(FLOW).unwrap().slack().len(), runs);
    }
}

#[test]
fn a_reverse_flow_runs_slack_on_the_other_side() {
    let mirrored: Vec<_> = TWO_SUMMITS
        .iter()
        .rev()
        .map(|&(x, z)| (30.0 - x, z))
        .collect();
    let forwards = over(&TWO_SUMMITS)
        .with_outlet_pressure(q("2 bar"))
        .unwrap()
        .solve(FLOW)
        .unwrap();
    let backwards = over(&mirrored)
        .with_inlet_pressure(q("2 bar"))
        .unwrap()
        .solve(-FLOW)
        .unwrap();
    assert_near(
        backwards.outlet_pressure().unwrap().si(),
        inlet(&forwards),
        1e-12,
    );
    assert_near(
        backwards.pressure_drop().si(),
        -forwards.pressure_drop().si(),
        1e-12,
    );
    assert_near(
        backwards.slack()[1].from().si(),
        30e3 - forwards.slack()[0].to().si(),
        1e-10,
    );
    assert_near(backwards.slack()[1].to().si(), 20e3, 1e-12);
}

#[test]
fn a_pump_beyond_a_slack_length_keeps_its_suction() {
    let line = over(&TWO_SUMMITS).with_outlet_pressure(q("2 bar")).unwrap();
    let line = line
        .with_pump(Pump::new(q("20 km"), q("10 bar")).unwrap())
        .unwrap();
    let solution = line.solve(FLOW).unwrap();
    let discharge = VAPOUR + 200.0 * WEIGHT + 5e3 * GRADIENT;
    assert_near(
        solution.pumps()[0].discharge().unwrap().si(),
        discharge,
        1e-12,
    );
    assert_near(
        inlet(&solution),
        VAPOUR + 600.0 * WEIGHT + 10e3 * GRADIENT,
        1e-12,
    );
}

#[test]
fn a_pressure_that_does_not_reach_the_summit_says_so() {
    let line = over(&TWO_SUMMITS).with_inlet_pressure(q("40 bar")).unwrap();
    let error = line.flows_for(Balance::EndToEnd(q("38 bar"))).unwrap_err();
    let Error::SummitNotCleared {
        distance,
        shortfall,
        ..
    } = error
    else {
        panic!("{error}")
    };
    assert_near(distance.si(), 10e3, 1e-12);
    assert_near(shortfall.si(), VAPOUR + 600.0 * WEIGHT - 40e5, 1e-12);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_inlet_is_the_most_that_any_place_demands_and_each_inverse_agrees(
        heights in proptest::collection::vec(-300.0..600.0, 2..12), outlet in 1e5..20e5,
    ) {
        let rest = heights.iter().zip(1..).map(|(&z, index)| (4.0 * f64::from(index), z));
        let points: Vec<_> = [(0.0, 0.0)].into_iter().chain(rest).collect();
        let demand = |&(x, z): &(f64, f64)| WEIGHT * z + GRADIENT * 1e3 * x;
        let expected = points.iter().map(|point| VAPOUR + demand(point));
        let expected = expected.fold(outlet + demand(&points[points.len() - 1]), f64::max);
        let solution = over(&points).with_outlet_pressure(Pressure::from_si(outlet)).unwrap().solve(FLOW).unwrap();
        assert_near(inlet(&solution), expected, 1e-10);
        assert_near(solution.pressure_drop().si() + outlet, expected, 1e-10);
        prop_assert!(solution.points().iter().all(|point| point.pressure().unwrap().si() > VAPOUR - 1e-3));

        // A line that is slack from its inlet needs the same pressure at any flow.
        prop_assume!(expected > VAPOUR + 1.0);
        let from_inlet = over(&points).with_inlet_pressure(Pressure::from_si(expected)).unwrap();
        let difference = PressureDifference::from_si(expected - outlet);
        for balance in [Balance::EndToEnd(difference), Balance::PressureDrop(difference)] {
            let answer = from_inlet.answer(Question::Flow(balance)).unwrap();
            assert_near(answer.solution().flow_rate().si(), FLOW.si(), 1e-8);
            prop_assert_eq!(answer.solution().slack().len(), solution.slack().len());
            let sizing = from_inlet.size_for(FLOW, balance, Schedule::Standard).unwrap();
            assert_near(sizing.diameter().si(), 0.3, 1e-8);
        }
    }
}
