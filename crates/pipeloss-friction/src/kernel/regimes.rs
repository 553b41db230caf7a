//! One law across laminar, transitional and turbulent flow.

use pipeloss_math::{exp, ln};

use super::lanes::{Lanes, all_lanes, each_chosen, each_lane, lanes_where};
use super::shapes::{RoughPowerLaw, rough_power_law};
use crate::regime::{ALWAYS_TURBULENT, TRANSITION_RATIO, is_surely_laminar, ryan_johnson};

/// The laminar law, a turbulent one, and between them a straight line in log f against log Re.
///
/// The turbulent value is kept from falling below the laminar one. The line is then never steeper
/// than 16/Re, so pressure drop rises with flow.
#[inline(always)]
pub(crate) fn by_regime<const N: usize>(
    flows: &Lanes<N>,
    turbulent: impl Fn(f64, f64) -> RoughPowerLaw,
) -> [f64; N] {
    let (reynolds, n) = (flows.reynolds, flows.flow_index);
    // Only flows near transition need the critical number itself.
    let is_low = |i: usize| reynolds[i] <= ALWAYS_TURBULENT;
    let near = lanes_where!(|i| is_low(i) & !is_surely_laminar(reynolds[i], n[i]));
    let mut critical = each_lane!(|i| if is_low(i) { ALWAYS_TURBULENT } else { 0.0 });
    each_chosen!(near, critical = |n| ryan_johnson(n));
    if all_lanes!(|i| reynolds[i] <= critical[i]) {
        return each_lane!(|i| 16.0 / reynolds[i]);
    }
    let onset = each_lane!(|i| reynolds[i].max(critical[i] * TRANSITION_RATIO));
    let at_onset = Lanes {
        reynolds: &onset,
        ..*flows
    };
    let upper = rough_power_law(&at_onset, turbulent);
    let mut fanning = each_lane!(|i| {
        let is_laminar = reynolds[i] <= critical[i];
        let laminar = 16.0 / if is_laminar { reynolds[i] } else { onset[i] };
        if is_laminar | (upper[i] < laminar) {
            laminar
        } else {
            upper[i]
        }
    });
    let bridged = lanes_where!(|i| (critical[i] < reynolds[i]) & (reynolds[i] < onset[i]));
    each_chosen!(
        bridged,
        fanning = |fanning, reynolds, critical| {
            let (start, share) = (
                16.0 / critical,
                ln(reynolds / critical) / ln(TRANSITION_RATIO),
            );
            start * exp(share * ln(fanning / start))
        }
    );
    fanning
}
