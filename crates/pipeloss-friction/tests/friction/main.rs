//! The crate through its public API.

mod band;
mod batch;
mod limits;
mod ranges;
mod values;

use pipeloss_friction::{Correlation, Flow};
use proptest::test_runner::{Config, RngSeed};

fn flow(reynolds: f64, flow_index: f64, relative_roughness: f64) -> Flow {
    Flow::new(reynolds)
        .and_then(|flow| flow.with_flow_index(flow_index))
        .and_then(|flow| flow.with_relative_roughness(relative_roughness))
        .unwrap()
}

fn fanning(law: Correlation, reynolds: f64, flow_index: f64, relative_roughness: f64) -> f64 {
    law.fanning(&flow(reynolds, flow_index, relative_roughness))
        .unwrap()
        .value()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    let error = (actual / expected - 1.0).abs();
    assert!(error <= tolerance, "{actual} is {error:e} from {expected}");
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Config::default()
    }
}
