//! Reasons to doubt a friction factor.

use core::fmt;

use pipeloss_units::{Style, Worded, display_as_worded};

use super::validity::short;
use crate::Correlation;

/// A reason to doubt a friction factor that was computed all the same.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// The flow is between laminar and turbulent, where no correlation is reliable.
    #[non_exhaustive]
    Transitional {
        /// The flow's Reynolds number.
        reynolds: f64,
        /// Where laminar flow ends.
        critical: f64,
        /// Where turbulent flow begins.
        turbulent: f64,
    },
    /// The laminar law was used beyond laminar flow.
    #[non_exhaustive]
    NotLaminar {
        /// The flow's Reynolds number.
        reynolds: f64,
        /// Where laminar flow ends.
        critical: f64,
    },
    /// A turbulent law was used in laminar flow.
    #[non_exhaustive]
    NotTurbulent {
        /// The law.
        correlation: Correlation,
        /// The flow's Reynolds number.
        reynolds: f64,
        /// Where laminar flow ends.
        critical: f64,
    },
    /// The Reynolds number is outside the law's range.
    #[non_exhaustive]
    Reynolds {
        /// The law.
        correlation: Correlation,
        /// The flow's Reynolds number.
        reynolds: f64,
        /// The bottom of the range.
        low: f64,
        /// The top of the range.
        high: f64,
    },
    /// The flow index is outside the law's range.
    #[non_exhaustive]
    FlowIndex {
        /// The law.
        correlation: Correlation,
        /// The fluid's index.
        flow_index: f64,
        /// The bottom of the range.
        low: f64,
        /// The top of the range.
        high: f64,
    },
    /// The wall is rougher than the law's range.
    #[non_exhaustive]
    RelativeRoughness {
        /// The law.
        correlation: Correlation,
        /// The wall's ε/D.
        relative_roughness: f64,
        /// The top of the range.
        high: f64,
    },
    /// A turbulent law gives less friction than laminar flow would, which no flow does.
    #[non_exhaustive]
    BelowLaminar {
        /// The law.
        correlation: Correlation,
        /// Its factor over 16/Re.
        share: f64,
    },
    /// Wilson and Thomas's law with a shear-thickening fluid, or a wall rougher than Colebrook's range.
    #[non_exhaustive]
    BeyondWilsonThomas {
        /// The fluid's n′.
        flow_index: f64,
        /// The wall's ε/D.
        relative_roughness: f64,
    },
    /// A smooth-pipe law was used where roughness would add more than 2%.
    #[non_exhaustive]
    RoughnessIgnored {
        /// The law.
        correlation: Correlation,
        /// The wall's ε/D.
        relative_roughness: f64,
        /// The share that roughness adds according to `reed-pilehvari`.
        increase: f64,
    },
}

display_as_worded!(Warning);

impl Worded for Warning {
    fn word(&self, f: &mut fmt::Formatter<'_>, _: Style) -> fmt::Result {
        match *self {
            Self::Transitional {
                reynolds,
                critical,
                turbulent,
            } => write!(
                f,
                "Re {} is transitional ({critical:.0} to {turbulent:.0}), where friction is \
                 unsteady and no correlation is reliable; allow a margin",
                short(reynolds)
            ),
            Self::NotLaminar { reynolds, critical } => write!(
                f,
                "laminar flow ends at Re {critical:.0}, so the laminar law is too low at Re {}; \
                 use auto",
                short(reynolds)
            ),
            Self::NotTurbulent {
                correlation,
                reynolds,
                critical,
            } => write!(
                f,
                "{correlation} is for turbulent flow, but Re {} is laminar (up to {critical:.0}); \
                 use auto",
                short(reynolds)
            ),
            Self::Reynolds {
                correlation,
                reynolds,
                low,
                high,
            } => extrapolated(f, correlation, "Re", reynolds, (low, high)),
            Self::FlowIndex {
                correlation,
                flow_index,
                low,
                high,
            } if low == high => write!(
                f,
                "{correlation} is for Newtonian fluids and ignores the flow index {}; use auto",
                short(flow_index)
            ),
            Self::FlowIndex {
                correlation,
                flow_index,
                low,
                high,
            } => extrapolated(f, correlation, "flow index", flow_index, (low, high)),
            Self::RelativeRoughness {
                correlation,
                relative_roughness,
                high,
            } => extrapolated(
                f,
                correlation,
                "relative roughness",
                relative_roughness,
                (0.0, high),
            ),
            Self::BelowLaminar { correlation, share } => write!(
                f,
                "{correlation} gives only {:.0}% of laminar friction here, which no flow has; use auto",
                100.0 * share
            ),
            Self::BeyondWilsonThomas {
                flow_index,
                relative_roughness,
            } => write!(
                f,
                "wilson-thomas is for a flow index up to 1 and ε/D up to 0.05, not {} and {}; treat the result as an extrapolation",
                short(flow_index),
                short(relative_roughness)
            ),
            Self::RoughnessIgnored {
                correlation,
                relative_roughness,
                increase,
            } => write!(
                f,
                "{correlation} is for smooth pipes and ignores the relative roughness {}, which \
                 would add about {:.0}%; use auto",
                short(relative_roughness),
                100.0 * increase
            ),
        }
    }
}

fn extrapolated(
    f: &mut fmt::Formatter<'_>,
    correlation: Correlation,
    quantity: &str,
    value: f64,
    (low, high): (f64, f64),
) -> fmt::Result {
    let [value, low, high] = [value, low, high].map(short);
    write!(
        f,
        "{quantity} {value} is outside the range of {correlation} ({low} to {high}); \
         treat the result as an extrapolation"
    )
}
