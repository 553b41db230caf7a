//! Quantities in text, tables and plots.

use pipeloss_report::{Cell, significant};
use pipeloss_units::{DisplayUnit, Quantity, Style, UnitSystem, Worded};

pub(crate) trait Show {
    /// A quantity in its usual unit, as in `12.35 bar`.
    fn show<Q: Quantity>(self, quantity: Q) -> String;
}

impl Show for UnitSystem {
    fn show<Q: Quantity>(self, quantity: Q) -> String {
        self.of(Q::KIND).text(quantity)
    }
}

pub(crate) trait Shown {
    fn cell<Q: Quantity>(&self, quantity: Q) -> Cell;
    /// The value to four digits, with its unit.
    fn text<Q: Quantity>(&self, quantity: Q) -> String;
    /// An axis label, as in `length [km]`.
    fn label(&self, name: &str) -> String;
    /// A table header, with the unit under the name.
    fn header(&self, name: &str) -> String;
}

impl Shown for DisplayUnit {
    fn cell<Q: Quantity>(&self, quantity: Q) -> Cell {
        self.value(quantity).into()
    }

    fn text<Q: Quantity>(&self, quantity: Q) -> String {
        format!("{} {}", significant(self.value(quantity), 4), self.symbol())
    }

    fn label(&self, name: &str) -> String {
        format!("{name} [{}]", self.symbol())
    }

    fn header(&self, name: &str) -> String {
        format!("{name}\n[{}]", self.symbol())
    }
}

pub(crate) fn worded(warnings: &[impl Worded], style: Style) -> Vec<String> {
    let warnings = warnings.iter();
    warnings.map(|warning| warning.worded(style)).collect()
}
