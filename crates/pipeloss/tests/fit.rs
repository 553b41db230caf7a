//! `pipeloss fit`, on each form of readings.

mod common;

use common::{Scratch, assert_near, assert_warns, json, refuses, run};
use serde_json::Value;

const CURVE: &str = "datasets/examples/synthetic-flow-curve.csv";
const SERIES: &str = "datasets/examples/synthetic-temperature-series.csv";
const FANN: &str = "datasets/examples/synthetic-fann-35.csv";
const LOOP: &str = "datasets/examples/synthetic-loop-readings.csv";

const HEADER: &str = "shear_rate [1/s],shear_stress [Pa]";
const RATES: [f64; 6] = [1.0, 4.0, 9.0, 16.0, 25.0, 100.0];

fn rows(row: impl Fn(f64) -> String) -> String {
    RATES.map(|rate| row(rate) + "\n").concat()
}

/// Sample a has τ = 2 √γ̇, and sample b has τ = 5 + γ̇/2.
fn two_samples() -> String {
    let a = rows(|rate| format!("a,{rate},{}", 2.0 * rate.sqrt()));
    let b = rows(|rate| format!("b,{rate},{}", 5.0 + 0.5 * rate));
    format!("sample,{HEADER}\n{a}{b}")
}

fn fit(csv: &str, flags: &[&str]) -> Value {
    let scratch = Scratch::new();
    json(&[&["fit", &scratch.write("readings.csv", csv)], flags].concat())
}

fn best(result: &Value, sample: usize) -> &Value {
    &result["samples"][sample]["models"][0]
}

fn saved(args: &[&str]) -> toml::Value {
    let scratch = Scratch::new();
    let printed = run(&[&["fit", "--save", &scratch.path("fluid.toml")], args].concat());
    let block = scratch.read("fluid.toml");
    assert!(printed.stdout.ends_with(block.split_once('\n').unwrap().1));
    block.parse::<toml::Table>().unwrap()["fluid"].clone()
}

#[test]
fn a_flow_curve_is_fitted_and_ranked_as_by_scipy() {
    let result = json(&["fit", CURVE]);
    let models = &result["samples"][0]["models"];
    assert_eq!(
        [&models[0]["id"], &models[1]["id"]],
        ["herschel-bulkley", "power-law"]
    );
    assert_near(&models[0]["parameters"]["yield_stress_pa"], 3.9624287, 1e-7);
    assert_near(
        &models[0]["parameters"]["consistency_pa_sn"],
        0.80626147,
        1e-7,
    );
    assert_near(&models[0]["parameters"]["flow_index"], 0.69793128, 1e-7);
    assert_near(&models[0]["rms_relative_error"], 0.0196991215864, 1e-9);
    assert_near(&models[0]["score"], -114.033435843793, 1e-9);
    assert_near(
        &models[1]["delta"],
        114.033435843793 - 48.031331732151,
        1e-9,
    );
    assert_eq!(result["warnings"].as_array().unwrap().len(), 0);
}

#[test]
fn the_simplest_exact_law_wins_in_each_sample() {
    let result = fit(&two_samples(), &[]);
    assert_eq!(
        [&best(&result, 0)["id"], &best(&result, 1)["id"]],
        ["power-law", "bingham"]
    );
    assert_near(&best(&result, 1)["parameters"]["viscosity_pa_s"], 0.5, 1e-9);

    let picked = fit(&two_samples(), &["--sample", "b", "--model", "newtonian"]);
    assert_eq!(
        (
            picked["samples"].as_array().unwrap().len(),
            &picked["samples"][0]["name"]
        ),
        (1, &"b".into())
    );
    assert_near(&best(&picked, 0)["weight"], 1.0, 0.0);
    assert_warns(&picked, "b: newtonian fits badly");
}

#[test]
fn viscosities_stand_in_for_either_column() {
    let by_rate = format!(
        "shear rate [1/s],viscosity [cP]\n{}",
        rows(|rate| format!("{rate},{}", 2e3 / rate.sqrt()))
    );
    let by_stress = format!(
        "stress [Pa],viscosity [Pa.s]\n{}",
        rows(|rate| format!("{},{}", 2.0 * rate.sqrt(), 2.0 / rate.sqrt()))
    );
    for csv in [by_rate, by_stress] {
        let result = fit(&csv, &[]);
        assert_near(
            &best(&result, 0)["parameters"]["consistency_pa_sn"],
            2.0,
            1e-9,
        );
        assert_near(&best(&result, 0)["parameters"]["flow_index"], 0.5, 1e-9);
    }
}

#[test]
fn curves_side_by_side_are_separate_samples() {
    let body = rows(|rate| format!("{rate},{},{rate},{}", 2.0 * rate, 3.0 * rate));
    let result = fit(&format!("{HEADER},{HEADER}\n{body}200,400,,\n"), &[]);
    assert_near(&best(&result, 0)["parameters"]["viscosity_pa_s"], 2.0, 1e-9);
    assert_near(&best(&result, 1)["parameters"]["viscosity_pa_s"], 3.0, 1e-9);
    assert_eq!(result["samples"][1]["left_out"], 0);
}

#[test]
fn two_fann_speeds_give_the_field_formulas_and_a_warning() {
    let csv = "rpm,dial\n600,50\n300,32\n";
    let bingham = fit(csv, &["--model", "bingham"]);
    // PV = θ600 − θ300 in cP, and the yield point is θ300 − PV in dial degrees.
    assert_near(
        &best(&bingham, 0)["parameters"]["viscosity_pa_s"],
        0.018,
        1e-9,
    );
    assert_near(
        &best(&bingham, 0)["parameters"]["yield_stress_pa"],
        14.0 * 0.511,
        1e-3,
    );
    assert_warns(&bingham, "nothing tests it");

    let all = fit(csv, &[]);
    assert_warns(&all, "ranked by AIC");
    assert_warns(&all, "too few to rank it first");
}

#[test]
fn a_mud_report_has_a_column_for_each_speed() {
    let wide = fit(
        "mud,R600,R300,R200,R100,R60,R30,R6,R3\nday 1,62,41,33,23,18,13.5,8,7\nday 2,70,46,36,25,20,15,9,8\n",
        &[],
    );
    let long = fit(
        "rpm,dial\n600,62\n300,41\n200,33\n100,23\n60,18\n30,13.5\n6,8\n3,7\n",
        &[],
    );
    assert_eq!(wide["samples"][0]["models"], long["samples"][0]["models"]);
    assert_eq!(wide["samples"][1]["name"], "day 2");
    assert_eq!(best(&json(&["fit", FANN]), 0)["id"], "herschel-bulkley");
}

#[test]
fn turbulent_pipe_readings_are_set_aside_given_a_density() {
    let result = json(&["fit", LOOP, "--density", "1000 kg/m3"]);
    // The file was made with K = 0.05 and n = 0.7, and nine of its rows are laminar.
    assert_eq!(result["samples"][0]["readings"], 9);
    assert_near(
        &best(&result, 0)["parameters"]["consistency_pa_sn"],
        0.05,
        0.02,
    );
    assert_near(&best(&result, 0)["parameters"]["flow_index"], 0.7, 0.01);
    assert_warns(&result, "(lines 9-13, 18-23): the flow is not laminar");
    assert_warns(&json(&["fit", LOOP]), "give --density");
}

#[test]
fn turbulent_water_is_not_taken_for_a_thickening_fluid() {
    let scratch = Scratch::new();
    // Blasius's law at Re 5000 to 20000.
    let csv =
        "D [mm],V [m/s],dp [Pa],L [m]\n10,0.5,940,2\n10,1,3164,2\n10,1.5,6433,2\n10,2,10643,2\n";
    refuses(
        &[
            "fit",
            &scratch.write("water.csv", csv),
            "--density",
            "1000 kg/m3",
        ],
        &["may be turbulent"],
    );
}

#[test]
fn rows_left_out_are_counted_and_named() {
    let body = rows(|rate| format!("{rate},{}", 2.0 * rate));
    let result = fit(
        &format!("{HEADER}\n0.1,-0.01\n0.2,\n{body}"),
        &["--max-shear-rate", "25 1/s"],
    );
    assert_eq!(
        [
            &result["samples"][0]["readings"],
            &result["samples"][0]["left_out"]
        ],
        [5, 3]
    );
    for phrase in [
        "(line 2): shear_stress is zero or negative",
        "(line 3): no value",
        "(line 9): the shear rate is outside",
    ] {
        assert_warns(&result, phrase);
    }
    assert_eq!(best(&result, 0)["shear_rate_range_1_s"][1], 25.0);
}

#[test]
fn one_bad_sample_does_not_stop_the_others() {
    let result = fit(&(two_samples() + "c,10,3\n"), &[]);
    assert_eq!(result["samples"][2]["models"].as_array().unwrap().len(), 0);
    assert_warns(&result, "c was not fitted");
}

#[test]
fn the_saved_block_holds_the_fit_at_full_precision() {
    let fluid = saved(&[CURVE, "--density", "1.2 g/cm3"]);
    let result = json(&["fit", CURVE]);
    let fit = best(&result, 0);
    assert_eq!(
        fluid["yield_stress"].as_str().unwrap(),
        format!("{} Pa", fit["parameters"]["yield_stress_pa"])
    );
    assert_eq!(
        serde_json::to_value(&fluid["covariance"]).unwrap(),
        fit["covariance"]
    );
    assert_eq!(
        fluid["shear_rate_range"].to_string(),
        r#"["1 1/s", "1000 1/s"]"#
    );
    assert!(fluid["density"].as_str().unwrap().ends_with("kg/m3"));
    assert!(fluid["name"].as_str().unwrap().contains("synthetic"));
    assert!(saved(&[CURVE]).get("density").is_none());
    let crude = saved(&[CURVE, "--density", "API 27.5"]);
    assert_eq!(crude["density"].as_str(), Some("27.5 API"));
}

#[test]
fn a_temperature_series_gets_one_law() {
    let fluid = saved(&[SERIES]);
    let temperatures: Vec<_> = fluid["at"]
        .as_array()
        .unwrap()
        .iter()
        .map(|at| at["temperature"].as_str().unwrap())
        .collect();
    assert_eq!(temperatures, ["20 degC", "40 degC", "60 degC"]);
    assert_eq!(fluid["model"].as_str(), Some("power-law"));

    // Only Herschel-Bulkley suits both samples, though it is the best law of neither.
    let scratch = Scratch::new();
    let fluid = saved(&[
        &scratch.write("two.csv", two_samples()),
        "--temperatures",
        "104 degF,-5 degC",
    ]);
    assert_eq!(fluid["model"].as_str(), Some("herschel-bulkley"));
    assert_eq!(fluid["at"][0]["temperature"].as_str(), Some("-5 degC"));
    assert_eq!(fluid["at"][1]["yield_stress"].as_str(), Some("0 Pa"));
}

#[test]
fn a_wavering_temperature_is_one_curve_and_a_drifting_one_is_flagged() {
    let with = |slope: f64| {
        fit(
            &format!(
                "T [degC],{HEADER}\n{}",
                rows(|rate| format!("{},{rate},{rate}", 25.0 + slope * rate.ln()))
            ),
            &[],
        )
    };
    let (steady, drifting) = (with(0.01), with(1.0));
    assert_eq!(
        [
            &steady["samples"][0]["readings"],
            &drifting["samples"][0]["readings"]
        ],
        [6, 6]
    );
    assert_eq!(steady["warnings"].as_array().unwrap().len(), 0);
    assert_warns(&drifting, "the temperature moves by 4.6 K");
}

#[test]
fn names_stay_text_in_every_output() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "odd.csv",
        format!(
            "sample,{HEADER}\n{}",
            rows(|rate| format!("\"=<b>\"\"x\\\",{rate},{rate}"))
        ),
    );
    let printed = run(&[
        "fit",
        &file,
        "--format",
        "csv",
        "--plot",
        &scratch.path("fit.svg"),
    ]);
    assert!(printed.stdout.contains("'=<b>"));
    let svg = scratch.read("fit.svg");
    assert!(svg.contains("&lt;b&gt;") && svg.contains("Parity"));
    assert_eq!(saved(&[&file])["name"].as_str(), Some("=<b>\"x\\"));
}

#[test]
fn bad_requests_name_the_remedy() {
    let scratch = Scratch::new();
    let two = scratch.write("two.csv", two_samples());
    refuses(
        &["fit", &two, "--save", &scratch.path("fluid.toml")],
        &["\"a\", \"b\"", "--sample"],
    );
    refuses(&["fit", &two, "--sample", "c"], &["\"c\"", "\"a\", \"b\""]);
    refuses(
        &["fit", &two, "--temperatures", "20 degC"],
        &["one for each"],
    );
    refuses(
        &["fit", &two, "--temperatures", "20 degC,68 degF"],
        &["twice"],
    );
    refuses(&["fit", &two, "--model", "sisko"], &["sisko", "bingham"]);
    refuses(
        &["fit", &two, "--density", "0 kg/m3"],
        &["--density", "above zero"],
    );
    refuses(
        &["fit", &two, "--min-shear-rate", "500 1/s"],
        &["outside the window"],
    );
    refuses(
        &[
            "fit",
            &scratch.write("half.csv", "shear rate [1/s],time [s]\n1,2\n2,3\n"),
        ],
        &["shear_stress"],
    );
}
