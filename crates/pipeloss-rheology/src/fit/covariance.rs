//! The covariance of fitted parameters.

use alloc::vec;
use alloc::vec::Vec;

/// Below this share of a column left unexplained by the others, rounding decides its parameter.
const SMALLEST_PIVOT: f64 = 1e-13;

/// s² (JᵀJ)⁻¹ from the columns of the Jacobian J, or the first column that the others explain.
pub(super) fn covariance(columns: &[Vec<f64>], variance: f64) -> Result<Vec<Vec<f64>>, usize> {
    let size = columns.len();
    let norms: Vec<f64> = columns
        .iter()
        .map(|column| libm::sqrt(dot(column, column)))
        .collect();
    // Scaling to a unit diagonal makes the pivots comparable whatever the parameters' units.
    let scaled = |i: usize, j: usize| dot(&columns[i], &columns[j]) / norms[i] / norms[j];
    let mut matrix: Vec<Vec<f64>> = (0..size)
        .map(|i| (0..size).map(|j| scaled(i, j)).collect())
        .collect();

    // Gauss-Jordan elimination in place. A positive definite matrix needs no row swaps.
    for k in 0..size {
        let pivot = core::mem::replace(&mut matrix[k][k], 1.0);
        if pivot.is_nan() || pivot < SMALLEST_PIVOT {
            return Err(k);
        }
        let pivot_row: Vec<f64> = matrix[k].iter().map(|value| value / pivot).collect();
        for row in &mut matrix {
            let factor = core::mem::take(&mut row[k]);
            row.iter_mut()
                .zip(&pivot_row)
                .for_each(|(value, pivot)| *value -= factor * pivot);
        }
        matrix[k] = pivot_row;
    }

    let mut covariance = vec![vec![0.0; size]; size];
    for i in 0..size {
        for j in 0..=i {
            let value = variance * matrix[i][j] / norms[i] / norms[j];
            if !value.is_finite() {
                return Err(i);
            }
            (covariance[i][j], covariance[j][i]) = (value, value);
        }
    }
    Ok(covariance)
}

pub(super) fn diagonal_roots(matrix: &[Vec<f64>]) -> Vec<f64> {
    let rows = matrix.iter().enumerate();
    rows.map(|(index, row)| libm::sqrt(row[index])).collect()
}

/// (JᵀJ + ridge² I)⁻¹.
pub(super) fn damped_inverse(columns: &[Vec<f64>], ridge: f64) -> Option<Vec<Vec<f64>>> {
    let mut columns = columns.to_vec();
    let size = columns.len();
    for (index, column) in columns.iter_mut().enumerate() {
        column.extend((0..size).map(|row| if row == index { ridge } else { 0.0 }));
    }
    covariance(&columns, 1.0).ok()
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
