//! Slack flow, fittings, pumps and stations from case files, against values worked out elsewhere
//! from Colebrook's law and the plain balances.

mod common;

use common::{Scratch, assert_near, assert_warns, json, refuses, repository, run};
use serde_json::Value;

const FIXTURES: &str = "crates/pipeloss/tests/fixtures/hydraulics";
const HOURLY: f64 = 1.0 / 3600.0;

fn solved(name: &str) -> Value {
    json(&["line", &format!("{FIXTURES}/{name}.toml"), "--no-band"])
}

/// A fixture with one piece of its text replaced.
fn edited(scratch: &Scratch, name: &str, from: &str, to: &str) -> String {
    let text =
        std::fs::read_to_string(repository().join(format!("{FIXTURES}/{name}.toml"))).unwrap();
    assert!(text.contains(from), "{name} has no {from}");
    scratch.write("case.toml", text.replace(from, to))
}

#[test]
fn each_case_has_its_worked_values() {
    #[rustfmt::skip]
    let cases: [(&str, &[(&str, f64)]); 15] = [
        ("api-hot", &[("/segments/0/density_kg_m3", 801.7), ("/pressure_drop_pa", 40.08e5)]),
        ("valve-cv", &[("/pressure_drop_pa", 1.649e5)]),
        ("equivalent-length", &[("/pressure_drop_pa", 0.1186e5)]),
        ("fixed-loss", &[("/pressure_drop_pa", 0.643e5)]),
        ("drag-reducer", &[("/flow_rate_m3_s", 731.6 * HOURLY)]),
        ("no-roughness", &[("/pressure_drop_pa", 58.35e5)]),
        ("slack", &[("/inlet_pressure_pa", 74.87e5), ("/slack/0/from_m", 30e3), ("/slack/0/to_m", 47.98e3), ("/back_pressure_pa", 35.25e5)]),
        ("pump-three-points", &[("/flow_rate_m3_s", 111.2 * HOURLY)]),
        ("pump-one-point", &[("/flow_rate_m3_s", 157.7 * HOURLY)]),
        ("pump-speed", &[("/flow_rate_m3_s", 158.4 * HOURLY)]),
        ("pump-parallel", &[("/flow_rate_m3_s", 157.0 * HOURLY)]),
        ("pump-discharge", &[("/pumps/0/boost_pa", 58e5), ("/outlet_pressure_pa", 16.61e5)]),
        ("pump-viscous", &[("/pumps/0/derating/b", 4.107), ("/pumps/0/head_m", 178.6), ("/pumps/0/efficiency", 0.82 * 0.8148), ("/shaft_power_w", 364.5e3)]),
        ("npsh", &[("/pumps/0/npsh_available_m", 4.72), ("/pumps/0/npsh_required_m", 6.0)]),
        ("stations", &[("/pumps/0/distance_m", 0.0), ("/pumps/1/distance_m", 150.9e3), ("/pumps/2/distance_m", 301.8e3)]),
    ];
    for (name, values) in cases {
        let result = solved(name);
        for &(pointer, expected) in values {
            assert_near(result.pointer(pointer).unwrap(), expected, 1e-3);
        }
    }
    assert_warns(&solved("no-roughness"), "71.6");
    assert_warns(&solved("npsh"), "cavitates");
}

#[test]
fn a_reducer_counts_its_velocity_head_and_its_own_loss() {
    let scratch = Scratch::new();
    let lossless = edited(
        &scratch,
        "reducer",
        "\"80 mm\"",
        "\"80 mm\"\nbore_change_k = 0",
    );
    assert_near(
        &json(&["line", &lossless])["flow_rate_m3_s"],
        368.5 * HOURLY,
        1e-3,
    );
    let sudden = solved("reducer");
    let velocity = sudden["segments"][1]["velocity_m_s"].as_f64().unwrap();
    assert_near(
        &sudden["terms"]["bore_change_pa"],
        0.42 * 499.0 * velocity * velocity,
        1e-9,
    );
}

#[test]
fn a_slack_line_gives_its_flow_back_and_warns_in_field_units() {
    let scratch = Scratch::new();
    let both_ends = "[pressure]\ninlet = \"73.86 barg\"";
    let case = edited(
        &scratch,
        "slack",
        "[flow]\nrate = \"400 m3/h\"\n[pressure]",
        both_ends,
    );
    let result = json(&["line", &case]);
    assert_near(&result["flow_rate_m3_s"], 400.0 * HOURLY, 1e-3);
    assert_near(&result["slack"][0]["to_m"], 47.98e3, 1e-3);
    let warnings = run(&["line", &case, "--no-band", "--units", "field"]).stderr;
    assert!(
        warnings.contains("from 18.64 mi") && warnings.contains("psig"),
        "{warnings}"
    );
}

#[test]
fn a_speed_in_rpm_and_stages_scale_the_curve() {
    let scratch = Scratch::new();
    let in_rpm = "speed = \"1200 rpm\"\nrated_speed = \"1500 rpm\"";
    let case = edited(&scratch, "pump-speed", "speed = 0.8", in_rpm);
    assert_near(
        &json(&["line", &case])["flow_rate_m3_s"],
        158.4 * HOURLY,
        1e-3,
    );
    let case = edited(
        &scratch,
        "pump-viscous",
        "efficiency",
        "stages = 3\nefficiency",
    );
    assert_near(
        &json(&["line", &case])["pumps"][0]["head_m"],
        3.0 * 178.6,
        1e-3,
    );
    let case = edited(&scratch, "pump-viscous", "best_flow", "# best_flow");
    assert_warns(&json(&["line", &case]), "`best_flow`");
}

#[test]
fn keys_that_do_not_go_together_are_named() {
    #[rustfmt::skip]
    let faults: [(&str, &str, &str, &[&str]); 8] = [
        ("pump-discharge", "discharge =", "boost = \"5 bar\"\ndischarge =", &["`boost`", "`discharge`"]),
        ("pump-discharge", "discharge =", "speed = 0.8\ndischarge =", &["speed", "`curve`"]),
        ("pump-discharge", "inlet =", "outlet =", &["discharge", "inlet pressure"]),
        ("pump-speed", "0.8", "\"2400 rpm\"", &["`rated_speed` is missing"]),
        ("pump-viscous", "rated_speed", "# rated_speed", &["`rated_speed` is missing"]),
        ("valve-cv", "cv = 400", "cv = 400, kv = 346", &["`cv`", "`kv`"]),
        ("stations", "[[segment]]", "[[pump]]\nboost = \"5 bar\"\n[[segment]]", &["`stations`", "`pump`"]),
        ("stations", "\"70 barg\"", "\"2 barg\"", &["discharge", "`suction`"]),
    ];
    let scratch = Scratch::new();
    for (name, from, to, phrases) in faults {
        refuses(&["line", &edited(&scratch, name, from, to)], phrases);
    }
}

/// The `stations` fixture's oil, which loses 44.40 Pa/m, over a 30 km route to an outlet at 3 barg.
fn placed_over(scratch: &Scratch, points: &str) -> Value {
    let route = format!("outlet = \"3 barg\"\n[elevation]\npoints = {points}\n[stations]");
    let case = edited(scratch, "stations", "[stations]", &route);
    let text = std::fs::read_to_string(case).unwrap();
    let case = scratch.write("case.toml", text.replace("400 km", "30 km"));
    json(&["line", &case, "--no-band"])
}

#[test]
fn no_station_is_placed_only_to_stand_idle_before_a_slack_summit() {
    // At full discharge the summit gets 1.8 barg: below the suction limit, and above boiling.
    let route = r#"[["0 km", "0 m"], ["20 km", "712 m"], ["30 km", "0 m"]]"#;
    let result = placed_over(&Scratch::new(), route);
    assert_eq!(result["pumps"].as_array().unwrap().len(), 1);
    let to_summit = 850.0 * 9.80665 * 712.0 + 44.40 * 20e3;
    assert_near(
        &result["pumps"][0]["discharge_pressure_pa"],
        to_summit,
        1e-3,
    );
    assert_near(&result["outlet_pressure_pa"], 401_325.0, 1e-9);
}

#[test]
fn an_outlet_that_stations_cannot_come_down_to_warns() {
    let result = placed_over(&Scratch::new(), r#"[["0 km", "600 m"], ["30 km", "0 m"]]"#);
    let when_full = 401_325.0 + 850.0 * 9.80665 * 600.0 - 44.40 * 30e3;
    assert_near(&result["outlet_pressure_pa"], when_full, 1e-3);
    assert!(result["slack"].as_array().unwrap().is_empty());
    assert_warns(&result, "a valve there must take the difference");
}

#[test]
fn a_set_point_below_the_suction_warns() {
    let scratch = Scratch::new();
    let case = edited(&scratch, "pump-discharge", "\"2 barg\"", "\"65 barg\"");
    assert_warns(&json(&["line", &case, "--no-band"]), "adds nothing");
}

#[test]
fn a_climb_and_fall_that_cancel_show_no_rounding() {
    let shown = run(&["line", &format!("{FIXTURES}/slack.toml"), "--no-band"]);
    assert!(!shown.stdout.contains("e-1"), "{}", shown.stdout);
}
