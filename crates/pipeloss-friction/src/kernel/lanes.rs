//! Several flows side by side, so that one piece of code serves a single point and a vector unit.

use crate::Flow;

/// `N` flows, one array per quantity.
pub(crate) struct Lanes<'a, const N: usize> {
    pub(crate) reynolds: &'a [f64; N],
    pub(crate) flow_index: &'a [f64; N],
    pub(crate) relative_roughness: &'a [f64; N],
}

impl<'a> From<&'a Flow> for Lanes<'a, 1> {
    fn from(flow: &'a Flow) -> Self {
        Self {
            reynolds: core::array::from_ref(&flow.reynolds),
            flow_index: core::array::from_ref(&flow.flow_index),
            relative_roughness: core::array::from_ref(&flow.relative_roughness),
        }
    }
}

impl<const N: usize> Lanes<'_, N> {
    #[inline(always)]
    pub(crate) fn flow(&self, lane: usize) -> Flow {
        Flow {
            reynolds: self.reynolds[lane],
            flow_index: self.flow_index[lane],
            relative_roughness: self.relative_roughness[lane],
        }
    }
}

/// The array whose lane `i` is the expression.
///
/// A macro, because a closure that is not inlined is compiled without the caller's CPU features.
macro_rules! each_lane {
    (|$i:ident| $value:expr) => {{
        let mut lanes = [0.0; N];
        #[allow(clippy::needless_range_loop)]
        for $i in 0..N {
            lanes[$i] = $value;
        }
        lanes
    }};
}

/// Whether the condition holds in every lane `i`. It does not stop early, so it vectorises.
macro_rules! all_lanes {
    (|$i:ident| $condition:expr) => {{
        let mut all = true;
        #[allow(clippy::needless_range_loop)]
        for $i in 0..N {
            all &= $condition;
        }
        all
    }};
}

/// The lanes `i` in which the condition holds, as bits.
macro_rules! lanes_where {
    (|$i:ident| $condition:expr) => {{
        let mut bits = 0_u64;
        #[allow(clippy::needless_range_loop)]
        for $i in 0..N {
            bits |= u64::from($condition) << $i;
        }
        bits
    }};
}

pub(crate) use {all_lanes, each_lane, lanes_where};

/// The lanes whose bits are set, in order.
#[inline(always)]
pub(crate) fn set_lanes(mut bits: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lane = (bits != 0).then(|| bits.trailing_zeros() as usize % 64);
        bits &= bits.wrapping_sub(1);
        lane
    })
}
