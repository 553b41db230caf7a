//! The search for Casson's, Cross's, and Carreau and Yasuda's parameters.
//!
//! It moves in variables that keep the stress rising, and that straighten the valley along which
//! readings with one plateau leave the parameters free:
//!
//! - Casson: √τ_y over the least √τ read, and ln μ.
//! - The others: ln of η₀'s part of the viscosity at the middle shear rate; ln(1 + η∞/η_least),
//!   counting η∞ from the least that is valid; ln λ; ln of the exponent; and n.

use alloc::vec;
use alloc::vec::Vec;

use pipeloss_math::{StraightLine, exp, ln};

use super::Reading;
use super::descent::descend;
use crate::curve::Carreau;
use crate::{FlowCurve, Law};

/// The least slope of a fitted curve on log axes, as for a power law.
const FLATTEST: f64 = 0.01;
pub(super) const EXPONENTS: (f64, f64) = (0.05, 10.0);
pub(super) const FLOW_INDICES: (f64, f64) = (FLATTEST, 10.0);
/// How far beyond the readings the knee may lie, in ln γ̇.
const KNEE_REACH: f64 = 16.0;
/// The starts are tried on no more readings than this.
const SAMPLE: usize = 120;
const KNEES_TRIED: u32 = 12;
/// The least share of the sum of squares that a step must gain: from each start, and from the best.
const ROUGH: f64 = 1e-4;
const FINE: f64 = 1e-9;

#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    law: Law,
    pub(super) readings: &'a [Reading],
    pub(super) weights: &'a [f64],
    log_rates: (f64, f64),
    pub(super) least_stress: f64,
    pub(super) least_viscosity: f64,
}

impl<'a> Search<'a> {
    pub(super) fn new(law: Law, readings: &'a [Reading], weights: &'a [f64]) -> Self {
        let least = |of: fn(&Reading) -> f64| readings.iter().map(of).fold(f64::MAX, f64::min);
        Self {
            law,
            readings,
            weights,
            log_rates: (least(|at| at.log_rate), -least(|at| -at.log_rate)),
            least_stress: least(|at| at.stress),
            least_viscosity: least(|at| at.stress / at.rate),
        }
    }

    /// The best parameters.
    pub(super) fn solve(&self) -> Option<Vec<f64>> {
        // A pipe's curve has much the shape of the fluid's, and takes far longer to work out.
        let mut order: Vec<usize> = (0..self.readings.len()).collect();
        order.sort_by(|&a, &b| self.readings[a].rate.total_cmp(&self.readings[b].rate));
        let (mut readings, mut weights) = (Vec::new(), Vec::new());
        for &index in order.iter().step_by(order.len().div_ceil(SAMPLE)) {
            let mut reading = self.readings[index];
            reading.in_pipe = false;
            readings.push(reading);
            weights.push(self.weights[index]);
        }
        let sample = Search {
            readings: &readings,
            weights: &weights,
            ..*self
        };
        let (_, best) = self.descend(sample.best_of_starts()?, FINE)?;
        let best = self.parameters(&best);
        Some(self.flat_if_as_good(&best).unwrap_or(best))
    }

    /// One viscosity throughout, if `best` gains no more over it than BIC asks of its further
    /// parameters. A knee that is free to move would otherwise follow a Newtonian fluid's scatter,
    /// with a cliff at the last reading.
    fn flat_if_as_good(&self, best: &[f64]) -> Option<Vec<f64>> {
        let further = best.len().checked_sub(4)? + 3;
        let (mut across, mut squares) = (0.0, 0.0);
        for (at, weight) in self.readings.iter().zip(self.weights) {
            across += (weight * at.rate) * (weight * at.stress);
            squares += (weight * at.rate) * (weight * at.rate);
        }
        let middle = self.log_rates.0.midpoint(self.log_rates.1);
        let mut flat = vec![across / squares, across / squares, exp(-middle), 1.0, 0.5];
        flat.truncate(best.len());
        let sse = |parameters| {
            Some(
                self.residuals(parameters)?
                    .iter()
                    .map(|miss| miss * miss)
                    .sum::<f64>(),
            )
        };
        let count = self.readings.len() as f64;
        let is_as_good = sse(&flat)? <= sse(best)? * exp(further as f64 * ln(count) / count);
        is_as_good.then_some(flat)
    }

    /// The weighted misses under a law's own parameters, if those are valid.
    pub(super) fn residuals(&self, parameters: &[f64]) -> Option<Vec<f64>> {
        let misses = |predict: &dyn Fn(&Reading) -> f64| {
            let miss = |(at, weight): (&Reading, &f64)| {
                Some(weight * (predict(at) - at.stress)).filter(|miss| miss.abs() < 1e100)
            };
            self.readings.iter().zip(self.weights).map(miss).collect()
        };
        if self.law == Law::Casson || self.readings.iter().any(|at| at.in_pipe) {
            let curve = FlowCurve::from_parameters(self.law, parameters).ok()?;
            return misses(&|at| at.predicted_by(&curve));
        }
        let law = Carreau::checked(parameters).ok()?;
        misses(&|at| exp(law.log_stress(at.log_rate)))
    }

    fn descend(&self, start: Vec<f64>, least_gain: f64) -> Option<(f64, Vec<f64>)> {
        let (slowest, fastest) = self.log_rates;
        let bounds: &[_] = match self.law {
            Law::Casson => &[(0.0, 1e12), (-100.0, 100.0)],
            _ => &[
                (-100.0, 100.0),
                (0.0, 16.0),
                (-fastest - KNEE_REACH, KNEE_REACH - slowest),
                (ln(EXPONENTS.0), ln(EXPONENTS.1)),
                FLOW_INDICES,
            ],
        };
        let bounds = &bounds[..start.len()];
        descend(
            |x| self.residuals(&self.parameters(x)),
            start,
            bounds,
            least_gain,
        )
    }

    fn parameters(&self, x: &[f64]) -> Vec<f64> {
        if self.law == Law::Casson {
            return vec![self.least_stress * x[0] * x[0], exp(x[1])];
        }
        let mut parameters = vec![0.0, 0.0, exp(x[2]), exp(x[3])];
        parameters.extend(x.get(4));
        parameters[0] = exp(x[0]) / self.middle_weight(&parameters);
        parameters[1] = self.least_viscosity * libm::expm1(x[1]);
        if self.law == Law::Cross {
            parameters[1] += parameters[0] * Carreau::least_cross_ratio(parameters[3], FLATTEST);
        }
        parameters
    }

    fn middle_weight(&self, parameters: &[f64]) -> f64 {
        let middle = self.log_rates.0.midpoint(self.log_rates.1);
        Carreau::of(parameters).weight(middle)
    }

    fn best_of_starts(&self) -> Option<Vec<f64>> {
        let shapes: Vec<Vec<f64>> = match self.law {
            Law::Casson => return self.casson_start(),
            Law::Cross => [0.2, 0.4, 0.6, 0.8, 0.97, 1.3, 2.0].map(|m| vec![m]).into(),
            _ => [0.1, 0.4, 0.7, 1.3, 1.8]
                .into_iter()
                .flat_map(|n| [0.6, 2.0].map(|a| vec![a, n]))
                .collect(),
        };
        let by_sse = |a: &(f64, Vec<f64>), b: &(f64, Vec<f64>)| a.0.total_cmp(&b.0);
        let (slowest, fastest) = (self.log_rates.0 - 2.0, self.log_rates.1 + 2.0);
        let best_knee = |shape: &Vec<f64>| {
            let knee =
                |index| slowest + (fastest - slowest) * f64::from(index) / f64::from(KNEES_TRIED);
            let starts = (0..=KNEES_TRIED).filter_map(|index| self.start(knee(index), shape));
            starts.min_by(by_sse)
        };
        let mut starts: Vec<_> = shapes.iter().filter_map(best_knee).collect();
        if self.law == Law::CarreauYasuda {
            // It holds Cross's law, so it should do no worse.
            let law = Law::Cross;
            starts.extend(Self { law, ..*self }.best_of_starts().map(|mut x| {
                x.push(1.0 - exp(x[3]));
                (0.0, x)
            }));
        }
        let ends = starts
            .into_iter()
            .filter_map(|start| self.descend(start.1, ROUGH));
        ends.min_by(by_sse).map(|best| best.1)
    }

    /// The variables for a knee at ln γ̇ and these exponents, with their sum of squares. The stress
    /// is linear in the two viscosities, so they are solved for.
    fn start(&self, knee: f64, shape: &[f64]) -> Option<(f64, Vec<f64>)> {
        let parameters = [&[0.0, 0.0, exp(-knee)], shape].concat();
        let law = Carreau::of(&parameters);
        let floor = match self.law {
            Law::Cross => Carreau::least_cross_ratio(law.exponent, FLATTEST),
            _ => 0.0,
        };
        let (mut aa, mut ab, mut bb, mut ay, mut by) = (0.0, 0.0, 0.0, 0.0, 0.0);
        for (at, weight) in self.readings.iter().zip(self.weights) {
            let share = law.weight(at.log_rate);
            let b = weight * at.rate * (1.0 - share);
            let (a, y) = (weight * at.rate * share + floor * b, weight * at.stress);
            (aa, ab, bb, ay, by) = (aa + a * a, ab + a * b, bb + b * b, ay + a * y, by + b * y);
        }
        let extra = (aa * by - ab * ay) / (aa * bb - ab * ab);
        let is_valid = extra > 0.0 && extra * ab < ay && law.flow_index < 1.0;
        let extra = if is_valid { extra } else { 0.0 };
        let mut x = vec![
            ln((ay - extra * ab) / aa * self.middle_weight(&parameters)),
            ln(1.0 + extra / self.least_viscosity),
            -knee,
            ln(law.exponent),
        ];
        x.extend(shape.get(1));
        let misses = self.residuals(&self.parameters(&x))?;
        Some((misses.iter().map(|miss| miss * miss).sum(), x))
    }

    fn casson_start(&self) -> Option<Vec<f64>> {
        let roots = |at: &Reading| (libm::sqrt(at.rate), libm::sqrt(at.stress));
        let slope = StraightLine::fit(self.readings.iter().map(roots)).map(|line| line.slope());
        let viscosity = slope.map_or(0.0, |slope| slope * slope.abs());
        Some(vec![0.7, ln(viscosity.max(1e-3 * self.least_viscosity))])
    }
}
