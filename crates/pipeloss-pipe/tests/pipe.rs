//! Expected values come from printed tables, hand calculation, and the Python package `ht` on
//! CoolProp's air and water.

use pipeloss_pipe::{
    Designation, Grade, HeatPath, NominalSize, StandardPipe, Stream, Surroundings, Wall,
};
use pipeloss_units::{Length, Quantity, TemperatureDifference};
use proptest::prelude::*;

fn q<Q: Quantity>(text: &str) -> Q {
    text.parse().unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value / expected - 1.0).abs() < tolerance,
        "{value} is not {expected}"
    );
}

#[test]
fn a_pipe_is_read_as_data_sheets_name_it() {
    let bores = [
        ("NPS 12 XS", 11.75),
        ("6 in sch 40", 6.065),
        ("DN 300 STD", 12.0),
        ("DN300 Sch.40", 11.938),
        ("6\" SCH80", 5.761),
        ("nps 6 40", 6.065),
        ("NPS 1 1/2 schedule 80", 1.5),
        ("1-1/2 in XXS", 1.1),
        ("NPS 10, extra strong", 9.75),
        ("NPS 36 schedule STD", 35.25),
        ("4 inch sch 10S", 4.26),
        ("12.75 in STD", 12.0),
        ("323.9 mm sch 20", 12.25),
        ("150 mm sch 160", 5.187),
    ];
    for (text, inches) in bores {
        assert!(Designation::is_meant(text), "{text}");
        let pipe: StandardPipe = text.parse().unwrap();
        assert_near(pipe.inner_diameter().si() / 0.0254, inches, 1e-9);
    }
    let bare: Designation = "NPS 10".parse().unwrap();
    assert_eq!((bare.size().name(), bare.pipe()), ("10", None));
    let refusal = |text: &str| text.parse::<StandardPipe>().unwrap_err().to_string();
    assert!(refusal("NPS 13 STD").contains("no standard size"));
    assert!(refusal("NPS 42 sch 80").ends_with("comes in STD, XS"));
    assert!(refusal("NPS 12").contains("no schedule"));
}

#[test]
fn every_size_has_walls_that_thicken_and_read_back() {
    for size in NominalSize::all() {
        let pipes = size.pipes();
        assert!(pipes.is_sorted_by(|a, b| a.wall() < b.wall()));
        for pipe in pipes.iter().filter(|pipe| pipe.schedule().is_some()) {
            assert_eq!(pipe.to_string().parse(), Ok(*pipe));
        }
    }
    assert_near(
        StandardPipe::usual_wall(q("6.065 in")).si(),
        0.28 * 0.0254,
        1e-9,
    );
    assert_near(
        StandardPipe::usual_wall(q("3 m")).si(),
        0.375 * 0.0254,
        1e-9,
    );
}

#[test]
fn barlow_and_korteweg_give_the_hand_values() {
    let wall = Wall::new(q("0.375 in")).unwrap();
    assert_eq!(wall.allowed_pressure(q("35.25 in")), None);
    let psig = |wall: Wall| {
        wall.allowed_pressure(q("35.25 in"))
            .unwrap()
            .value_in("psig")
            .unwrap()
    };
    for name in ["X52", "x-52", "API 5L X52M PSL2", "L360NE"] {
        assert_near(psig(wall.with_grade(name.parse().unwrap())), 780.0, 1e-9);
    }
    let wall = wall.with_grade("API 5L Gr. B".parse().unwrap());
    let wall = wall
        .with_design_factor(0.5)
        .unwrap()
        .with_corrosion_allowance(q("0.075 in"));
    assert_near(psig(wall.unwrap()), 35_000.0 * 0.3 / 36.0, 1e-9);
    assert!("X53".parse::<Grade>().is_err());

    let speed = |wall: Wall| {
        wall.wave_speed(q("19.25 in"), q("850 kg/m3"), q("1.5 GPa"))
            .unwrap()
            .si()
    };
    let wall = Wall::new(q("0.375 in")).unwrap();
    assert_near(speed(wall), 1134.0, 3e-4);
    let rigid = wall.with_elastic_modulus(q("1e20 Pa")).unwrap();
    assert_near(speed(rigid), (1.5e9f64 / 850.0).sqrt(), 1e-6);
}

#[test]
fn air_and_water_agree_with_ht() {
    let air = |wind, emissivity| Surroundings::air(q(wind), emissivity).unwrap();
    let coated = |conductivity| {
        HeatPath::new()
            .with_layer(q("30 mm"), q(conductivity))
            .unwrap()
    };
    let water = Surroundings::water(q("0.5 m/s")).unwrap();
    let cases = [
        (HeatPath::new(), air("0 m/s", 0.9), 13.723),
        (HeatPath::new(), air("5 m/s", 0.9), 29.280),
        (coated("0.04 W/m/K"), air("0 m/s", 0.1), 1.3030),
        (coated("1.5 W/m/K"), water, 59.296),
    ];
    for (path, around, expected) in cases {
        let path = path.with_surroundings(around);
        let u = path.coefficient(q("200 mm"), q("10 mm"), q("80 degC"), q("10 degC"), None);
        assert_near(u.si(), expected, 0.005);
    }
}

fn stream(reynolds: f64) -> Stream {
    Stream::new(reynolds, q("1 cP"), q("3500 J/kg/K"), q("0.5 W/m/K")).unwrap()
}

fn nusselt(stream: Stream, kelvins: f64) -> f64 {
    stream
        .film(q("0.5 m"), TemperatureDifference::from_si(kelvins))
        .si()
}

#[test]
fn the_inner_film_meets_its_limits_and_has_no_step() {
    assert_near(nusselt(stream(1e5), 1.0), 599.066, 1e-5);
    assert_near(nusselt(stream(100.0), 1.0), 3.66, 1e-9);
    let buoyant = |reynolds| {
        stream(reynolds)
            .with_buoyancy(1e-4, q("1000 kg/m3"), q("1 cP"))
            .unwrap()
    };
    // Ra = 8.581e8
    assert_near(nusselt(buoyant(100.0), 1.0), 60.65, 1e-3);
    for edge in [2300.0, 4000.0] {
        assert_near(
            nusselt(buoyant(edge - 1e-3), 1.0),
            nusselt(buoyant(edge + 1e-3), 1.0),
            1e-5,
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::with_cases(64) })]

    #[test]
    fn cover_and_a_film_only_lower_u(bore in 0.02..2.0, cover in 0.1..3.0, reynolds in 0.0..1e5) {
        let u = |cover: f64, stream: Option<&Stream>| {
            let soil = Surroundings::soil(Length::from_si(cover), q("1.5 W/m/K")).unwrap();
            let path = HeatPath::new().with_surroundings(soil);
            path.coefficient(Length::from_si(bore), q("8 mm"), q("60 degC"), q("10 degC"), stream)
        };
        prop_assert!(u(cover * 1.1, None) < u(cover, None));
        prop_assert!(u(cover, Some(&stream(reynolds))) < u(cover, None));
    }
}
