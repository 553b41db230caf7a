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

/// Sets `out` in the chosen lanes only, which are packed into one vector at a time.
///
/// The arguments name arrays, and stand for a lane's own values in the expression. `black_box`
/// keeps the compiler from merging the three loops into one that does not vectorise.
macro_rules! each_chosen {
    ($chosen:expr, $out:ident = |$($input:ident),*| $value:expr) => {{
        const WIDTH: usize = 8;
        let mut left: u64 = $chosen;
        if N == 1 && left != 0 {
            $out[0] = {
                $(let $input = $input[0];)*
                $value
            };
        }
        while N > 1 && left != 0 {
            // A short group is filled up with its first lane.
            let mut lanes = [left.trailing_zeros() as usize % N; WIDTH];
            for lane in &mut lanes {
                *lane = if left == 0 { *lane } else { left.trailing_zeros() as usize % N };
                left &= left.wrapping_sub(1);
            }
            let mut values = [0.0; WIDTH];
            {
                $(let $input = core::hint::black_box(lanes.map(|lane| $input[lane]));)*
                for (index, value) in values.iter_mut().enumerate() {
                    $(let $input = $input[index];)*
                    *value = $value;
                }
            }
            for (lane, value) in lanes.into_iter().zip(core::hint::black_box(values)) {
                $out[lane] = value;
            }
        }
    }};
}

pub(crate) use {all_lanes, each_chosen, each_lane, lanes_where};
