//! A batch's work, a block of flows at a time, on the widest vectors that the CPU has.

use super::flows::{Batch, N};
use crate::Correlation;
use crate::flow::leaves_a_bore;
use crate::kernel::lanes::{Lanes, all_lanes, lanes_where, set_lanes};
use crate::regime::{ALWAYS_TURBULENT, is_surely_laminar};

/// Anything stranger is left to the single call, which knows the exact limits.
#[inline(always)]
fn is_ordinary(value: f64) -> bool {
    (value > 1e-300) & (value < 1e300)
}

/// Solves the flows from `start` on into `out`, which is whole blocks, or gives up at an odd one.
///
/// Where `auto` meets several regimes in a block, it sorts the flows into queues, so that no lane
/// does another regime's work.
#[cfg_attr(
    feature = "std",
    multiversion::multiversion(targets("x86_64+avx+avx2"))
)]
pub(super) fn fill<T, W: Fn(f64) -> T + Copy>(
    law: Correlation,
    batch: &Batch,
    start: usize,
    out: &mut [T],
    wrap: W,
) -> Option<()> {
    let uniform = batch.uniform();
    let mut queues = [Queue::EMPTY; 2];
    for at in (0..out.len()).step_by(N) {
        let flows = batch.lanes(start + at, &uniform);
        let (reynolds, n) = (flows.reynolds, flows.flow_index);
        all_lanes!(|i| is_ordinary(reynolds[i])
            & is_ordinary(n[i])
            & leaves_a_bore(flows.relative_roughness[i]))
        .then_some(())?;
        let block = out[at..].first_chunk_mut::<N>()?;
        if law != Correlation::Auto || all_lanes!(|i| reynolds[i] > ALWAYS_TURBULENT) {
            let fanning = law.solve(&flows);
            all_lanes!(|i| is_ordinary(fanning[i])).then_some(())?;
            for (slot, value) in block.iter_mut().zip(&fanning) {
                *slot = wrap(*value);
            }
            continue;
        }
        for (slot, reynolds) in block.iter_mut().zip(reynolds) {
            *slot = wrap(16.0 / reynolds);
        }
        let turbulent = lanes_where!(|i| reynolds[i] > ALWAYS_TURBULENT);
        let unsure = lanes_where!(|i| !is_surely_laminar(reynolds[i], n[i])) & !turbulent;
        for (queue, lanes) in queues.iter_mut().zip([turbulent, unsure]) {
            queue.push(&flows, lanes, at);
            if queue.count >= N {
                queue.solve_a_block(out, wrap)?;
            }
        }
    }
    for queue in queues.iter_mut().filter(|queue| queue.count > 0) {
        queue.solve_a_block(out, wrap)?;
    }
    Some(())
}

/// Flows that wait to make up a block. Lanes past `count` hold flows that have a solution.
struct Queue {
    /// Re, n and ε/D, each as two blocks.
    columns: [[[f64; N]; 2]; 3],
    places: [usize; 2 * N],
    count: usize,
}

impl Queue {
    const EMPTY: Self = Self {
        columns: [[[1e4; N]; 2], [[1.0; N]; 2], [[0.0; N]; 2]],
        places: [0; 2 * N],
        count: 0,
    };

    #[inline(always)]
    fn push(&mut self, flows: &Lanes<N>, lanes: u64, at: usize) {
        let [reynolds, n, roughness] = &mut self.columns;
        let mut count = self.count;
        for lane in set_lanes(lanes) {
            let slot = count % (2 * N);
            reynolds.as_flattened_mut()[slot] = flows.reynolds[lane];
            n.as_flattened_mut()[slot] = flows.flow_index[lane];
            roughness.as_flattened_mut()[slot] = flows.relative_roughness[lane];
            self.places[slot] = at + lane;
            count += 1;
        }
        self.count = count;
    }

    #[inline(always)]
    fn solve_a_block<T>(&mut self, out: &mut [T], wrap: impl Fn(f64) -> T) -> Option<()> {
        let [[reynolds, _], [flow_index, _], [relative_roughness, _]] = &self.columns;
        let fanning = Correlation::Auto.solve(&Lanes {
            reynolds,
            flow_index,
            relative_roughness,
        });
        all_lanes!(|i| is_ordinary(fanning[i])).then_some(())?;
        let solved = self.count.min(N);
        for (&place, &value) in self.places[..solved].iter().zip(&fanning) {
            out[place] = wrap(value);
        }
        for [first, second] in &mut self.columns {
            *first = *second;
        }
        self.places.copy_within(N.., 0);
        self.count -= solved;
        Some(())
    }
}

/// Visits every flow that may have a warning.
#[cfg_attr(
    feature = "std",
    multiversion::multiversion(targets("x86_64+avx+avx2"))
)]
pub(super) fn each_doubtful<V: FnMut(usize)>(
    law: Correlation,
    batch: &Batch,
    fanning: &[f64],
    mut visit: V,
) {
    let (blocks, _) = fanning.as_chunks::<N>();
    if !blocks.is_empty() {
        let (uniform, is_plain) = (batch.uniform(), law.is_plainly_in_range());
        for (start, block) in (0..).step_by(N).zip(blocks) {
            let flows = batch.lanes(start, &uniform);
            let doubtful = lanes_where!(|i| !is_plain(&flows.flow(i), block[i]));
            set_lanes(doubtful).for_each(|lane| visit(start + lane));
        }
    }
    (N * blocks.len()..fanning.len()).for_each(visit);
}
