//! `pipeloss annular`. Expected values were worked with mpmath, pandas and scikit-learn.

mod common;

use common::{Scratch, assert_near, json, refuses, run};
use serde_json::Value;

const SYNTHETIC: &str = "datasets/liu/synthetic-annular.csv";
const RISER: &str = "datasets/examples/annular-riser.csv";
const GROUPS: &str = "t/D,Re_G,Re_L,Fr_G,Fr_L";
#[rustfmt::skip]
const AIR_WATER: [&str; 10] = [
    "--diameter", "32 mm", "--gas-density", "1.2 kg/m3", "--gas-viscosity", "0.018 cP",
    "--liquid-density", "998 kg/m3", "--liquid-viscosity", "1 cP",
];

fn air_water(table: &str, options: &[&str]) -> Value {
    let scratch = Scratch::new();
    json(
        &[
            &["annular", &scratch.write("rig.csv", table)],
            &AIR_WATER[..],
            options,
        ]
        .concat(),
    )
}

fn says(json: &Value, phrase: &str) -> bool {
    json["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .any(|warning| warning.as_str().unwrap().contains(phrase))
}

/// Trains with a short search, and gives the model's path.
fn train(scratch: &Scratch, file: &str, target: &str, features: &str) -> String {
    let model = scratch.path("model.json");
    let search = [
        "--particles",
        "6",
        "--generations",
        "4",
        "--portable",
        "--save",
        &model,
    ];
    run(&[
        &[
            "svr",
            "train",
            file,
            "--target",
            target,
            "--features",
            features,
        ][..],
        &search,
    ]
    .concat());
    model
}

#[test]
fn groups_in_any_order_give_each_correlation_and_the_spread() {
    let scratch = Scratch::new();
    let file = scratch.write("groups.csv", "Fr_L,Re_L,viscosity_ratio,t/D,Fr_G,Re_G\n0.05,1000,1,0.01,40,50000\n0.02,150,6,0.003,120,2e5\n");
    let result = json(&["annular", &file]);
    let [first, second] = [0, 1].map(|row| &result["rows"][row]);
    assert_near(
        &first["interfacial_fanning"]["henstock"],
        0.03348260090253,
        1e-11,
    );
    assert_near(&first["spread"], 0.0788812230141 / 0.0119213, 1e-11);
    assert_near(
        &second["interfacial_fanning"]["hori"],
        0.04993580780097,
        1e-11,
    );
    assert!(says(second, "belt gives f_i = 0.00382, below a smooth") && !says(first, "smooth"));
    assert!(says(&result, "cannot show whether the flow is annular"));
}

#[test]
fn conditions_give_the_film_and_gradient_in_any_form_of_flow() {
    for table in [
        "j_G [m/s],j_L [cm/s],t [mm]\n30,5,0.25\n",
        "gas_flow_rate [m3/h],liquid_mass_flow [kg/s],t/D\n86.85875369,0.04013196119,0.0078125\n",
    ] {
        assert_near(
            &air_water(table, &[])["rows"][0]["pressure_gradient_pa_m"]["wallis"],
            1158.196551428571,
            1e-8,
        );
    }
    let estimated = &json(&["annular", RISER])["rows"][2];
    assert_near(&estimated["film_thickness_m"], 3.00570851003461e-4, 1e-11);
    assert!(says(estimated, "Henstock and Hanratty's estimate"));
}

#[test]
fn a_viscosity_may_be_kinematic_in_a_header_or_a_flag() {
    let scratch = Scratch::new();
    // 30 m/s × 32 mm / 15 cSt, and 0.05 m/s × 32 mm / 4 cSt.
    for (table, flags) in [
        (
            "j_G [m/s],j_L [m/s],liquid viscosity [cSt],nu_G [mm2/s]\n30,0.05,4,15\n",
            &[][..],
        ),
        (
            "j_G [m/s],j_L [m/s]\n30,0.05\n",
            &["--liquid-viscosity", "4 cSt", "--gas-viscosity", "15 mm²/s"],
        ),
    ] {
        let file = scratch.write("rig.csv", table);
        let row = &json(
            &[
                &["annular", &file],
                &AIR_WATER[..4],
                &AIR_WATER[6..8],
                flags,
            ]
            .concat(),
        )["rows"][0];
        assert_near(&row["gas_reynolds"], 64_000.0, 1e-12);
        assert_near(&row["liquid_reynolds"], 400.0, 1e-12);
    }
}

#[test]
fn a_measured_gradient_gives_the_shear_and_is_scored() {
    let table = "j_G [m/s],j_L [m/s],t [mm],dp/dz [kPa/m]\n30,0.05,0.25,1.2\n40,0.05,,\n";
    let result = air_water(table, &[]);
    assert_near(
        &result["rows"][0]["interfacial_fanning"]["measured"],
        0.017328383625,
        1e-11,
    );
    assert_eq!(result["scores"][0]["id"], "fore");
    assert!(says(&result, "cover 1 of 2 rows") && says(&result["rows"][1], "estimate"));
    let on_core = air_water(table, &["--core-velocity"]);
    assert_near(
        &on_core["rows"][0]["interfacial_fanning"]["measured"],
        0.01627047964558981,
        1e-11,
    );

    let droplets = "j_G [m/s],j_L [m/s],t [mm],dp/dz [Pa/m],entrained_fraction [%],droplet_exchange [Pa]\n30,0.05,0.25,1200,30,-0.8\n";
    let result = air_water(droplets, &["--pressure", "1.1 bara"]);
    assert_near(
        &result["rows"][0]["interfacial_stress_pa"]["measured"],
        8.378881489401715,
        1e-11,
    );
}

#[test]
fn scores_match_scikit_learn() {
    let result = json(&["annular", SYNTHETIC, "--scores"]);
    let scores = result["scores"].as_array().unwrap();
    assert!(scores.is_sorted_by_key(|score| score["mean_relative_error"].as_f64()));
    let belt = scores.iter().find(|score| score["id"] == "belt").unwrap();
    for (key, expected) in [
        ("within_50_percent", 120.0),
        ("mean_relative_error", 0.47933749266),
        ("rmse", 0.0056295200553),
        ("mean_absolute_error", 0.0053314138515),
        ("max_absolute_error", 0.0089268614),
        ("squared_correlation", 0.95070681754),
        ("r2", 0.43189717256),
    ] {
        assert_near(&belt[key], expected, 1e-9);
    }
}

#[test]
fn text_marks_the_rows_and_values_not_to_trust() {
    let printed = run(&["annular", RISER]);
    assert_eq!(printed.stdout.matches("NOT ANNULAR").count(), 1);
    assert!(printed.stdout.contains("!0.00") && printed.stdout.contains("Unconfirmed"));
    assert!(
        printed.stderr.contains("line 3: the flow is not annular"),
        "{}",
        printed.stderr
    );
    assert!(
        printed
            .stderr
            .contains("choose among them (and 3 more rows like it)")
    );
    assert!(
        run(&["annular", RISER, "--units", "field"])
            .stdout
            .contains("[psi/ft]")
    );
}

#[test]
fn synthetic_data_say_so_in_every_output() {
    let scratch = Scratch::new();
    for format in ["text", "json", "csv"] {
        let printed = run(&["annular", SYNTHETIC, "--scores", "--format", format]);
        assert!(printed.stdout.contains("synthetic") && printed.stderr.contains("are synthetic"));
    }
    run(&["annular", SYNTHETIC, "--plot", &scratch.path("parity.svg")]);
    let saved = scratch.path("rows.csv");
    run(&["annular", SYNTHETIC, "--format", "csv", "-o", &saved]);
    assert_eq!(json(&["annular", &saved, "--scores"])["synthetic"], true);
    let plot = scratch.read("parity.svg");
    assert!(plot.contains("synthetic") && plot.matches("mean error").count() == 9);
}

#[test]
fn csv_reads_back_as_groups() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "rig.csv",
        "source,j_G [m/s],j_L [m/s],dp/dz [Pa/m]\n=a,30,0.05,1200\nb,40,0.02,1500\n",
    );
    let (args, saved) = (
        [&["annular", &file], &AIR_WATER[..]].concat(),
        scratch.path("groups.csv"),
    );
    run(&[&args[..], &["--format", "csv", "-o", &saved]].concat());
    assert_eq!(json(&["annular", &saved])["scores"], json(&args)["scores"]);
    assert!(scratch.read("groups.csv").contains("'=a"));
}

#[test]
fn a_blank_costs_its_row_and_is_reported() {
    let scratch = Scratch::new();
    let result = json(&[
        "annular",
        &scratch.write(
            "gap.csv",
            format!("{GROUPS}\n0.01,,1000,40,0.05\n0.01,5e4,1000,40,0.05\n"),
        ),
    ]);
    assert_eq!(result["rows"].as_array().unwrap().len(), 1);
    assert!(says(&result, "no value for gas_reynolds"));
}

#[test]
fn a_row_that_is_not_annular_is_marked_and_the_rest_are_answered() {
    let header = "j_G [m/s],j_L [m/s],t [mm],dp/dz [Pa/m]\n";
    let sound = "30,0.05,0.25,1200\n";
    // Bubbles, liquid alone, gas alone, a measured film that fills the pipe, and slugs whose gradient is below the core's weight.
    let others = "0.02,2,,9000\n0,1,,9800\n30,0,,400\n30,0.05,16,1200\n2,0.05,,5\n";
    let (alone, table) = (
        air_water(&[header, sound].concat(), &[]),
        [header, sound, others].concat(),
    );
    let result = air_water(&table, &[]);
    assert_eq!(
        (&result["rows"][0], &result["scores"]),
        (&alone["rows"][0], &alone["scores"])
    );
    assert_eq!(result["rows"][0]["pattern"], "annular");
    for row in &result["rows"].as_array().unwrap()[1..] {
        assert_eq!(row["pattern"], "not-annular");
        assert!(says(row, "not annular"), "{row}");
        assert_eq!(
            row["pressure_gradient_pa_m"]["wallis"].is_null(),
            row["line"] != 7
        );
    }
    assert!(says(&result, "cover 1 of 6 rows"));

    let scratch = Scratch::new();
    let file = scratch.write("rig.csv", table);
    let model = train(&scratch, SYNTHETIC, "interfacial_fanning", "gas_froude");
    let args = [&["annular", &file, "--svr", &model], &AIR_WATER[..]].concat();
    assert_eq!(run(&args).stdout.matches("NOT ANNULAR").count(), 5);
    assert_eq!(
        run(&[&args[..], &["--format", "csv"]].concat())
            .stdout
            .matches("not-annular")
            .count(),
        5
    );
    assert!(json(&args)["rows"][5]["interfacial_fanning"]["svr"].is_f64());

    let groups = format!("{GROUPS}\n0.6,5e4,1000,40,0.05\n0.01,5e4,1000,40,0.05\n");
    let result = json(&["annular", &scratch.write("groups.csv", groups)]);
    assert!(says(&result["rows"][0], "fills the pipe") && result["rows"][1]["spread"].is_f64());
}

#[test]
fn warnings_follow_the_units() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "rig.csv",
        "D [in],j_G [m/s],j_L [m/s]\n4,5,0.01\n4,91.44,0.01\n",
    );
    let stderr = run(&[&["annular", &file, "--units", "field"], &AIR_WATER[2..]].concat()).stderr;
    for phrase in [
        "diameter in inches is 4, outside the 0.63 to 2 ",
        "flux is 0.00435 psi",
        " ft/s the expanding",
    ] {
        assert!(stderr.contains(phrase), "{stderr}");
    }
}

#[test]
fn bad_tables_are_refused_with_the_cause() {
    let scratch = Scratch::new();
    let many = format!("{GROUPS}\n{}", "0.01,5e4,1000,40,0.05\n".repeat(20_001));
    for (table, phrases) in [
        (String::new(), &["bad.csv"][..]),
        (format!("{GROUPS}\n"), &["bad.csv"]),
        (
            format!("{GROUPS}\n0.01,5e4,1000,40,0.05\n0.01,inf,1000,40,0.05\n"),
            &["line 3", "inf"],
        ),
        (format!("{GROUPS}\n0.01,NaN,1000,40,0.05\n"), &["line 2"]),
        (
            format!("{GROUPS}\n0.01,5e4,-3,40,0.05\n"),
            &["line 2", "liquid Reynolds number is -3"],
        ),
        (
            format!("{GROUPS}\n0.6,5e4,1000,40,0.05\n"),
            &["line 2", "fills the pipe"],
        ),
        (
            format!("{GROUPS},f_i\n0.01,5e4,1000,40,0.05,0\n"),
            &["line 2", "measured f_i is 0"],
        ),
        (
            "t/D,Re_G,Re_L,Fr_G\n0.01,5e4,1000,40\n".into(),
            &["liquid_froude"],
        ),
        (
            "j_G [m/s],j_L [m/s]\n30,0.05\n".into(),
            &["gas_density", "--gas-density"],
        ),
        (many, &["20000", "split"]),
    ] {
        refuses(&["annular", &scratch.write("bad.csv", table)], phrases);
    }
    let signed = scratch.write(
        "signed.csv",
        "j_G [m/s],j_L [m/s],dp/dz [Pa/m]\n30,0.05,-1200\n",
    );
    refuses(
        &[&["annular", &signed], &AIR_WATER[..]].concat(),
        &["line 2", "as a positive number"],
    );
    refuses(
        &["annular", RISER, "--diameter", "1 in"],
        &["both a column and --diameter"],
    );
    refuses(
        &["annular", SYNTHETIC, "--diameter", "1 in"],
        &["holds groups"],
    );
    refuses(&["annular", RISER, "--scores"], &["need measurements"]);
}

#[test]
fn constant_measurements_have_errors_but_no_r2() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "flat.csv",
        format!("{GROUPS},f_i\n0.01,5e4,1000,40,0.05,0.02\n0.01,6e4,1000,48,0.05,0.02\n"),
    );
    let best = &json(&["annular", &file])["scores"][0];
    assert_eq!(best["id"], "wallis");
    assert!(best["rmse"].as_f64().unwrap() < 1e-15 && best["r2"].is_null());
}

#[test]
fn a_saved_model_predicts_as_svr_predict_does_whatever_its_column_order() {
    let scratch = Scratch::new();
    let model = train(
        &scratch,
        SYNTHETIC,
        "interfacial_fanning",
        "gas_froude,relative_film_thickness,liquid_reynolds",
    );
    let result = json(&["annular", SYNTHETIC, "--svr", &model]);
    let ours: Value = result["rows"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["interfacial_fanning"]["svr"].clone())
        .collect();
    assert_eq!(
        ours,
        json(&["svr", "predict", &model, SYNTHETIC])["predictions"]
    );
    assert_eq!(result["scores"].as_array().unwrap().len(), 10);

    let riser = json(&["annular", RISER, "--svr", &model]);
    assert!(says(&riser, "trained on synthetic data"));
    assert!(
        says(&riser["rows"][0], "outside the SVR's training range")
            && !says(&riser["rows"][2], "SVR")
    );
}

#[test]
fn an_unsuitable_damaged_or_newer_model_is_refused() {
    let scratch = Scratch::new();
    let refused =
        |model: &str, phrase| refuses(&["annular", RISER, "--svr", model], &[".json", phrase]);
    refused(
        &train(&scratch, SYNTHETIC, "gas_froude", "gas_reynolds"),
        "predicts `gas_froude`",
    );

    let rows: String = (1..=20)
        .map(|row| format!("{row},{row},0.0{}\n", 10 + row))
        .collect();
    let other = scratch.write("other.csv", format!("weber,t/D [%],f_i\n{rows}"));
    refused(&train(&scratch, &other, "f_i", "weber"), "needs `weber`");
    refused(&train(&scratch, &other, "f_i", "t/D"), "needs `t/D [%]`");

    let saved = scratch.read("model.json");
    refused(
        &scratch.write("cut.json", &saved[..saved.len() / 2]),
        "not an intact SVR model",
    );
    let mut newer: Value = serde_json::from_str(&saved).unwrap();
    newer["version"] = 99.into();
    refused(&scratch.write("newer.json", newer.to_string()), "99");
}
