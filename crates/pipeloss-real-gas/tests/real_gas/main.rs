//! Real-gas properties against CoolProp and against identities, and compositions as people write them.

mod composition;
mod properties;

fn assert_near(value: f64, expected: f64, share: f64) {
    assert!(
        (value / expected - 1.0).abs() <= share,
        "{value} is not within {share} of {expected}"
    );
}
