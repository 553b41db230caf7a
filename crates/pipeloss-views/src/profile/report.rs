//! A velocity profile as text, JSON and CSV.

use pipeloss_analysis::profile::{Measured, Point, Profiles};
use pipeloss_profile::Profile;
use pipeloss_report::{Cell, Figure, Table, row, significant};
use pipeloss_units::{Kind, Quantity, Style};
use serde_json::{Value, json};

use super::plot;
use super::tables::{across, comparison, origin, summary};
use crate::shown::{Shown, worded};
use crate::view::View;

impl View for Profiles {
    fn text(&self, style: Style) -> String {
        let units = style.units();
        let conditions = self.conditions();
        let heading = format!(
            "{} at Re {} ({})\n",
            self.chosen().model().name(),
            significant(conditions.reynolds(), 4),
            conditions.regime()
        );
        let (radius, velocity) = (units.small_length(), units.of(Kind::Velocity));
        let headers = [
            "r/R".into(),
            "u/V".into(),
            radius.header("radius"),
            velocity.header("velocity"),
            "shear T\n(Eq. 15)".into(),
        ];
        let across = across(self, headers, |point| {
            [
                Some(Cell::fixed(point.r_over_radius(), 4)),
                Some(Cell::fixed(point.u_over_mean(), 4)),
                self.radius(point.r_over_radius())
                    .map(|length| radius.cell(length)),
                point.velocity().map(|speed| velocity.cell(speed)),
                point.shear().map(|shear| Cell::fixed(shear, 4)),
            ]
        });
        let parts = [
            Some(heading),
            Some(summary(self, units).to_text()),
            comparison(self),
            Some(across.to_text()),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }

    fn json(&self) -> Value {
        let (profile, order, conditions) =
            (self.chosen(), self.chosen().fractional(), self.conditions());
        let model = |profile: &Profile| {
            json!({
                "id": profile.model().id(),
                "alpha": self.alpha(profile),
                "mean_over_max": profile.mean_over_max(),
                "rms_error": self.rms_error(profile),
                "warnings": profile.warnings().iter().map(ToString::to_string).collect::<Vec<_>>(),
            })
        };
        let point = |point: &Point| {
            json!({
                "r_over_radius": point.r_over_radius(),
                "u_over_mean": point.u_over_mean(),
                "radius_m": self.radius(point.r_over_radius()).map(Quantity::si),
                "velocity_m_s": point.velocity().map(Quantity::si),
                "shear": point.shear(),
            })
        };
        let fit = |measured: &Measured| {
            let fit = measured.fit();
            json!({
                "alpha": fit.fractional().alpha(),
                "mean_over_max": fit.fractional().mean_over_max(),
                "rms_error": fit.rms_error(),
                "point_count": measured.traverse().points().len(),
                "synthetic": measured.is_synthetic(),
            })
        };
        json!({
            "model": profile.model().id(),
            "reynolds": conditions.reynolds(),
            "regime": conditions.regime().id(),
            "alpha": self.alpha(profile),
            "mean_over_max": profile.mean_over_max(),
            "fanning": profile.fanning().value(),
            "pressure_gradient_pa_m": self.pressure_gradient().map(Quantity::si),
            "gradient_number": order.map(|order| order.gradient_number()),
            "plug_over_radius": self.plug(),
            "crossing_depth_over_radius": order.and_then(|order| order.crossing_depth()),
            "fitted_crossing_depth_over_radius": self.fitted_crossing_depth(),
            "viscous_sublayer_over_radius": profile.viscous_sublayer(),
            "rms_error": self.rms_error(profile),
            "models": self.compared().iter().map(model).collect::<Vec<_>>(),
            "fit": self.measured().map(fit),
            "points": self.points().iter().map(point).collect::<Vec<_>>(),
        })
    }

    /// The profile, or with measurements the models' scores, which are then the result.
    fn csv(&self) -> Table {
        let Some(measured) = self.measured() else {
            let headers = [
                "r_over_radius",
                "u_over_mean",
                "radius [m]",
                "velocity [m/s]",
                "shear",
            ];
            return across(self, headers.map(String::from), |point| {
                let radius = self.radius(point.r_over_radius()).map(Quantity::si);
                let velocity = point.velocity().map(Quantity::si);
                [
                    Some(point.r_over_radius()),
                    Some(point.u_over_mean()),
                    radius,
                    velocity,
                    point.shear(),
                ]
                .map(|value| value.map(Cell::from))
            });
        };
        let (fit, data) = (measured.fit(), origin(measured));
        let mut table = Table::new(["model", "alpha", "mean_over_max", "rms_error", "data"]);
        for profile in self.compared() {
            table.push(row![
                profile.model().id(),
                self.alpha(profile),
                profile.mean_over_max(),
                self.rms_error(profile),
                data
            ]);
        }
        table.push(row![
            "fitted",
            fit.fractional().alpha(),
            fit.fractional().mean_over_max(),
            fit.rms_error(),
            data
        ]);
        table
    }

    fn warnings(&self, style: Style) -> Vec<String> {
        worded(self.warnings(), style)
    }

    fn figure(&self, _: Style) -> Option<Figure> {
        Some(plot::figure(self))
    }
}
