//! What a search needs of memory, settled before any of it is taken.

use crate::Error;

/// The most that is spent on past solutions to start from.
pub(crate) const ARCHIVE_BYTES: usize = 32_000_000;
/// The most points solved side by side.
pub(crate) const LONGEST_WAVE: usize = 64;

/// How many workers, up to `wanted`, can cross-validate `rows` rows within `limit` bytes.
pub(crate) fn workers_that_fit(
    rows: usize,
    folds: usize,
    wanted: usize,
    limit: u64,
) -> Result<usize, Error> {
    let (rows_padded, folds) = (rows as f64 + 32.0, folds as f64);
    let (matrix, solution) = (8.0 * rows_padded * rows_padded, 8.0 * rows_padded * folds);
    // The distances and past solutions are shared. Each worker has a kernel, a Cholesky factor
    // and four vectors a fold.
    let shared = matrix + ARCHIVE_BYTES as f64 + LONGEST_WAVE as f64 * solution;
    let needed_by =
        |workers: usize| (shared + workers as f64 * (2.0 * matrix + 4.0 * solution)) as u64;
    let needed = needed_by(1);
    if needed > limit {
        return Err(Error::TooLarge {
            rows,
            needed,
            limit,
        });
    }
    let fits = |&workers: &usize| needed_by(workers) <= limit && is_granted(needed_by(workers));
    (1..=wanted)
        .rev()
        .find(fits)
        .ok_or(Error::OutOfMemory { rows, needed })
}

/// Asks for the address space and hands it back untouched, so that a cap on the process gives
/// an error here and not an abort later.
fn is_granted(bytes: u64) -> bool {
    let mut probe = Vec::<u8>::new();
    let granted = usize::try_from(bytes).is_ok_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
    std::hint::black_box(&probe);
    granted
}
