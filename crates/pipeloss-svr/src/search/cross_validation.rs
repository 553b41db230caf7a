//! k-fold errors at many (C, γ), each fit starting from the nearest one already solved.
//!
//! Points are solved in waves, and start only from points of earlier waves. The waves do not
//! depend on the number of threads, so neither does any bit of the result.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ndarray::Axis;
#[cfg(feature = "rayon")]
use rayon::prelude::*;

use super::memory::{ARCHIVE_BYTES, LONGEST_WAVE, workers_that_fit};
use crate::data::samples::Samples;
use crate::solver::{Distances, Dual, Kernel, Scratch};
use crate::{Error, Svr};

/// The most past solutions kept to start from.
const ARCHIVE_LENGTH: usize = 1000;
/// Waves start short and grow as the archive fills, so that few fits start cold.
const FIRST_WAVE: usize = 8;

pub(crate) struct CrossValidation {
    problem: Problem,
    archive: VecDeque<Solved>,
    workers: Vec<Worker>,
}

/// The rows, reordered so that each fold holds out one stretch of them.
struct Problem {
    targets: Vec<f64>,
    folds: Vec<Range<usize>>,
    epsilon: f64,
}

struct Worker {
    kernel: Kernel,
    scratch: Scratch,
}

struct Solved {
    place: [f64; 2],
    c: f64,
    /// One list for each fold.
    coefficients: Vec<Vec<f64>>,
    mean_squared_error: f64,
}

impl CrossValidation {
    pub(crate) fn new(svr: &Svr, samples: &Samples) -> Result<Self, Error> {
        #[cfg(feature = "rayon")]
        let threads = rayon::current_num_threads().min(LONGEST_WAVE);
        #[cfg(not(feature = "rayon"))]
        let threads = 1;
        let rows = samples.rows();
        let workers = workers_that_fit(rows, svr.folds, threads, svr.memory_limit)?;

        let (mut order, mut folds) = (Vec::new(), Vec::new());
        for held_out in svr.fold_rows(rows) {
            folds.push(order.len()..order.len() + held_out.len());
            order.extend(held_out);
        }
        let distances = Arc::new(Distances::new(
            samples.records.select(Axis(0), &order).view(),
        ));
        let worker = |_| Worker {
            kernel: Kernel::new(Arc::clone(&distances)),
            scratch: Scratch::new(rows),
        };
        let targets = order.iter().map(|&row| samples.targets[row]).collect();
        Ok(Self {
            problem: Problem {
                targets,
                folds,
                epsilon: svr.epsilon,
            },
            archive: VecDeque::new(),
            workers: (0..workers).map(worker).collect(),
        })
    }

    /// The mean squared error at each `(C, γ)`; infinite where the solver reached its cap.
    pub(crate) fn errors(&mut self, points: &[(f64, f64)]) -> Vec<f64> {
        let solution_bytes = 8 * self.problem.targets.len() * self.problem.folds.len();
        let capacity = (ARCHIVE_BYTES / solution_bytes).clamp(1, ARCHIVE_LENGTH);
        let mut errors = Vec::with_capacity(points.len());
        while errors.len() < points.len() {
            let length = (2 * self.archive.len()).clamp(FIRST_WAVE, LONGEST_WAVE);
            let wave = &points[errors.len()..points.len().min(errors.len() + length)];
            for solved in self.solve_wave(wave) {
                errors.push(solved.mean_squared_error);
                if self.archive.len() == capacity {
                    self.archive.pop_front();
                }
                self.archive.push_back(solved);
            }
        }
        errors
    }

    fn solve_wave(&mut self, wave: &[(f64, f64)]) -> Vec<Solved> {
        let next = AtomicUsize::new(0);
        let work = |worker: &mut Worker| {
            let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let solve = |index| {
                Some((
                    index,
                    self.problem.solve(*wave.get(index)?, &self.archive, worker),
                ))
            };
            indices.map_while(solve).collect::<Vec<(usize, Solved)>>()
        };
        #[cfg(feature = "rayon")]
        let mut solved: Vec<_> = self.workers.par_iter_mut().flat_map_iter(work).collect();
        #[cfg(not(feature = "rayon"))]
        let mut solved: Vec<_> = self.workers.iter_mut().flat_map(work).collect();
        solved.sort_unstable_by_key(|(index, _)| *index);
        solved.into_iter().map(|(_, solved)| solved).collect()
    }
}

impl Problem {
    fn solve(
        &self,
        (c, gamma): (f64, f64),
        archive: &VecDeque<Solved>,
        worker: &mut Worker,
    ) -> Solved {
        let place = [libm::log(c), libm::log(gamma)];
        let Worker { kernel, scratch } = worker;
        kernel.reset(gamma);
        let cold_start =
            |held_out: &Range<usize>| Dual::new(&self.targets, held_out.clone(), c, self.epsilon);
        let mut duals: Vec<_> = self.folds.iter().map(cold_start).collect();
        if let Some(start) = nearest(archive, place) {
            Dual::warm_start(&mut duals, &start.coefficients, start.c, kernel);
        }
        let converged = duals.iter_mut().all(|dual| dual.solve(kernel, scratch));
        let squared_error: f64 = duals.iter().map(Dual::held_out_squared_error).sum();
        Solved {
            place,
            c,
            coefficients: duals.into_iter().map(Dual::into_coefficients).collect(),
            mean_squared_error: if converged {
                squared_error / self.targets.len() as f64
            } else {
                f64::INFINITY
            },
        }
    }
}

fn nearest(archive: &VecDeque<Solved>, [log_c, log_gamma]: [f64; 2]) -> Option<&Solved> {
    let (mut best, mut least) = (None, f64::INFINITY);
    for solved in archive {
        let (across, along) = (solved.place[0] - log_c, solved.place[1] - log_gamma);
        // A step in γ changes the solution more than the same step in C.
        let distance = across * across + 4.0 * along * along;
        if distance < least {
            (best, least) = (Some(solved), distance);
        }
    }
    best
}
