//! What a program that read the released output would miss in today's.

use std::collections::BTreeSet;

use serde_json::Value;

/// Wider than the solvers' own tolerances, and narrower than any correction.
const TOLERANCE: f64 = 2e-5;

/// Each key of `released` that `today` lacks, or has with another type.
pub(super) fn lost_keys(released: &Value, today: &Value) -> Vec<String> {
    let shape = |value| {
        let mut keys = BTreeSet::new();
        note_keys(value, String::new(), &mut keys);
        keys
    };
    let (released, today) = (shape(released), shape(today));
    let is_kept = |(key, kind): &&(String, &str)| {
        // A null gave a program nothing to rely on but the key, and a list may have emptied.
        today
            .iter()
            .any(|now| now.0 == *key && (now.1 == *kind || *kind == "null"))
            || key == ".warnings[]"
    };
    let lost = released.iter().filter(|key| !is_kept(key));
    lost.map(|(key, kind)| format!("{key} is no longer {kind}"))
        .collect()
}

fn note_keys(value: &Value, key: String, keys: &mut BTreeSet<(String, &'static str)>) {
    let kind = match value {
        Value::Null => "null",
        Value::Bool(_) => "a boolean",
        Value::Number(number) if number.is_f64() => "a number",
        Value::Number(_) => "a whole number",
        Value::String(_) => "text",
        Value::Array(items) => {
            for item in items {
                note_keys(item, format!("{key}[]"), keys);
            }
            "a list"
        }
        Value::Object(fields) => {
            for (name, field) in fields {
                note_keys(field, format!("{key}.{name}"), keys);
            }
            "an object"
        }
    };
    keys.insert((key, kind));
}

/// The first number under each key that differs, as the key and what became of it.
pub(super) fn changed_numbers(released: &Value, today: &Value) -> Vec<(String, String)> {
    let mut changes = Vec::new();
    note_changes(released, today, "", &mut changes);
    changes
}

fn note_changes(released: &Value, today: &Value, key: &str, changes: &mut Vec<(String, String)>) {
    let change = match (released, today) {
        _ if key == ".warnings" || changes.iter().any(|change| change.0 == key) => None,
        (Value::Object(fields), _) => {
            for (name, field) in fields {
                note_changes(field, &today[name], &format!("{key}.{name}"), changes);
            }
            None
        }
        (Value::Array(before), Value::Array(now)) if before.len() != now.len() => {
            Some(format!("had {} items and has {}", before.len(), now.len()))
        }
        (Value::Array(before), Value::Array(now)) => {
            for (before, now) in before.iter().zip(now) {
                note_changes(before, now, &format!("{key}[]"), changes);
            }
            None
        }
        _ => released
            .as_f64()
            .zip(today.as_f64())
            .filter(|(before, now)| (before - now).abs() > TOLERANCE * before.abs() + 1e-12)
            .map(|(before, now)| format!("was {before} and is {now}")),
    };
    changes.extend(change.map(|change| (key.into(), change)));
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn released() -> Value {
        json!({"drop_pa": 6.5, "restart": null, "segments": [{"regime": "laminar", "points": 3}]})
    }

    #[test]
    fn an_added_key_is_no_loss() {
        let mut today = released();
        today["band"] = json!([6.0, 7.0]);
        today["restart"] = json!(1.5);
        assert!(lost_keys(&released(), &today).is_empty());
        assert!(changed_numbers(&released(), &today).is_empty());
    }

    #[test]
    fn a_renamed_or_retyped_key_is_a_loss() {
        for (before, after, lost) in [
            ("drop_pa", "loss_pa", ".drop_pa is no longer a number"),
            ("regime", "state", ".segments[].regime is no longer text"),
            ("restart", "start", ".restart is no longer null"),
            ("6.5", "null", ".drop_pa is no longer a number"),
            ("3", "3.0", ".segments[].points is no longer a whole number"),
        ] {
            let today = released().to_string().replace(before, after);
            let today = serde_json::from_str(&today).unwrap();
            assert_eq!(lost_keys(&released(), &today), [lost]);
        }
    }

    #[test]
    fn a_changed_number_is_named() {
        let mut today = released();
        today["drop_pa"] = json!(6.501);
        assert_eq!(
            changed_numbers(&released(), &today),
            [(".drop_pa".into(), "was 6.5 and is 6.501".into())]
        );
    }
}
