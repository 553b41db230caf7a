//! Rows that look like one curve and are several.

use crate::*;

fn labelled(label: &str, law: Law, rates: &[f64]) -> String {
    rows(law, rates, |_, rate, stress| {
        format!("{label},{rate},{stress}")
    })
}

#[test]
fn an_unused_column_splits_the_fit_unless_told_not_to() {
    let wells = format!(
        "Well,{HEADER}\n{}{}",
        labelled("W-1", A, &RATES),
        labelled("W-2", B, &RATES)
    );
    assert_curves(&fit(&wells, &[]), &[("W-1", A), ("W-2", B)]);
    let pooled = fit(&wells, &["--column", "sample="]);
    assert_eq!(names(&pooled), ["job"]);
    assert_says(&pooled, &["\"Well\" sorts the rows into 2 groups"]);

    let by_rate = rows(A, &RATES, |_, rate, low| {
        format!("1,{rate},{low}\n2,{rate},{}", stress(B, rate))
    });
    assert_curves(
        &fit(format!("xanthan (%),{HEADER}\n{by_rate}"), &[]),
        &[("xanthan 1", A), ("xanthan 2", B)],
    );
}

#[test]
fn a_column_that_only_divides_the_range_is_named() {
    let result = fit(
        format!(
            "Bob,{HEADER}\n{}{}",
            labelled("B1", A, &RATES[..4]),
            labelled("B2", A, &RATES[4..])
        ),
        &[],
    );
    assert_curves(&result, &[("job", A)]);
    assert_says(&result, &["--column sample=Bob"]);
}

#[test]
fn what_is_logged_with_each_reading_makes_no_groups() {
    let logged = rows(A, &RATES, |number, rate, stress| {
        format!(
            "{number},{},7.{},{rate},{stress}",
            ["M-", "ok"][number / 5],
            number % 2
        )
    });
    let result = fit(format!("Sample no,Status,pH,{HEADER}\n{logged}"), &[]);
    assert_curves(&result, &[("job", A)]);
    assert_eq!(result["warnings"], serde_json::json!([]));
}

#[test]
fn sweeps_that_nothing_tells_apart_are_named_if_they_differ() {
    assert_says(
        &fit(format!("{HEADER}\n{}{}", plain(A), plain(B)), &[]),
        &["line 10: a second sweep"],
    );
    assert_eq!(
        fit(format!("{HEADER}\n{}", plain(A).repeat(2)), &[])["warnings"],
        serde_json::json!([])
    );
}

#[test]
fn a_temperature_at_the_top_of_its_rows_holds_for_them_all() {
    let at = |celsius: &str, law| {
        rows(law, &RATES, |number, rate, stress| {
            format!("{},{rate},{stress}", if number == 1 { celsius } else { "" })
        })
    };
    let result = fit(
        format!("T (°C),{HEADER}\n{}{}", at("20", B), at("40", A)),
        &[],
    );
    assert_curves(&result, &[("job at 20 °C", B), ("job at 40 °C", A)]);
}

#[test]
fn a_time_that_holds_for_a_sweep_is_an_age() {
    let aged = |law, hours| {
        rows(law, &RATES, |_, rate, stress| {
            format!("{hours},{rate},{stress}")
        })
    };
    let result = fit(
        format!("Time (h),{HEADER}\n{}{}", aged(A, 0), aged(B, 24)),
        &[],
    );
    assert_curves(&result, &[("Time 0", A), ("Time 24", B)]);
}
