//! `pipeloss rank`, on both forms of loop data.

mod common;

use common::{Scratch, assert_near, assert_warns, json, refuses, run};
use serde_json::Value;

const LOOP: &str = "datasets/examples/synthetic-loop.csv";
const READINGS: &str = "datasets/examples/synthetic-loop-readings.csv";
const POWER_LAW: [&str; 6] = [
    "--density",
    "1000 kg/m3",
    "--consistency",
    "0.05 Pa.s^n",
    "--flow-index",
    "0.7",
];

fn rank(csv: &str, flags: &[&str]) -> Value {
    let scratch = Scratch::new();
    json(&[&["rank", &scratch.write("loop.csv", csv)], flags].concat())
}

fn model<'a>(result: &'a Value, id: &str) -> &'a Value {
    result["models"]
        .as_array()
        .unwrap()
        .iter()
        .find(|model| model["id"] == id)
        .unwrap_or(&Value::Null)
}

/// Blasius's law, as a Darcy factor, under the given header.
fn water(factor: &str) -> String {
    let row = |step| {
        let reynolds = 8e3 * f64::from(step);
        format!("{reynolds},{:.5}\n", 0.3164 / reynolds.sqrt().sqrt())
    };
    format!("Re,{factor}\n{}", (1..=12).map(row).collect::<String>())
}

#[test]
fn scores_match_scipy() {
    let result = json(&["rank", LOOP, "--models", "survey"]);
    let [first, second] = [&result["models"][0], &result["models"][1]];
    assert_eq!(
        [&first["id"], &second["id"]],
        ["dodge-metzner", "desouky-el-emam"]
    );
    assert_near(&first["r2"], 0.9820069767940401, 1e-10);
    assert_near(&first["aic"], -515.2350291617987, 1e-10);
    assert_near(&first["relative_bias"], 0.005612944029296082, 1e-8);
    assert_near(
        &second["delta"],
        515.2350291617987 - 513.6298751097391,
        1e-8,
    );
    assert_eq!(result["models"].as_array().unwrap().len(), 11);
    // Clapp's range holds 11 of the 30 rows: n = 0.8 up to Re 42,800.
    assert_near(
        &model(&result, "clapp")["share_out_of_range"],
        19.0 / 30.0,
        1e-12,
    );

    let logs = json(&["rank", LOOP, "--residuals", "log", "--criterion", "bic"]);
    assert_near(
        &model(&logs, "dodge-metzner")["score"],
        -199.62151695409563,
        1e-10,
    );
}

#[test]
fn a_group_ranks_as_it_would_alone() {
    let text = std::fs::read_to_string(common::repository().join(LOOP)).unwrap();
    let thick: Vec<_> = text
        .lines()
        .filter(|line| !line.starts_with("thin"))
        .collect();
    let group = &json(&["rank", LOOP])["groups"][1];
    assert_eq!(group["name"], "thick polymer");
    assert_eq!(group["models"], rank(&thick.join("\n"), &[])["models"]);
}

#[test]
fn the_bootstrap_follows_its_seed() {
    let shares = |seed| -> Vec<f64> {
        let result = json(&["rank", LOOP, "--bootstrap", "200", "--seed", seed]);
        result["models"]
            .as_array()
            .unwrap()
            .iter()
            .map(|model| model["win_share"].as_f64().unwrap())
            .collect()
    };
    let first = shares("1");
    assert!((first.iter().sum::<f64>() - 1.0).abs() < 1e-12 && first.last() == Some(&0.0));
    assert_eq!(first, shares("1"));
    assert_ne!(first, shares("2"));
}

#[test]
fn darcy_factors_are_converted_and_a_wrong_label_is_noticed() {
    let result = rank(&water("darcy"), &[]);
    assert_eq!(result["models"][0]["id"], "blasius");
    assert_eq!(result["warnings"].as_array().unwrap().len(), 0);
    assert_eq!(
        model(&result, "tomita")["rank"],
        model(&result, "dodge-metzner")["rank"]
    );

    let mislabelled = rank(&water("fanning"), &[]);
    assert_warns(&mislabelled, "fits badly");
    assert_warns(&mislabelled, "not Darcy's");

    let scratch = Scratch::new();
    refuses(
        &["rank", &scratch.write("bare.csv", water("f"))],
        &["--column"],
    );
    assert_eq!(
        rank(&water("f"), &["--column", "darcy=f"])["models"],
        result["models"]
    );
}

#[test]
fn laminar_rows_are_set_aside_and_transitional_ones_flagged() {
    let csv = water("darcy") + "1000,0.064\n2300,0.028\n";
    let result = rank(&csv, &[]);
    assert_eq!([&result["rows"], &result["left_out"]], [13, 1]);
    assert_warns(&result, "(line 14): the flow is laminar");
    assert_warns(&result, "on the turbulent ones blasius is best");
    assert_eq!(
        rank(&csv, &["--turbulent-only"])["models"][0]["id"],
        "blasius"
    );
}

#[test]
fn a_model_with_no_value_at_a_row_is_dropped_and_the_row_kept() {
    // El-Emam's factor is negative at the second row.
    let result = rank("Re,n,fanning\n20000,0.5,0.004\n5000000,0.2,0.0005\n", &[]);
    assert!(result["rows"] == 2 && model(&result, "el-emam").is_null());
    assert_warns(&result, "el-emam is not ranked");
}

#[test]
fn raw_readings_find_the_law_that_made_them() {
    let result = json(&[&["rank", READINGS, "--models", "survey"], &POWER_LAW[..]].concat());
    assert_eq!(result["models"][0]["id"], "dodge-metzner");
    assert!(result["models"][0]["rms_relative_error"].as_f64().unwrap() < 0.02);
    assert_eq!(result["left_out"], 9);
}

#[test]
fn a_yield_stress_fluid_is_reduced_at_the_measured_wall_stress() {
    let csv = "D [mm],V [m/s],gradient [Pa/m]\n50,5,5000\n50,0.01,300\n";
    let fluid = [
        "--density=1200 kg/m3",
        "--yield-stress=4 Pa",
        "--consistency=0.05 Pa.s^n",
        "--flow-index=0.7",
    ];
    let result = rank(csv, &fluid);
    // scipy, with n' = 0.64235 from the slope of the laminar flow integral, and so Re = 31527.
    assert_near(
        &model(&result, "dodge-metzner")["relative_bias"],
        0.0107825288,
        1e-6,
    );
    assert_warns(&result, "(line 3): the wall stress does not pass");
}

#[test]
fn roughness_comes_from_a_column_or_a_flag() {
    let flags = ["--density=1000 kg/m3", "--viscosity=1 cP"];
    let relative = rank("Re,darcy,e/D\n100000,0.0222,0.001\n", &[]);
    let column = rank(
        "D [mm],V [m/s],dp [Pa],L [m],roughness [mm]\n100,1,1110,10,0.1\n",
        &flags,
    );
    let flag = rank(
        "D [mm],V [m/s],dp [Pa],L [m]\n100,1,1110,10\n",
        &[&flags[..], &["--roughness=0.1 mm"]].concat(),
    );
    for result in [relative, column, flag] {
        assert_eq!(result["models"][0]["id"], "colebrook");
        // `fluids` gives a Darcy factor of 0.0221745359 here.
        assert_near(
            &result["models"][0]["relative_bias"],
            0.0221745359 / 0.0222 - 1.0,
            1e-5,
        );
    }
}

#[test]
fn a_fluid_saved_by_fit_ranks_the_same_loop() {
    let scratch = Scratch::new();
    let fluid = scratch.path("fluid.toml");
    run(&["fit", READINGS, "--density", "1000 kg/m3", "--save", &fluid]);
    let result = json(&["rank", READINGS, "--fluid", &fluid]);
    assert!(
        model(&result, "dodge-metzner")["rms_relative_error"]
            .as_f64()
            .unwrap()
            < 0.02
    );
}

#[test]
fn a_fluid_by_temperature_is_taken_at_each_row_and_warns_past_its_range() {
    let scratch = Scratch::new();
    let at = |celsius, viscosity| {
        format!(
            "[[fluid.at]]\ntemperature = \"{celsius} degC\"\nviscosity = \"{viscosity} cP\"\nshear_rate_range = [\"1 1/s\", \"100 1/s\"]\n"
        )
    };
    let block = format!(
        "[fluid]\nmodel = \"newtonian\"\ndensity = \"1000 kg/m3\"\n{}{}",
        at(20, 10),
        at(60, 1)
    );
    let fluid = scratch.write("fluid.toml", block);
    let flags = ["--fluid", &fluid, "--models", "blasius"];
    // Blasius's law at Re 1e4 and 1e5.
    let header = "D [mm],V [m/s],gradient [Pa/m],T [degC]";
    let result = rank(
        &format!("{header}\n100,1,158.2,20\n100,1,88.962,60\n"),
        &flags,
    );
    assert!(result["models"][0]["max_relative_error"].as_f64().unwrap() < 1e-4);
    assert_warns(&result, "in 2 of the rows the wall shear rate is outside");

    let hot = rank(
        &format!("{header}\n100,1,80,\n"),
        &[&flags[..], &["--temperature", "80 degC"]].concat(),
    );
    assert_warns(&hot, "in 1 of the rows the temperature is outside");
    refuses(&["rank", READINGS, "--fluid", &fluid], &["temperature"]);
}

#[test]
fn every_output_says_synthetic() {
    let scratch = Scratch::new();
    for format in ["text", "csv"] {
        let printed = run(&[
            "rank",
            LOOP,
            "--format",
            format,
            "--plot",
            &scratch.path("rank.svg"),
        ]);
        assert!(printed.stdout.contains("synthetic"));
    }
    assert_eq!(json(&["rank", LOOP])["synthetic"], true);
    let svg = scratch.read("rank.svg");
    assert!(svg.contains("Synthetic") && svg.contains("Parity"));
}

#[test]
fn bad_requests_name_the_remedy() {
    let scratch = Scratch::new();
    refuses(&["rank", READINGS], &["need a fluid", "--density"]);
    refuses(&["rank", READINGS, "--viscosity", "1 cP"], &["--density"]);
    refuses(
        &["rank", LOOP, "--models", "moody"],
        &["moody", "dodge-metzner"],
    );
    refuses(&["rank", LOOP, "--bootstrap", "0"], &["resamples"]);
    refuses(
        &["rank", &scratch.write("slow.csv", "Re,fanning\n100,0.16\n")],
        &["no turbulent row", "pipeloss fit"],
    );
    refuses(
        &[
            "rank",
            &scratch.write("huge.csv", "Re,fanning\n1e4,0.008\n2e4,1e200\n"),
        ],
        &["line 3", "not physical"],
    );
}

#[test]
fn a_kinematic_viscosity_is_multiplied_by_the_density() {
    let ranked = |viscosity| {
        json(&[
            "rank",
            READINGS,
            "--density",
            "2000 kg/m3",
            "--viscosity",
            viscosity,
        ])["models"]
            .clone()
    };
    assert!(ranked("4 cP").is_array());
    assert_eq!(ranked("2 cSt"), ranked("4 cP"));
    assert_ne!(ranked("2 cSt"), ranked("2 cP"));
}
