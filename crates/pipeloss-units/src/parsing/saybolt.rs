//! Saybolt Universal seconds at 100 °F, by ASTM D2161's equation as it is commonly quoted.

/// The scale starts here: water's "31 SSU" is a convention, and the equation is 50% off it.
pub(crate) const LEAST_SECONDS: f64 = 32.0;
const SLOPE: f64 = 4.6324;

/// The seconds for a viscosity in cSt. Below zero it runs on straight, so that it can be inverted.
pub(crate) fn seconds(centistokes: f64) -> f64 {
    let v = centistokes.clamp(0.0, 1e12);
    SLOPE * centistokes
        + (1.0 + 0.03264 * v) * 1e5 / (3930.2 + v * (262.7 + v * (23.97 + v * 1.646)))
}

/// The viscosity in cSt. Each pass takes off at least half the error, so 64 leave none.
pub(crate) fn centistokes(time: f64) -> f64 {
    (0..64).fold(time / SLOPE, |v, _| v - (seconds(v) - time) / SLOPE)
}
