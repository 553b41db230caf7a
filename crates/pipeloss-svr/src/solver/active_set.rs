//! A primal active-set method: Newton steps on the free coefficients, with the rest held.
//!
//! From a nearby solution few rows change sides, so one factorisation and a few updates of it
//! reach the optimum, however ill-conditioned the kernel.

use super::cholesky::{Cholesky, dot};
use super::{Dual, Kernel, TOLERANCE, smo};

/// Buffers that one fit after another reuses. Nothing in them carries over.
pub(crate) struct Scratch {
    factor: Cholesky,
    free: Vec<Free>,
    /// `L⁻¹` times the free rows' slopes, less the intercept.
    slopes: Vec<f64>,
    /// `L⁻¹` times ones, which enforces Σβ = 0.
    ones: Vec<f64>,
    direction: Vec<f64>,
    violators: Vec<(f64, usize)>,
    /// Coefficient changes that the residuals do not yet reflect.
    changes: Vec<(usize, f64)>,
}

/// A coefficient that may move between 0 and `sign × C`.
#[derive(Clone, Copy)]
struct Free {
    row: usize,
    sign: f64,
    size: f64,
}

impl Dual {
    /// Moves to the optimum, by SMO if this method stalls, and tells whether it was reached.
    pub(crate) fn solve(&mut self, kernel: &mut Kernel, scratch: &mut Scratch) -> bool {
        let rows = self.rows();
        run(self, kernel, scratch) || smo::run(self, kernel, TOLERANCE, 1000 * rows)
    }
}

fn run(dual: &mut Dual, kernel: &mut Kernel, scratch: &mut Scratch) -> bool {
    for cycle in 0..100 + 20 * dual.rows() {
        let (gain, loss) = dual.extremes();
        if gain - loss <= TOLERANCE {
            return true;
        }
        if cycle == 0 {
            scratch.factorise(dual, kernel);
        }
        match scratch.measure_slopes(dual) {
            Face::Empty => scratch.release_worst_pair(dual, kernel, gain, loss),
            Face::Solved { intercept } => scratch.release_violators(dual, kernel, intercept),
            Face::Unsolved => {}
        }
        scratch.descend(dual);
        kernel.subtract_rows(&scratch.changes, &mut dual.residuals);
    }
    false
}

/// How the problem in the free coefficients alone stands.
enum Face {
    Empty,
    Unsolved,
    Solved { intercept: f64 },
}

impl Scratch {
    pub(crate) fn new(rows: usize) -> Self {
        Self {
            factor: Cholesky::new(rows),
            free: Vec::new(),
            slopes: Vec::new(),
            ones: Vec::new(),
            direction: Vec::new(),
            violators: Vec::new(),
            changes: Vec::new(),
        }
    }

    fn factorise(&mut self, dual: &Dual, kernel: &mut Kernel) {
        self.free.clear();
        self.free.extend(
            (0..dual.rows())
                .filter(|&row| dual.is_free(row))
                .map(|row| {
                    let coefficient = dual.coefficients[row];
                    Free {
                        row,
                        sign: coefficient.signum(),
                        size: coefficient.abs(),
                    }
                }),
        );
        self.factor.factorise(self.free.len(), |index, column| {
            let similarities = kernel.row(self.free[index].row);
            for (value, other) in column.iter_mut().zip(&self.free[index..]) {
                *value = similarities[other.row];
            }
        });
        self.ones.clear();
        self.ones.resize(self.free.len(), 1.0);
        self.factor.solve_forward(&mut self.ones);
    }

    fn measure_slopes(&mut self, dual: &Dual) -> Face {
        self.slopes.clear();
        self.slopes.extend(
            self.free
                .iter()
                .map(|free| dual.residuals[free.row] - free.sign * dual.epsilon),
        );
        if self.free.is_empty() {
            return Face::Empty;
        }
        let least = self.slopes.iter().copied().fold(f64::INFINITY, f64::min);
        let most = self
            .slopes
            .iter()
            .copied()
            .fold(f64::NEG_INFINITY, f64::max);
        let intercept = 0.5 * (least + most);
        if most - least <= 0.25 * TOLERANCE {
            // What is left is rounding, which the next face's step would only magnify.
            self.slopes.fill(0.0);
            return Face::Solved { intercept };
        }
        self.slopes.iter_mut().for_each(|slope| *slope -= intercept);
        self.factor.solve_forward(&mut self.slopes);
        Face::Unsolved
    }

    fn release_worst_pair(&mut self, dual: &Dual, kernel: &mut Kernel, gain: f64, loss: f64) {
        let rising = (0..dual.rows()).find(|&row| dual.gain(row) == gain);
        let falling = (0..dual.rows()).find(|&row| dual.loss(row) == loss);
        for row in rising.into_iter().chain(falling) {
            self.release(dual, kernel, row, 0.5 * (gain + loss));
        }
    }

    /// Frees the held rows that most want to move. Several go at once, since each cycle pays
    /// for a pass over all residuals.
    fn release_violators(&mut self, dual: &Dual, kernel: &mut Kernel, intercept: f64) {
        self.violators.clear();
        for (row, ((residual, rise), fall)) in dual
            .residuals
            .iter()
            .zip(&dual.rise)
            .zip(&dual.fall)
            .enumerate()
        {
            let (up, down) = (residual + rise - intercept, intercept - (residual + fall));
            let violation = if up > down { up } else { down };
            if violation > 0.25 * TOLERANCE {
                self.violators.push((violation, row));
            }
        }
        let worst_first =
            |a: &(f64, usize), b: &(f64, usize)| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1));
        let batch = 4 + dual.rows() / 64;
        if self.violators.len() > batch {
            self.violators.select_nth_unstable_by(batch, worst_first);
            self.violators.truncate(batch);
        }
        self.violators.sort_unstable_by(worst_first);
        for index in 0..self.violators.len() {
            self.release(dual, kernel, self.violators[index].1, intercept);
        }
    }

    fn release(&mut self, dual: &Dual, kernel: &mut Kernel, row: usize, intercept: f64) {
        if self.free.iter().any(|free| free.row == row) {
            return;
        }
        let coefficient = dual.coefficients[row];
        let side = if coefficient == 0.0 {
            dual.residuals[row] - intercept
        } else {
            coefficient
        };
        let sign = side.signum();
        self.slopes
            .push(dual.residuals[row] - sign * dual.epsilon - intercept);
        self.ones.push(1.0);
        let similarities = kernel.row(row);
        self.factor.push(
            self.free.iter().map(|free| similarities[free.row]),
            [&mut self.slopes, &mut self.ones],
        );
        self.free.push(Free {
            row,
            sign,
            size: coefficient.abs(),
        });
    }

    /// Steps towards the optimum of the free coefficients, holding each that meets a bound on
    /// the way, until a full step fits.
    fn descend(&mut self, dual: &mut Dual) {
        self.changes.clear();
        while self.free.len() > 1 {
            self.find_direction();
            let (step, blocker) = self.longest_step(dual.c);
            for (free, rate) in self.free.iter_mut().zip(&self.direction) {
                free.size = (free.size + step * rate).clamp(0.0, dual.c);
            }
            let Some(index) = blocker else { break };
            self.slopes
                .iter_mut()
                .for_each(|slope| *slope *= 1.0 - step);
            self.hold(dual, index);
        }
        // Σβ = 0 makes a lone free coefficient a multiple of C, but for rounding.
        if self.free.len() == 1 {
            self.hold(dual, 0);
        }
        for index in 0..self.free.len() {
            self.record(dual, self.free[index]);
        }
    }

    /// The Newton step that keeps Σβ = 0, as a change in each free coefficient's size.
    fn find_direction(&mut self) {
        let shift = dot(&self.ones, &self.slopes) / dot(&self.ones, &self.ones);
        for (slope, one) in self.slopes.iter_mut().zip(&self.ones) {
            *slope -= shift * one;
        }
        self.direction.clone_from(&self.slopes);
        self.factor.solve_backward(&mut self.direction);
        for (rate, free) in self.direction.iter_mut().zip(&self.free) {
            *rate *= free.sign;
        }
    }

    /// The share of the step that stays within bounds, and the coefficient that cuts it short.
    fn longest_step(&self, c: f64) -> (f64, Option<usize>) {
        let (mut step, mut blocker) = (1.0, None);
        for (index, (free, &rate)) in self.free.iter().zip(&self.direction).enumerate() {
            let room = if rate > 0.0 { c - free.size } else { free.size };
            if room < step * rate.abs() {
                (step, blocker) = (room / rate.abs(), Some(index));
            }
        }
        (step, blocker)
    }

    /// Fixes a coefficient at the bound it has reached.
    fn hold(&mut self, dual: &mut Dual, index: usize) {
        let mut free = self.free.remove(index);
        free.size = if free.size < 0.5 * dual.c {
            0.0
        } else {
            dual.c
        };
        self.record(dual, free);
        self.factor
            .remove(index, [&mut self.slopes, &mut self.ones]);
    }

    fn record(&mut self, dual: &mut Dual, Free { row, sign, size }: Free) {
        let change = sign * size - dual.coefficients[row];
        if change != 0.0 {
            self.changes.push((row, change));
            dual.set(row, sign * size);
        }
    }
}
