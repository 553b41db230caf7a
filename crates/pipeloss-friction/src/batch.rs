//! Many flows at once: slices in, a slice out.

use alloc::boxed::Box;

use crate::correlation::is_physical;
use crate::flow::{is_positive, leaves_a_bore};
use crate::kernel::lanes::{Lanes, all_lanes, lanes_where};
use crate::{Correlation, Error, Fanning, Flow, Warning};

/// Flows solved together: enough to keep the vector units busy, few enough to stay in cache.
const N: usize = 64;

/// Flows given to a thread at a time. A batch no larger stays on the caller's thread.
#[cfg(feature = "rayon")]
const TASK: usize = 256 * N;

/// Many flows, as one slice per quantity, for [`Correlation::fanning_batch`].
///
/// The values are checked as they are used, by the rules of [`Flow`].
#[derive(Debug, Clone, Copy)]
pub struct Batch<'a> {
    reynolds: &'a [f64],
    flow_index: Column<'a>,
    relative_roughness: Column<'a>,
}

#[derive(Debug, Clone, Copy)]
enum Column<'a> {
    Uniform(f64),
    Varying(&'a [f64]),
}

impl<'a> Batch<'a> {
    /// Newtonian flows in smooth pipes.
    pub const fn new(reynolds: &'a [f64]) -> Self {
        Self {
            reynolds,
            flow_index: Column::Uniform(1.0),
            relative_roughness: Column::Uniform(0.0),
        }
    }

    /// Sets the flow index: one value for each flow, or one for all.
    ///
    /// # Errors
    ///
    /// The slice has any other length.
    pub fn with_flow_index(self, flow_index: &'a [f64]) -> Result<Self, Error> {
        Ok(Self {
            flow_index: self.column("flow_index", flow_index)?,
            ..self
        })
    }

    /// Sets ε/D: one value for each flow, or one for all.
    ///
    /// # Errors
    ///
    /// The slice has any other length.
    pub fn with_relative_roughness(self, relative_roughness: &'a [f64]) -> Result<Self, Error> {
        let relative_roughness = self.column("relative_roughness", relative_roughness)?;
        Ok(Self {
            relative_roughness,
            ..self
        })
    }

    /// The flows one by one, each checked.
    pub fn flows(&self) -> impl ExactSizeIterator<Item = Result<Flow, Error>> {
        (0..self.reynolds.len()).map(|index| self.flow(index))
    }

    #[inline]
    fn flow(&self, index: usize) -> Result<Flow, Error> {
        Flow::new(self.reynolds[index])?
            .with_flow_index(self.flow_index.at(index))?
            .with_relative_roughness(self.relative_roughness.at(index))
    }

    /// Blocks of the first flow's n and ε/D, which stand in for a column that has one value.
    fn uniform(&self) -> [[f64; N]; 2] {
        [self.flow_index, self.relative_roughness].map(|column| [column.at(0); N])
    }

    /// The block of flows from `start` on, which is whole.
    #[inline(always)]
    fn lanes<'b>(&'b self, start: usize, [n, e]: &'b [[f64; N]; 2]) -> Lanes<'b, N> {
        Lanes {
            reynolds: self.reynolds[start..].first_chunk().unwrap_or(n),
            flow_index: self.flow_index.block(start, n),
            relative_roughness: self.relative_roughness.block(start, e),
        }
    }

    fn column(&self, slice: &'static str, values: &'a [f64]) -> Result<Column<'a>, Error> {
        match *values {
            [value] => Ok(Column::Uniform(value)),
            _ => self
                .check_length(slice, values.len())
                .map(|()| Column::Varying(values)),
        }
    }

    fn check_length(&self, slice: &'static str, found: usize) -> Result<(), Error> {
        let expected = self.reynolds.len();
        if found == expected {
            Ok(())
        } else {
            Err(Error::Length {
                slice,
                expected,
                found,
            })
        }
    }
}

impl Column<'_> {
    #[inline]
    fn at(&self, index: usize) -> f64 {
        match *self {
            Self::Uniform(value) => value,
            Self::Varying(values) => values[index],
        }
    }

    /// The `N` values from `start` on, where `uniform` holds `N` copies of a uniform value.
    #[inline(always)]
    fn block<'b>(&'b self, start: usize, uniform: &'b [f64; N]) -> &'b [f64; N] {
        match self {
            Self::Uniform(_) => uniform,
            Self::Varying(values) => values[start..].first_chunk().unwrap_or(uniform),
        }
    }
}

impl Correlation {
    /// Fills `fanning` with the friction factor of each flow.
    ///
    /// Each has the same bits as [`fanning`](Self::fanning) gives, on any CPU and at any thread
    /// count. Ranges are not checked: [`check_batch`](Self::check_batch) does that.
    ///
    /// # Errors
    ///
    /// `fanning` is not as long as the batch, or a flow is invalid or has no solution. The first
    /// such flow is named, and `fanning` is then only partly filled.
    pub fn fanning_batch(self, batch: &Batch, fanning: &mut [Fanning]) -> Result<(), Error> {
        fill_all(self, batch, fanning, Fanning::new)
    }

    /// As [`fanning_batch`](Self::fanning_batch), into plain numbers such as another language's array.
    ///
    /// # Errors
    ///
    /// As for [`fanning_batch`](Self::fanning_batch).
    pub fn fanning_values(self, batch: &Batch, fanning: &mut [f64]) -> Result<(), Error> {
        fill_all(self, batch, fanning, core::convert::identity)
    }

    /// Calls `warn` with the index of each flow and each of its warnings, in order.
    ///
    /// `fanning` is what [`fanning_values`](Self::fanning_values) gave for this batch, so nothing is
    /// solved again. Flows well inside the range are passed over a vector at a time.
    ///
    /// # Errors
    ///
    /// `fanning` is not as long as the batch.
    pub fn check_batch(
        self,
        batch: &Batch,
        fanning: &[f64],
        mut warn: impl FnMut(usize, Warning),
    ) -> Result<(), Error> {
        batch.check_length("fanning", fanning.len())?;
        each_doubtful(self, batch, fanning, |index| {
            if let Ok(flow) = batch.flow(index) {
                self.check_solved(&flow, || fanning[index], |warning| warn(index, warning));
            }
        });
        Ok(())
    }
}

fn fill_all<T: Send>(
    law: Correlation,
    batch: &Batch,
    out: &mut [T],
    wrap: impl Fn(f64) -> T + Copy + Sync,
) -> Result<(), Error> {
    batch.check_length("fanning", out.len())?;
    #[cfg(feature = "rayon")]
    if out.len() > TASK && rayon::current_num_threads() > 1 {
        use rayon::prelude::*;
        let tasks = out.par_chunks_mut(TASK).enumerate();
        let failure =
            tasks.find_map_first(|(task, part)| fill(law, batch, task * TASK, part, wrap).err());
        return failure.map_or(Ok(()), Err);
    }
    fill(law, batch, 0, out, wrap)
}

/// Solves the flows from `start` on, a block at a time.
#[cfg_attr(
    feature = "std",
    multiversion::multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx+avx2"))
)]
fn fill<T, W: Fn(f64) -> T + Copy>(
    law: Correlation,
    batch: &Batch,
    mut start: usize,
    out: &mut [T],
    wrap: W,
) -> Result<(), Error> {
    let singly = |start: usize, out: &mut [T]| {
        for (index, slot) in (start..).zip(out) {
            let fanning = batch.flow(index).and_then(|flow| law.fanning(&flow));
            let fanning = fanning.map_err(|cause| Error::Point {
                index,
                cause: Box::new(cause),
            });
            *slot = wrap(fanning?.value());
        }
        Ok(())
    };
    let (blocks, tail) = out.as_chunks_mut::<N>();
    if !blocks.is_empty() {
        let uniform = batch.uniform();
        for block in blocks {
            let flows = batch.lanes(start, &uniform);
            let fanning = law.solve(&flows);
            let sound = all_lanes!(|i| is_physical(fanning[i])
                & is_positive(flows.reynolds[i])
                & is_positive(flows.flow_index[i])
                & leaves_a_bore(flows.relative_roughness[i]));
            if sound {
                *block = fanning.map(wrap);
            } else {
                singly(start, block)?;
            }
            start += N;
        }
    }
    singly(start, tail)
}

/// Visits every flow that may have a warning.
#[cfg_attr(
    feature = "std",
    multiversion::multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx+avx2"))
)]
fn each_doubtful<V: FnMut(usize)>(law: Correlation, batch: &Batch, fanning: &[f64], mut visit: V) {
    let (blocks, _) = fanning.as_chunks::<N>();
    if !blocks.is_empty() {
        let (uniform, is_plain) = (batch.uniform(), law.is_plainly_in_range());
        for (start, block) in (0..).step_by(N).zip(blocks) {
            let flows = batch.lanes(start, &uniform);
            let mut doubtful = lanes_where!(|i| !is_plain(&flows.flow(i), block[i]));
            while doubtful != 0 {
                visit(start + doubtful.trailing_zeros() as usize);
                doubtful &= doubtful - 1;
            }
        }
    }
    (N * blocks.len()..fanning.len()).for_each(visit);
}
