//! One column of rates or speeds, and a column for each sample.

use crate::*;

fn stresses() -> String {
    rows(A, &RATES, |_, rate, low| {
        format!("{rate},{low},{}", stress(B, rate))
    })
}

#[test]
fn the_unit_says_what_a_samples_column_holds() {
    for (top, [a, b]) in [
        ("Shear rate (1/s),gel A (Pa),gel B (Pa)", ["gel A", "gel B"]),
        ("Shear rate,0.5% XG,1% XG\n1/s,Pa,Pa", ["0.5% XG", "1% XG"]),
        ("shear_rate_1_s,up_Pa,down_Pa", ["up_Pa", "down_Pa"]),
        (
            ",Shear stress (Pa),\nShear rate (1/s),gel A,gel B",
            ["gel A", "gel B"],
        ),
        (
            ",Shear stress (Pa),\nShear rate (1/s),0.5,1.5",
            ["0.5", "1.5"],
        ),
    ] {
        let result = fit(format!("{top}\n{}", stresses()), &[]);
        assert_curves(&result, &[(a, A), (b, B)]);
        assert_says(&result, &["as one sample's shear_stress"]);
    }
    let viscosities = rows(A, &RATES, |_, rate, low| {
        format!(
            "{rate},{},{rate},{}",
            1e3 * low / rate,
            1e3 * stress(B, rate) / rate
        )
    });
    let saved = format!("Rate A (1/s),gel A (cP),Rate B (1/s),gel B (cP)\n{viscosities}");
    assert_curves(&fit(saved, &[]), &[("gel A", A), ("gel B", B)]);
}

#[test]
fn other_quantities_in_pascals_are_no_samples() {
    for names in [
        "N1 (Pa),N2 (Pa)",
        "Inlet pressure (Pa),Outlet pressure (Pa)",
        "Yield stress (Pa),Normal stress (Pa)",
        "gel A (Pa),gel A std (Pa)",
    ] {
        is_refused(
            &format!("Shear rate (1/s),{names}\n{}", stresses()),
            &["no column shear_stress"],
        );
    }
    for moduli in ["G1 (Pa),G2 (Pa)", "Gp_Pa,Gpp_Pa", "storage (Pa),loss (Pa)"] {
        is_refused(
            &format!("Shear rate (1/s),{moduli}\n{}", stresses()),
            &["oscillation test"],
        );
    }
}

#[test]
fn samples_with_no_unit_need_only_that() {
    let saved = format!("Shear rate (1/s),mud 1,mud 2\n{}", stresses());
    is_refused(&saved, &["--unit shear_stress=Pa alone reads them all"]);
    assert_curves(
        &fit(saved, &["--unit", "shear_stress=Pa"]),
        &[("mud 1", A), ("mud 2", B)],
    );

    let dials = "600,60,90\n300,40,60\n200,32,48\n100,22,33\n6,7,10\n3,6,9\n";
    let saved = format!("RPM,mud 1,mud 2\n{dials}");
    is_refused(&saved, &["--unit dial_reading=deg alone"]);
    let told = fit(saved, &["--unit", "dial_reading=deg"]);
    assert_eq!(names(&told), ["mud 1", "mud 2"]);
    for top in ["RPM,Dial before,Dial after", "RPM,Dial,Shear rate"] {
        let result = fit(format!("{top}\n{dials}"), &[]);
        assert_eq!(result["samples"][0]["models"], told["samples"][0]["models"]);
    }
    let across = fit("Fluido,L600,L300,L200,L100,L6,L3\nx,60,40,32,22,7,6\n", &[]);
    assert_eq!(across["samples"][0]["models"], told["samples"][0]["models"]);
}
