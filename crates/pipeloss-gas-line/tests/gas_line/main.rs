//! Gas lines against outside values, the closed forms and their own inverses.

mod line;
mod pipe;

use pipeloss_real_gas::{Composition, RealGas};

fn gas(composition: &str) -> RealGas {
    RealGas::new(composition.parse::<Composition>().unwrap())
}

fn of<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, share: f64) {
    assert!(
        (value / expected - 1.0).abs() <= share,
        "{value} is not within {share} of {expected}"
    );
}
