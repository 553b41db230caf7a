#![doc = include_str!("../README.md")]

mod data;
mod error;
mod model;
mod search;
mod solver;
mod svr;
mod warning;

pub use data::column::Column;
pub use data::split::Split;
pub use error::Error;
pub use model::fitted_by::Solver;
pub use model::trained::{Model, Prediction};
pub use search::swarm::{Optimum, Progress, Swarm};
pub use search::training::{Training, Trial};
pub use svr::Svr;
pub use warning::Warning;
