//! How well the readings fix the parameters of the laws of [`Law::FURTHER`](crate::Law::FURTHER).

use alloc::vec;
use alloc::vec::Vec;

use super::covariance::{damped_inverse, diagonal_roots};
use super::descent::{largest_norm, slopes};
use super::further::{EXPONENTS, FLOW_INDICES, Search};
use super::{CurveFit, Warning};

/// A parameter whose standard error passes this share of its value is not determined.
const LOOSE: f64 = 0.5;
/// No rheometer scatters less, so readings that seem to are not taken to fix more.
const LEAST_SCATTER: f64 = 1e-3;
/// Keeps the standard error of a free parameter finite.
const RIDGE: f64 = 1e-6;

impl CurveFit {
    pub(super) fn estimate_spread(&mut self, search: &Search) {
        let names = self.curve().law().parameter_names();
        let spare = search.readings.len() - names.len();
        if spare == 0 {
            return self.warnings.push(Warning::NoSpareReadings);
        }
        let values = self.curve().parameters();
        // A parameter that may be zero is measured against the least that was read.
        let scale = |(&name, &value): (&&str, &f64)| match name {
            "yield_stress" => value.max(search.least_stress),
            "infinite_shear_viscosity" => value.max(search.least_viscosity),
            "flow_index" => value.max(1.0),
            _ => value,
        };
        let scales: Vec<f64> = names.iter().zip(&values).map(scale).collect();
        let columns = columns(search, &values, &scales);
        let scatter = libm::sqrt(self.sse() / spare as f64);
        let weighted = search.readings.iter().zip(search.weights);
        let typical = weighted.map(|(at, weight)| at.stress * weight).sum::<f64>()
            / search.readings.len() as f64;
        let judged = scatter.max(LEAST_SCATTER * typical);

        let ridge = RIDGE * largest_norm(&columns);
        let Some(inverse) = damped_inverse(&columns, ridge) else {
            let parameter = names[0];
            return self.warnings.push(Warning::NotDetermined { parameter });
        };
        let mut errors = diagonal_roots(&inverse);
        for (index, error) in errors.iter_mut().enumerate() {
            let (parameter, value) = (names[index], values[index]);
            *error *= scales[index];
            let is_loose = judged * *error > LOOSE * value;
            *error *= if is_loose { judged } else { scatter };
            self.warnings.extend(match bound(parameter, value) {
                Some(value) => Some(Warning::OnBound { parameter, value }),
                None => is_loose.then_some(Warning::NotDetermined { parameter }),
            });
        }
        self.standard_errors = Some(errors);

        let (free, inverse) = hold_the_loosest(columns, inverse, ridge, LOOSE / judged);
        let mut covariance = vec![vec![0.0; names.len()]; names.len()];
        for (row, &i) in inverse.iter().zip(&free) {
            for (value, &j) in row.iter().zip(&free) {
                covariance[i][j] = scatter * scatter * value * (scales[i] * scales[j]);
            }
        }
        self.covariance = Some(covariance);
    }
}

/// The residuals' derivatives by each parameter over its scale.
fn columns(search: &Search, values: &[f64], scales: &[f64]) -> Vec<Vec<f64>> {
    let misses = search.residuals(values).unwrap_or_default();
    let column = |(index, scale): (usize, &f64)| {
        let by = |share| {
            slopes(
                |x| search.residuals(x),
                values,
                &misses,
                index,
                share * scale,
            )
        };
        let column = by(1e-6).or_else(|| by(-1e-6));
        let column = column.unwrap_or_else(|| vec![0.0; misses.len()]);
        column.iter().map(|slope| slope * scale).collect()
    };
    scales.iter().enumerate().map(column).collect()
}

/// The parameters left free once none is looser than `most`, and their (JᵀJ)⁻¹.
fn hold_the_loosest(
    mut columns: Vec<Vec<f64>>,
    mut inverse: Vec<Vec<f64>>,
    ridge: f64,
    most: f64,
) -> (Vec<usize>, Vec<Vec<f64>>) {
    let mut free: Vec<usize> = (0..columns.len()).collect();
    loop {
        let errors = diagonal_roots(&inverse).into_iter().enumerate();
        match errors.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((loosest, error)) if error > most => {
                free.remove(loosest);
                columns.remove(loosest);
                inverse = damped_inverse(&columns, ridge).unwrap_or_default();
            }
            _ => return (free, inverse),
        }
    }
}

/// The bound that a parameter sits on. An infinite-shear viscosity of zero only means that the
/// readings stop short of that plateau.
fn bound(name: &str, value: f64) -> Option<f64> {
    let bounds = match name {
        "yield_stress" => (0.0, 0.0),
        "exponent" => EXPONENTS,
        "flow_index" => FLOW_INDICES,
        _ => return None,
    };
    let is_on = |bound: &f64| (value - bound).abs() <= 1e-9 * bound;
    [bounds.0, bounds.1].into_iter().find(is_on)
}
