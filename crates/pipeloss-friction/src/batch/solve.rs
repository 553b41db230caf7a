//! A correlation's methods for a batch.

use alloc::boxed::Box;

use super::blocks::{each_doubtful, fill};
use super::flows::{Batch, N};
use crate::{Correlation, Error, Fanning, Warning};

/// Flows given to a thread at a time. A batch no larger stays on the caller's thread.
const TASK: usize = 256 * N;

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
    let fill_task = |(task, part): (usize, &mut [T])| {
        let (start, whole) = (task * TASK, part.len() / N * N);
        let is_filled = whole > 0 && fill(law, batch, start, &mut part[..whole], wrap).is_some();
        let done = if is_filled { whole } else { 0 };
        for (index, slot) in (start + done..).zip(&mut part[done..]) {
            let fanning = batch.flow(index).and_then(|flow| law.fanning(&flow));
            let fanning = fanning.map_err(|cause| Error::Point {
                index,
                cause: Box::new(cause),
            });
            *slot = wrap(fanning?.value());
        }
        Ok(())
    };
    #[cfg(feature = "rayon")]
    if out.len() > TASK && rayon::current_num_threads() > 1 {
        use rayon::prelude::*;
        let tasks = out.par_chunks_mut(TASK).enumerate();
        return tasks
            .find_map_first(|task| fill_task(task).err())
            .map_or(Ok(()), Err);
    }
    out.chunks_mut(TASK).enumerate().try_for_each(fill_task)
}
