//! A solved gas pipe: [`View`](crate::View) for [`pipeloss_analysis::gas::Answer`].

mod data;
pub(crate) mod estimates;
mod plot;
mod text;
mod view;
