//! `pipeloss profile`, run as a user would.

mod common;

use common::{Scratch, assert_near, json, refuses, run};
use pipeloss_analysis::profile::{Profiles, Settings};
use pipeloss_units::{Density, Length, Quantity, Stress};

fn args(line: &str) -> Vec<&str> {
    ["profile"].into_iter().chain(line.split(' ')).collect()
}

fn with_data<'a>(line: &'a str, path: &'a str) -> Vec<&'a str> {
    [args(line), vec!["--data", path]].concat()
}

#[test]
fn the_default_follows_the_regime() {
    let laminar = json(&args("--re 1000"));
    assert_eq!(laminar["model"], "laminar");
    assert_near(&laminar["alpha"], 1.0, 0.0);
    assert_near(&laminar["points"][10]["r_over_radius"], 0.5, 0.0);
    assert_near(&laminar["points"][10]["u_over_mean"], 1.5, 1e-15);
    let turbulent = json(&args("--re 1e5"));
    assert_eq!(turbulent["model"], "reichardt");
    // From mpmath's quadrature of Reichardt's law.
    assert_near(&turbulent["mean_over_max"], 1.0 / 1.191_091_464_53, 1e-8);
    assert!(turbulent["alpha"].is_null());
    assert_eq!(turbulent["warnings"].to_string(), "[]");
}

#[test]
fn the_fractional_model_is_whole_and_warns() {
    // Roots by SciPy.
    let result = json(&args("--re 1e4 --model fractional"));
    assert_near(&result["alpha"], 1.654_331_286, 1e-9);
    assert_near(
        &result["mean_over_max"],
        1.654_331_286 / 2.654_331_286,
        1e-9,
    );
    assert_near(&result["crossing_depth_over_radius"], 0.435_349_960_7, 1e-9);
    assert_near(
        &result["fitted_crossing_depth_over_radius"],
        0.462_449_895_9,
        1e-9,
    );
    assert_near(&result["viscous_sublayer_over_radius"], 0.016, 0.01);
    assert!(result["points"][20]["shear"].as_f64().unwrap() < 0.0);
    assert!(result["warnings"][0].as_str().unwrap().contains("23%"));

    let exact = json(&args(
        "--model fractional-exact --density 1000kg/m3 --viscosity 1cP --diameter 10mm --velocity 1m/s",
    ));
    assert_near(&exact["alpha"], 1.667_008_427, 1e-9);
    // Blasius's 2 f ρ V²/D.
    assert_near(
        &exact["pressure_gradient_pa_m"],
        2.0 * 0.00791 * 1000.0 / 0.01,
        1e-10,
    );
}

#[test]
fn a_fluid_gives_its_plug_and_gradient() {
    // By Buckingham's equation a wall stress of 20 Pa drives this fluid at 2.376 m/s.
    let fluid = "--density 100kg/m3 --yield-stress 8Pa --viscosity 50cP --diameter 100mm --velocity 2.376m/s";
    let result = json(&args(fluid));
    assert_near(&result["plug_over_radius"], 0.4, 1e-10);
    assert_near(&result["pressure_gradient_pa_m"], 800.0, 1e-10);
    assert_near(&result["points"][0]["velocity_m_s"], 3.6, 1e-10);
    assert!(
        run(&args(&format!("{fluid} --units field")))
            .stdout
            .contains("0.7874 in")
    );
    assert_near(
        &json(&args("--re 100 --n 0.5"))["mean_over_max"],
        0.6,
        1e-14,
    );

    let fast = json(&args(&fluid.replace("2.376", "40")));
    assert!(fast["plug_over_radius"].is_null() && fast["pressure_gradient_pa_m"].is_null());
    assert!(fast["warnings"].to_string().contains("pipeloss line"));
}

#[test]
fn a_viscosity_may_be_kinematic() {
    let result = json(&args(
        "--density 850kg/m3 --viscosity 50cSt --diameter 100mm --velocity 0.5m/s",
    ));
    assert_near(&result["reynolds"], 1000.0, 1e-12);
}

#[test]
fn alpha_is_fitted_however_the_traverse_is_written() {
    let scratch = Scratch::new();
    // Each is 1.5 (1 - (r/R)⁴) in a 100 mm pipe at 2 m/s.
    for table in [
        "r/R,u/V\n0,1.5\n0.5,1.40625\n-0.8,0.8856\n1,0\n",
        "y/R;u_over_mean\n1;1,5\n0,5;1,40625\n0,2;0,8856\n",
        "radius [mm],velocity [m/s]\n0,3\n25,2.8125\n-40,1.7712\n50,0\n",
        "y [cm],u [cm/s]\n5,300\n2.5,281.25\n9,177.12\n10,0\n",
        "Re,r/R,u/V\n1e4,0,1.5\n1e4,0.5,1.40625\n1e4,0.8,0.8856\n5e4,0.9,1\n",
    ] {
        let path = scratch.write("traverse.csv", table);
        let result = json(&with_data(
            "--re 1e4 --diameter 100mm --velocity 2m/s",
            &path,
        ));
        assert_near(&result["fit"]["alpha"], 2.0, 1e-10);
        assert_eq!(
            result["warnings"].to_string().contains("left out 1 row"),
            table.starts_with("Re")
        );
    }
}

#[test]
fn synthetic_data_says_so_in_every_output() {
    let scratch = Scratch::new();
    let plot = scratch.path("profile.svg");
    let example = with_data(
        "--re 8e4 --diameter 100mm --velocity 12m/s",
        "datasets/examples/synthetic-traverse.csv",
    );
    assert_eq!(json(&example)["fit"]["synthetic"], true);
    for format in ["text", "csv"] {
        assert!(
            run(&[&example[..], &["--format", format, "--plot", &plot]].concat())
                .stdout
                .contains("synthetic")
        );
    }
    let svg = scratch.read("profile.svg");
    assert!(
        [
            "reichardt",
            "power-law",
            "fractional",
            "fitted",
            "synthetic"
        ]
        .iter()
        .all(|name| svg.contains(name))
    );
}

#[test]
fn bad_input_names_its_place() {
    let scratch = Scratch::new();
    for (table, phrases) in [
        ("r/R,u/V\n0,1.2\n1.5,1\n0.5,1.1\n", ["line 3", "r/R is 1.5"]),
        ("r/R,u/V\n0,1.2\n0.5,1.1\n", ["bad.csv", "three or more"]),
        ("radius [mm],u/V\n0,1.2\n", ["radius", "--diameter"]),
        ("r/R,u [m/s]\n0,1.2\n", ["velocity", "--flow-rate"]),
        ("Re,r/R,u/V\n5300,0,1.2\n", ["no row", "5300"]),
        ("r/R,u/Umax\n0,1\n", ["bad.csv", "u_over_mean"]),
    ] {
        refuses(
            &with_data("--re 1e4", &scratch.write("bad.csv", table)),
            &phrases,
        );
    }
    for (line, phrase) in [
        ("--re -5", "Reynolds number is -5"),
        ("--re 100 --plug 1", "below 1"),
        ("--re 100 --n 0", "flow index"),
        ("--re 100 --diameter -1m", "--diameter"),
    ] {
        refuses(&args(line), &[phrase]);
    }
}

#[test]
fn the_library_checks_which_settings_go_together() {
    let turbulent = Settings::default().with_reynolds(1e5);
    let dense = turbulent.with_density(Density::from_si(1000.0));
    for (settings, message) in [
        (Settings::default(), "give `re`, or a fluid's"),
        (
            turbulent.with_yield_stress(Stress::from_si(1.0)),
            "give `re` or `yield_stress`, not both",
        ),
        (
            turbulent.with_roughness(Length::from_si(1e-4)),
            "`roughness` needs `diameter`",
        ),
        (
            dense.with_diameter(Length::from_si(0.1)),
            "`density` needs `velocity` or `flow_rate`",
        ),
        (turbulent.with_points(1), "`points` is 1"),
    ] {
        let error = Profiles::new(&settings).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
