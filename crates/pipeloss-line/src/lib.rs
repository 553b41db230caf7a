#![doc = include_str!("../README.md")]

mod ask;
mod band;
mod checks;
mod error;
mod gas;
mod inverse;
mod limits;
mod model;
mod parallel;
mod solve;
mod trust;
mod warnings;

/// For pipeloss's own crates, and no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::band::calibration::*;
    pub use crate::band::deviation::Deviation;
    pub use crate::gas::course::{Course, Tube};
    pub use crate::gas::marched::{Marched, detail_of};
    pub use crate::gas::medium::{Goal, Medium, carrying, medium_of, parts_of};
    pub use crate::solve::stepper::{Attempt, Step, attempt_with};
}

pub use ask::answer::Answer;
pub use ask::question::Question;
pub use ask::sweep::{Sweep, SweepPoint};
pub use band::driver::{Basis, Driver};
pub use band::influence::Influence;
pub use band::result::{Band, Subject};
pub use band::swept::SweepBand;
pub use band::uncertainty::{HalfWidth, Uncertainty};
pub use checks::check::{Check, CheckId, Detail, LimitSource, Need, Status};
pub use checks::gradient::Heights;
pub use checks::limits::Limits;
pub use checks::verdict::Verdict;
pub use error::Error;
pub use gas::opaque::GasMessage;
pub use inverse::flows::OperatingPoint;
pub use inverse::placing::Stations;
pub use inverse::sizing::Sizing;
pub use model::balance::Balance;
pub use model::elevation::ElevationProfile;
pub use model::fitting::{Fitting, Resistance};
pub use model::fluid::{Fluid, FluidDensity};
pub use model::line::Line;
pub use model::measurement::Measurement;
pub use model::pipe_size::{PipeSize, Schedule};
pub use model::pump_curve::PumpCurve;
pub use model::segment::Segment;
pub use model::station::{Heater, Pump};
pub use model::thermal::Thermal;
pub use solve::duty::{HeaterDuty, PumpDuty};
pub use solve::local::LocalFlow;
pub use solve::point::{Point, Slack};
pub use solve::solution::{SegmentLoss, Solution};
pub use trust::bounds::{Bounds, Trust};
pub use trust::interval::Interval;
pub use trust::spread::Opinion;
pub use warnings::warning::{Circumstance, Warning};
