use pipeloss_gas::{Gas, GasLine, Model, Rate};
use pipeloss_gas_line::{Error, Pipe};
use pipeloss_units::{GAS_CONSTANT, MassFlow, Pressure, Quantity, STANDARD_GRAVITY};

use crate::{assert_near, gas, of};

fn pipe(name: &str, [bore, length, roughness, temperature]: [&str; 4]) -> Pipe {
    let pipe = Pipe::new(gas(name), of(bore), of(length), of(temperature)).unwrap();
    pipe.with_roughness(of(roughness)).unwrap()
}

const TRUNK: [&str; 4] = ["300 mm", "100 km", "0.045 mm", "15 degC"];

fn kilograms(per_second: f64) -> MassFlow {
    MassFlow::from_si(per_second)
}

/// From the balances on CoolProp's properties, with Colebrook.
#[test]
fn real_lines_match_outside_values() {
    let lost = |pipe: &Pipe, inlet, flow| {
        pipe.solve_outlet_pressure(of(inlet), kilograms(flow))
            .unwrap()
            .pressure_drop()
            .si()
            / 1e5
    };
    assert_near(lost(&pipe("CO2", TRUNK), "150 bara", 80.0), 31.0, 3e-3);
    assert_near(lost(&pipe("H2", TRUNK), "200 bara", 7.0), 15.12, 3e-3);
    let level = pipe("methane", ["400 mm", "25 km", "0.018 mm", "25 degC"]);
    assert_near(lost(&level, "70 bara", 25.0), 2.69, 3e-3);
    assert_near(
        lost(&level.with_rise(of("300 m")).unwrap(), "70 bara", 25.0),
        4.18,
        3e-3,
    );
    let wide = pipe("methane", ["600 mm", "100 km", "0.02 mm", "10 degC"]);
    assert_near(
        wide.solve_flow(of("100 bara"), of("50 bara"))
            .unwrap()
            .mass_flow()
            .si(),
        170.0,
        3e-3,
    );
    let lagged =
        pipe("methane", ["200 mm", "10 km", "0.045 mm", "25 degC"]).with_model(Model::Adiabatic);
    let outlet = lagged
        .solve_flow(of("70 bara"), of("30 bara"))
        .unwrap()
        .outlet();
    assert_near(outlet.temperature().celsius(), 7.9, 0.01);
}

#[test]
fn at_low_pressure_the_march_meets_the_closed_forms() {
    let viscosity = of("0.0223 cP");
    let perfect = Gas::new(of("39.948 g/mol"), 5.0 / 3.0, viscosity).unwrap();
    let real = gas("argon").with_viscosity(viscosity).unwrap();
    for (&model, length) in Model::ALL
        .iter()
        .flat_map(|model| ["0.2 m", "20 m", "5 km"].map(|length| (model, length)))
    {
        let (bore, length, temperature) = (of("50 mm"), of(length), of("20 degC"));
        let closed = GasLine::new(perfect, bore, length, temperature)
            .unwrap()
            .with_model(model);
        let pipes = [
            Pipe::new(perfect, bore, length, temperature),
            Pipe::new(real.clone(), bore, length, temperature),
        ];
        for (pipe, share) in pipes.into_iter().zip([1e-6, 3e-4]) {
            let pipe = pipe.unwrap().with_model(model);
            for outlet in ["9999 Pa", "8 kPa", "3 kPa", "0 Pa"] {
                let expected = closed.solve_flow(of("10 kPa"), of(outlet)).unwrap();
                let marched = pipe.solve_flow(of("10 kPa"), of(outlet)).unwrap();
                assert_eq!(marched.is_choked(), expected.is_choked());
                assert_near(marched.mass_flow().si(), expected.mass_flow().si(), share);
                assert_near(marched.outlet().mach(), expected.outlet().mach(), share);
                let [ours, theirs] = [
                    marched.section_at(length * 0.9).pressure(),
                    expected.state_at(length * 0.9).unwrap().pressure(),
                ];
                assert_near(ours.si(), theirs.si(), share);
            }
        }
    }
}

#[test]
fn each_question_undoes_the_others() {
    for (name, model, outlet) in [
        ("methane=90,ethane=10", Model::Adiabatic, "60 bara"),
        ("CO2", Model::Isothermal, "70 bara"),
        ("H2", Model::Adiabatic, "0.1 bara"),
    ] {
        let pipe = pipe(name, TRUNK)
            .with_model(model)
            .with_rise(of("-150 m"))
            .unwrap();
        let (inlet, outlet): (Pressure, Pressure) = (of("110 bara"), of(outlet));
        let known = pipe.solve_flow(inlet, outlet).unwrap();
        let mut rates = vec![Rate::Mass(known.mass_flow())];
        if !known.is_choked() {
            rates.extend([
                Rate::InletVolume(known.inlet().flow_rate()),
                Rate::OutletVolume(known.outlet().flow_rate()),
            ]);
        }
        for rate in rates {
            for found in [
                pipe.solve_outlet_pressure(inlet, rate),
                pipe.solve_inlet_pressure(outlet, rate),
                pipe.solve_diameter(inlet, outlet, rate),
            ] {
                let found = found.unwrap();
                assert_near(found.pressure_drop().si(), known.pressure_drop().si(), 1e-5);
                assert_near(found.pipe().diameter().si(), 0.3, 1e-6);
            }
        }
        let implied = pipe.solve_darcy(inlet, outlet, known.mass_flow()).unwrap();
        assert_near(implied.darcy().value(), known.darcy().value(), 0.01);
    }
}

#[test]
fn an_adiabatic_flow_keeps_its_energy_and_chokes_at_the_speed_of_sound() {
    let pipe =
        pipe("methane", ["100 mm", "30 m", "0.045 mm", "40 degC"]).with_model(Model::Adiabatic);
    let solution = pipe
        .with_rise(of("30 m"))
        .unwrap()
        .solve_flow(of("150 bara"), of("1 bara"))
        .unwrap();
    let [inlet, outlet] = [solution.inlet(), solution.outlet()].map(|end| {
        (
            gas("methane")
                .state(end.pressure(), end.temperature())
                .unwrap(),
            end.velocity().si(),
        )
    });
    let kinetic = 0.5 * (outlet.1 * outlet.1 - inlet.1 * inlet.1);
    assert_near(
        inlet.0.enthalpy() - outlet.0.enthalpy(),
        kinetic + 30.0 * STANDARD_GRAVITY,
        1e-6,
    );
    assert_near(outlet.1, outlet.0.sound_speed().si(), 1e-6);
}

#[test]
fn a_creeping_column_follows_the_barometric_formula() {
    let pipe = Pipe::new(Gas::default(), of("1 m"), of("3 km"), of("280 K"))
        .unwrap()
        .with_rise(of("3 km"))
        .unwrap();
    let solution = pipe
        .solve_outlet_pressure(of("1 bara"), kilograms(1e-9))
        .unwrap();
    let height = GAS_CONSTANT * 280.0 / (0.028_965_5 * STANDARD_GRAVITY);
    assert_near(
        solution.outlet().pressure().si(),
        1e5 * libm::exp(-3e3 / height),
        1e-8,
    );
    assert_near(
        solution.line_pack().si() * STANDARD_GRAVITY,
        solution.pressure_drop().si() * std::f64::consts::FRAC_PI_4,
        1e-7,
    );
}

#[test]
fn a_change_of_phase_is_an_error_that_says_where() {
    let line = pipe("CO2", TRUNK);
    let Err(Error::PhaseChange {
        distance,
        pressure,
        boils: true,
        ..
    }) = line.solve_outlet_pressure(of("70 bara"), kilograms(80.0))
    else {
        panic!("it should boil");
    };
    assert_near(pressure.si(), 50.87e5, 1e-3);
    let shorter = pipe(
        "CO2",
        [
            "300 mm",
            &(distance * 0.999).to_string(),
            "0.045 mm",
            "15 degC",
        ],
    );
    assert_near(
        shorter
            .solve_outlet_pressure(of("70 bara"), kilograms(80.0))
            .unwrap()
            .outlet()
            .pressure()
            .si(),
        50.87e5,
        1e-3,
    );
    let downhill = line.clone().with_rise(of("-3 km")).unwrap();
    for (failed, word) in [
        (line.solve_flow(of("150 bara"), of("40 bara")), "boil"),
        (
            line.solve_inlet_pressure(of("40 bara"), kilograms(80.0)),
            "boil",
        ),
        (
            downhill.solve_outlet_pressure(of("48 bara"), kilograms(1.0)),
            "condense",
        ),
    ] {
        let message = failed.unwrap_err().to_string();
        assert!(
            message.contains(word) && message.contains("km from the inlet"),
            "{message}"
        );
    }
}

#[test]
fn the_contract_equations_match_fluids() {
    // The examples of the Python package fluids, in m³/s at 288.7 K.
    let molar_mass = 0.693 * pipeloss_real_gas::Composition::air().molar_mass().si();
    let perfect = Gas::new(Quantity::from_si(molar_mass), 1.3, of("0.01 cP")).unwrap();
    let pipe = Pipe::new(perfect, of("340 mm"), of("160 km"), of("277.15 K")).unwrap();
    let estimates = |flow| {
        pipe.estimates(
            0.92,
            [of("90 bara"), of("20 bara")],
            flow,
            GAS_CONSTANT * 277.15 / molar_mass,
        )
        .unwrap()
    };
    for (index, expected) in [32.077_290_559, 42.560_820_512, 42.353_661_780]
        .into_iter()
        .enumerate()
    {
        let estimate = estimates(kilograms(30.0))[index];
        assert_near(
            estimate.molar_flow().unwrap().si() * GAS_CONSTANT * 288.7 / 101_325.0,
            expected,
            2e-4,
        );
        assert_near(
            estimates(estimate.mass_flow().unwrap())[index]
                .pressure_drop()
                .unwrap()
                .si(),
            70e5,
            1e-9,
        );
    }
}
