//! What each format makes of numbers and of hostile text.

use pipeloss_report::*;

const MARKUP: &str = "<script>alert(\"&\")</script>\u{1b}";

fn figure(axis: fn(&'static str) -> Axis, points: &[(f64, f64)]) -> Figure {
    let series = Series::line(MARKUP, points.iter().copied());
    Figure::new([Plot::new(MARKUP, axis(MARKUP), axis("y")).with_series(series)]).with_note(MARKUP)
}

#[test]
fn numbers_keep_sensible_digits() {
    let shown =
        [12345.6, 9.99996, 0.001_234_56, -1.5e-7, 2.5e12, 0.0].map(|value| significant(value, 4));
    assert_eq!(
        shown,
        ["12346", "10.00", "0.001235", "-1.500e-7", "2.500e12", "0"]
    );
    assert_eq!(Cell::percent(-1e-9, 1).to_string(), "0.0%");
}

#[test]
fn text_aligns_numbers_right() {
    let mut table = Table::new(["name", "loss\n[bar]"]);
    table.push(row!["a", 1.5]);
    table.push(row!["longer", 1234.0]);
    assert_eq!(
        table.to_text(),
        "name     loss\n        [bar]\n-------------\na       1.500\nlonger   1234\n"
    );
}

#[test]
fn csv_keeps_formulas_as_text_and_numbers_whole() {
    let mut table = Table::new(["=name", "value"]);
    table.push(row!["=1+1", -0.123_456_789_012]);
    table.push(row!["-2,5", None::<f64>]);
    table.push(row!["-2+3"]);
    assert_eq!(
        table.to_csv().unwrap(),
        "'=name,value\n'=1+1,-0.123456789012\n\"-2,5\",\n'-2+3,\n"
    );
}

#[test]
fn markup_stays_text_in_html_and_svg() {
    let mut table = Table::new([MARKUP]);
    table.push(row![MARKUP]);
    let mut page = Document::new(MARKUP);
    page.push_heading(MARKUP);
    page.push_paragraph(MARKUP);
    page.push_warnings([MARKUP]);
    page.push_table(&table);
    page.push_figure(&figure(Axis::linear, &[(0.0, 1.0), (1.0, 2.0)]))
        .unwrap();
    let html = page.to_html();
    assert!(!html.contains("<script") && !html.contains('\u{1b}'));
    assert_eq!(html.matches("&lt;script&gt;").count(), 11);
}

#[test]
fn points_off_the_scale_are_counted() {
    let svg = figure(
        Axis::log,
        &[(1.0, 1.0), (2.0, -1.0), (3.0, f64::NAN), (4.0, 4.0)],
    )
    .to_svg()
    .unwrap();
    assert!(svg.contains("2 points off the scale"));
    assert!(matches!(
        figure(Axis::log, &[(0.0, 0.0)]).to_svg(),
        Err(Error::NothingToPlot { .. })
    ));
}

#[test]
fn degenerate_and_extreme_data_still_draw() {
    for points in [
        [(1.0, 1.0), (1.0, 1.0)],
        [(1e-290, 1e-290), (1e290, 2e-290)],
        [(1.0, 5.0), (1.0 + 1e-15, 5.0)],
    ] {
        for axis in [Axis::linear, Axis::log] {
            assert!(!figure(axis, &points).to_svg().unwrap().contains("NaN"));
        }
    }
}

#[test]
fn a_band_is_shaded_in_its_line_s_colour_and_bars_are_named() {
    let places = [(0.0, 1.0, 2.0), (1.0, 2.0, 4.0), (2.0, f64::NAN, 5.0)];
    let shaded = Plot::new("Band", Axis::linear("x"), Axis::linear("y"))
        .with_series(Series::band("90% band", places))
        .with_series(Series::line("answer", [(0.0, 1.5), (1.0, 3.0)]));
    let bars = [("bore <1>".to_owned(), 1.0, 3.0)];
    let bars = Plot::bars("Drivers", Axis::linear("x"), 2.0, bars);
    let svg = Figure::new([shaded, bars]).to_svg().unwrap();
    assert_eq!(svg.matches("<polygon").count(), 1);
    assert!(!svg.contains("#D55E00") && !svg.contains("NaN"));
    assert_eq!(svg.matches("bore &lt;1&gt;").count(), 1);
}
