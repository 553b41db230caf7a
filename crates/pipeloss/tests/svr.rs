//! `pipeloss svr train` and `svr predict`.

mod common;

use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::Path;

use common::{Scratch, assert_near, json, refuses, run};
use pipeloss_analysis::svr::{Error, Settings, Trained};
use pipeloss_input::Source;
use serde_json::Value;

const SHORT: [&str; 5] = ["--particles", "8", "--generations", "6", "--portable"];

/// loss = 300 speed² / diameter, from three rigs of different bore.
fn loop_table() -> String {
    let mut table = "source,diameter [mm],speed,loss [Pa]\n".to_owned();
    for (source, diameter) in [("small", 20.0), ("middle", 30.0), ("large", 50.0)] {
        for speed in (10..30).map(|tenths| f64::from(tenths) / 10.0) {
            writeln!(
                table,
                "{source},{diameter},{speed},{}",
                300.0 * speed * speed / diameter
            )
            .unwrap();
        }
    }
    table
}

struct Case {
    scratch: Scratch,
    table: String,
    model: String,
}

impl Case {
    fn new(name: &str, table: &str) -> Self {
        let scratch = Scratch::new();
        Self {
            table: scratch.write(name, table),
            model: scratch.path("model.json"),
            scratch,
        }
    }

    fn trained() -> Self {
        let case = Self::new("loop.csv", &loop_table());
        run(&case.train(&["--log", "diameter,speed,loss"]));
        case
    }

    fn train<'a>(&'a self, options: &[&'a str]) -> Vec<&'a str> {
        [
            &[
                "svr",
                "train",
                &self.table,
                "--target",
                "loss",
                "--save",
                &self.model,
            ][..],
            &SHORT,
            options,
        ]
        .concat()
    }

    fn predict(&self, table: &str, options: &[&str]) -> Value {
        json(
            &[
                &[
                    "svr",
                    "predict",
                    &self.model,
                    &self.scratch.write("new.csv", table),
                ],
                options,
            ]
            .concat(),
        )
    }

    #[track_caller]
    fn refuses_to_predict(&self, table: &str, phrases: &[&str]) {
        refuses(
            &[
                "svr",
                "predict",
                &self.model,
                &self.scratch.write("new.csv", table),
            ],
            phrases,
        );
    }
}

fn warns(result: &Value, phrase: &str) -> bool {
    result["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .any(|warning| warning.as_str().unwrap().contains(phrase))
}

#[test]
fn trains_on_nine_tenths_and_predicts_the_law() {
    let case = Case::new("loop.csv", &loop_table());
    let result = json(&case.train(&["--log", "diameter,speed,loss"]));
    assert_eq!(
        (&result["train"]["rows"], &result["test"]["rows"]),
        (&54.into(), &6.into())
    );
    assert!(result["test"]["mean_relative_error"].as_f64().unwrap() < 0.04);
    assert!(result["c"].is_f64() && result["gamma"].is_f64() && result["train"]["rmse"].is_f64());

    let predicted = case.predict("diameter [mm],speed\n30,2.05\n", &[]);
    assert_near(
        &predicted["predictions"][0],
        300.0 * 2.05 * 2.05 / 30.0,
        0.04,
    );
    assert_eq!(
        (&predicted["unit"], &predicted["warnings"]),
        (&"Pa".into(), &Value::Array(vec![]))
    );
}

#[test]
fn the_seed_alone_decides_the_model() {
    let case = Case::new("loop.csv", &loop_table());
    let saved = |seed, threads| {
        let output = common::command(&case.train(&["--seed", seed]))
            .env("RAYON_NUM_THREADS", threads)
            .output();
        assert!(output.unwrap().status.success());
        case.scratch.read("model.json")
    };
    assert_eq!(saved("1", "1"), saved("1", "3"));
    assert_ne!(saved("1", "1"), saved("2", "1"));
}

#[test]
fn says_which_solver_made_the_model_and_draws_no_bar_off_a_terminal() {
    let case = Case::new("loop.csv", &loop_table());
    let fixed = [
        "svr",
        "train",
        &case.table,
        "--target",
        "loss",
        "--save",
        &case.model,
        "--c",
        "1",
        "--gamma",
        "2",
    ];
    let printed = run(&fixed);
    assert!(
        printed.stdout.contains("linfa-svm, which converges"),
        "{}",
        printed.stdout
    );
    assert_eq!(printed.stderr, "");
    assert_eq!(
        json(&[&fixed[..], &["--portable"]].concat())["solver"],
        "own-by-request"
    );
}

#[test]
fn a_slow_final_fit_is_still_linfa_svms_and_predicts_the_same() {
    const TABLE: &str = "datasets/liu/synthetic-annular.csv";
    let scratch = Scratch::new();
    let model = scratch.path("model.json");
    let fixed = [
        "svr",
        "train",
        TABLE,
        "--target",
        "interfacial_fanning",
        "--c",
        "1000",
        "--gamma",
        "0.27",
        "--save",
        &model,
    ];
    let predictions = || -> Vec<f64> {
        serde_json::from_value(json(&["svr", "predict", &model, TABLE])["predictions"].take())
            .unwrap()
    };
    let result = json(&fixed);
    assert_eq!(result["solver"], "linfa-svm");
    let [min, max] = ["min", "max"].map(|end| result["target"][end].as_f64().unwrap());
    let loose = predictions();
    run(&[&fixed[..], &["--portable"]].concat());
    for (loose, exact) in loose.iter().zip(predictions()) {
        assert!(
            (loose - exact).abs() < 1e-4 * (max - min),
            "{loose} against {exact}"
        );
    }
}

#[test]
fn leaving_a_source_out_shows_the_cost_of_a_new_rig() {
    let table = loop_table().replace("large", "large rig");
    let case = Case::new("loop.csv", &table.replacen(" rig", "\u{a0}rig", 5));
    let result = json(&case.train(&["--leave-source-out"]));
    let small = &result["left_out"][0];
    assert_eq!(result["left_out"].as_array().unwrap().len(), 3);
    assert_eq!(
        (&small["source"], &small["rows_outside_range"]),
        (&"small".into(), &20.into())
    );
    assert!(small["rmse"].as_f64().unwrap() > 3.0 * result["test"]["rmse"].as_f64().unwrap());
}

#[test]
fn a_library_caller_can_stop_any_of_the_searches() {
    let swarm = pipeloss_svr::Swarm::default().with_generations(2).unwrap();
    let search = pipeloss_svr::Svr::default()
        .with_swarm(swarm)
        .with_portable(true);
    let settings = Settings::new("loss")
        .with_search(search)
        .with_leave_source_out(true);
    for (last, expected_calls) in [("training", 1), ("without middle", 5)] {
        let (table, mut calls) = (Source::bytes("loop.csv", loop_table()), 0);
        let stopped = Trained::new(table, &Default::default(), &settings, |task, _, _| {
            calls += 1;
            if task.starts_with(last) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        assert_eq!((stopped, calls), (Err(Error::Stopped), expected_calls));
    }
}

#[test]
fn units_that_several_kinds_share_still_convert() {
    for (trained, given, value) in [
        ("kPa", "bar", "0.02"),
        ("kg/s", "t/h", "7.2"),
        ("1/s", "1/min", "120"),
        ("min", "s", "120"),
    ] {
        let case = Case::new(
            "loop.csv",
            &loop_table().replace("speed", &format!("speed [{trained}]")),
        );
        run(&case.train(&["--c", "10", "--gamma", "1"]));
        let predict =
            |unit, value| case.predict(&format!("diameter [mm],speed [{unit}]\n25,{value}\n"), &[]);
        let expected = predict(trained, "2")["predictions"][0].as_f64().unwrap();
        assert_near(&predict(given, value)["predictions"][0], expected, 1e-12);
    }
}

#[test]
fn columns_are_found_by_name_and_converted() {
    let case = Case::trained();
    let expected = case.predict("diameter [mm],speed\n25.4,2\n", &[])["predictions"][0]
        .as_f64()
        .unwrap();
    for (table, options) in [
        ("speed,tag,diameter [mm]\n2,a,25.4\n", &[][..]),
        ("diameter [in],speed [-]\n1,2\n", &[]),
        ("diameter,speed\n0.0254,2\n", &["--unit", "diameter=m"]),
        (
            "diameter [mm],speed [m/s]\n25.4,2\n",
            &["--unit", "speed=-"],
        ),
        ("bore [in],speed\n1,2\n", &["--column", "diameter=bore"]),
    ] {
        assert_near(
            &case.predict(table, options)["predictions"][0],
            expected,
            1e-12,
        );
    }
}

#[test]
fn a_missing_column_or_a_doubtful_unit_is_refused() {
    let case = Case::trained();
    case.refuses_to_predict("diameter [mm],other\n25,2\n", &["new.csv", "speed"]);
    case.refuses_to_predict(
        "diameter,speed\n25,2\n",
        &["has no unit", "--unit diameter=mm"],
    );
    case.refuses_to_predict(
        "diameter [psi],speed\n25,2\n",
        &["is in psi", "trained in mm"],
    );
    case.refuses_to_predict(
        "diameter [mm],speed [ft/s]\n25,2\n",
        &["trained without a unit"],
    );
    case.refuses_to_predict(
        "diameter [mm],speed\n25,2\n25,-2\n",
        &["line 3", "must be above 0"],
    );

    let case = Case::new("loop.csv", &loop_table().replace("speed", "speed [degC]"));
    run(&case.train(&[]));
    case.refuses_to_predict(
        "diameter [mm],speed [degF]\n25,35\n",
        &["no single conversion"],
    );
}

#[test]
fn extrapolation_warns_and_a_blank_row_keeps_its_place() {
    let result = Case::trained().predict("diameter [mm],speed\n25,NaN\n25,2\n80,2\n", &[]);
    assert!(result["predictions"][0].is_null() && result["predictions"][2].is_f64());
    assert_eq!(
        result["outside_range"],
        serde_json::json!([null, false, true])
    );
    assert!(warns(&result, "line 4: `diameter` is 80") && warns(&result, "no value for speed"));
}

#[test]
fn synthetic_training_data_is_named_in_every_output() {
    let case = Case::new("loop.csv", &format!("# synthetic\n{}", loop_table()));
    let (plot, new) = (
        case.scratch.path("fit.svg"),
        case.scratch.write("new.csv", "diameter [mm],speed\n25,2\n"),
    );
    for format in ["text", "json", "csv"] {
        for args in [
            case.train(&["--plot", &plot]),
            vec!["svr", "predict", &case.model, &new],
        ] {
            let printed = run(&[&args[..], &["--format", format]].concat());
            assert!(
                printed.stdout.contains("synthetic") && printed.stderr.contains("synthetic"),
                "{args:?} {format}"
            );
        }
    }
    assert!(
        case.scratch
            .read("model.json")
            .contains("\"synthetic\": true")
    );
    let svg = case.scratch.read("fit.svg");
    assert!(
        ["Synthetic", "generation", "predicted loss [Pa]"]
            .iter()
            .all(|text| svg.contains(text))
    );
}

#[test]
fn blank_rows_and_useless_columns_are_left_out_with_warnings() {
    let table = "tag,x,fixed,loss\na,1,7,1\nb,2,7,4\nc,NaN,7,9\nd,4,7,16\ne,5,7,25\nf,6,7,36\n";
    let result = json(&Case::new("loop.csv", table).train(&["--test-fraction", "0"]));
    assert_eq!(
        (&result["train"]["rows"], &result["test"]),
        (&5.into(), &Value::Null)
    );
    for phrase in [
        "line 4",
        "`tag`) is not used",
        "`fixed` is 7.0 in every training row",
    ] {
        assert!(warns(&result, phrase), "{phrase}: {}", result["warnings"]);
    }
}

#[test]
fn unusable_tables_are_refused_and_nothing_is_saved() {
    let good = "x,loss\n1,1\n2,4\n3,9\n4,16\n5,25\n6,36\n";
    for (table, options, phrase) in [
        ("", &[][..], "loop.csv"),
        ("x,loss\n", &[], "loop.csv"),
        ("x,loss\n1,NaN\n2,NaN\n", &[], "no value for loss"),
        ("x,loss\n1,1\n2,4\n3,9\n", &[], "cannot fill 4 folds"),
        ("x,loss\n1,1\n2,1\n3,1\n4,1\n5,1\n", &[], "nothing to learn"),
        (&good.replace("3,9", "3,inf"), &[], "line 4"),
        (&good.replace("3,9", "three,9"), &[], "line 4"),
        (&good.replace("3,9", "3,0"), &["--log", "loss"], "line 4"),
        (
            good,
            &["--features", "x,loss"],
            "both the target and a feature",
        ),
        (good, &["--features", "x,x"], "two columns"),
        (good, &["--features", "other"], "other"),
        (good, &["--leave-source-out"], "--source"),
        (good, &["--c", "NaN"], "C is NaN"),
        (good, &["--test-fraction", "1"], "test fraction"),
        (good, &["--memory-limit", "1"], "over the limit of 1 MB"),
    ] {
        let case = Case::new("loop.csv", table);
        refuses(&case.train(options), &[phrase]);
        assert!(!Path::new(&case.model).exists());
    }
}

#[test]
fn the_table_is_never_overwritten() {
    let case = Case::new("loop.csv", &loop_table());
    refuses(&case.train(&["--plot", &case.table]), &["destroy an input"]);
    assert_eq!(case.scratch.read("loop.csv"), loop_table());
}

#[test]
fn a_damaged_or_newer_model_is_refused() {
    let case = Case::trained();
    let saved = case.scratch.read("model.json");
    for (text, phrase) in [
        (&saved[..saved.len() / 2], "not an intact SVR model"),
        (&saved.replace("\"mm\"", "\"in\""), "checksum"),
        (
            &saved.replace("\"version\": 1", "\"version\": 2"),
            "upgrade",
        ),
        ("[]", "not an intact SVR model"),
    ] {
        case.scratch.write("model.json", text);
        case.refuses_to_predict("diameter [mm],speed\n25,2\n", &["model.json", phrase]);
    }
}
