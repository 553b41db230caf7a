//! Headers and layouts.

use crate::*;

#[test]
fn headers_and_summaries_in_each_language() {
    for (header, mean) in [
        ("Scherrate [1/s],Schubspannung [Pa]", "Mittelwert"),
        ("Vitesse de cisaillement en s-1,Contrainte en Pa", "Moyenne"),
        (
            "Velocidad de cizalla (1/seg),Tension de corte (Pa)",
            "Promedio",
        ),
        (
            "Taxa de deformação (1/s),Tensão de cisalhamento (Pa)",
            "Média",
        ),
        ("ずり速度（1/s）,ずり応力（Pa）", "平均"),
        ("剪切速率/s⁻¹,剪切应力/Pa", "平均值"),
        ("Shear rate(s?¹),Shear stress(Pa)", "Average of 3"),
    ] {
        let numbered = rows(A, &RATES, |number, rate, stress| {
            format!("{number},{rate},{stress}")
        });
        let result = fit(format!("No,{header}\n{numbered}{mean},200,12\n"), &[]);
        assert_curves(&result, &[("job", A)]);
        assert_says(&result, &["(line 10): a total or other summary"]);
    }
}

#[test]
fn names_may_stand_below_the_header() {
    let both = rows(A, &RATES, |_, rate, low| {
        format!("{rate},{low},{}", stress(B, rate))
    });
    for top in [
        "Shear rate,Stress,Stress\n1/s,Pa,Pa\n,gel A,gel B",
        "Shear rate (1/s),Stress (Pa),\n,gel A,gel B",
    ] {
        assert_curves(
            &fit(format!("{top}\n{both}"), &[]),
            &[("gel A", A), ("gel B", B)],
        );
    }
    let numbered = fit(
        format!("Shear rate (1/s),Stress 1 (Pa),Stress 2 (Pa)\n{both}"),
        &[],
    );
    assert_curves(&numbered, &[("Stress 1", A), ("Stress 2", B)]);
}

#[test]
fn tables_side_by_side_may_differ_in_columns_and_height() {
    let both = rows(A, &RATES, |_, rate, low| {
        format!("{rate},{low},,{rate},{}", stress(B, rate) / rate)
    });
    let saved =
        format!("gel A,,,gel B,\n{HEADER},,shear rate [1/s],viscosity [Pa.s]\n{both},,,n,0.5\n");
    assert_curves(&fit(saved, &[]), &[("gel A", A), ("gel B", B)]);

    let (left, right) = (
        format!("gel A,\n{HEADER}\n{},\n,\n", plain(A)),
        format!(",\n,\ngel B,\n{HEADER}\n{}", plain(B)),
    );
    let saved: String = left
        .lines()
        .zip(right.lines())
        .map(|(left, right)| format!("{left},,{right}\n"))
        .collect();
    assert_curves(&fit(saved, &[]), &[("gel A", A), ("gel B", B)]);
}

#[test]
fn a_mud_report_may_run_either_way() {
    let long = fit(
        "test,rpm,dial\na,600,62\nb,300,41\nc,200,32\nd,100,22\ne,6,8\nf,3,7\n10 min gel,3,15\n",
        &[],
    );
    let across = "Property,Mud A,Mud B\n600 rpm,62,70\n300 rpm,41,46\n200 rpm,32,36\n100 rpm,22,25\n6 rpm,8,9\n3 rpm,7,8\nPV,21,24\n";
    let by_day = "Date,600,300,200,100,6,3\nMay 1,62,41,32,22,8,7\nMay 2,70,46,36,25,9,8\n";
    for (saved, expected) in [(across, ["Mud A", "Mud B"]), (by_day, ["May 1", "May 2"])] {
        let result = fit(saved, &[]);
        assert_eq!(names(&result), expected);
        assert_eq!(result["samples"][0]["models"], long["samples"][0]["models"]);
    }
    assert_eq!(
        names(&fit("Details,Values\nRPM,Dial\n600,62\n300,41\n", &[])),
        ["job"]
    );
    is_refused(
        "RPM,Mud A,Mud B\n600,62,70\n300,41,46\n",
        &["--column \"dial_reading=Mud A\""],
    );
}

#[test]
fn placeholders_and_footnotes_are_named_but_a_typing_slip_is_an_error() {
    let result = fit(format!("{HEADER}\n0.01,******\n{}\nK,0.5\n", plain(A)), &[]);
    assert_curves(&result, &[("job", A)]);
    assert_says(
        &result,
        &["(line 2): the instrument", "(line 12): text below"],
    );
    is_refused(
        &format!("{HEADER}\n{}2000,4x.5\n", plain(A)),
        &["line 10", "4x.5"],
    );
}

#[test]
fn a_long_file_without_a_header_gets_the_same_remedy() {
    is_refused(&plain(A).repeat(1300), &["--column \"shear_rate=#1\""]);
}

#[test]
fn headers_as_researchers_write_them() {
    for top in [
        "1/s,Pa\nShear rate,Shear stress",
        "Mean Shear Rate (1/s),Mean Shear Stress (Pa)",
        "shear_rate_s_inv,stress_mean_Pa",
        "Shear.Rate..1.s.,Shear.Stress..Pa.",
        "$\\dot\\gamma$ (1/s),$\\sigma$ (Pa)",
        "Interval data:,Shear Rate,Shear Stress\n,[1/s],[Pa]",
    ] {
        assert_curves(&fit(format!("{top}\n{}", plain(A)), &[]), &[("job", A)]);
    }
}

#[test]
fn a_temperature_may_be_a_title_or_a_note() {
    let saved = format!(
        "20 °C\n{HEADER}\n{}\n40 °C\n{HEADER}\n{}",
        plain(B),
        plain(A)
    );
    assert_curves(&fit(saved, &[]), &[("20 °C", B), ("40 °C", A)]);
    let saved = format!("{HEADER},,Temperature,25\n{}", plain(A));
    assert_curves(&fit(saved, &[]), &[("job", A)]);
}

#[test]
fn a_summary_may_stand_above_or_beside_the_readings() {
    let numbered = rows(A, &RATES, |number, rate, stress| {
        format!("{number},{rate},{stress}")
    });
    let result = fit(format!("No,{HEADER}\nMean,200,12\n{numbered}"), &[]);
    assert_curves(&result, &[("job", A)]);
    assert_says(&result, &["(line 2): a total or other summary"]);

    let spread = rows(A, &RATES, |_, rate, stress| {
        format!("{rate},{stress},{}", 0.1 * stress)
    });
    let result = fit(format!("{HEADER},\n,Mean,SD\n{spread}"), &[]);
    assert_curves(&result, &[("Mean", A)]);
    assert_says(&result, &["the scatter of other readings"]);
}
