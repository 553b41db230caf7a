//! Any bytes as a saved SVR model: no panic, and a model that reloads and predicts finite numbers.
#![no_main]

use libfuzzer_sys::fuzz_target;
use linfa::traits::Predict;
use ndarray::Array2;
use pipeloss_analysis::svr::load;
use pipeloss_input::Source;
use pipeloss_svr::{Error, Model, Prediction};

fuzz_target!(|bytes: &[u8]| {
    let Ok(model) = load(Source::bytes("model.json", bytes)) else {
        return;
    };
    let saved = model.to_json().unwrap();
    assert_eq!(Model::from_json(&saved).unwrap().to_json().unwrap(), saved);
    let features = model.features();
    let corners = Array2::from_shape_fn((2, features.len()), |(row, column)| {
        [features[column].min(), features[column].max()][row]
    });
    let predicted: Result<Prediction, Error> = model.predict(&corners);
    assert!(
        predicted
            .iter()
            .flat_map(Prediction::values)
            .all(|value| value.is_finite())
    );
});
