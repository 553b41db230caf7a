//! An [`Assessment`](pipeloss_analysis::annular::Assessment) as a [`View`](crate::View).

mod data;
mod parity;
mod text;
mod view;
