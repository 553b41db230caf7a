//! `pipeloss friction` and `pipeloss models`, as a user runs them.

mod common;

use std::fs;

use common::{Scratch, assert_near, command, json, refuses, repository, run};
use pipeloss_friction::{Correlation, Flow};
use serde_json::Value;

/// Moody's smooth-pipe Fanning factor at Re 1e4, from an outside solution of Colebrook's law.
const SMOOTH_AT_1E4: f64 = 7.720_737_588_372e-3;

#[test]
fn one_point_gives_both_conventions() {
    let args = [
        "friction",
        "--re",
        "20000",
        "--n",
        "0.6",
        "--relative-roughness",
        "0.001",
    ];
    let point = json(&args);
    assert_near(&point["fanning"], 5.502_229_116_156e-3, 1e-12);
    assert_near(&point["darcy"], 4.0 * 5.502_229_116_156e-3, 1e-12);
    assert_eq!(point["correlation"], "reed-pilehvari");
    assert!(run(&args).stdout.contains("0.005502"));
    let csv = run(&["friction", "--re", "1600", "--format", "csv"]).stdout;
    assert!(
        csv.ends_with("\n1600.0,1.0,0.0,0.01,0.04,laminar,laminar\n"),
        "{csv}"
    );
}

#[test]
fn a_point_out_of_range_warns_on_stderr_and_in_json() {
    let args = ["friction", "--re", "2e6", "--model", "Blasius"];
    assert!(
        run(&args)
            .stderr
            .contains("Re 2e6 is outside the range of blasius")
    );
    assert_eq!(json(&args)["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn bad_points_are_named() {
    for value in ["0", "-5", "NaN", "-inf"] {
        refuses(
            &["friction", "--re", value],
            &[&format!("Reynolds number is {value};")],
        );
    }
    refuses(
        &["friction", "--re", "1e4", "--n", "-1e-3"],
        &["flow index is -0.001"],
    );
    refuses(
        &["friction", "--re", "1e12", "--model", "el-emam"],
        &["no solution"],
    );
    for usage in [
        &["friction"][..],
        &["friction", "a.csv", "--re", "1"],
        &["models", "moody"],
    ] {
        assert_eq!(command(usage).output().unwrap().status.code(), Some(2));
    }
}

#[test]
fn rows_come_back_in_every_format() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "flows.csv",
        "tag;Re;n;darcy\n007;1600;0,5;0,041\n=A1, \"x\";800;1;\nc;900;;1,5e-2\n",
    );
    let csv = run(&["friction", &file, "--format", "csv"]);
    assert_eq!(
        csv.stdout,
        "tag,Re,n,darcy_input,fanning,darcy\n007,1600,0.5,0.041,0.01,0.04\n\
         \"'=A1, \"\"x\"\"\",800,1,,0.02,0.08\nc,900,,0.015,,\n"
    );
    assert!(
        csv.stderr.contains("line 4: no value for flow_index"),
        "{}",
        csv.stderr
    );
    assert!(csv.stderr.contains("darcy_input"));

    let rows = &json(&["friction", &file])["rows"];
    let first =
        r#"{"tag":"007","Re":1600,"n":0.5,"darcy_input":0.041,"fanning":0.01,"darcy":0.04}"#;
    assert_eq!(rows[0].to_string(), first);
    assert_eq!(
        (&rows[1]["tag"], &rows[2]["darcy"]),
        (&"=A1, \"x\"".into(), &Value::Null)
    );

    let text = run(&["friction", &file]).stdout;
    assert!(
        text.contains("     007  1600  0.5        0.041   0.010000   0.040000\n"),
        "{text}"
    );
}

#[test]
fn rows_of_bare_numerals_come_back_like_any_others() {
    let scratch = Scratch::new();
    let rows = "1600,1e-05,007\n1600,.5,2020-01-02\n1600,1.25D+04,-1-2\n1600, 2 ,\"3,5\"\n1600,4\n";
    let file = scratch.write("flows.csv", format!("Re,a,b\n{rows}"));
    let csv = run(&["friction", &file, "--decimal", "point", "--format", "csv"]).stdout;
    let cells: Vec<_> = csv
        .lines()
        .filter_map(|line| line.strip_prefix("1600,")?.strip_suffix(",0.01,0.04"))
        .collect();
    assert_eq!(
        cells,
        [
            "1e-05,007",
            "0.5,2020-01-02",
            "12500,'-1-2",
            "2,\"3,5\"",
            "4,"
        ]
    );
}

#[test]
fn thousands_in_a_decimal_comma_file_keep_their_meaning() {
    let scratch = Scratch::new();
    let file = scratch.write("flows.csv", "Re;n\n1.600;0,5\n");
    let csv = run(&["friction", &file, "--decimal", "comma", "--format", "csv"]).stdout;
    assert_eq!(csv, "Re,n,fanning,darcy\n1600,0.5,0.01,0.04\n");
}

#[test]
fn a_flag_stands_in_for_a_column_but_never_overrules_one() {
    let scratch = Scratch::new();
    let file = scratch.write("flows.csv", "Re,n\n10000,1\n");
    assert_near(
        &json(&["friction", &file])["rows"][0]["fanning"],
        SMOOTH_AT_1E4,
        1e-12,
    );
    refuses(
        &["friction", &file, "--n", "0.75"],
        &["--n", "--column flow_index="],
    );
    let ignoring = json(&["friction", &file, "--n", "0.75", "--column", "flow_index="]);
    assert_near(&ignoring["rows"][0]["fanning"], 6.408_110_554_301e-3, 1e-12);
}

#[test]
fn an_absolute_roughness_is_not_taken_for_a_smooth_wall() {
    let scratch = Scratch::new();
    let file = scratch.write("flows.csv", "Re,roughness\n10000,0.045\n");
    refuses(&["friction", &file], &["roughness"]);
    let file = scratch.write("flows.csv", "Re,roughness [mm]\n10000,0.045\n");
    refuses(&["friction", &file], &["diameter"]);
    let file = scratch.write("flows.csv", "Re,roughness [mm],D [m]\n1e5,0.05,0.5\n");
    let result = json(&["friction", &file]);
    assert_near(&result["rows"][0]["fanning"], 4.628_466_519_368e-3, 1e-12);
    assert_eq!(result["flow_index"], 1.0);
}

#[test]
fn made_up_data_says_so_in_every_format() {
    let scratch = Scratch::new();
    let file = scratch.write("synthetic-flows.csv", "Re\n1600\n");
    assert_eq!(json(&["friction", &file])["synthetic"], true);
    assert!(run(&["friction", &file]).stdout.contains("synthetic"));
    let csv = run(&["friction", &file, "--format", "csv"]).stdout;
    assert_eq!(csv, "Re,note,fanning,darcy\n1600,synthetic,0.01,0.04\n");
}

/// More rows than one chunk holds, from laminar to turbulent.
fn long_table() -> String {
    let rows = (1..=70_000).map(|reynolds| format!("{reynolds},0.5\n"));
    "reynolds,flow_index\n".to_owned() + &rows.collect::<String>()
}

#[test]
fn a_long_file_matches_single_calls_and_warns_once() {
    let scratch = Scratch::new();
    let printed = run(&[
        "friction",
        &scratch.write("long.csv", long_table()),
        "--format",
        "json",
    ]);
    let result: Value = serde_json::from_str(&printed.stdout).unwrap();
    let rows = result["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 70_000);
    for (row, reynolds) in rows.iter().zip(1..) {
        let flow = Flow::new(f64::from(reynolds))
            .unwrap()
            .with_flow_index(0.5)
            .unwrap();
        assert_eq!(row["reynolds"], reynolds);
        assert_eq!(
            row["fanning"],
            Correlation::Auto.fanning(&flow).unwrap().value()
        );
    }
    // At n = 0.5 transition runs from Re 2381.4 to 4535.9.
    assert_eq!(printed.stderr.lines().count(), 1);
    assert!(
        printed
            .stderr
            .contains("line 2383: Re 2382 is transitional"),
        "{}",
        printed.stderr
    );
    assert!(
        printed.stderr.contains("2153 more rows"),
        "{}",
        printed.stderr
    );
}

#[test]
fn a_long_result_replaces_a_file_as_a_short_one_does() {
    let scratch = Scratch::new();
    let (table, usual) = (
        scratch.write("long.csv", long_table()),
        scratch.write("usual", ""),
    );
    let args = ["friction", &table, "--format", "csv"];
    let (expected, result) = (run(&args).stdout, scratch.path("result.csv"));
    for _ in ["new", "replaced"] {
        run(&[&args[..], &["-o", &result]].concat());
        assert!(scratch.read("result.csv") == expected);
        let [made, usual] = [&result, &usual].map(|file| fs::metadata(file).unwrap().permissions());
        assert_eq!(made, usual);
        assert_eq!(fs::read_dir(scratch.path("")).unwrap().count(), 3);
    }
}

#[test]
fn a_late_bad_row_leaves_no_output() {
    let scratch = Scratch::new();
    let kept = scratch.write("kept.csv", "as it was");
    let negative = scratch.write("negative.csv", long_table() + "-3,0.5\n");
    refuses(
        &["friction", &negative],
        &["negative.csv, line 70002", "Reynolds number is -3"],
    );
    let nan = scratch.write("nan.csv", "Re\n1e4\nNaN\n");
    refuses(&["friction", &nan], &["line 3", "Reynolds number is NaN"]);
    let twice = scratch.write("twice.csv", "Re\n1e4\n-1\n1e4x\n");
    refuses(&["friction", &twice], &["line 3"]);
    let unsolvable = scratch.write("unsolvable.csv", long_table() + "1,\n1e4,3\n");
    refuses(
        &["friction", &unsolvable, "-o", &kept],
        &["line 70003", "no solution"],
    );
    assert_eq!(scratch.read("kept.csv"), "as it was");
}

#[test]
fn models_lists_every_correlation_in_every_format() {
    for format in ["text", "json", "csv"] {
        let listing = run(&["models", "--format", format]).stdout;
        for model in Correlation::ALL {
            for fact in [model.id(), model.source(), &model.validity().to_string()] {
                assert!(listing.contains(fact), "{format} lacks {fact}");
            }
        }
    }
    assert_eq!(
        json(&["models", "clapp"])["models"][0]["flow_index"][1],
        0.813
    );
}

#[test]
fn the_manual_lists_the_correlations_as_the_code_has_them() {
    const MEND: &str = "UPDATE_DOCS=1 cargo test -p pipeloss --test friction";
    let mut table = format!(
        "<!-- Generated from the catalogue by `{MEND}`. -->\n\n\
         | Id | Formula | Range | Source | Form |\n|---|---|---|---|---|\n"
    );
    for model in Correlation::ALL {
        let form = if model.is_confirmed() {
            "Confirmed"
        } else {
            "Unconfirmed"
        };
        let caution = model
            .caution()
            .map(|caution| format!(". {caution}"))
            .unwrap_or_default();
        let (formula, range, source) = (model.formula(), model.validity(), model.source());
        table += &format!("| `{model}` | `{formula}` | {range} | {source} | {form}{caution} |\n");
    }
    let path = repository().join("docs/correlations.md");
    let page = fs::read_to_string(&path).unwrap();
    let start = page.find("<!-- Generated").unwrap();
    let end = page.find("\n<!-- End of the generated").unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, [&page[..start], &table, &page[end..]].concat()).unwrap();
    } else {
        assert!(
            page[start..end] == table,
            "docs/correlations.md is stale; run `{MEND}`"
        );
    }
}
