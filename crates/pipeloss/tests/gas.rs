//! `pipeloss gas`, run as a user would.

mod common;

use common::{Scratch, assert_near, command, json, refuses, run};

/// The example of fluids' `isothermal_gas`: at this temperature air has 11.3 kg/m³ at 1 MPa.
const FLUIDS: &str = "gas --diameter 0.5m --length 1km --temperature 308.296362831K --z 1";
const SHOP: &str = "gas --diameter 50mm --length 200m --temperature 20degC";

fn args<'a>(line: &'a str, rest: &'a str) -> Vec<&'a str> {
    line.split(' ').chain(rest.split(' ')).collect()
}

#[test]
fn any_two_give_the_third_and_all_three_the_friction() {
    for given in [
        "--darcy 0.00185 --inlet-pressure 1MPa --outlet-pressure 0.9MPa",
        "--darcy 0.00185 --inlet-pressure 1MPa --mass-flow 145.4847572636kg/s",
        "--darcy 0.00185 --outlet-pressure 0.9MPa --flow 145.4847572636kg/s",
        "--inlet-pressure 1MPa --outlet-pressure 0.9MPa --mass-flow 145.4847572636kg/s",
    ] {
        let result = json(&args(FLUIDS, given));
        for (key, value) in [
            ("inlet_pressure_pa", 1e6),
            ("outlet_pressure_pa", 9e5),
            ("mass_flow_kg_s", 145.4847572636),
            ("darcy", 0.00185),
            ("choked_mass_flow_kg_s", 257.216733497),
        ] {
            assert_near(&result[key], value, 1e-8);
        }
        assert_eq!(result["choked"], false);
    }
}

#[test]
fn choking_is_reported_and_too_much_flow_is_refused() {
    let result = json(&args(
        FLUIDS,
        "--darcy 0.00185 --inlet-pressure 1MPa --outlet-pressure 1bar",
    ));
    assert_eq!(result["choked"], true);
    assert_near(&result["outlet_pressure_pa"], 389_699.731_764_55, 1e-8);
    assert_near(&result["back_pressure_pa"], 1e5, 0.0);
    assert_near(&result["mass_flow_kg_s"], 257.216_733_497, 1e-8);
    assert!(result["warnings"][0].as_str().unwrap().contains("choked"));
    refuses(
        &args(
            FLUIDS,
            "--darcy 0.00185 --inlet-pressure 1MPa --mass-flow 300kg/s",
        ),
        &["257.2167 kg/s"],
    );
    // The same flow over air's 1.2923 kg per normal cubic metre.
    refuses(
        &args(
            FLUIDS,
            "--darcy 0.00185 --inlet-pressure 1MPa --flow 1e6Nm3/h",
        ),
        &["the limit is 7165", "Nm3/h"],
    );
}

#[test]
fn adiabatic_flow_matches_the_fanno_table() {
    let line = "gas --diameter 20mm --length 1.0691m --temperature 300K --darcy 0.02 --z 1";
    let result = json(&args(
        line,
        "--model adiabatic --inlet-pressure 5bar --outlet-pressure 0Pa",
    ));
    assert_near(&result["points"][0]["mach"], 0.5, 1e-4);
    assert_near(&result["points"][10]["mach"], 1.0, 1e-12);
    assert_near(&result["outlet_temperature_k"], 300.0 / 1.1429, 1e-4);
}

#[test]
fn volumes_are_read_at_their_own_state() {
    for (flow, key, value, reference) in [
        (
            "360Nm3/h",
            "standard_flow_m3_s",
            0.1,
            "360.0 Nm3/h at 0 °C and 101.325 kPa",
        ),
        (
            "360Sm3/h",
            "standard_flow_m3_s",
            0.1,
            "360.0 Sm3/h at 15 °C and 101.325 kPa",
        ),
        (
            "60scfm",
            "standard_flow_m3_s",
            0.028_316_846_592,
            "60.00 scfm at 60 °F and 14.6959 psia",
        ),
        (
            "36m3/h",
            "inlet_flow_rate_m3_s",
            0.01,
            "36.00 m3/h at the inlet",
        ),
        (
            "36m3/h --volume-at outlet",
            "outlet_flow_rate_m3_s",
            0.01,
            "36.00 m3/h at the outlet",
        ),
    ] {
        let given = format!("--outlet-pressure 6barg --flow {flow}");
        assert_near(&json(&args(SHOP, &given))[key], value, 1e-10);
        assert!(
            run(&args(SHOP, &given)).stdout.contains(reference),
            "{reference}"
        );
    }
}

#[test]
fn negative_gauge_and_vacuum_values_parse() {
    let values = [
        "--temperature",
        "-10 degC",
        "--inlet-pressure",
        "-40 kPag",
        "--outlet-pressure",
        "50 kPa vac",
    ];
    let result = json(&[&args("gas --diameter 36mm", "--length 37m")[..], &values].concat());
    assert_near(&result["inlet_pressure_pa"], 61_325.0, 1e-12);
    assert_near(&result["outlet_pressure_pa"], 51_325.0, 1e-12);
    assert_near(&result["outlet_temperature_k"], 263.15, 1e-12);
}

#[test]
fn the_gas_can_be_named_or_described() {
    let solve = |gas| {
        json(&args(
            SHOP,
            &format!("--inlet-pressure 70bar --outlet-pressure 69bar {gas}"),
        ))
    };
    let named = solve("--gas methane --z 0.88");
    let described = solve("--molar-mass 16.0428g/mol --gamma 1.306 --viscosity 0.01091cP --z 0.88");
    assert_near(
        &described["mass_flow_kg_s"],
        named["mass_flow_kg_s"].as_f64().unwrap(),
        1e-12,
    );
    assert_eq!(
        [&named["warnings"], &described["warnings"]].map(ToString::to_string),
        ["[]", "[]"]
    );
    assert!(
        solve("--gas methane --gamma 1.3")["warnings"]
            .to_string()
            .contains("give its Z")
    );
    assert!(
        solve("--gas CO2 --z 1")["warnings"]
            .to_string()
            .contains("condenses")
    );
    assert!(
        solve("--molar-mass 18g/mol --gamma 1.3")["warnings"]
            .to_string()
            .contains("no --viscosity")
    );
}

#[test]
fn dmytriv_stands_beside_the_conventional_factor() {
    let line = "gas --diameter 36mm --length 37m --temperature 20degC --outlet-pressure 36kPa";
    let plain = json(&args(line, "--flow 5.75L/s --volume-at outlet"));
    let beside = json(&args(
        line,
        "--flow 5.75L/s --volume-at outlet --model dmytriv",
    ));
    // SciPy's quadrature of Eq. 19.
    assert_near(&beside["dmytriv"]["darcy"], 121.052_055_033_5, 1e-9);
    assert!(
        beside["warnings"][0]
            .as_str()
            .unwrap()
            .contains("do not design with it")
    );
    for key in ["darcy", "inlet_pressure_pa"] {
        assert_eq!(beside[key], plain[key]);
    }
    assert!(plain["dmytriv"].is_null());
}

#[test]
fn the_table_and_the_plot_follow_the_pipe() {
    let scratch = Scratch::new();
    let plot = scratch.path("gas.svg");
    let given = args(
        SHOP,
        "--inlet-pressure 8bar --outlet-pressure 7bar --points 3 --units field",
    );
    let csv = run(&[&given[..], &["--format", "csv", "--plot", &plot]].concat()).stdout;
    let rows: Vec<_> = csv.lines().collect();
    assert!(
        rows.len() == 4
            && rows[0].starts_with("distance [m],pressure [Pa]")
            && rows[3].starts_with("200"),
        "{csv}"
    );
    assert!(scratch.read("gas.svg").contains("Mach number"));
    assert!(run(&given).stdout.contains("116.030 psia"));
}

#[test]
fn bad_input_and_bad_usage_are_told_apart() {
    for (given, phrase) in [
        (
            "--inlet-pressure 1bar --outlet-pressure 2bar",
            "not below the inlet's",
        ),
        (
            "--inlet-pressure 1bar --outlet-pressure -2barg",
            "absolute outlet pressure",
        ),
        ("--inlet-pressure 1bar --flow 3", "no unit of flow"),
        ("--inlet-pressure 1bar --flow -3kg/h", "above zero"),
        ("--inlet-pressure 1bar --mass-flow 3m3/h", "--mass-flow"),
        (
            "--inlet-pressure 1bar --flow 3Nm3/h --volume-at outlet",
            "same at both ends",
        ),
        (
            "--inlet-pressure 1bar --flow 3kg/h --gas steam",
            "unknown gas",
        ),
        (
            "--inlet-pressure 1bar --flow 3kg/h --darcy NaN",
            "Darcy factor is NaN",
        ),
    ] {
        refuses(&args(SHOP, given), &[phrase]);
    }
    for given in [
        "--inlet-pressure 1bar",
        "--inlet-pressure 2bar --outlet-pressure 1bar --flow 3kg/h --darcy 0.02",
    ] {
        assert_eq!(
            command(&args(SHOP, given)).output().unwrap().status.code(),
            Some(2)
        );
    }
}
