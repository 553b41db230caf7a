#![doc = include_str!("../README.md")]

pub mod annular;
pub mod calibrate;
pub mod fit;
pub mod friction;
pub mod gas;
pub mod line;
pub mod models;
pub mod profile;
pub mod rank;
pub mod svr;

mod measured;
mod shown;
mod view;

pub use view::{Format, View, json, render};
