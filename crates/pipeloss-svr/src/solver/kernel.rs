//! The RBF kernel, a row at a time as the solver asks for it.

use std::sync::Arc;

use multiversion::multiversion;
use ndarray::ArrayView2;

/// The squared distance between every two rows, shared by all γ.
pub(crate) struct Distances {
    rows: usize,
    squared: Vec<f64>,
}

impl Distances {
    pub(crate) fn new(records: ArrayView2<'_, f64>) -> Self {
        let rows = records.nrows();
        let columns: Vec<_> = records
            .columns()
            .into_iter()
            .map(|column| column.to_vec())
            .collect();
        let mut squared = vec![0.0; rows * rows];
        for (row, sums) in squared.chunks_exact_mut(rows).enumerate() {
            for column in &columns {
                for (sum, value) in sums.iter_mut().zip(column) {
                    *sum += (value - column[row]) * (value - column[row]);
                }
            }
        }
        Self { rows, squared }
    }

    fn row(&self, row: usize) -> &[f64] {
        &self.squared[row * self.rows..][..self.rows]
    }
}

/// The rows of `exp(-γ d²)` computed so far for one γ.
pub(crate) struct Kernel {
    distances: Arc<Distances>,
    gamma: f64,
    /// Where each computed row starts in `values`. Packing them in order of use keeps the
    /// memory touched small.
    starts: Vec<Option<usize>>,
    used: usize,
    values: Vec<f64>,
    passing: Vec<f64>,
}

impl Kernel {
    pub(crate) fn new(distances: Arc<Distances>) -> Self {
        let rows = distances.rows;
        Self {
            distances,
            gamma: 0.0,
            starts: vec![None; rows],
            used: 0,
            values: vec![0.0; rows * rows],
            passing: vec![0.0; rows],
        }
    }

    pub(crate) fn reset(&mut self, gamma: f64) {
        self.gamma = gamma;
        self.starts.fill(None);
        self.used = 0;
    }

    fn start_of(&mut self, row: usize) -> usize {
        *self.starts[row].get_or_insert_with(|| {
            let start = self.used;
            self.used += self.distances.rows;
            fill_row(
                self.distances.row(row),
                self.gamma,
                &mut self.values[start..self.used],
            );
            start
        })
    }

    fn at(&self, start: usize) -> &[f64] {
        &self.values[start..][..self.distances.rows]
    }

    pub(super) fn row(&mut self, row: usize) -> &[f64] {
        let start = self.start_of(row);
        self.at(start)
    }

    /// A row that is unlikely to be needed again, and so is not stored.
    pub(super) fn passing_row(&mut self, row: usize) -> &[f64] {
        fill_row(self.distances.row(row), self.gamma, &mut self.passing);
        &self.passing
    }

    /// Subtracts `weight × K[row]` from `sums` for each `(row, weight)`.
    pub(crate) fn subtract_rows(&mut self, terms: &[(usize, f64)], sums: &mut [f64]) {
        let (fours, rest) = terms.as_chunks::<4>();
        let (twos, rest) = rest.as_chunks::<2>();
        fours
            .iter()
            .for_each(|terms| self.subtract_group(terms, sums));
        twos.iter()
            .for_each(|terms| self.subtract_group(terms, sums));
        rest.iter()
            .for_each(|&term| self.subtract_group(&[term], sums));
    }

    fn subtract_group<const N: usize>(&mut self, terms: &[(usize, f64); N], sums: &mut [f64]) {
        let starts = terms.map(|(row, _)| self.start_of(row));
        subtract(
            starts.map(|start| self.at(start)),
            terms.map(|(_, weight)| weight),
            sums,
        );
    }
}

/// Over half of a search's time, and the one loop that gains from AVX-512.
#[multiversion(targets("x86_64+avx512f+avx512dq+avx512vl", "x86_64+avx2"))]
fn fill_row(squared_distances: &[f64], gamma: f64, row: &mut [f64]) {
    for (value, squared_distance) in row.iter_mut().zip(squared_distances) {
        // The floor, far below rounding, keeps slow subnormal numbers out of every product.
        *value = pipeloss_math::exp((-gamma * squared_distance).max(-60.0));
    }
}

/// Subtracts several weighted rows in one pass over `sums`.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn subtract<const N: usize>(rows: [&[f64]; N], weights: [f64; N], sums: &mut [f64]) {
    let length = sums.len();
    assert!(rows.iter().all(|row| row.len() == length));
    for index in 0..length {
        let mut sum = sums[index];
        for term in 0..N {
            sum -= weights[term] * rows[term][index];
        }
        sums[index] = sum;
    }
}
