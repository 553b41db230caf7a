//! A solved gas pipe: [`View`](crate::View) for [`pipeloss_analysis::gas::Answer`].

mod data;
mod plot;
mod text;
mod view;
