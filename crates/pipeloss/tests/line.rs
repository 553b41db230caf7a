//! `line` and `calibrate`, run as a user runs them.

mod common;

use common::{Scratch, assert_near, assert_warns, json, refuses, repository, run};
use serde_json::Value;

const FIXTURES: &str = "crates/pipeloss/tests/fixtures/case-version-1";
const PLAIN: &str = include_str!("fixtures/case-version-1/plain.toml");

fn example(name: &str) -> Value {
    json(&["line", &format!("datasets/examples/synthetic-{name}.toml")])
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn falconis_crude_loses_what_he_measured() {
    let result = json(&["line", "datasets/falconi/line.toml"]);
    assert_near(&result["pressure_drop_pa"], 612.11e3, 0.02);
    assert_eq!(result["segments"][0]["regime"], "laminar");
    assert_near(
        &result["segments"][0]["fanning"],
        16.0 / number(&result["segments"][0]["reynolds"]),
        1e-12,
    );
    assert!(
        run(&["line", "datasets/falconi/line.toml", "--units", "field"])
            .stdout
            .contains("87.22 psi")
    );
}

#[test]
fn the_heated_line_balances_its_pressures_and_energy() {
    let result = example("heated-line");
    let [drop, inlet, outlet] = [
        "pressure_drop_pa",
        "inlet_pressure_pa",
        "outlet_pressure_pa",
    ]
    .map(|key| number(&result[key]));
    assert!((inlet + 45e5 - drop - outlet).abs() < 1e-3 && (outlet - 401_325.0).abs() < 1e-3);
    assert_near(
        &result["terms"]["gravity_pa"],
        982.9 * 9.80665 * -46.0,
        1e-12,
    );
    let warming = 340.15 - number(&result["segments"][1]["end"]["temperature_k"]);
    assert_near(
        &result["heaters"][0]["duty_w"],
        982.9 * number(&result["flow_rate_m3_s"]) * 1900.0 * warming,
        1e-12,
    );
    assert!(result["warnings"] == serde_json::json!([]) && result["synthetic"] == true);
}

#[test]
fn only_a_line_that_cools_says_that_it_rests_on_the_heat_transfer() {
    let says_so = |case| run(&["line", case]).stdout.contains("\nheat_transfer ");
    assert!(says_so("datasets/examples/synthetic-heated-line.toml"));
    assert!(!says_so("datasets/falconi/line.toml"));
}

#[test]
fn a_waxy_crude_goes_from_flow_curve_to_pipe_size() {
    let scratch = Scratch::new();
    let case = scratch.write(
        "case.toml",
        std::fs::read(repository().join("datasets/examples/synthetic-waxy-sizing.toml")).unwrap(),
    );
    let fluid = scratch.path("synthetic-waxy-fluid.toml");
    run(&[
        "fit",
        "datasets/examples/synthetic-waxy-crude.csv",
        "--density",
        "34 API",
        "--save",
        &fluid,
    ]);
    assert!(
        scratch
            .read("synthetic-waxy-fluid.toml")
            .starts_with("# Written by `pipeloss fit` from synthetic-waxy-crude.csv.\n[fluid]")
    );
    let result = json(&["line", &case]);
    assert_near(&result["pressure_drop_pa"], 50e5, 1e-9);
    assert_near(
        &result["sizing"]["diameter_m"],
        number(&example("waxy-sizing")["sizing"]["diameter_m"]),
        1e-7,
    );
    assert_eq!(result["sizing"]["standard"]["name"], "NPS 14 schedule STD");
    assert_eq!(result["segments"][0]["regime"], "turbulent");
    let note_of = |id: &str| {
        result["trust"]["correlations"]
            .as_array()
            .unwrap()
            .iter()
            .find(|law| law["id"] == id)
            .unwrap()["note"]
            .clone()
    };
    assert_eq!(
        [note_of("el-emam"), note_of("wilson-thomas")],
        ["the survey's choice", "second opinion"]
    );
    for bounds in ["range", "interval"].map(|key| &result["trust"][key]["diameter_m"]) {
        assert!(
            (number(&bounds[0])..number(&bounds[1]))
                .contains(&number(&result["sizing"]["diameter_m"]))
        );
    }
}

#[test]
fn a_running_line_that_could_not_restart_says_so() {
    let result = example("restart");
    assert_near(
        &result["restart_pressure_pa"],
        4.0 * 22.0 * 15e3 / (10.02 * 0.0254) + 870.0 * 9.80665 * 20.0,
        1e-12,
    );
    let flows = result["flows"].as_array().unwrap();
    assert_eq!(
        flows
            .iter()
            .map(|flow| flow["stable"] == true)
            .collect::<Vec<_>>(),
        [true, false, true]
    );
    assert!(
        flows[0]["flow_rate_m3_s"] == 0.0 && flows[2]["flow_rate_m3_s"] == result["flow_rate_m3_s"]
    );
    assert_warns(&result, "to restart it");
}

#[test]
fn an_impossible_case_says_why() {
    let scratch = Scratch::new();
    let no_bore = PLAIN
        .replace("diameter = \"12 in\"", "")
        .replace("[flow]", "[flow]\npressure_drop = \"3 bar\"");
    refuses(
        &["line", &scratch.write("case.toml", no_bore)],
        &["no diameter", "3.261 bar is the rise"],
    );
    let pump = "[pressure]\ninlet = \"0 barg\"\noutlet = \"0 barg\"\n[[pump]]\ncurve = [[\"0 gpm\", \"90 m\"], [\"900 gpm\", \"40 m\"]]";
    let weak = PLAIN.replace("rate = \"20000 bbl/d\"", pump);
    refuses(
        &["line", &scratch.write("case.toml", weak)],
        &["too weak", "8.385 bar", "needs 9.56 bar"],
    );
}

#[test]
fn names_stay_text_in_every_format() {
    let scratch = Scratch::new();
    let named = format!(
        "name = \"<script>\"\n{}",
        PLAIN.replace("[[segment]]", "[[segment]]\nname = \"=1+1\"")
    );
    let (case, report, plot) = (
        scratch.write("case.toml", named),
        scratch.path("page.html"),
        scratch.path("plot.svg"),
    );
    let csv = run(&[
        "line", &case, "--format", "csv", "--report", &report, "--plot", &plot,
    ])
    .stdout;
    assert!(csv.lines().nth(1).unwrap().starts_with("'=1+1,"));
    let page = scratch.read("page.html");
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("src="));
    for part in [
        "Answer",
        "Pressure",
        "Hydraulic gradient",
        "terrain",
        "System curve",
        "Inputs",
        "0.8 Pa.s^n",
        "Metzner",
    ] {
        assert!(page.contains(part), "the report lacks {part}");
    }
    assert!(scratch.read("plot.svg").starts_with("<svg"));
}

#[test]
fn a_sweep_agrees_with_single_runs_and_has_a_limit() {
    let case = format!("{FIXTURES}/plain.toml");
    let swept = json(&[
        "line",
        &case,
        "--sweep-flow",
        "0 bbl/d..40000 bbl/d:5",
        "--sweep-diameter",
        "10 in,12 in",
    ]);
    assert_eq!(swept["sweep"].as_array().unwrap().len(), 10);
    assert_near(
        &swept["sweep"][7]["pressure_drop_pa"],
        number(&json(&["line", &case])["pressure_drop_pa"]),
        1e-12,
    );
    refuses(
        &["line", &case, "--sweep-flow", "1 gpm..9 gpm:1000000000"],
        &["--sweep-flow", "limit"],
    );
    let thousands = [
        "--sweep-flow",
        "1 gpm..9 gpm:1000",
        "--sweep-diameter",
        "1 in..9 in:1000",
        "--sweep-temperature",
        "1 C..9 C:1000",
    ];
    refuses(
        &[&["line", &case][..], &thousands].concat(),
        &["1000000000 points", "limit"],
    );
}

#[test]
fn a_flow_on_the_falling_part_of_the_curve_warns() {
    let scratch = Scratch::new();
    let restart =
        std::fs::read_to_string(repository().join("datasets/examples/synthetic-restart.toml"))
            .unwrap();
    let slow = scratch.write(
        "case.toml",
        restart.replace("pressure_drop = \"30 bar\"", "rate = \"30 m3/h\""),
    );
    assert!(run(&["line", &slow]).stderr.contains("unstable"));
}

#[test]
fn a_restart_follows_the_flow_and_is_checked_like_it() {
    let scratch = Scratch::new();
    let solve = |case: String| json(&["line", &scratch.write("case.toml", case)]);
    let (gel, weight) = (4.0 * 4.0 * 12e3 / 0.3048, 950.0 * 9.80665 * 35.0);
    assert_near(
        &solve(PLAIN.replace("20000", "-20000"))["restart_pressure_pa"],
        weight - gel,
        1e-12,
    );
    let restart =
        std::fs::read_to_string(repository().join("datasets/examples/synthetic-restart.toml"))
            .unwrap();
    assert_warns(
        &solve(restart + "[pressure]\ninlet = \"32 barg\"\nallowed = \"40 barg\""),
        "at restart, at 0 km the pressure",
    );
    let summit =
        "[elevation]\npoints = [[\"0 km\", \"0 m\"], [\"6 km\", \"60 m\"], [\"12 km\", \"0 m\"]]";
    assert_warns(
        &solve(PLAIN.replace("rise = \"35 m\"", summit)),
        "at restart, at 6 km",
    );
}

#[test]
fn a_temperature_sweep_holds_a_mass_flow() {
    let stations = include_str!("fixtures/case-version-1/stations.toml");
    let fluid = &stations[..stations.find("[flow]").unwrap()];
    let case = format!(
        "{fluid}[flow]\nrate = \"100 t/h\"\ntemperature = \"10 C\"\n[[segment]]\nlength = \"1 km\"\ndiameter = \"8 in\""
    );
    let swept = json(&[
        "line",
        &Scratch::new().write("case.toml", case),
        "--sweep-temperature",
        "10 C,60 C",
    ]);
    assert_near(
        &swept["sweep"][1]["flow_rate_m3_s"],
        100.0 / 3.6 / 855.0,
        1e-12,
    );
}

#[test]
fn the_calibrated_block_makes_line_match_the_measurements() {
    let calibrate = [
        "calibrate",
        "datasets/falconi/readings.csv",
        "--density",
        "982.9 kg/m3",
        "--consistency",
        "1.3305 Pa.s^n",
        "--flow-index",
        "0.92",
    ];
    assert!(number(&json(&calibrate)["mean_relative_error"]) <= 0.015);
    let printed = run(&calibrate).stdout;
    let case = std::fs::read_to_string(repository().join("datasets/falconi/line.toml")).unwrap();
    let case = case
        .replace("1.46 Pa", "1.3305 Pa")
        .replace("0.929", "0.92")
        + &printed[printed.find("[mixing]").unwrap()..];
    let scratch = Scratch::new();
    assert_near(
        &json(&["line", &scratch.write("case.toml", case)])["pressure_drop_pa"],
        612.11e3,
        0.005,
    );
    refuses(
        &[&calibrate[..5], &["1.46 Pa.s^n", "--flow-index", "0.929"]].concat(),
        &["no extra loss"],
    );
}
