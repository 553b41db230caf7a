//! `pipeloss fit` with Casson's, Cross's and Carreau-Yasuda's laws and tables, through to a line.

mod common;

use common::{Scratch, assert_near, assert_warns, json, run};
use serde_json::Value;

const CROSS: &str = "datasets/examples/synthetic-cross-fluid.csv";
const HEADER: &str = "shear rate [1/s],shear stress [Pa]\n";

/// Rows from 0.01 to 10,000 1/s, with a fixed scatter of this size.
fn rows(start: &str, scatter: f64, stress: impl Fn(f64) -> f64) -> String {
    let row = |step: i32| {
        let rate = 10_f64.powf(f64::from(step) / 5.0 - 2.0);
        let noise = 1.0 + scatter * (f64::from(step * step)).sin();
        format!("{start}{rate},{}\n", noise * stress(rate))
    };
    (0..=30).map(row).collect()
}

fn cross(rate: f64) -> f64 {
    rate * (0.002 + 1.0 / (1.0 + (0.5 * rate).powf(0.8)))
}

fn fit(csv: &str, flags: &[&str]) -> Value {
    let scratch = Scratch::new();
    json(&[&["fit", &scratch.write("curve.csv", csv)], flags].concat())
}

fn ids(result: &Value, sample: usize) -> Vec<&str> {
    let models = result["samples"][sample]["models"].as_array().unwrap();
    models
        .iter()
        .map(|model| model["id"].as_str().unwrap())
        .collect()
}

/// 2 m³/h through 100 m of 50 mm pipe, with the fluid that `fit` saves.
fn through_line(scratch: &Scratch, file: &str, model: &str, flow: &str) -> Value {
    let fluid = scratch.path("fluid.toml");
    run(&[
        "fit",
        file,
        "--model",
        model,
        "--density",
        "1000 kg/m3",
        "--save",
        &fluid,
    ]);
    let case = format!(
        "[fluid]\nfile = 'fluid.toml'\n[flow]\nrate = '2 m3/h'\n{flow}\n\
         [[segment]]\nlength = '100 m'\ndiameter = '50 mm'\n"
    );
    json(&["line", &scratch.write("case.toml", case), "--no-band"])
}

#[test]
fn a_cross_fluid_gets_its_own_parameters_in_every_format() {
    let result = json(&["fit", CROSS]);
    assert_eq!((ids(&result, 0)[0], ids(&result, 0).len()), ("cross", 7));
    let parameters = &result["samples"][0]["models"][0]["parameters"];
    assert_near(&parameters["zero_shear_viscosity_pa_s"], 1.002, 1e-4);
    assert_near(&parameters["infinite_shear_viscosity_pa_s"], 0.002, 1e-3);
    assert_near(&parameters["time_constant_s"], 0.5, 1e-4);
    assert_near(&parameters["exponent"], 0.8, 1e-4);
    assert_eq!(parameters.as_object().unwrap().len(), 4);
    assert_eq!(result["warnings"], serde_json::json!([]));

    let scratch = Scratch::new();
    let text = run(&["fit", CROSS, "--plot", &scratch.path("fit.svg")]).stdout;
    assert!(
        text.contains("zero-shear") && text.contains("1002 ±"),
        "{text}"
    );
    assert!(scratch.read("fit.svg").contains("cross, 0.0%"));
    let csv = run(&["fit", CROSS, "--format", "csv"]).stdout;
    let lines: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
    let column = lines[0]
        .iter()
        .position(|header| *header == "time_constant [s]");
    assert_near(&lines[1][column.unwrap()].parse().unwrap(), 0.5, 1e-4);
}

#[test]
fn the_saved_fluid_gives_the_drop_computed_elsewhere_or_a_warning() {
    let scratch = Scratch::new();
    for (model, tolerance) in [("auto", 0.003), ("table", 0.003), ("carreau-yasuda", 0.003)] {
        let line = through_line(&scratch, CROSS, model, "");
        assert_near(&line["pressure_drop_pa"], 0.3233e5, tolerance);
        assert!(!line["warnings"].to_string().contains("fits badly"));
    }
    assert_warns(
        &through_line(&scratch, CROSS, "power-law", ""),
        "law fits badly",
    );

    let readings = "datasets/examples/synthetic-loop-readings.csv";
    let ranked = json(&["rank", readings, "--fluid", &scratch.path("fluid.toml")]);
    assert_warns(&ranked, "the fluid's law fits badly");
}

#[test]
fn rank_takes_a_table_as_the_power_law_it_was_made_of() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "curve.csv",
        HEADER.to_owned() + &rows("", 0.0, |rate| 0.05 * rate.powf(0.7)),
    );
    let fluid = scratch.path("fluid.toml");
    let [table, law] = ["table", "power-law"].map(|model| {
        run(&[
            "fit",
            &file,
            "--model",
            model,
            "--density",
            "1000 kg/m3",
            "--save",
            &fluid,
        ]);
        json(&[
            "rank",
            "datasets/examples/synthetic-loop-readings.csv",
            "--fluid",
            &fluid,
        ])
    });
    assert_eq!(table["models"][0]["id"], law["models"][0]["id"]);
    assert_near(
        &table["models"][0]["rmse"],
        law["models"][0]["rmse"].as_f64().unwrap(),
        1e-4,
    );
}

#[test]
fn further_laws_join_only_where_the_four_miss() {
    let casson = |rate: f64| (2.0 + (0.02 * rate).sqrt()).powi(2);
    let csv = HEADER.to_owned() + &rows("", 0.0, casson);
    assert_eq!(
        ids(&fit(&csv, &["--max-shear-rate", "100 1/s"]), 0).len(),
        4
    );
    let asked = fit(&csv, &["--model", "casson"]);
    let parameters = &asked["samples"][0]["models"][0]["parameters"];
    assert_near(&parameters["yield_stress_pa"], 4.0, 1e-6);
    assert_near(&parameters["viscosity_pa_s"], 0.02, 1e-6);
}

#[test]
fn one_temperature_that_needs_a_further_law_brings_it_in_for_all() {
    let warm = rows("60,", 0.005, |rate| 0.002 * rate);
    let csv = format!("T [degC],{HEADER}{}{warm}", rows("20,", 0.005, cross));
    let result = fit(&csv, &[]);
    assert_eq!([ids(&result, 0).len(), ids(&result, 1).len()], [7, 4]);
    assert!(result["fluid_toml"].as_str().unwrap().contains("\"cross\""));

    let scratch = Scratch::new();
    let line = through_line(
        &scratch,
        &scratch.write("two.csv", csv),
        "auto",
        "temperature = '20 degC'",
    );
    assert_near(&line["pressure_drop_pa"], 0.3233e5, 0.005);
}

#[test]
fn scatter_on_a_newtonian_fluid_is_not_taken_for_a_knee() {
    let csv = HEADER.to_owned() + &rows("", 0.02, |rate| 0.3 * rate);
    for model in ["cross", "carreau-yasuda"] {
        let result = fit(&csv, &["--model", model]);
        let parameters = &result["samples"][0]["models"][0]["parameters"];
        assert_near(&parameters["zero_shear_viscosity_pa_s"], 0.3, 0.01);
        assert_near(&parameters["infinite_shear_viscosity_pa_s"], 0.3, 0.01);
        assert_warns(&result, "do not determine time_constant");
    }
    let steep = HEADER.to_owned() + &rows("", 0.0, |rate| rate.powf(2.5));
    assert_warns(&fit(&steep, &[]), "a line takes at most 2");
}

#[test]
fn a_plateau_that_was_not_reached_is_named() {
    let csv = HEADER.to_owned() + &rows("", 0.02, cross);
    let result = fit(&csv, &["--max-shear-rate", "20 1/s"]);
    assert_warns(&result, "do not determine infinite_shear_viscosity");
    assert_eq!(fit(&csv, &[])["warnings"], serde_json::json!([]));
}

#[test]
fn a_close_rival_with_a_yield_stress_is_named() {
    let mud = "rpm,dial\n600,60\n300,41\n200,33\n100,22\n6,5.5\n3,4\n";
    let result = fit(mud, &[]);
    assert_eq!(ids(&result, 0)[0], "power-law");
    assert_warns(
        &result,
        "power-law has no yield stress, but herschel-bulkley is a close rival",
    );
    assert!(result["fluid_toml"].as_str().unwrap().contains("restart"));

    let plain = HEADER.to_owned() + &rows("", 0.002, f64::sqrt);
    assert_eq!(fit(&plain, &[])["warnings"], serde_json::json!([]));
}
