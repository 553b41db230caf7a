//! [`Profiles`](pipeloss_analysis::profile::Profiles) as a [`View`](crate::View).

mod plot;
mod report;
mod tables;
