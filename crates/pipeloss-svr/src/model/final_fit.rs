//! The model that is kept: linfa-svm's where it is quick and right, otherwise our solver's.

use linfa::DatasetBase;
use linfa::ParamGuard;
use linfa::traits::Fit;
use linfa_svm::Svm;
use ndarray::{Array1, Array2, Axis};

use crate::data::samples::Samples;
use crate::solver::{Distances, Dual, Kernel, Scratch, TOLERANCE, smo};
use crate::{Error, Model, Solver, Svr};

/// The most SMO iterations times rows that linfa-svm is asked to do: some seconds' work.
const LINFA_WORK: usize = 250_000_000;
/// The last two digits of [`TOLERANCE`] take half of SMO's iterations. Where they would take more
/// work than this, linfa-svm stops sooner.
const POLISH_WORK: usize = 30_000_000;
/// Predictions err by up to ten times the tolerance, so the second is for when the first misses
/// [`AGREEMENT`].
const LOOSE_TOLERANCES: [f64; 2] = [1e-5, 1e-6];
/// Under half of linfa-svm's own cap, since its count differs a little from our rehearsal's.
const LINFA_ITERATIONS: usize = 2_500_000;
/// How far linfa-svm's scaled predictions may lie from our solver's.
const AGREEMENT: f64 = 1e-4;

/// One coefficient a training row, and the intercept.
struct Solution {
    coefficients: Vec<f64>,
    intercept: f64,
}

pub(crate) fn fit(svr: &Svr, samples: Samples, c: f64, gamma: f64) -> Result<Model, Error> {
    let (solution, solver) = solve(svr, &samples, c, gamma)?;
    let support = || (0..samples.rows()).filter(|&row| solution.coefficients[row] != 0.0);
    Ok(Model {
        c,
        gamma,
        epsilon: svr.epsilon,
        training_rows: samples.rows(),
        synthetic: svr.synthetic,
        solver,
        intercept: solution.intercept,
        coefficients: support().map(|row| solution.coefficients[row]).collect(),
        support_vectors: support()
            .flat_map(|row| samples.records.row(row))
            .copied()
            .collect(),
        features: samples.features,
        target: samples.target,
    })
}

fn solve(svr: &Svr, samples: &Samples, c: f64, gamma: f64) -> Result<(Solution, Solver), Error> {
    let rows = samples.rows();
    let kernel_of = |records: &Array2<f64>| {
        let mut kernel = Kernel::new(Distances::new(records.view()).into());
        kernel.reset(gamma);
        kernel
    };
    let cold_start = |targets: &Array1<f64>| Dual::new(&targets.to_vec(), 0..0, c, svr.epsilon);
    let mut dual = cold_start(&samples.targets);
    if !dual.solve(&mut kernel_of(&samples.records), &mut Scratch::new(rows)) {
        return Err(Error::NotConverged { c, gamma });
    }
    let deciding = dual.deciding_rows();
    let own = Solution {
        intercept: dual.intercept(),
        coefficients: dual.into_coefficients(),
    };
    if svr.portable {
        return Ok((own, Solver::OwnByRequest));
    }

    // The other rows lie inside the tube, where they would only slow linfa-svm down.
    let records = samples.records.select(Axis(0), &deciding);
    let targets = samples.targets.select(Axis(0), &deciding);
    let rehearsed = rehearse(
        cold_start(&targets),
        kernel_of(&records),
        rows,
        deciding.len(),
    );
    let Some(tolerances) = rehearsed else {
        return Ok((own, Solver::OwnForSpeed));
    };
    let fit_to = |&tolerance: &f64| {
        let fit = fit_with_linfa(&records, &targets, [c, gamma, svr.epsilon], tolerance)?;
        let mut coefficients = vec![0.0; rows];
        for (&row, coefficient) in deciding.iter().zip(fit.coefficients) {
            coefficients[row] = coefficient;
        }
        let linfa = Solution {
            coefficients,
            ..fit
        };
        agree(&linfa, &own, &mut kernel_of(&samples.records)).then_some(linfa)
    };
    Ok(match tolerances.iter().find_map(fit_to) {
        Some(linfa) => (linfa, Solver::LinfaSvm),
        None => (own, Solver::OwnAfterFailure),
    })
}

/// The tolerances to try, if linfa-svm's algorithm converges in good time on `deciding` of `rows` rows.
fn rehearse(
    mut dual: Dual,
    mut kernel: Kernel,
    rows: usize,
    deciding: usize,
) -> Option<&'static [f64]> {
    let mut reaches = |tolerance, steps: usize| {
        smo::run(
            &mut dual,
            &mut kernel,
            tolerance,
            steps.min(LINFA_ITERATIONS),
        )
    };
    if !reaches(LOOSE_TOLERANCES[0], LINFA_WORK / rows) {
        None
    } else if reaches(TOLERANCE, POLISH_WORK / deciding) {
        Some(&[TOLERANCE])
    } else {
        Some(&LOOSE_TOLERANCES)
    }
}

fn fit_with_linfa(
    records: &Array2<f64>,
    targets: &Array1<f64>,
    [c, gamma, epsilon]: [f64; 3],
    tolerance: f64,
) -> Option<Solution> {
    let parameters = Svm::<f64, f64>::params()
        .c_svr(c, Some(epsilon))
        // linfa-svm divides the squared distance by this.
        .gaussian_kernel(1.0 / gamma)
        .eps(tolerance)
        // Its shrinking panics or returns wrong models.
        .shrinking(false);
    let dataset = DatasetBase::new(records.view(), targets.view());
    let svm = parameters.check().ok()?.fit(&dataset).ok()?;
    // Hitting the cap still returns `Ok`; only the description tells.
    let capped = svm.to_string().starts_with("Reached maximal iterations");
    (!capped).then_some(Solution {
        intercept: -svm.rho,
        coefficients: svm.alpha,
    })
}

/// Whether two solutions predict the same for every training row.
fn agree(first: &Solution, second: &Solution, kernel: &mut Kernel) -> bool {
    let pairs = first.coefficients.iter().zip(&second.coefficients);
    let changes: Vec<_> = pairs.map(|(a, b)| b - a).enumerate().collect();
    let mut differences = vec![first.intercept - second.intercept; changes.len()];
    kernel.subtract_rows(&changes, &mut differences);
    differences
        .iter()
        .all(|difference| difference.abs() <= AGREEMENT)
}
