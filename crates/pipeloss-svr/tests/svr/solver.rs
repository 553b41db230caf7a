//! Our solver against linfa-svm, scikit-learn and solutions worked by hand.

use linfa::prelude::*;
use linfa_svm::Svm;
use ndarray::{Array1, Array2, Axis, array, concatenate};
use pipeloss_svr::{Solver, Svr};
use proptest::prelude::*;

use crate::{Data, fixed, seeded, surface};

fn unit_range(values: &Array1<f64>) -> Array1<f64> {
    let (min, max) = values.fold((f64::MAX, f64::MIN), |(min, max), &x| {
        (min.min(x), max.max(x))
    });
    (values - min) / (max - min)
}

/// The cross-validation error with linfa-svm doing every fit and prediction.
fn linfa_error(data: &Data, c: f64, gamma: f64, tolerance: f64) -> f64 {
    let (mut x, y) = (data.records().clone(), unit_range(data.targets()));
    for mut column in x.columns_mut() {
        column.assign(&unit_range(&column.to_owned()));
    }
    let parameters = Svm::<f64, f64>::params()
        .c_svr(c, Some(0.01))
        .gaussian_kernel(1.0 / gamma)
        .eps(tolerance)
        .shrinking(false);
    let fold_error = |held_out: &Vec<usize>| {
        let kept: Vec<_> = (0..y.len()).filter(|row| !held_out.contains(row)).collect();
        let svm = parameters
            .fit(&Dataset::new(
                x.select(Axis(0), &kept),
                y.select(Axis(0), &kept),
            ))
            .unwrap();
        assert!(
            svm.to_string().starts_with("Exited"),
            "linfa-svm hit its cap"
        );
        let errors: Array1<f64> =
            svm.predict(&x.select(Axis(0), held_out)) - y.select(Axis(0), held_out);
        errors.dot(&errors)
    };
    Svr::default()
        .fold_rows(y.len())
        .iter()
        .map(fold_error)
        .sum::<f64>()
        / y.len() as f64
}

/// Every decade of the paper's search box.
fn search_box() -> Vec<(f64, f64)> {
    let decades = [1e-3, 1e-2, 1e-1, 1.0, 1e1, 1e2, 1e3];
    decades
        .iter()
        .flat_map(|&c| decades.map(|gamma| (c, gamma)))
        .collect()
}

fn assert_matches_linfa(data: &Data) {
    let mut worst = 0.0_f64;
    for trial in Svr::default().cross_validate(data, &search_box()).unwrap() {
        let expected = linfa_error(data, trial.c(), trial.gamma(), 1e-7);
        let difference = (trial.mean_squared_error() / expected - 1.0).abs();
        assert!(difference <= 1e-5, "{trial:?} against {expected}");
        worst = worst.max(difference);
    }
    println!("largest relative difference: {worst:e}");
}

#[test]
fn cross_validation_matches_linfa_svm_across_the_search_box() {
    assert_matches_linfa(&surface(49, 5, 1));
}

#[test]
#[ignore = "linfa-svm needs about two minutes"]
fn it_matches_at_the_papers_size() {
    assert_matches_linfa(&surface(241, 5, 1));
}

#[test]
fn it_matches_where_the_kernel_is_nearly_singular() {
    assert_matches_linfa(&surface(30, 1, 2));
}

#[test]
fn it_matches_where_rows_are_repeated() {
    let data = surface(12, 2, 3);
    let (x, y) = (data.records(), data.targets());
    let records = concatenate![Axis(0), *x, *x, *x];
    assert_matches_linfa(&Dataset::new(
        records,
        concatenate![Axis(0), *y, *y, y + 0.2],
    ));
}

#[test]
fn two_points_have_the_solution_worked_by_hand() {
    // By symmetry b = ½ and the coefficients are ∓β. Touching the tube takes
    // β (1 - e^-γ) = ½ - ε, unless C stops β short of that.
    let data = Dataset::new(array![[0.0], [1.0]], array![0.0, 1.0]);
    for portable in [false, true] {
        for (c, beta) in [(10.0, 0.49 / (1.0 - libm::exp(-2.0))), (0.25, 0.25)] {
            let model = fixed(c, 2.0)
                .with_folds(2)
                .unwrap()
                .with_portable(portable)
                .fit(&data)
                .unwrap();
            let expected = 0.5 + beta * (libm::exp(-2.0 * 0.04) - libm::exp(-2.0 * 0.64));
            let predicted = model.predict(&array![[0.8]]).unwrap().values()[0];
            assert!(
                (predicted - expected).abs() < 1e-9,
                "{predicted} against {expected}"
            );
        }
    }
}

#[test]
fn log_columns_and_scaling_match_scikit_learn() {
    // From scikit-learn 1.9: SVR(C=5, gamma=2, epsilon=0.01, tol=1e-10) on min-max scaled
    // (ln x1, x2) and ln y, with the prediction scaled back.
    let expected = [4.122675, 27.703527];
    let x = Array2::from_shape_fn((20, 2), |(row, column)| {
        [((row + 1) * (row + 1)) as f64, (row * 7 % 5) as f64][column]
    });
    let y = x.outer_iter().map(|x| x[0].sqrt() + 3.0 * x[1]).collect();
    let data: Data = Dataset::new(x, y);
    for (portable, solver) in [(false, Solver::LinfaSvm), (true, Solver::OwnByRequest)] {
        let model = fixed(5.0, 2.0)
            .with_log_columns(["x1", "y"])
            .with_portable(portable)
            .fit(&data)
            .unwrap();
        assert_eq!(model.solver(), solver);
        let predicted = model.predict(&array![[10.0, 0.5], [300.0, 3.5]]).unwrap();
        for (predicted, expected) in predicted.values().iter().zip(expected) {
            assert!(
                (predicted / expected - 1.0).abs() < 1e-5,
                "{predicted} against {expected}"
            );
        }
    }
}

#[test]
fn linfa_svm_on_the_support_vectors_predicts_as_it_does_on_all_rows() {
    let (data, unseen) = (surface(80, 3, 6), surface(40, 3, 7));
    let scaled = |x: &Array2<f64>| {
        let low = data
            .records()
            .fold_axis(Axis(0), f64::INFINITY, |a, b| a.min(*b));
        let high = data
            .records()
            .fold_axis(Axis(0), f64::NEG_INFINITY, |a, b| a.max(*b));
        (x - &low) / (high - &low)
    };
    // The smallest C leaves no free coefficient, so that other rows fix the intercept.
    for (c, gamma, epsilon) in [
        (1e-3, 1.0, 0.1),
        (1.0, 0.5, 0.05),
        (30.0, 2.0, 0.03),
        (5.0, 40.0, 0.1),
    ] {
        let svr = fixed(c, gamma).with_epsilon(epsilon).unwrap();
        let model = svr.fit(&data).unwrap();
        assert_eq!(model.solver(), Solver::LinfaSvm);
        assert!(model.support_vector_count() < 70);
        let (min, span) = (
            model.target().min(),
            model.target().max() - model.target().min(),
        );
        let whole = Svm::<f64, f64>::params()
            .c_svr(c, Some(epsilon))
            .gaussian_kernel(1.0 / gamma)
            .eps(1e-7)
            .shrinking(false)
            .fit(&Dataset::new(
                scaled(data.records()),
                (data.targets() - min) / span,
            ))
            .unwrap();
        let expected: Array1<f64> = whole.predict(&scaled(unseen.records()));
        let errors = (model.predict(&unseen).unwrap().values() - min) / span - expected;
        assert!(
            errors.iter().all(|error| error.abs() < 1e-6),
            "C = {c}: {errors}"
        );
    }
}

#[test]
fn our_model_is_kept_where_linfa_svm_would_be_slow() {
    let model = fixed(1e6, 1.0).fit(&surface(150, 2, 4)).unwrap();
    assert_eq!(model.solver(), Solver::OwnForSpeed);
    let data = surface(50, 2, 5);
    let errors = model.predict(&data).unwrap().values() - data.targets();
    assert!(errors.mapv(f64::abs).mean().unwrap() < 0.05);
}

proptest! {
    #![proptest_config(seeded(64))]

    /// Coarse values make repeated rows and ties, which are what stall an active-set method.
    #[test]
    fn a_warm_start_ends_where_a_cold_one_does(
        rows in 8_usize..60,
        features in 1_usize..4,
        levels in prop::sample::select(vec![3.0, 10.0, 1e9]),
        epsilon in prop::sample::select(vec![0.0, 0.01, 0.2]),
        seed: u64,
    ) {
        let smooth = surface(rows, features, seed);
        let coarsen = |x: f64| (x * levels).round();
        let data = Dataset::new(smooth.records().mapv(coarsen), smooth.targets().mapv(coarsen));
        let svr = Svr::default().with_epsilon(epsilon).unwrap();
        for warm in svr.cross_validate(&data, &search_box()).unwrap() {
            let cold = svr.cross_validate(&data, &[(warm.c(), warm.gamma())]).unwrap()[0];
            let difference = warm.mean_squared_error().sqrt() - cold.mean_squared_error().sqrt();
            prop_assert!(difference.abs() < 1e-5, "{warm:?} against {cold:?}");
        }
    }
}
