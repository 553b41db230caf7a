//! Cells, and the decimal mark.

use pipeloss_input::{Column, Decimal, LeftOut, Reader};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

#[test]
fn numbers_as_people_type_them() {
    for (cell, expected) in [
        ("+12500", 12500.0),
        ("12'500", 12500.0),
        ("12,500", 12500.0),
        ("1,012,500.5", 1012500.5),
        ("１２５００", 12500.0),
        ("1.25E+04", 12500.0),
        ("1.25 × 10^4", 12500.0),
        ("1.25D+04", 12500.0),
        ("−5", -5.0),
        (".5", 0.5),
        ("50 %", 0.5),
    ] {
        assert_eq!(
            reynolds(format!("Re\tn\n{cell}\t0.5\n")),
            Ok(vec![expected]),
            "{cell}"
        );
    }
}

#[test]
fn anything_else_is_an_error_that_names_the_cell() {
    for cell in [
        "about 5",
        "5-",
        "(5)",
        "<5",
        "1.2.3",
        "5 m",
        "1/2",
        "inf",
        "1e999",
        "#DIV/0!",
        "2024-03-01",
        "1 2",
        "5e",
        "0x10",
    ] {
        let result = reynolds(format!("Re\tn\n1\t0.5\n{cell}\t0.5\n3\t0.5\n"));
        assert_refused(
            result,
            &["t.csv, line 3, column \"Re\"", cell, "correct it"],
        );
    }
    assert_refused(reynolds("Re\nabc\n"), &["line 2", "\"abc\""]);
    assert_refused(reynolds("Re,n\nabc,def\n"), &["line 2", "\"abc\""]);
    assert_refused(
        reynolds("Re,n\n1,1\nabc,def\n3,1\n"),
        &["line 3", "\"abc\""],
    );
    assert_refused(reynolds("Re,n\n1,1\nabc,def\n"), &["line 3", "\"abc\""]);
    assert_refused(
        read(&[Column::LENGTH], "L [km]\n1e308\n", &Column::LENGTH),
        &["1e308"],
    );
}

#[test]
fn a_mark_that_could_be_either_needs_other_numbers_or_the_user() {
    assert_eq!(reynolds("Re;n\n12.500;0,7\n"), Ok(vec![12500.0]));
    assert_eq!(reynolds("Re;n\n12.500;0.7\n"), Ok(vec![12.5]));
    assert_eq!(reynolds("Re,n\n12.500,1\n"), Ok(vec![12.5]));
    for saved in [
        "Re;n\n12.500;1\n",
        "Re\tn\n12,500\t1\n",
        "Re,n\n\"12,500\",1\n",
        "Re;n\n12.500;0,7\n1;0.7\n",
    ] {
        assert_refused(reynolds(saved), &["line 2", "--decimal"]);
    }
    for (decimal, expected) in [(Decimal::Point, 12.5), (Decimal::Comma, 12500.0)] {
        let table = Reader::new(&FRICTION)
            .with_decimal(decimal)
            .read(file("Re;n\n12.500;1\n"))
            .unwrap();
        assert_eq!(numbers(&table, &Column::REYNOLDS), Ok(vec![expected]));
    }
}

#[test]
fn the_other_mark_far_down_is_refused() {
    let saved = format!("Re;n\n{}4000.5;1\n", "4000,5;1\n".repeat(2000));
    assert_refused(reynolds(saved), &["line 2002", "decimal mark"]);
}

#[test]
fn cells_may_bring_their_own_units() {
    let diameters = |saved| read(&[Column::DIAMETER], saved, &Column::DIAMETER);
    assert_eq!(diameters("diameter\n2 in\n"), Ok(vec![0.0508]));
    assert_eq!(diameters("D [mm]\n50\n2 in\n"), Ok(vec![0.05, 0.0508]));
    assert_eq!(diameters("no;D\n1;0,5 m\n2;2in\n"), Ok(vec![0.5, 0.0508]));
    assert_refused(diameters("no,D\n1,2 in\n2,50\n"), &["line 3", "no unit"]);
}

#[test]
fn blanks_are_counted_and_named_by_reason() {
    let saved = "Re,n\n1,1\n,1\nNA,1\n#N/A,1\n5,\n6,1\n-,-\nNaN,1\n";
    let table = Reader::new(&FRICTION).read(file(saved)).unwrap();
    let [re, n] = [Column::REYNOLDS, Column::FLOW_INDEX]
        .map(|column| table.header().require(&column).unwrap());
    let mut left_out = LeftOut::default();
    let kept: Vec<_> = table
        .rows()
        .filter_map(|row| row.numbers([&re, &n], &mut left_out).unwrap())
        .collect();
    assert_eq!((kept, left_out.count()), (vec![[1.0, 1.0], [6.0, 1.0]], 6));
    assert_eq!(
        messages(&left_out.warnings()),
        [
            "t.csv: left out 5 rows (lines 3-5, 8-9): no value for reynolds",
            "t.csv: left out 1 row (line 6): no value for flow_index"
        ]
    );
    for line in 0..1000 {
        left_out.add(
            &table.header().place().clone().with_line(2 * line + 1),
            "odd",
        );
    }
    assert!(messages(&left_out.warnings())[2].ends_with("21, 23 and 988 more): odd"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_dialect_gives_back_the_same_bits_whole_or_streamed(
        values in prop::collection::vec(prop::num::f64::NORMAL, 1..20),
        (separator, mark) in prop::sample::select(vec![(",", "."), (";", "."), (";", ","), ("\t", ","), ("|", "."), ("  ", ",")]),
        end in prop::sample::select(vec!["\n", "\r\n", "\r"]),
    ) {
        let rows = values.iter().map(|value| format!("{value:e}|0.5").replace('.', mark).replace('|', separator) + end);
        let saved = format!("Re{separator}n{end}{}", rows.collect::<String>());
        prop_assert_eq!(&reynolds(&saved).unwrap(), &values);
        let mut stream = Reader::new(&FRICTION).stream(file(&saved)).unwrap();
        for value in values {
            prop_assert_eq!(stream.next_row().unwrap().unwrap().cell_number(0), Some(value));
        }
        prop_assert!(stream.next_row().unwrap().is_none());
    }
}

#[test]
fn digits_after_a_closing_quote_are_refused() {
    assert_refused(reynolds("Re,n\n4000,1\n\"5000\"0,1\n"), &["line 3", "5000"]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn short_and_long_decimals_round_as_the_standard_library_does(cell in "[0-9]{1,9}\\.[0-9]{4,9}") {
        for (cell_as_written, n) in [(cell.clone(), "0.5"), (cell.replace('.', ","), "0,5")] {
            let read = reynolds(format!("Re\tn\n{cell_as_written}\t{n}\n"));
            prop_assert_eq!(read, Ok(vec![cell.parse().unwrap()]));
        }
    }
}
