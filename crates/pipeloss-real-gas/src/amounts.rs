//! Names and amounts as people write them, added up.

use crate::component::key;
use crate::{Component, Error, Warning};

/// The most that the amounts may sum to either side of the whole.
const SUM_TOLERANCE: f64 = 0.01 + 1e-12;
const SUM_WORTH_SAYING: f64 = 0.001;
/// What a laboratory writes for a component that it did not find.
const NOTHING: [&str; 9] = [
    "",
    "nd",
    "nil",
    "none",
    "tr",
    "trace",
    "bdl",
    "na",
    "notdetected",
];

/// The component that a name stands for, and whether it only stands in for a group or an isomer.
pub(crate) fn component(name: &str) -> Option<(Component, bool)> {
    let one = |text: &str| {
        let text = key(text.strip_prefix("x_").unwrap_or(text));
        let group = ["plus", "+"]
            .iter()
            .find_map(|end| text.strip_suffix(end))
            .unwrap_or(&text);
        let group = group.strip_suffix('s').unwrap_or(group);
        let stand_in = match text.as_str() {
            "neopentane" | "neoc5" | "neoc5h12" | "22dimethylpropane" => Some(Component::Pentane),
            "oxygenargon" | "argonoxygen" | "oxygen+argon" | "o2ar" | "o2+ar" => {
                Some(Component::Oxygen)
            }
            _ => Component::named(group).filter(|found| found.id().starts_with("n-")),
        };
        let exact = Component::named(&text).map(|found| (found, false));
        exact.or(stand_in.map(|found| (found, true)))
    };
    // As in `Methane (CH4)`, `Nitrogen, N2` and `C1 Methane`.
    let parts = || name.split(['(', ')', '[', ']', ',']).find_map(one);
    let both = || {
        let (first, second) = name.trim().split_once(' ')?;
        let unit = || ["", "mol", "mole", "vol"].contains(&key(second).as_str());
        one(first).filter(|found| unit() || one(second).is_some_and(|other| other.0 == found.0))
    };
    one(name).or_else(parts).or_else(both)
}

/// A number, perhaps with a unit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Amount {
    /// A percent or a fraction, as the sum will show.
    Plain(f64),
    Percent(f64),
    PerMillion(f64),
}

impl Amount {
    pub(crate) fn read(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        if text.starts_with('<')
            || NOTHING.contains(&text.replace(['.', '/', ' ', '-', '–'], "").as_str())
        {
            return Some(Self::Plain(0.0));
        }
        let without = |units: &[&str]| units.iter().find_map(|unit| text.strip_suffix(unit));
        let number = |text: &str| {
            let value = text.trim().replace(',', ".").parse::<f64>().ok();
            value.filter(|value| value.is_finite() && *value >= 0.0)
        };
        if let Some(text) = without(&["mol%", "mol %", "%"]) {
            number(text).map(Self::Percent)
        } else if let Some(text) = without(&["ppmv", "ppm"]) {
            number(text).map(Self::PerMillion)
        } else {
            number(&text).map(Self::Plain)
        }
    }

    pub(crate) fn value(self) -> f64 {
        let (Self::Plain(value) | Self::Percent(value) | Self::PerMillion(value)) = self;
        value
    }
}

/// Amounts on their way to a composition.
#[derive(Default)]
pub(crate) struct Amounts {
    entries: Vec<(Component, Amount)>,
    named: Vec<Component>,
    /// The rows of a table that name no component.
    pub(crate) left_out: Vec<String>,
    pub(crate) warnings: Vec<Warning>,
}

impl Amounts {
    pub(crate) fn push(&mut self, component: Component, amount: Amount) -> Result<(), Error> {
        if self.named.contains(&component) {
            return Err(Error::Repeated(component));
        }
        self.named.push(component);
        self.entries.push((component, amount));
        Ok(())
    }

    pub(crate) fn push_text(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let name = name.trim().to_owned();
        let Some((component, stands_in)) = component(&name) else {
            return Err(Error::UnknownComponent { name });
        };
        let Some(amount) = Amount::read(text) else {
            let text = text.trim().into();
            return Err(Error::NotAnAmount { name, text });
        };
        if !stands_in {
            return self.push(component, amount);
        }
        if amount.value() > 0.0 {
            self.warnings.push(Warning::CountedAs { name, component });
        }
        self.entries.push((component, amount));
        Ok(())
    }

    /// Each component's share of the whole.
    pub(crate) fn shares(&mut self) -> Result<[f64; 21], Error> {
        let of_whole = |whole: f64| {
            let mut shares = [0.0; 21];
            for &(component, amount) in &self.entries {
                shares[component as usize] += match amount {
                    Amount::Plain(value) => value / whole,
                    Amount::Percent(value) => value / 100.0,
                    Amount::PerMillion(value) => value / 1e6,
                };
            }
            (shares, shares.iter().sum::<f64>())
        };
        let [percent, fractions] = [100.0, 1.0].map(of_whole);
        let fits = |(_, sum): &(_, f64)| (sum - 1.0).abs() <= SUM_TOLERANCE;
        let (shares, sum) = [percent, fractions]
            .into_iter()
            .find(fits)
            .ok_or(Error::Sum {
                sum: 100.0 * percent.1,
                left_out: self.left_out.clone(),
            })?;
        if !self.left_out.is_empty() {
            let names = self.left_out.clone();
            self.warnings.push(Warning::LeftOut { names });
        }
        if (sum - 1.0).abs() > SUM_WORTH_SAYING {
            self.warnings.push(Warning::Normalised { sum });
        }
        Ok(shares.map(|share| share / sum))
    }
}

/// Reads a list such as `methane=90, ethane=10`, or one name alone.
pub(crate) fn listed(text: &str) -> Result<Amounts, Error> {
    let mut amounts = Amounts::default();
    if let Some(component) = Component::named(text).filter(|_| !text.contains(['=', ':'])) {
        amounts.push(component, Amount::Plain(1.0))?;
        return Ok(amounts);
    }
    // A comma before a digit is a decimal mark.
    let ends_item = |(at, mark): &(usize, &str)| {
        *mark != "," || !text[at + 1..].starts_with(|next: char| next.is_ascii_digit())
    };
    let ends = text
        .match_indices([',', ';', '\n'])
        .filter(ends_item)
        .map(|(at, _)| at);
    let mut start = 0;
    for end in ends.chain([text.len()]) {
        let item = text[start..end].trim();
        start = end + 1;
        let split = item
            .split_once(['=', ':'])
            .or_else(|| item.rsplit_once(char::is_whitespace));
        match split.unwrap_or((item, "")) {
            ("", "") => {}
            (name, amount) if amount.trim().is_empty() && component(name).is_some() => {
                let (name, text) = (name.into(), String::new());
                return Err(Error::NotAnAmount { name, text });
            }
            (name, amount) => amounts.push_text(name, amount)?,
        }
    }
    Ok(amounts)
}
