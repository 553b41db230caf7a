//! A batch is the single call, many times.

use std::sync::atomic::Ordering;

use libm::exp10;
use pipeloss_friction::{Batch, Correlation, Error, Fanning};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn solve(law: Correlation, batch: &Batch) -> Result<Vec<Fanning>, Error> {
    let mut fanning = vec![Fanning::default(); batch.flows().len()];
    law.fanning_batch(batch, &mut fanning).map(|()| fanning)
}

fn assert_same_as_single_calls(law: Correlation, batch: &Batch) {
    let singly: Vec<_> = batch.flows().map(|flow| law.fanning(&flow?)).collect();
    match solve(law, batch) {
        Ok(together) => assert!(together.into_iter().map(Ok).eq(singly), "{law}"),
        Err(Error::Point { index, cause, .. }) => {
            assert_eq!(singly.iter().position(Result::is_err), Some(index));
            assert_eq!(singly[index], Err(*cause));
        }
        Err(other) => panic!("{other}"),
    }
}

/// Enough for three blocks and a tail.
const LENGTH: usize = 200;

/// One value for all, values that vary, or a mixture with the special case.
fn column(values: std::ops::Range<f64>, special: f64) -> impl Strategy<Value = Vec<f64>> {
    prop_oneof![
        Just(vec![special]),
        vec(values.clone(), 1),
        vec(values.clone(), LENGTH),
        vec(prop_oneof![values, Just(special)], LENGTH),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn batches_give_the_same_bits(
        log_re in prop_oneof![vec(1.0..3.0, LENGTH), vec(3.0..4.0, LENGTH), vec(3.7..6.0, LENGTH)],
        n in column(0.1..2.0, 1.0),
        e in column(0.0..0.05, 0.0),
    ) {
        let re: Vec<_> = log_re.into_iter().map(exp10).collect();
        let batch = Batch::new(&re).with_flow_index(&n)?.with_relative_roughness(&e)?;
        for &law in Correlation::ALL {
            assert_same_as_single_calls(law, &batch);
        }
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_change_neither_the_bits_nor_the_first_error() {
    let mut re: Vec<_> = (0..70_001).map(|i| 500.0 + f64::from(i)).collect();
    let n: Vec<_> = (0..70_001).map(|i| 0.3 + f64::from(i % 9) / 8.0).collect();
    for spoilt in [false, true] {
        if spoilt {
            (re[32_767], re[32_768], re[70_000]) = (-1.0, 0.0, 0.0);
        }
        let batch = Batch::new(&re).with_flow_index(&n).unwrap();
        for threads in [1, 2, 5] {
            let pool = rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap();
            pool.install(|| assert_same_as_single_calls(Correlation::Auto, &batch));
        }
    }
}

#[test]
fn a_value_that_the_law_ignores_is_still_checked() {
    let (re, mut bad) = ([1e4; LENGTH], [0.1; LENGTH]);
    bad[70] = f64::NAN;
    let batch = Batch::new(&re);
    for batch in [
        batch.with_flow_index(&bad),
        batch.with_relative_roughness(&bad),
    ] {
        let result = solve(Correlation::Blasius, &batch.unwrap());
        assert!(matches!(result, Err(Error::Point { index: 70, .. })));
    }
}

#[test]
fn lengths_must_agree() {
    let batch = Batch::new(&[1e4; 3]);
    assert!(matches!(
        batch.with_flow_index(&[1.0; 2]),
        Err(Error::Length { found: 2, .. })
    ));
    let result = Correlation::Auto.fanning_batch(&batch, &mut []);
    assert!(matches!(result, Err(Error::Length { expected: 3, .. })));
    assert_eq!(solve(Correlation::Auto, &Batch::new(&[])), Ok(vec![]));
}

/// Scattered over every regime, with some Newtonian fluids and some smooth walls.
fn mixed_columns(count: u32) -> [Vec<f64>; 3] {
    let share = |index: u32, stride: f64| (f64::from(index) * stride).fract();
    let column = |value: &dyn Fn(u32) -> f64| (0..count).map(value).collect();
    [
        column(&|i| exp10(2.5 + 3.0 * share(i, 0.618_034))),
        column(&|i| (0.15 + share(i, 0.414_214)).min(1.0)),
        column(&|i| (0.08 * share(i, 0.732_051) - 0.02).max(0.0)),
    ]
}

#[test]
fn sorting_by_regime_and_narrower_vectors_change_no_bit() {
    let [re, n, e] = mixed_columns(20_001);
    let batch = Batch::new(&re).with_flow_index(&n).unwrap();
    let batch = batch.with_relative_roughness(&e).unwrap();
    for is_narrow in [true, false] {
        pipeloss_friction::internal::WITHOUT_AVX_512.store(is_narrow, Ordering::Relaxed);
        for law in [Correlation::Auto, Correlation::DodgeMetzner] {
            assert!(solve(law, &batch).is_ok());
            assert_same_as_single_calls(law, &batch);
        }
    }
}

#[test]
fn a_batch_has_the_warnings_of_its_single_calls() {
    let [re, n, e] = mixed_columns(1000);
    let smooth = Batch::new(&re).with_flow_index(&n).unwrap();
    for batch in [
        Batch::new(&re),
        smooth,
        smooth.with_relative_roughness(&e).unwrap(),
    ] {
        for &law in Correlation::ALL {
            let (mut fanning, mut together, mut singly) = (vec![0.0; re.len()], vec![], vec![]);
            if law.fanning_values(&batch, &mut fanning).is_err() {
                assert_eq!(law, Correlation::ElEmam);
                continue;
            }
            law.check_batch(&batch, &fanning, |index, warning| {
                together.push((index, warning))
            })
            .unwrap();
            for (index, flow) in batch.flows().enumerate() {
                law.check(&flow.unwrap(), |warning| singly.push((index, warning)));
            }
            assert!(!together.is_empty() && together == singly, "{law}");
        }
    }
}
