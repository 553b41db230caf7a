//! A form's changes keep every other key and comment.
#![cfg(feature = "edit")]

use pipeloss_case::edit::{Draft, Given};
use pipeloss_case::{Case, MemoryFiles, TEMPLATE};

fn draft(text: &str) -> Draft {
    Draft::parse(text).unwrap_or_else(|| panic!("not TOML:\n{text}"))
}

fn case(text: &str) -> Case {
    Case::parse("case.toml", text, &MemoryFiles::new())
        .unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn keeps_comments(before: &str, after: &str) -> bool {
    let mut comments = before.lines().filter_map(|line| line.split_once('#'));
    comments.all(|(_, comment)| after.contains(comment))
}

#[test]
fn a_new_value_changes_nothing_else() {
    let text = draft(TEMPLATE).set("segment.0.length", "13 km").unwrap();
    assert_eq!(
        text,
        TEMPLATE.replacen("\nlength = \"12 km\"", "\nlength = \"13 km\"", 1)
    );
}

#[test]
fn comments_outlast_their_keys_and_sections() {
    for path in [
        "fluid.density",
        "segment.0.diameter",
        "segment.0",
        "flow",
        "name",
    ] {
        let text = draft(TEMPLATE).remove(path).unwrap();
        assert_eq!(draft(&text).get(path), None, "{path}");
        assert!(keeps_comments(TEMPLATE, &text), "{path}:\n{text}");
    }
}

#[test]
fn a_key_is_found_however_it_is_written() {
    for text in [
        "[[segment]]\nLength = '1 km'\nfittings = ['elbow-90']\n",
        "[segment]\nlength = '1 km'\nfittings = 'elbow-90'\n",
        "segment = { length = '1 km', fittings = [{ type = 'elbow-90' }] }\n",
        "segment.length = '1 km'\nsegment.fittings.type = 'elbow-90'\n",
    ] {
        let text = draft(text).set("segment.0.fittings.0.count", "6").unwrap();
        let text = draft(&text).set("segment.0.length", "2 km").unwrap();
        let text = draft(&text).push("segment").unwrap();
        let changed = draft(&draft(&text).set("segment.1.length", "3 km").unwrap());
        for (path, value) in [
            ("segment.0.length", "2 km"),
            ("segment.1.length", "3 km"),
            ("segment.0.fittings.0.type", "elbow-90"),
            ("segment.0.fittings.0.count", "6"),
        ] {
            assert_eq!(
                changed.get(path),
                Some(Given::Value(value.into())),
                "{text}"
            );
        }
        assert!(!text.contains("1 km"), "{text}");
    }
}

#[test]
fn typed_text_cannot_become_another_key() {
    let typed = "a\"\n[flow]\nrate = \"1";
    let text = draft("").set("name", typed).unwrap();
    assert_eq!(draft(&text).get("name"), Some(Given::Value(typed.into())));
    assert_eq!(draft(&text).get("flow"), None);
}

#[test]
fn a_section_comes_with_its_first_key_and_goes_with_its_last() {
    let text = draft(TEMPLATE).set("pressure.outlet", "3 barg").unwrap();
    case(&text);
    assert_eq!(draft(&text).remove("pressure.outlet").unwrap(), TEMPLATE);
}

#[test]
fn a_table_can_stand_in_the_case() {
    let text = draft(TEMPLATE).set_aside("segment.0.rise").unwrap();
    assert!(text.contains("# rise = \"35 m\""));
    let route = "\tKP\televation [m]\na\t0\t10\nb\t6\t80\nc\t12\t45\n";
    let text = draft(&text).set("elevation.text", route).unwrap();
    assert_eq!(case(&text).table_rows(), 3);
}

#[test]
fn a_fitted_law_replaces_the_old_one_and_keeps_the_density() {
    let saved = "[fluid]\nmodel = 'newtonian'\n\n[[fluid.at]]\ntemperature = '10 degC'\nviscosity = '90 cP'\n\n\
                 [[fluid.at]]\ntemperature = '50 degC'\nviscosity = '20 cP'\n";
    let text = draft(TEMPLATE).with_fluid(&draft(saved)).unwrap();
    assert!(keeps_comments(TEMPLATE, &text));
    let changed = draft(&text);
    assert_eq!(
        changed.get("fluid.density"),
        draft(TEMPLATE).get("fluid.density")
    );
    assert_eq!(
        (changed.get("fluid.yield_stress"), changed.count("fluid.at")),
        (None, 2)
    );
    case(&changed.set("flow.temperature", "20 degC").unwrap());
}
