//! One band from every error: a draw moves each error once, for the whole line.

pub(crate) mod along;
pub(crate) mod calibration;
pub(crate) mod deviation;
pub(crate) mod draw;
pub(crate) mod driver;
pub(crate) mod fluid_doubt;
pub(crate) mod influence;
pub(crate) mod nearby;
pub(crate) mod outcome;
pub(crate) mod result;
pub(crate) mod sample;
pub(crate) mod swept;
pub(crate) mod uncertainty;
