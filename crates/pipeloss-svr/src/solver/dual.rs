//! A feasible point of the dual problem, and how far it is from the optimum.

use std::ops::Range;

use multiversion::multiversion;

use super::kernel::{Kernel, subtract};

/// The largest violation of optimality left, measured as libsvm and linfa-svm do. At their
/// default of 1e-3 the swarm would chase the solver's noise.
pub(crate) const TOLERANCE: f64 = 1e-7;

/// The coefficients β of one fit, with what the solvers need to know of them.
///
/// Raising βᵢ gains `residual + rise` a unit and lowering it loses `residual + fall`. Moves come
/// in pairs, since Σβ = 0, so the point is optimal when no gain exceeds any loss.
pub(crate) struct Dual {
    pub(super) c: f64,
    pub(super) epsilon: f64,
    pub(super) coefficients: Vec<f64>,
    /// `y - Kβ`, for held-out rows too, which makes their predictions free.
    pub(super) residuals: Vec<f64>,
    /// ±ε, or -∞ where β cannot rise.
    pub(super) rise: Vec<f64>,
    /// ±ε, or +∞ where β cannot fall.
    pub(super) fall: Vec<f64>,
    held_out: Range<usize>,
}

impl Dual {
    /// Starts from β = 0. The `held_out` rows stay there.
    pub(crate) fn new(targets: &[f64], held_out: Range<usize>, c: f64, epsilon: f64) -> Self {
        let rows = targets.len();
        let (mut rise, mut fall) = (vec![-epsilon; rows], vec![epsilon; rows]);
        rise[held_out.clone()].fill(f64::NEG_INFINITY);
        fall[held_out.clone()].fill(f64::INFINITY);
        Self {
            c,
            epsilon,
            coefficients: vec![0.0; rows],
            residuals: targets.to_vec(),
            rise,
            fall,
            held_out,
        }
    }

    /// Moves each new dual to its solution for `old_c`, scaled by the ratio of the two C. That
    /// keeps it feasible and keeps the same rows at their bounds.
    pub(crate) fn warm_start(
        duals: &mut [Self],
        solutions: &[Vec<f64>],
        old_c: f64,
        kernel: &mut Kernel,
    ) {
        for row in 0..solutions[0].len() {
            let sizes = || solutions.iter().map(|solution| solution[row].abs());
            let values = if sizes().any(|size| size > 0.0 && size < old_c) {
                kernel.row(row)
            } else if sizes().any(|size| size > 0.0) {
                kernel.passing_row(row)
            } else {
                continue;
            };
            for (dual, solution) in duals.iter_mut().zip(solutions) {
                if solution[row] != 0.0 {
                    let coefficient = solution[row] / old_c * dual.c;
                    dual.set(row, coefficient);
                    subtract([values], [coefficient], &mut dual.residuals);
                }
            }
        }
    }

    pub(super) fn rows(&self) -> usize {
        self.coefficients.len()
    }

    /// Sets one coefficient. The caller updates the residuals.
    pub(super) fn set(&mut self, row: usize, coefficient: f64) {
        let (c, epsilon) = (self.c, self.epsilon);
        self.coefficients[row] = coefficient;
        let rise = if coefficient < 0.0 { epsilon } else { -epsilon };
        let fall = if coefficient > 0.0 { -epsilon } else { epsilon };
        self.rise[row] = if coefficient < c {
            rise
        } else {
            f64::NEG_INFINITY
        };
        self.fall[row] = if coefficient > -c {
            fall
        } else {
            f64::INFINITY
        };
    }

    /// Whether a coefficient is neither 0 nor ±C, which puts its row on the edge of the tube.
    pub(super) fn is_free(&self, row: usize) -> bool {
        let size = self.coefficients[row].abs();
        size > 0.0 && size < self.c
    }

    pub(super) fn gain(&self, row: usize) -> f64 {
        self.residuals[row] + self.rise[row]
    }

    pub(super) fn loss(&self, row: usize) -> f64 {
        self.residuals[row] + self.fall[row]
    }

    /// The greatest gain and the least loss.
    pub(super) fn extremes(&self) -> (f64, f64) {
        extremes(&self.residuals, &self.rise, &self.fall)
    }

    /// The intercept b. At the optimum it lies between the extremes; where they leave it a
    /// choice, it is midway, as in libsvm.
    pub(crate) fn intercept(&self) -> f64 {
        let (gain, loss) = self.extremes();
        0.5 * (gain + loss)
    }

    /// The support vectors, and the rows that fix the intercept. At the optimum, these alone
    /// have the same solution as all rows.
    pub(crate) fn deciding_rows(&self) -> Vec<usize> {
        let (gain, loss) = self.extremes();
        let decides = |&row: &usize| {
            self.coefficients[row] != 0.0 || self.gain(row) == gain || self.loss(row) == loss
        };
        (0..self.rows()).filter(decides).collect()
    }

    pub(crate) fn held_out_squared_error(&self) -> f64 {
        let intercept = self.intercept();
        let residuals = self.residuals[self.held_out.clone()].iter();
        residuals
            .map(|residual| (residual - intercept) * (residual - intercept))
            .sum()
    }

    pub(crate) fn into_coefficients(self) -> Vec<f64> {
        self.coefficients
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn extremes(residuals: &[f64], rise: &[f64], fall: &[f64]) -> (f64, f64) {
    const LANES: usize = 8;
    let (mut gains, mut losses) = ([f64::NEG_INFINITY; LANES], [f64::INFINITY; LANES]);
    let mut take = |residuals: &[f64], rise: &[f64], fall: &[f64]| {
        for lane in 0..residuals.len() {
            let (gain, loss) = (residuals[lane] + rise[lane], residuals[lane] + fall[lane]);
            gains[lane] = if gain > gains[lane] {
                gain
            } else {
                gains[lane]
            };
            losses[lane] = if loss < losses[lane] {
                loss
            } else {
                losses[lane]
            };
        }
    };
    let (residuals, rise, fall) = (
        residuals.as_chunks::<LANES>(),
        rise.as_chunks::<LANES>(),
        fall.as_chunks::<LANES>(),
    );
    for ((residuals, rise), fall) in residuals.0.iter().zip(rise.0).zip(fall.0) {
        take(residuals, rise, fall);
    }
    take(residuals.1, rise.1, fall.1);
    (
        gains.into_iter().fold(f64::NEG_INFINITY, f64::max),
        losses.into_iter().fold(f64::INFINITY, f64::min),
    )
}
