//! Carreau and Yasuda's law, of which Cross's is the case a = m and n = 1 − m.

use pipeloss_math::internal::{exp_of_moderate, ln_of_normal};
use pipeloss_math::{exp, ln};
use pipeloss_units::Viscosity;
use pipeloss_units::internal::{check, not_negative, positive};

use crate::Error;
use crate::rheology::checked_flow_index;

/// On log axes, a curve flatter than this counts as no longer rising.
const FLATTEST: f64 = 1e-4;

/// The array of `N` whose element `i` is the expression, as a loop that vectorises.
macro_rules! lanes {
    (|$i:ident| $value:expr) => {{
        let mut lanes = [0.0_f64; N];
        for ($i, lane) in lanes.iter_mut().enumerate() {
            *lane = $value;
        }
        lanes
    }};
}
pub(super) use lanes;

/// η = η∞ + (η₀ − η∞) (1 + (λγ̇)^a)^((n−1)/a)
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Carreau {
    pub(crate) zero_shear: f64,
    pub(crate) infinite_shear: f64,
    pub(crate) log_time: f64,
    pub(crate) exponent: f64,
    pub(crate) flow_index: f64,
}

impl Carreau {
    /// From Cross's four parameters or Carreau and Yasuda's five, unchecked.
    pub(crate) fn of(parameters: &[f64]) -> Self {
        Self {
            zero_shear: parameters[0],
            infinite_shear: parameters[1],
            log_time: ln(parameters[2]),
            exponent: parameters[3],
            flow_index: parameters.get(4).copied().unwrap_or(1.0 - parameters[3]),
        }
    }

    /// Refuses parameters under which the stress does not rise at every shear rate.
    pub(crate) fn checked(parameters: &[f64]) -> Result<Self, Error> {
        let law = Self::of(parameters);
        let (zero_shear, infinite_shear) = (law.zero_shear, law.infinite_shear);
        positive("zero_shear_viscosity", zero_shear, " Pa.s")?;
        not_negative("infinite_shear_viscosity", infinite_shear, " Pa.s")?;
        positive("time_constant", parameters[2], " s")?;
        let in_range = (0.01..=20.0).contains(&law.exponent);
        check("exponent", law.exponent, "", in_range, "from 0.01 to 20")?;
        if let Some(&flow_index) = parameters.get(4) {
            checked_flow_index(flow_index)?;
            check(
                "infinite_shear_viscosity",
                infinite_shear,
                " Pa.s",
                flow_index <= 1.0 || infinite_shear <= zero_shear,
                "no more than zero_shear_viscosity when flow_index is above 1",
            )?;
            return Ok(law);
        }
        let least = zero_shear * Self::least_cross_ratio(law.exponent, FLATTEST);
        if infinite_shear < least {
            return Err(Error::StressStopsRising {
                exponent: law.exponent,
                least: Viscosity::from_pascal_seconds(least),
            });
        }
        Ok(law)
    }

    /// The least η∞/η₀ that keeps the slope of Cross's law, on log axes, from falling below `slope`.
    pub(crate) fn least_cross_ratio(exponent: f64, slope: f64) -> f64 {
        let m = exponent / (1.0 - slope);
        let excess = (m - 1.0).max(0.0) / (m + 1.0);
        excess * excess
    }

    /// The weight of η₀ in the viscosity at ln γ̇.
    #[cfg(feature = "fit")]
    pub(crate) fn weight(&self, u: f64) -> f64 {
        self.weights([u]).0[0]
    }

    /// ln τ at ln γ̇.
    #[cfg(feature = "fit")]
    pub(crate) fn log_stress(&self, u: f64) -> f64 {
        self.log_stresses([u]).0[0]
    }

    /// ln τ and its slope at several ln γ̇. Taken a step at a time, their work overlaps.
    #[inline(always)]
    pub(super) fn log_stresses<const N: usize>(&self, u: [f64; N]) -> ([f64; N], [f64; N]) {
        let (weight, slope) = self.weights(u);
        let varying = lanes!(|i| (self.zero_shear - self.infinite_shear) * weight[i]);
        let viscosity = lanes!(|i| self.infinite_shear + varying[i]);
        (
            lanes!(|i| u[i] + ln(viscosity[i])),
            lanes!(|i| 1.0 + slope[i] * varying[i] / viscosity[i]),
        )
    }

    /// The weights of η₀, and their slopes on log axes.
    #[inline(always)]
    fn weights<const N: usize>(&self, u: [f64; N]) -> ([f64; N], [f64; N]) {
        let log_power = lanes!(|i| self.exponent * (u[i] + self.log_time));
        let small = lanes!(|i| exp_of_moderate(-log_power[i].abs()));
        let log_sum = lanes!(|i| log_power[i].max(0.0) + ln_of_normal(1.0 + small[i]));
        let past_knee =
            lanes!(|i| if log_power[i] > 0.0 { 1.0 } else { small[i] } / (1.0 + small[i]));
        let thickening = self.flow_index - 1.0;
        (
            lanes!(|i| exp(thickening / self.exponent * log_sum[i])),
            lanes!(|i| thickening * past_knee[i]),
        )
    }

    /// No less than the steepest slope on log axes.
    pub(super) fn slope_bound(&self) -> f64 {
        if self.infinite_shear > self.zero_shear {
            2.0 - self.flow_index
        } else {
            self.flow_index.max(1.0)
        }
    }
}
