//! The model that is kept: linfa-svm's where it is quick and right, otherwise our solver's.

use linfa::DatasetBase;
use linfa::ParamGuard;
use linfa::traits::Fit;
use linfa_svm::Svm;

use crate::data::samples::Samples;
use crate::solver::{Distances, Dual, Kernel, Scratch, TOLERANCE, smo};
use crate::{Error, Model, Solver, Svr};

/// The most SMO iterations times rows that linfa-svm is asked to do: some seconds' work.
const LINFA_WORK: usize = 500_000_000;
/// Half of linfa-svm's own cap, since its count differs a little from our rehearsal's.
const LINFA_ITERATIONS: usize = 5_000_000;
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
    let (rows, targets) = (samples.rows(), samples.targets.to_vec());
    let distances = Distances::new(samples.records.view());
    let mut kernel = Kernel::new(distances.into());
    kernel.reset(gamma);
    let cold_start = || Dual::new(&targets, 0..0, c, svr.epsilon);

    let mut dual = cold_start();
    if !dual.solve(&mut kernel, &mut Scratch::new(rows)) {
        return Err(Error::NotConverged { c, gamma });
    }
    let own = Solution {
        intercept: dual.intercept(),
        coefficients: dual.into_coefficients(),
    };
    if svr.portable {
        return Ok((own, Solver::OwnByRequest));
    }
    let budget = (LINFA_WORK / rows).min(LINFA_ITERATIONS);
    if !smo::run(&mut cold_start(), &mut kernel, TOLERANCE, budget) {
        return Ok((own, Solver::OwnForSpeed));
    }
    Ok(match fit_with_linfa(samples, c, gamma, svr.epsilon) {
        Some(linfa) if agree(&linfa, &own, &mut kernel) => (linfa, Solver::LinfaSvm),
        _ => (own, Solver::OwnAfterFailure),
    })
}

fn fit_with_linfa(samples: &Samples, c: f64, gamma: f64, epsilon: f64) -> Option<Solution> {
    let parameters = Svm::<f64, f64>::params()
        .c_svr(c, Some(epsilon))
        // linfa-svm divides the squared distance by this.
        .gaussian_kernel(1.0 / gamma)
        .eps(TOLERANCE)
        // Its shrinking panics or returns wrong models.
        .shrinking(false);
    let dataset = DatasetBase::new(samples.records.view(), samples.targets.view());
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
