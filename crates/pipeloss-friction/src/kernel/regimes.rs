//! One law across laminar, transitional and turbulent flow.

use pipeloss_math::{exp, ln};

use super::lanes::{Lanes, all_lanes, each_lane};
use super::shapes::{Index, RoughPowerLaw, rough_power_law};
use crate::regime::{ALWAYS_TURBULENT, TRANSITION_RATIO, is_surely_laminar, ryan_johnson};

/// The laminar law, a turbulent one, and between them a straight line in log f against log Re.
///
/// The turbulent value is kept from falling below the laminar one. The line is then never steeper
/// than 16/Re, so pressure drop rises with flow.
#[inline(always)]
pub(crate) fn by_regime<const N: usize>(
    flows: &Lanes<N>,
    turbulent: impl Fn(Index, f64) -> RoughPowerLaw,
) -> [f64; N] {
    let (reynolds, n) = (flows.reynolds, flows.flow_index);
    let laminar = || each_lane!(|i| 16.0 / reynolds[i]);
    // Only flows near transition need the critical number itself.
    let mut critical = [0.0; N];
    if !all_lanes!(|i| reynolds[i] > ALWAYS_TURBULENT) {
        if all_lanes!(|i| is_surely_laminar(reynolds[i], n[i])) {
            return laminar();
        }
        critical = each_lane!(|i| ryan_johnson(n[i]));
        if all_lanes!(|i| reynolds[i] <= critical[i]) {
            return laminar();
        }
    }
    let onset = each_lane!(|i| reynolds[i].max(critical[i] * TRANSITION_RATIO));
    let at_onset = Lanes {
        reynolds: &onset,
        ..*flows
    };
    let upper = rough_power_law(&at_onset, turbulent);
    let fanning = each_lane!(|i| {
        let is_laminar = reynolds[i] <= critical[i];
        let laminar = 16.0 / if is_laminar { reynolds[i] } else { onset[i] };
        if is_laminar | (upper[i] < laminar) {
            laminar
        } else {
            upper[i]
        }
    });
    let is_bridged = |i: usize| (critical[i] < reynolds[i]) & (reynolds[i] < onset[i]);
    if all_lanes!(|i| !is_bridged(i)) {
        return fanning;
    }
    let share = each_lane!(|i| ln(reynolds[i] / critical[i]) * (1.0 / ln(TRANSITION_RATIO)));
    let rise = each_lane!(|i| ln(fanning[i] * critical[i] / 16.0));
    each_lane!(|i| {
        let bridge = 16.0 / critical[i] * exp(share[i] * rise[i]);
        if is_bridged(i) { bridge } else { fanning[i] }
    })
}
