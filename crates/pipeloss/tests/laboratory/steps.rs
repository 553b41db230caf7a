//! Jobs of several steps, and tests that are no flow curve.

use crate::*;

const TIMED: &str = "Step time (s),shear rate [1/s],shear stress [Pa]";

fn timed(law: Law, rates: &[f64]) -> String {
    rows(law, rates, |number, rate, stress| {
        format!("{},{rate},{stress}", 10 * number)
    })
}

/// A motor that overshoots on its way to 1000 1/s, read often at first.
fn start_up() -> String {
    let row = |count| {
        let time = 1e-3 * 1.12_f64.powi(count);
        format!(
            "{time},{},{}\n",
            1e3 * (1.0 - (-12.0 * time).exp()),
            100.0 + 60.0 * (-10.0 * time).exp()
        )
    };
    (0..90).map(row).collect()
}

#[test]
fn a_restart_of_the_clock_starts_a_step() {
    let result = fit(
        [
            TIMED,
            "\n",
            &timed(A, &[50.0; 9]),
            &timed(A, &RATES),
            &timed(B, &RATES),
        ]
        .concat(),
        &[],
    );
    assert_curves(&result, &[("job: step 2", A), ("job: step 3", B)]);
    assert_says(&result, &["left out job: step 1"]);
    // A sweep sorted by rate has its clock running backwards.
    let sorted = rows(A, &RATES, |number, rate, stress| {
        format!("{},{rate},{stress}", 90 - 10 * number)
    });
    assert_curves(&fit(format!("{TIMED}\n{sorted}"), &[]), &[("job", A)]);
}

#[test]
fn rheowin_text_has_its_segments_under_no_header() {
    let swing = rows(A, &RATES, |number, rate, stress| {
        format!("1|{number};{rate};{stress};200;")
    });
    let sweep = rows(B, &RATES, |number, rate, stress| {
        format!("2|{number};{rate};{stress}; ;")
    });
    let saved = format!(
        "C:\\gel.rwd\nSubstance / Sample no: gel / \n\n;GP in 1/s;Tau in Pa;G' in Pa;\n{swing}{sweep}"
    );
    assert_curves(&fit(saved.replace('.', ","), &[]), &[("job: step 2", B)]);
}

#[test]
fn trios_steps_go_by_their_names() {
    let header = "Step time,Shear rate,Stress\ns,1/s,Pa";
    let steps = [
        ("Peak hold - 1", start_up()),
        ("Flow sweep - 2", timed(A, &RATES)),
        ("Amplitude sweep - 3", timed(B, &RATES)),
    ];
    let saved = steps
        .map(|(name, rows)| format!("[step]\n{name}\n{header}\n{rows}\n"))
        .concat();
    let result = fit(format!("Sample name,gel\nGap,1000 µm\n{saved}"), &[]);
    assert_curves(&result, &[("Flow sweep - 2", A)]);
    assert_says(
        &result,
        &["left out Peak hold - 1", "left out Amplitude sweep - 3"],
    );
}

#[test]
fn steps_of_one_rate_each_make_one_curve_of_their_settled_readings() {
    let hold = |step, rate, stress: f64| {
        [1.5, 1.0, 1.0]
            .map(|excess| format!("{step},{rate},{}", 10.0 * excess * stress))
            .join("\n")
    };
    let result = fit(
        format!(
            "Step,Shear Rate,Shear Stress\n(#),(1/s),(D/cm²)\n{}",
            rows(A, &RATES, hold)
        ),
        &[],
    );
    assert_curves(&result, &[("job", A)]);
    assert_says(&result, &["8 steps", "left out 8 rows"]);
    let counted = rows(A, &RATES, |step, rate, stress| {
        format!("{step},{rate},{stress}")
    });
    assert_eq!(
        fit(format!("Step,{HEADER}\n{counted}"), &[])["warnings"],
        serde_json::json!([])
    );
}

#[test]
fn sweeps_at_several_temperatures_stay_one_fluid() {
    let at = |step, celsius, law| {
        rows(law, &RATES, |_, rate, stress| {
            format!("{step},{celsius},{rate},{stress}")
        })
    };
    let result = fit(
        format!("Interval,T [°C],{HEADER}\n{}{}", at(1, 20, B), at(2, 40, A)),
        &[],
    );
    assert_curves(&result, &[("job at 20 °C", B), ("job at 40 °C", A)]);
    assert!(
        result["fluid_toml"]
            .as_str()
            .unwrap()
            .contains("[[fluid.at]]")
    );
}

#[test]
fn a_hold_within_a_sweep_is_left_out_but_a_fine_ramp_is_whole() {
    let held = [&RATES[..], &[2000.0; 30]].concat();
    assert_eq!(
        fit(format!("{TIMED}\n{}", timed(A, &held)), &[])["samples"][0]["left_out"],
        30
    );
    let ramp: Vec<f64> = (1..=1000).map(f64::from).collect();
    assert_eq!(
        fit(format!("{TIMED}\n{}", timed(A, &ramp)), &[])["samples"][0]["readings"],
        1000
    );
}

#[test]
fn tests_in_time_are_refused_as_what_they_are() {
    let creep = rows(A, &RATES, |_, time, _| {
        format!("{time},{},5", 3e-3 * time.powf(-0.7))
    });
    let noise = rows(A, &[1.0; 12], |time, _, _| {
        format!("{time},{}e-6,{}", 1 + time * 7 % 5, 20 - time)
    });
    let jumps = timed(A, &[[0.1; 8], [100.0; 8], [0.1; 8]].concat());
    for (rows, kind) in [
        (creep, "a creep test"),
        (start_up(), "one shear rate"),
        (noise, "a rest"),
        (jumps, "two shear rates"),
    ] {
        is_refused(&format!("{TIMED}\n{rows}"), &["no flow curve", kind]);
    }
    is_refused(
        &format!("Time (s),Viscosity (cP)\n{}", plain(A)),
        &["viscosity or stress in time"],
    );
    is_refused(
        &format!("Zeit [s],Kriechnachgiebigkeit [1/Pa]\n{}", plain(A)),
        &["a creep test"],
    );
    is_refused(
        &format!("Time (s),G(t) (Pa)\n{}", plain(A)),
        &["relaxation"],
    );
}

#[test]
fn an_oscillation_feeds_no_flow_curve_in_any_language() {
    let swing = rows(A, &RATES, |_, rate, stress| format!("{rate},{stress},100"));
    for modulus in [
        "Speichermodul",
        "Module de Perte",
        "Módulo de almacenamiento",
        "貯蔵弾性率",
        "储能模量",
        "G″",
        "|Eta*|",
    ] {
        is_refused(
            &format!("{HEADER},{modulus} [Pa]\n{swing}"),
            &["oscillation"],
        );
    }
    is_refused(
        &format!("τ in Pa,η* in Pas\n{}", plain(A)),
        &["oscillation"],
    );
}

#[test]
fn a_frequency_sweep_beside_a_flow_curve_does_not_hide_it() {
    let both = rows(A, &RATES, |number, rate, stress| {
        format!("{rate},{},{number},{}", stress / rate, 90 - number)
    });
    let header =
        "Shear rate (1/s),Viscosity (Pa.s),Angular frequency (rad/s),Complex viscosity (Pa.s)";
    assert_curves(&fit(format!("{header}\n{both}"), &[]), &[("job", A)]);
}

#[test]
fn too_many_steps_are_refused() {
    let saved = format!("{TIMED}\n{}", timed(A, &RATES[..3]).repeat(10_001));
    is_refused(&saved, &["past the limit of 10000"]);
}

#[test]
fn a_waveform_is_an_oscillation() {
    let sampled = (0..130).map(|count| {
        let time = 0.1 * f64::from(count);
        let (strain, rate) = time.sin_cos();
        format!("{time},{strain},{rate},{}\n", 5.0 * strain + 8.0 * rate)
    });
    let saved = format!("Time (s),Strain,{HEADER}\n{}", sampled.collect::<String>());
    is_refused(&saved, &["it is an oscillation test"]);
}

#[test]
fn the_instruments_calibration_is_not_the_sample() {
    let (oil, sample) = (plain(B), plain(A));
    let saved =
        format!("-- Calibration Data --\n{HEADER}\n{oil}\n-- Raw Data --\n{HEADER}\n{sample}");
    let result = fit(saved, &[]);
    assert_curves(&result, &[("-- Raw Data --", A)]);
    assert_says(&result, &["the instrument's calibration"]);
}

#[test]
fn the_way_up_to_a_held_rate_is_no_sweep() {
    let held = "100,20\n".repeat(12);
    is_refused(
        &format!("{HEADER}\n3,9\n40,18\n88,21\n{held}"),
        &["one shear rate, 100"],
    );
}
