#![doc = include_str!("../README.md")]

pub mod annular;
pub mod calibrate;
pub mod fit;
pub mod friction;
pub mod gas;
pub mod line;
pub mod profile;
pub mod rank;
pub mod svr;

mod common;
mod pipe_reading;
