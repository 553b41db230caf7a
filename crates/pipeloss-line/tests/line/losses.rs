//! Valves, tanks, changes of bore and drag reducers.

use pipeloss_line::{Balance, Fitting, Question, Warning};

use super::*;

fn water(segments: impl IntoIterator<Item = Segment>) -> Line {
    Line::new(fluid(Law::Newtonian, &[1e-3]), segments).unwrap()
}

fn named(segment: Segment, name: &str) -> Segment {
    segment.with_fitting(name.parse().unwrap())
}

/// Expected values: the definitions, and `contraction_conical_Crane` and `diffuser_sharp` of fluids.
#[test]
fn a_nozzle_gives_back_its_velocity_head_and_keeps_two_losses() {
    let (flow, head) = (flow_at(2.0, 0.1), 0.5 * 950.0 * 4.0);
    let solution = water([pipe(5.0, 0.2), pipe(1.0, 0.1), pipe(5.0, 0.2)])
        .solve(flow)
        .unwrap();
    let [_, narrow, wide] = solution.segments() else {
        unreachable!()
    };
    assert_near(
        narrow.terms().acceleration().si(),
        15.0 / 16.0 * head,
        1e-12,
    );
    assert_near(narrow.bore_change().si(), 0.375 * head, 1e-12);
    assert_near(wide.bore_change().si(), 0.5625 * head, 1e-12);
    assert!(solution.terms().acceleration().si().abs() < 1e-9);
    let last = solution.points().last().unwrap();
    assert_near(
        last.below_inlet().si(),
        solution.pressure_drop().si(),
        1e-12,
    );

    let gradual = water([
        pipe(5.0, 0.2),
        pipe(1.0, 0.1).with_bore_change(0.05).unwrap(),
    ]);
    assert_near(
        gradual.solve(flow).unwrap().bore_changes().si(),
        0.05 * head,
        1e-12,
    );
}

#[test]
fn from_tank_to_tank_only_the_losses_remain() {
    let line = water([
        named(pipe(5.0, 0.2), "entrance"),
        named(pipe(1.0, 0.1), "exit"),
    ]);
    let (solution, head) = (line.solve(flow_at(2.0, 0.1)).unwrap(), 0.5 * 950.0 * 4.0);
    let local = solution.pressure_drop() - solution.terms().viscous();
    assert_near(local.si(), (0.5 / 16.0 + 0.375 + 1.0) * head, 1e-12);
    let last = solution.points().last().unwrap();
    assert_near(
        last.below_inlet().si(),
        solution.pressure_drop().si(),
        1e-12,
    );
}

#[test]
fn a_valve_loses_its_rated_drop_at_its_rated_flow() {
    for (valve, flow, drop) in [
        (Fitting::kv(90.0), "90 m3/h", 1e5),
        (Fitting::cv(400.0), "400 gpm", 6894.757),
    ] {
        let solution = water([pipe(50.0, 0.1).with_fitting(valve.unwrap())])
            .solve(q(flow))
            .unwrap();
        assert_near(solution.fittings().si(), drop * 950.0 / 999.1, 1e-6);
    }
}

#[test]
fn a_fixed_loss_holds_the_line_until_it_is_overcome() {
    let line = water([pipe(500.0, 0.1).with_fitting(Fitting::pressure_drop(q("2 bar")).unwrap())]);
    let ask = |line: &Line, drop| {
        line.answer(Question::Flow(Balance::PressureDrop(q(drop))))
            .unwrap()
    };
    let held = ask(&line, "1.5 bar");
    assert_eq!(held.solution().flow_rate(), VolumeFlow::ZERO);
    assert!(matches!(held.warnings(), [Warning::BelowFixedLoss { .. }]));
    let plain = ask(&water([pipe(500.0, 0.1)]), "1 bar")
        .solution()
        .flow_rate();
    assert_near(
        ask(&line, "3 bar").solution().flow_rate().si(),
        plain.si(),
        1e-9,
    );
}

#[test]
fn a_missing_roughness_warns_only_where_steel_would_matter() {
    let warns = |segment: Segment, velocity| {
        let answer = water([segment])
            .answer(Question::PressureDrop(flow_at(velocity, 0.3)))
            .unwrap();
        matches!(answer.warnings(), [Warning::RoughnessNotGiven { .. }])
    };
    assert!(warns(pipe(1e3, 0.3), 2.0));
    assert!(!warns(pipe(1e3, 0.3), 0.03));
    assert!(!warns(
        pipe(1e3, 0.3).with_roughness(Length::ZERO).unwrap(),
        2.0
    ));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn an_equivalent_length_is_so_much_more_pipe(fluid in any_fluid(), velocity in decades(-2.0, 1.0)) {
        let fitting = Fitting::equivalent_length(q("5 m")).unwrap().with_count(4);
        let [fitted, longer] = [pipe(100.0, 0.2).with_fitting(fitting), pipe(120.0, 0.2)];
        let [fitted, longer] = [fitted, longer].map(|own| Line::new(fluid.clone(), [own]).unwrap());
        let flow = flow_at(velocity, 0.2);
        assert_near(drop_at(&fitted, flow), drop_at(&longer, flow), 1e-12);
        let restart = |line: &Line| line.restart().unwrap().pressure_drop().si();
        assert_near(restart(&fitted), restart(&longer), 1e-12);
    }

    #[test]
    fn a_drag_reducer_acts_on_turbulent_flow_and_leaves_the_loss_rising(reduction in 0.01..0.8) {
        let (plain, dosed) = (water([pipe(1e3, 0.1)]), water([pipe(1e3, 0.1).with_drag_reduction(reduction).unwrap()]));
        let share = |velocity| drop_at(&dosed, flow_at(velocity, 0.1)) / drop_at(&plain, flow_at(velocity, 0.1));
        assert_near(share(0.02), 1.0, 1e-12);
        assert_near(share(2.0), 1.0 - reduction, 1e-12);
        let drops: Vec<_> = (0..100).map(|step| drop_at(&dosed, flow_at(0.02 * 1.01f64.powi(step), 0.1))).collect();
        prop_assert!(drops.windows(2).all(|pair| (1.0..1.03).contains(&(pair[1] / pair[0]))));
    }
}
