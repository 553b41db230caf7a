//! Kamel, Shaqlaih and Ibrahim (2015), Tables 2 to 6: the correlations ranked by R² and AIC.

mod implied;
mod measured;
mod paper;
mod print;
mod synthetic;

use anyhow::Result;

use super::generated::Generated;
pub(super) use measured::from_measurements;
pub(super) use print::snapshots;

pub(super) fn datasets() -> Result<Vec<Generated>> {
    Ok(vec![Generated {
        path: "datasets/kamel/synthetic-measurements.csv".into(),
        contents: synthetic::csv()?,
    }])
}
