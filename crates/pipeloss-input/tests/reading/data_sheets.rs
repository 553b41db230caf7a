//! Headers and cells from data sheets and drawings, and text in Central European and Chinese code pages.

use pipeloss_input::{Column, Options, Reader, Warning, read_text_with_warning};
use pipeloss_units::{Kind, Style, Worded};

use crate::*;

#[track_caller]
fn reads(saved: &str, column: Column, expected: f64) {
    let columns = [
        Column::DISTANCE,
        Column::ELEVATION,
        Column::DIAMETER,
        Column::FLOW_RATE,
        Column::HEAD,
        Column::EFFICIENCY,
        Column::DENSITY,
        Column::VISCOSITY,
        Column::KINEMATIC_VISCOSITY,
    ];
    let read = read(&columns, saved, &column).unwrap()[0];
    assert!((read / expected - 1.0).abs() < 1e-3, "{saved} gave {read}");
}

#[test]
fn routes_and_pumps() {
    for distance in [
        "Chainage [m];z [m]\n4+250;1",
        "Chainage;z [m]\n4+250;1",
        "KP;z [m]\n4,25;1",
        "KP (km);z [m]\n4+250;1",
    ] {
        reads(distance, Column::DISTANCE, 4250.0);
    }
    reads("Station (ft);z [ft]\n42+50;1", Column::DISTANCE, 1295.4);
    reads("KP;Elevation (m a.s.l.)\n0;180", Column::ELEVATION, 180.0);
    reads(
        "Capacity (b/d);Total head (m)\n86400;9",
        Column::FLOW_RATE,
        0.158_987,
    );
    reads("H [m];Pump eff. [%]\n9;74", Column::EFFICIENCY, 0.74);
    for bore in [
        "no;D (in)\n1;7 5/8",
        "no;D\n1;7⅝ in",
        "no;D [mm]\n1;7 5/8\"",
    ] {
        reads(bore, Column::DIAMETER, 0.193_675);
    }
    assert_refused(
        read(
            &[Column::DISTANCE],
            "no;x [m]\n1;12+15.00",
            &Column::DISTANCE,
        ),
        &["12+15.00"],
    );
}

#[test]
fn gravities_and_kinematic_viscosities() {
    for gravity in [
        "API\n27.5",
        "API gravity (°)\n27.5",
        "no;Density\n1;API 27.5",
        "SG\n0.89",
        "no;Gravity (°API)\n1;27.5",
    ] {
        reads(gravity, Column::DENSITY, 889.1);
    }
    for viscosity in [
        "Viscosity (cSt)\n15.66",
        "Viscosity [mm²/s]\n15.66",
        "Viscosity (SSU)\n80",
        "SUS\n80",
        "动力黏度 (cP);运动粘度 (mm2/s)\n1;15.66",
    ] {
        reads(viscosity, Column::KINEMATIC_VISCOSITY, 15.66e-6);
    }
}

#[test]
fn a_code_page_is_read_rightly_and_named() {
    // Every ł and ą is a byte that is a unit's sign in code page 1252, and 原 is UTF-8 by chance.
    let texts = [
        (
            "name = \"Rurociąg główny, płuczka\"",
            encoding_rs::WINDOWS_1250,
        ),
        ("name = \"原油输送管道一号线\"", encoding_rs::GBK),
        ("剪切速率,粘度", encoding_rs::GBK),
        ("せん断速度,粘度", encoding_rs::SHIFT_JIS),
    ];
    for (text, page) in texts {
        let (read, warning) = read_text_with_warning(file(page.encode(text).0), 100).unwrap();
        assert_eq!(read, text);
        assert!(
            matches!(warning, Some(Warning::EncodingGuessed { encoding, .. }) if encoding == page.name())
        );
    }
    let (_, warning) = read_text_with_warning(file(b"name = \"ma\xB3a\""), 100).unwrap();
    assert!(warning.is_some());
}

#[test]
fn a_refusal_names_no_flag_and_offers_its_choices() {
    let table = Reader::new(&[Column::DIAMETER])
        .read(file("no,D\n1,50\n"))
        .unwrap();
    let refusal = table.header().require(&Column::DIAMETER).unwrap_err();
    assert!(
        refusal
            .worded(Style::default())
            .ends_with("add `unit = \"diameter=UNIT\"`")
    );
    let choice = refusal.choice().unwrap();
    assert_eq!(
        (choice.wants_unit(), choice.index(), choice.kind()),
        (true, Some(1), Some(Kind::Length))
    );

    let bare = || file("1,50\n2,80\n");
    let refusal = Reader::new(&[Column::DIAMETER]).read(bare()).unwrap_err();
    let options = Options::default()
        .with_column("diameter", &refusal.choice().unwrap().headers()[1])
        .with_unit("diameter", "m");
    let table = options
        .reader(&[Column::DIAMETER])
        .unwrap()
        .read(bare())
        .unwrap();
    assert_eq!(numbers(&table, &Column::DIAMETER), Ok(vec![50.0, 80.0]));
}
