//! Why a line could not be built or solved.

use pipeloss_units::InvalidValue;
use pipeloss_units::internal::{self, check};
use pipeloss_units::{Length, PressureDifference, Quantity, VolumeFlow};

pub(crate) fn bar(pascals: f64) -> String {
    format!("{} bar", rounded(pascals / 1e5))
}

pub(crate) fn hourly(flow_rate: VolumeFlow) -> String {
    format!("{} m3/h", rounded(3600.0 * flow_rate.si()))
}

/// Four significant digits, for a message.
pub(crate) fn rounded(value: f64) -> impl std::fmt::Display {
    internal::rounded(value, 4)
}

/// A line that cannot be built, or a question about it that has no answer.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input outside its physical range.
    #[error(transparent)]
    InvalidValue(#[from] InvalidValue),
    /// Parts of a line that are missing or do not go together.
    #[error("{problem}")]
    #[non_exhaustive]
    Inconsistent {
        /// What is wrong, and the remedy.
        problem: &'static str,
    },
    /// A name that is not in the catalogue of fittings.
    #[error("unknown fitting \"{id}\"; use one of {}, or give its constants", crate::model::catalogue::ids().collect::<Vec<_>>().join(", "))]
    #[non_exhaustive]
    UnknownFitting {
        /// The name given.
        id: String,
    },
    /// A name that is no pipe schedule's.
    #[error("unknown pipe schedule \"{id}\"; use STD, XS, 40 or 80")]
    #[non_exhaustive]
    UnknownSchedule {
        /// The name given.
        id: String,
    },
    /// A bad point of an elevation profile or a pump curve.
    #[error("point {}: {problem}", index + 1)]
    #[non_exhaustive]
    InvalidPoint {
        /// The point's place in the list, from zero.
        index: usize,
        /// What is wrong, and the remedy.
        problem: &'static str,
    },
    /// An elevation profile of another length than the line.
    #[error("the elevation profile ends at {} m, but the segments add up to {} m; make them agree within 0.1%", rounded(profile.si()), rounded(line.si()))]
    #[non_exhaustive]
    ProfileLength {
        /// The profile's last distance.
        profile: Length,
        /// The line's length.
        line: Length,
    },
    /// A segment that could not be solved.
    #[error("segment {}: {cause}", index + 1)]
    #[non_exhaustive]
    InSegment {
        /// The segment's place in the line, from zero.
        index: usize,
        /// What went wrong there.
        cause: Box<Error>,
    },
    /// A result that an `f64` cannot hold, or a march that does not settle.
    #[error("the result is beyond what can be computed; check the flow, the sizes and their units")]
    Overflow,
    /// A pressure drop that no credible flow reaches.
    #[error("no flow up to {} ({} m/s) loses {}; check the pressure and the diameter", hourly(*largest_flow), crate::limits::FASTEST, bar(pressure_drop.si()))]
    #[non_exhaustive]
    NoFlow {
        /// The pressure drop asked for.
        pressure_drop: PressureDifference,
        /// The largest flow tried.
        largest_flow: VolumeFlow,
    },
    /// Pumps that cannot move the line.
    #[error(
        "the pumps are too weak: they come closest at {}, where they give {} and the line needs {}; \
         choose a pump with more head, add a station, or warm the fluid",
        hourly(*flow_rate), bar(available.si()), bar(needed.si())
    )]
    #[non_exhaustive]
    PumpTooWeak {
        /// The flow at which the shortfall is least.
        flow_rate: VolumeFlow,
        /// What the pumps add there.
        available: PressureDifference,
        /// What they would have to add.
        needed: PressureDifference,
    },
    /// An operating point off the given part of a pump's curve.
    #[error("the line would run at about {}, off the pump's curve of {} to {}; extend the curve or choose another pump", hourly(*flow_rate), hourly(*low), hourly(*high))]
    #[non_exhaustive]
    OffPumpCurve {
        /// Where the extrapolated curve meets the line's.
        flow_rate: VolumeFlow,
        /// The curve's lowest flow.
        low: VolumeFlow,
        /// The curve's highest flow.
        high: VolumeFlow,
    },
    /// A pressure drop that no diameter keeps to.
    #[error(
        "no diameter up to {} m suffices: the line loses at least {}, of which {} is the rise, and {} is allowed; \
         allow more pressure, or lower the flow",
        crate::limits::WIDEST, bar(least.si()), bar(gravity.si()), bar(allowed.si())
    )]
    #[non_exhaustive]
    NoDiameter {
        /// The least pressure drop of any diameter.
        least: PressureDifference,
        /// The part of it that lifts the fluid.
        gravity: PressureDifference,
        /// The pressure drop allowed.
        allowed: PressureDifference,
    },
    /// The fluid could not be evaluated.
    #[error(transparent)]
    Rheology(#[from] pipeloss_rheology::Error),
    /// The friction factor could not be evaluated.
    #[error(transparent)]
    Friction(#[from] pipeloss_friction::Error),
    /// The mixing term could not be evaluated.
    #[error(transparent)]
    HeavyOil(#[from] pipeloss_heavy_oil::Error),
    /// A search for a flow or diameter failed.
    #[error(transparent)]
    Search(#[from] pipeloss_math::Error),
}

impl Error {
    pub(crate) fn in_segment(self, index: usize) -> Self {
        Self::InSegment {
            index,
            cause: Box::new(self),
        }
    }
}

pub(crate) fn require(holds: bool, problem: &'static str) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Error::Inconsistent { problem })
    }
}

pub(crate) fn efficiency(value: f64) -> Result<f64, InvalidValue> {
    check(
        "efficiency",
        value,
        "",
        (0.01..=1.0).contains(&value),
        "a share from 0.01 to 1, such as 0.75",
    )
}
