//! The files in `tests/fixtures/laboratory`.

use crate::common::refuses;
use crate::*;

fn path(name: &str) -> String {
    format!("crates/pipeloss/tests/fixtures/laboratory/synthetic-{name}")
}

fn export(name: &str, flags: &[&str]) -> Value {
    json(&[&["fit", &path(name)], flags].concat())
}

#[test]
fn a_job_gives_its_sweeps_and_names_its_other_steps() {
    let rheowin = export("steps-rheowin.xlsx", &[]);
    assert_curves(&rheowin, &[("gel.rwd: step 3", A)]);
    assert_eq!(rheowin["samples"][0]["readings"], 13);
    assert_says(
        &rheowin,
        &[
            "row 2 to 22): it is an oscillation",
            "step 2",
            "one shear rate, 300 1/s",
        ],
    );

    let kinexus = export("steps-kinexus.csv", &[]);
    assert_curves(&kinexus, &[("Flow Curve Down", A), ("Flow Curve Up", B)]);
    assert_says(
        &kinexus,
        &["left out Pre Shear", "left out Oscillation Frequency Table"],
    );

    let intervals = export("invalid-interval.csv", &[]);
    assert_curves(
        &intervals,
        &[("gel A", A), ("gel A (3)", B), ("gel A (5)", A)],
    );
    assert_says(&intervals, &["left out interval 2", "left out interval 4"]);

    let expected = [
        ("gel A 1", A),
        ("gel A 1 (2)", A),
        ("gel B 1", B),
        ("gel B 1 (2)", B),
    ];
    assert_curves(&export("interval-names.csv", &[]), &expected);
}

#[test]
fn other_tests_are_refused_as_what_they_are() {
    for name in ["complex-viscosity", "frequency", "with-rate"] {
        refuses(
            &["fit", &path(&format!("oscillation-{name}.csv"))],
            &["no flow curve", "an oscillation test"],
        );
    }
    refuses(
        &["fit", &path("peak-hold.csv")],
        &["one shear rate, 100 1/s"],
    );
    let viscosity = export("peak-hold.csv", &["--model", "newtonian"]);
    assert_near(
        &viscosity["samples"][0]["models"][0]["parameters"]["viscosity_pa_s"],
        0.0992,
        5e-3,
    );
    assert_says(&viscosity, &["cannot show that the fluid is Newtonian"]);
}

#[test]
fn other_languages_need_no_flags() {
    for name in ["headers-french.csv", "headers-japanese.csv"] {
        let result = export(name, &[]);
        assert_curves(&result, &[("gel A", A)]);
        assert_near(&result["samples"][0]["temperature_k"], 298.15, 1e-9);
    }
}

#[test]
fn tables_side_by_side_keep_their_names_and_temperatures() {
    let result = export("side-by-side.xlsx", &[]);
    assert_curves(
        &result,
        &[
            ("gel A", A),
            ("gel B", B),
            ("column 14", [3.02, 0.726, 0.546]),
        ],
    );
    assert_near(&result["samples"][1]["temperature_k"], 293.15, 1e-9);
    assert!(result["samples"][2]["temperature_k"].is_null());
}

#[test]
fn a_refusal_gives_the_flags_that_read_the_file() {
    let flags = "--column shear_rate=X --column shear_stress=Y --unit shear_rate=1/s --unit shear_stress=Pa";
    refuses(&["fit", &path("xy-pairs.csv")], &[flags]);
    assert_curves(
        &export("xy-pairs.csv", &flags.split(' ').collect::<Vec<_>>()),
        &[("gel A", A), ("gel B", B)],
    );

    refuses(
        &["fit", &path("no-header.txt")],
        &["--column \"shear_rate=#1\"", "--unit shear_stress="],
    );
    let flags = flags.replace('X', "#1").replace('Y', "#2");
    let result = export("no-header.txt", &flags.split(' ').collect::<Vec<_>>());
    assert_curves(&result, &[("mud A 20degC", A), ("mud B 20degC", B)]);

    refuses(
        &["fit", &path("notes-beside-table.xlsx")],
        &["row 8", "\"h(g) [Pa.s]\"", "--column \"shear_stress=t(g)\""],
    );
    let result = export(
        "notes-beside-table.xlsx",
        &["--column", "shear_stress=t(g)"],
    );
    assert_curves(&result, &[("synthetic-notes-beside-table", A)]);
}

#[test]
fn fann_sheets_and_summaries() {
    assert_curves(
        &export("fann-across.txt", &[]),
        &[("synthetic-fann-across", B)],
    );
    let gels = export("fann-gels.csv", &[]);
    assert_eq!(gels["samples"][0]["readings"], 6);
    assert_says(&gels, &["4 rows (lines 8-11): a gel strength, PV, YP"]);
    let summed = export("summary-row.csv", &[]);
    assert_curves(&summed, &[("synthetic-summary-row", A)]);
    assert_says(&summed, &["(line 8): a total or other summary"]);
}

#[test]
fn groups_are_fitted_apart() {
    let kelvins = [
        ("pooled-samples.csv", None),
        ("pooled-temperatures.csv", Some(296.15)),
        ("merged-temperature.xlsx", Some(313.15)),
    ];
    for (name, kelvins) in kelvins {
        let result = export(name, &[]);
        assert_eq!(names(&result).len(), 2, "{name}");
        assert_near(
            &result["samples"][0]["models"][0]["parameters"]["yield_stress_pa"],
            5.0,
            1e-6,
        );
        assert_eq!(result["samples"][1]["readings"], 6);
        kelvins
            .inspect(|&kelvins| assert_near(&result["samples"][1]["temperature_k"], kelvins, 1e-9));
    }
}

#[test]
fn a_thousandfold_slip_is_named() {
    assert_says(
        &export("stress-megapascal.csv", &[]),
        &["--unit shear_stress=mPa"],
    );
    let thin = rows([0.0, 2.0, 1.0], &RATES, |_, rate, _| {
        format!("{rate},0.002")
    });
    assert_says(
        &fit(format!("shear rate [1/s],viscosity [mPa.s]\n{thin}"), &[]),
        &["Pa.s as mPa.s"],
    );
    let belied = rows(A, &RATES, |_, rate, stress| {
        format!("{rate},{stress},{}", 1e3 * stress / rate)
    });
    assert_says(
        &fit(format!("{HEADER},viscosity [Pa.s]\n{belied}"), &[]),
        &["1000 times the stress over"],
    );
}
