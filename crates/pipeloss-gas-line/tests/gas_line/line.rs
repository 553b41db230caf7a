use pipeloss_gas::{Gas, Rate};
use pipeloss_gas_line::{Compressor, Fluid, Outcome, Pipe, Transmission};
use pipeloss_line::{
    Balance, CheckId, ElevationProfile, Fitting, Line, Question, Schedule, Segment, Solution,
};
use pipeloss_units::{GAS_CONSTANT, Length, MassFlow, Quantity, Temperature, VolumeFlow};

use crate::{assert_near, gas, of};

fn segment(length: &str, bore: &str, roughness: &str, rise: &str) -> Segment {
    let segment = Segment::new(of(length), of(bore)).unwrap();
    segment
        .with_roughness(of(roughness))
        .unwrap()
        .with_rise(of(rise))
        .unwrap()
}

/// `heat` is the ambient temperature and U.
fn line(
    fluid: impl Into<Fluid>,
    [inlet, temperature]: [&str; 2],
    heat: Option<[&str; 2]>,
    compressors: &[Compressor],
    segments: &[Segment],
) -> Line {
    let gas = Transmission::new(fluid, of(inlet), of(temperature)).unwrap();
    let gas = compressors
        .iter()
        .copied()
        .fold(gas, Transmission::with_compressor);
    let line = Line::new(gas.line_fluid().unwrap(), segments.to_vec()).unwrap();
    let line = match heat {
        Some([ambient, coefficient]) => line.with_thermal(
            gas.thermal(of(temperature), of(ambient), of(coefficient))
                .unwrap(),
        ),
        None => line.with_temperature(of(temperature)).unwrap(),
    };
    line.with_inlet_pressure(of(inlet)).unwrap()
}

fn flow(line: &Line, kilograms: f64) -> VolumeFlow {
    line.flow_rate_of(MassFlow::from_si(kilograms)).unwrap()
}

fn solved(line: &Line, kilograms: f64) -> Solution {
    line.solve(flow(line, kilograms)).unwrap()
}

fn trunk() -> Line {
    let station = Compressor::from_ratio(of("60 km"), 1.4)
        .unwrap()
        .with_efficiency(0.82)
        .unwrap();
    let segments = [
        segment("60 km", "600 mm", "0.02 mm", "400 m"),
        segment("90 km", "600 mm", "0.02 mm", "-700 m"),
    ];
    line(
        gas("methane"),
        ["90 bara", "50 degC"],
        Some(["5 degC", "3 W/m2/K"]),
        &[station],
        &segments,
    )
}

/// By scipy's `solve_ivp` on CoolProp 8.1, marching pressure and temperature.
#[test]
fn heated_lines_match_scipy_on_coolprop() {
    let carbon = line(
        gas("CO2"),
        ["140 bara", "40 degC"],
        Some(["10 degC", "2 W/m2/K"]),
        &[],
        &[segment("120 km", "350 mm", "0.045 mm", "-200 m")],
    );
    let hydrogen = line(
        gas("H2"),
        ["70 bara", "15 degC"],
        Some(["10 degC", "0 W/m2/K"]),
        &[],
        &[segment("80 km", "400 mm", "0.02 mm", "0 m")],
    );
    for (line, kilograms, [outlet, kelvins, pack]) in [
        (trunk(), 110.0, [94.902e5, 286.354, 2.938_42e6]),
        (carbon, 90.0, [133.446e5, 292.671, 9.7255e6]),
        (hydrogen, 9.0, [58.779e5, 288.504, 52_500.0]),
    ] {
        let solution = solved(&line, kilograms);
        assert_near(solution.outlet_pressure().unwrap().si(), outlet, 3e-4);
        assert_near(solution.outlet_temperature().unwrap().si(), kelvins, 1e-4);
        assert_near(Outcome::of(&solution).unwrap().line_pack().si(), pack, 5e-4);
        let ends = solution.inlet_pressure().unwrap() - solution.outlet_pressure().unwrap();
        assert_near(
            (solution.pressure_drop() - solution.boost()).si(),
            ends.si(),
            1e-9,
        );
    }
    let solution = solved(&trunk(), 110.0);
    let duty = Outcome::of(&solution).unwrap().compressors()[0];
    assert_near(duty.suction().si(), 74.864e5, 3e-4);
    assert_near(duty.power().si(), 6.162_02e6, 1e-3);
    assert_near(duty.discharge_temperature().si(), 318.607, 2e-4);
}

#[test]
fn an_ideal_compressor_follows_the_textbook() {
    let station = Compressor::from_discharge(Length::ZERO, of("4 bara")).unwrap();
    let line = line(
        Gas::default(),
        ["1 bara", "300 K"],
        None,
        &[station],
        &[segment("1 km", "0.3 m", "0 m", "0 m")],
    );
    let solution = solved(&line, 2.0);
    let duty = Outcome::of(&solution).unwrap().compressors()[0];
    let warming = 300.0 * (libm::pow(4.0, 0.4 / 1.4) - 1.0) / 0.8;
    assert_near(duty.discharge_temperature().si(), 300.0 + warming, 1e-9);
    assert_near(
        duty.power().si(),
        2.0 * 3.5 * GAS_CONSTANT / 0.028_965_5 * warming,
        1e-9,
    );
    assert_near(duty.cooling().si(), duty.power().si(), 1e-9);
    assert!(
        solution.warnings()[0]
            .to_string()
            .contains("too hot for one stage")
    );
}

#[test]
fn each_question_undoes_the_others() {
    let (line, known) = (trunk(), solved(&trunk(), 110.0));
    let (rate, outlet) = (known.flow_rate(), known.outlet_pressure().unwrap());
    let from_outlet = line
        .clone()
        .with_outlet_pressure(outlet)
        .unwrap()
        .solve(rate)
        .unwrap();
    assert_near(from_outlet.inlet_pressure().unwrap().si(), 90e5, 1e-7);
    for balance in [
        Balance::PressureDrop(known.pressure_drop()),
        Balance::EndToEnd(known.pressure_drop() - known.boost()),
    ] {
        assert_near(
            line.ask(Question::Flow(balance))
                .unwrap()
                .solution()
                .flow_rate()
                .si(),
            rate.si(),
            1e-7,
        );
        let sizing = line.size_for(rate, balance, Schedule::default()).unwrap();
        assert_near(sizing.diameter().si(), 0.6, 1e-7);
        assert!(sizing.standard().unwrap().1.pressure_drop() < known.pressure_drop());
    }
}

#[test]
fn cutting_a_line_into_pieces_changes_nothing() {
    let build = |segments: &[Segment]| {
        line(
            gas("methane=92,ethane=8"),
            ["80 bara", "40 degC"],
            Some(["8 degC", "2 W/m2/K"]),
            &[],
            segments,
        )
    };
    let whole = solved(
        &build(&[segment("100 km", "500 mm", "0.02 mm", "500 m")]),
        70.0,
    );
    let pieces = build(&vec![segment("5 km", "500 mm", "0.02 mm", "25 m"); 20]);
    let corners = (0..=2000)
        .map(f64::from)
        .map(|step| (Length::from_si(50.0 * step), Length::from_si(0.25 * step)));
    let surveyed = build(&[segment("100 km", "500 mm", "0.02 mm", "0 m")])
        .with_elevation(&ElevationProfile::new(corners).unwrap());
    for other in [solved(&pieces, 70.0), solved(&surveyed.unwrap(), 70.0)] {
        assert_near(other.pressure_drop().si(), whole.pressure_drop().si(), 1e-6);
        assert_near(
            other.outlet_temperature().unwrap().si(),
            whole.outlet_temperature().unwrap().si(),
            1e-6,
        );
    }
}

#[test]
fn a_surveys_rough_draws_agree_with_its_answer() {
    let corners = (0..=300).map(f64::from).map(|step| {
        (
            Length::from_si(200.0 * step),
            Length::from_si(60.0 * libm::sin(step / 7.0)),
        )
    });
    let level = line(
        gas("methane"),
        ["80 bara", "40 degC"],
        Some(["8 degC", "2 W/m2/K"]),
        &[],
        &[segment("60 km", "500 mm", "0 m", "0 m")],
    );
    let [level, hilly] = [
        level.clone(),
        level
            .with_elevation(&ElevationProfile::new(corners).unwrap())
            .unwrap(),
    ]
    .map(|line| {
        let answer = line
            .answer(Question::PressureDrop(flow(&line, 70.0)))
            .unwrap();
        let gravity = answer.solution().terms().gravity();
        answer
            .band(0)
            .unwrap()
            .pressure_drop()
            .unwrap()
            .map(|end| (end - gravity) / answer.solution().terms().viscous().si())
    });
    assert_near(hilly[0].si(), level[0].si(), 2e-3);
    assert_near(hilly[1].si(), level[1].si(), 2e-3);
}

#[test]
fn a_line_held_by_its_ground_is_the_isothermal_pipe() {
    let pipe = Pipe::new(gas("methane"), of("400 mm"), of("50 km"), of("10 degC")).unwrap();
    for (kilograms, inlet, coefficient) in [
        (1e-4, "60 degC", "2 W/m2/K"),
        (30.0, "11 degC", "1e5 W/m2/K"),
    ] {
        let buried = line(
            gas("methane"),
            ["70 bara", inlet],
            Some(["10 degC", coefficient]),
            &[],
            &[segment("50 km", "400 mm", "0 m", "300 m")],
        );
        let solution = solved(&buried, kilograms);
        let held = pipe
            .clone()
            .with_rise(of("300 m"))
            .unwrap()
            .solve_outlet_pressure(of("70 bara"), MassFlow::from_si(kilograms));
        assert_near(
            solution.pressure_drop().si(),
            held.unwrap().pressure_drop().si(),
            2e-4,
        );
        assert_near(
            solution.outlet_temperature().unwrap().si(),
            Temperature::from_celsius(10.0).si(),
            1e-4,
        );
    }
}

#[test]
fn a_slow_gas_loses_in_fittings_and_joints_what_a_liquid_would() {
    let fitted =
        |bore, name| segment("3 m", bore, "0.05 mm", "0 m").with_fitting(of::<Fitting>(name));
    let segments = [
        fitted("100 mm", "entrance"),
        fitted("60 mm", "globe-valve"),
        fitted("80 mm", "exit"),
    ];
    let ours = solved(
        &line(gas("N2"), ["50 bara", "300 K"], None, &[], &segments),
        0.1,
    );
    let (density, viscosity) = (
        ours.segments()[0].start().density(),
        Outcome::of(&ours).unwrap().inlet_viscosity(),
    );
    let liquid = pipeloss_line::Fluid::new(
        pipeloss_rheology::Rheology::newtonian(viscosity).unwrap(),
        density,
    )
    .unwrap();
    let theirs = solved(&Line::new(liquid, segments).unwrap(), 0.1);
    assert_near(ours.pressure_drop().si(), theirs.pressure_drop().si(), 1e-4);
    assert_near(ours.bore_changes().si(), theirs.bore_changes().si(), 1e-4);
}

#[test]
fn a_choked_line_has_a_band_and_fails_on_erosion() {
    let vent = line(
        gas("N2"),
        ["30 bara", "300 K"],
        Some(["300 K", "0 W/m2/K"]),
        &[],
        &[segment("40 m", "50 mm", "0.05 mm", "0 m")],
    );
    let answer = vent
        .answer(Question::Flow(Balance::EndToEnd(of("29 bar"))))
        .unwrap();
    assert!(Outcome::of(answer.solution()).unwrap().is_choked());
    let band = answer.band(0).unwrap();
    let ([low, high], own) = (band.flow_rate().unwrap(), answer.solution().flow_rate());
    assert!(
        band.warnings().is_empty()
            && own * 0.8 < low
            && low < own
            && own < high
            && high < own * 1.25
    );
    assert_eq!(
        answer.verdict(None).check(CheckId::Velocity).passed(),
        Some(false)
    );
    assert!(
        vent.solve(own * 1.001)
            .unwrap_err()
            .to_string()
            .contains("chokes at")
    );
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_cause() {
    let pipes = [
        segment("40 m", "50 mm", "0 m", "0 m"),
        segment("40 m", "500 mm", "0 m", "0 m"),
    ];
    let widening = line(gas("N2"), ["30 bara", "300 K"], None, &[], &pipes);
    let station = Compressor::from_discharge(of("10 m"), of("40 bara")).unwrap();
    let held = line(gas("N2"), ["30 bara", "300 K"], None, &[station], &pipes)
        .with_outlet_pressure(of("20 bara"))
        .unwrap();
    let far = line(
        gas("N2"),
        ["30 bara", "300 K"],
        None,
        &[Compressor::from_ratio(of("1 km"), 2.0).unwrap()],
        &pipes,
    );
    let actual = Transmission::of(&held)
        .unwrap()
        .flow_rate_of(&held, Rate::InletVolume(of("1 m3/h")));
    for (error, phrase) in [
        (
            widening
                .flows_for(Balance::EndToEnd(of("29 bar")))
                .unwrap_err(),
            "chokes 40 m from the inlet",
        ),
        (
            widening
                .flows_for(Balance::EndToEnd(of("-1 bar")))
                .unwrap_err(),
            "at rest",
        ),
        (
            widening.solve(of("-1 m3/s")).unwrap_err(),
            "reverse the line",
        ),
        (
            held.solve(of("1 m3/s")).unwrap_err(),
            "give the inlet pressure",
        ),
        (far.solve(of("1 m3/s")).unwrap_err(), "the line's length"),
        (actual.unwrap_err(), "needs the inlet pressure"),
    ] {
        assert!(error.to_string().contains(phrase), "{error}");
    }
}
