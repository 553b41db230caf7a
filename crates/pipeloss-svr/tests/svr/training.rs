use linfa::prelude::*;
use ndarray::{Axis, array};
use pipeloss_svr::{Split, Svr, Warning};

use crate::{fixed, short_search, surface};

#[test]
fn defaults_are_the_papers() {
    let paper = || {
        Svr::default()
            .with_epsilon(0.01)?
            .with_folds(4)?
            .with_c_range(1e-3..=1e3)?
            .with_gamma_range(1e-3..=1e3)
    };
    assert_eq!(paper(), Ok(Svr::default()));
}

#[test]
fn the_search_beats_a_grid_and_predicts_new_rows_to_within_the_noise() {
    let data = surface(80, 2, 1);
    let training = Svr::default().with_portable(true).train(&data).unwrap();
    assert_eq!(
        (training.trials().len(), training.history().len()),
        (10_000, 200)
    );

    let axis = || (-6..=6).map(|step| libm::pow(10.0, f64::from(step) / 2.0));
    let grid: Vec<_> = axis()
        .flat_map(|c| axis().map(move |gamma| (c, gamma)))
        .collect();
    for trial in Svr::default().cross_validate(&data, &grid).unwrap() {
        assert!(training.best().mean_squared_error() <= trial.mean_squared_error());
    }

    // The noise is uniform over 0.1, so its own mean error is 0.025.
    let new = surface(200, 2, 2);
    let errors = training.model().predict(&new).unwrap().values() - new.targets();
    assert!(errors.mapv(f64::abs).mean().unwrap() < 0.035);
}

#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads_gives_the_same_bits() {
    let data = surface(120, 3, 1);
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| short_search().with_portable(true).train(&data).unwrap())
    };
    let alone = on(1);
    assert!(alone == on(2) && alone == on(5));
}

#[test]
fn progress_is_reported_after_each_generation() {
    let mut reports = Vec::new();
    let record = |progress| reports.push(progress);
    let training = short_search()
        .train_with_progress(&surface(30, 2, 1), record)
        .unwrap();
    assert!(
        reports
            .iter()
            .map(|report| (report.generation(), report.generations()))
            .eq((1..=8).zip([8; 8]))
    );
    assert!(
        reports
            .iter()
            .map(|report| report.best())
            .eq(training.history().iter().copied())
    );
}

#[test]
fn scaling_and_ranges_come_from_the_training_rows_alone() {
    let data = Dataset::new(
        array![[1.0], [2.0], [3.0], [4.0], [50.0]],
        array![1.0, 4.0, 9.0, 16.0, 99.0],
    );
    let split = Split::leaving_each_out(&[0, 0, 0, 0, 1])
        .unwrap()
        .last()
        .unwrap();
    let model = fixed(10.0, 1.0)
        .fit(&split.apply(&data).unwrap().0)
        .unwrap();
    assert_eq!(
        (model.features()[0].max(), model.target().max()),
        (4.0, 16.0)
    );

    let prediction = model.predict(&data).unwrap();
    assert_eq!(
        prediction.outside_range(),
        [false, false, false, false, true]
    );
    assert!(matches!(
        prediction.warnings(),
        [Warning::OutsideRange {
            first_row: 4,
            rows: 1,
            value: 50.0,
            max: 4.0,
            ..
        }]
    ));
}

#[test]
fn named_columns_are_found_in_any_order() {
    let data = surface(30, 2, 1).with_feature_names(vec!["a", "b"]);
    let model = fixed(10.0, 1.0).fit(&data).unwrap();
    let shuffled = Dataset::new(
        data.records().select(Axis(1), &[1, 1, 0]),
        data.targets().clone(),
    );
    assert_eq!(
        model.predict(&shuffled.with_feature_names(vec!["b", "other", "a"])),
        model.predict(data.records())
    );
}

#[test]
fn an_optimum_on_the_edge_of_the_box_warns() {
    let training = short_search()
        .with_c_range(1e-3..=1e-2)
        .unwrap()
        .train(&surface(30, 2, 1))
        .unwrap();
    assert!(matches!(
        training.warnings(),
        [Warning::AtSearchEdge {
            parameter: "C",
            value: 0.01,
            ..
        }]
    ));
}

#[test]
fn a_synthetic_model_says_so_every_time() {
    let data = surface(30, 2, 1);
    let training = fixed(1.0, 1.0).with_synthetic(true).train(&data).unwrap();
    assert_eq!(training.warnings(), [Warning::Synthetic]);
    assert_eq!(
        training.model().predict(&data).unwrap().warnings(),
        [Warning::Synthetic]
    );
}

#[test]
fn the_callback_stops_the_search() {
    let mut calls = 0;
    let stopped = Svr::default().train_until(&surface(30, 2, 1), |progress| {
        calls += 1;
        match progress.generation() {
            3 => std::ops::ControlFlow::Break(()),
            _ => std::ops::ControlFlow::Continue(()),
        }
    });
    assert_eq!((stopped, calls), (Err(pipeloss_svr::Error::Stopped), 3));
}
