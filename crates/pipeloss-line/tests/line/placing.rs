//! Pumps that hold a pressure, and stations placed along the terrain.

use pipeloss_line::{
    Balance, ElevationProfile, Error, Pump, PumpCurve, Solution, Stations, Warning,
};

use super::*;

const WEIGHT: f64 = 950.0 * 9.80665;
const FLOW: VolumeFlow = VolumeFlow::from_cubic_metres_per_second(0.03);
/// Poiseuille's gradient at that flow, in Pa/m.
const GRADIENT: f64 = 128.0 * 0.5 * 0.03 / (std::f64::consts::PI * 0.0081);

fn oil_line(length: f64) -> Line {
    Line::new(fluid(Law::Newtonian, &[0.5]), [pipe(length, 0.3)]).unwrap()
}

fn rules() -> Stations {
    Stations::new(q("53 bar"), q("3 bar")).unwrap()
}

fn placed(line: Line, rules: &Stations) -> Solution {
    line.with_stations(rules, FLOW)
        .unwrap()
        .solve(FLOW)
        .unwrap()
}

#[test]
fn a_curve_is_throttled_to_its_set_point_or_falls_short_of_it() {
    let solve = |discharge| {
        let curve = PumpCurve::new([(FLOW, q("300 m"))]).unwrap();
        let pump = Pump::from_curve(Length::ZERO, curve)
            .unwrap()
            .with_discharge(q(discharge));
        let line = oil_line(10e3).with_pump(pump.unwrap()).unwrap();
        line.with_inlet_pressure(q("2 bar"))
            .unwrap()
            .solve(FLOW)
            .unwrap()
    };
    let (throttled, short) = (solve("22 bar"), solve("40 bar"));
    assert_near(throttled.boost().si(), 20e5, 1e-12);
    assert_near(
        throttled.hydraulic_power().si(),
        0.03 * 300.0 * WEIGHT,
        1e-12,
    );
    assert_near(short.boost().si(), 300.0 * WEIGHT, 1e-12);
    assert!(matches!(
        short.warnings(),
        [Warning::BelowSetPoint { .. }, Warning::ViscousPump { .. }]
    ));
}

#[test]
fn a_set_point_gives_the_flow_and_needs_an_inlet_pressure() {
    let line = oil_line(10e3)
        .with_pump(Pump::holding(Length::ZERO, q("22 bar")).unwrap())
        .unwrap();
    assert!(matches!(line.solve(FLOW), Err(Error::Inconsistent { .. })));
    let line = line.with_inlet_pressure(q("2 bar")).unwrap();
    let points = line.flows_for(Balance::EndToEnd(q("-5 bar"))).unwrap();
    assert_near(
        points[0].solution().flow_rate().si(),
        0.03 * 15e5 / (10e3 * GRADIENT),
        1e-10,
    );
}

#[test]
fn stations_stand_closer_on_a_climb_and_none_on_the_descent() {
    let points = [("0 km", "0 m"), ("100 km", "1000 m"), ("200 km", "0 m")];
    let profile = ElevationProfile::new(points.map(|(x, z)| (q(x), q(z)))).unwrap();
    let solution = placed(oil_line(200e3).with_elevation(&profile).unwrap(), &rules());
    let reach = 50e5 / (GRADIENT + 0.01 * WEIGHT);
    assert_eq!(solution.pumps().len(), (100e3 / reach).ceil() as usize);
    for (pump, count) in solution.pumps().iter().zip(0..) {
        assert_near(pump.distance().si(), reach * f64::from(count), 1e-6);
        assert_near(pump.suction().unwrap().si(), 3e5, 1e-6);
    }
}

#[test]
fn the_last_station_gives_only_what_the_outlet_takes() {
    // Two stations would arrive at 28 bar.
    let length = 75e5 / GRADIENT;
    for (outlet, count) in [(1e5, 2), (27e5, 2), (40e5, 3)] {
        let rules = rules()
            .with_delivery(pipeloss_units::Pressure::from_si(outlet))
            .unwrap();
        let solution = placed(oil_line(length), &rules);
        assert_eq!(solution.pumps().len(), count);
        assert_near(solution.outlet_pressure().unwrap().si(), outlet, 1e-9);
        assert_eq!(solution.warnings(), []);
    }
    let beyond = rules().with_delivery(q("60 bar")).unwrap();
    assert!(matches!(
        oil_line(length).with_stations(&beyond, FLOW),
        Err(Error::Inconsistent { .. })
    ));
}

#[test]
fn heaters_stand_where_the_closed_form_reaches_the_lowest_temperature() {
    let line = oil_line(100e3).with_thermal(cooling("30 degC", "10 degC", "2 W/m2/K"));
    let solution = placed(
        line,
        &rules().with_heating(q("40 degC"), q("70 degC")).unwrap(),
    );
    let rate = 2.0 * std::f64::consts::PI * 0.3 / (0.03 * 950.0 * 1900.0);
    let settled = 10.0 + GRADIENT / (950.0 * 1900.0 * rate);
    let reach = ((70.0 - settled) / (40.0 - settled)).ln() / rate;
    assert_eq!(solution.heaters().len(), (100e3 / reach).ceil() as usize);
    for (heater, count) in solution.heaters().iter().zip(0..) {
        assert_near(heater.distance().si(), reach * f64::from(count), 1e-5);
    }
}

#[test]
fn a_cooling_oil_keeps_both_limits_all_along() {
    let rules = rules()
        .with_heating(q("40 degC"), q("68 degC"))
        .unwrap()
        .with_efficiency(0.7)
        .unwrap();
    // The last pump is turned down, and so warms the oil less than when the heaters were first placed.
    let rules = rules.with_delivery(q("4 bar")).unwrap();
    let solution = placed(falconi_line([pipe(120e3, 0.3)]), &rules);
    assert_near(solution.outlet_pressure().unwrap().si(), 4e5, 1e-4);
    assert!(solution.pumps().len() > 2 && solution.heaters().len() > 2);
    for point in solution.points() {
        assert!((3e5 - 10.0..53e5 + 10.0).contains(&point.pressure().unwrap().si()));
        assert!(point.temperature().unwrap().celsius() > 40.0 - 1e-4);
    }
    for pump in solution.pumps() {
        assert_near(pump.suction().unwrap().si(), 3e5, 1e-4);
    }
}

#[test]
fn a_line_that_needs_hundreds_of_stations_is_refused() {
    let error = oil_line(20_000e3)
        .with_stations(&rules(), FLOW)
        .unwrap_err();
    assert!(matches!(error, Error::TooManyStations { .. }), "{error}");
}
