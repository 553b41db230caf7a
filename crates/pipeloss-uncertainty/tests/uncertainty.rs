//! Against closed forms and NumPy.

use std::ops::ControlFlow;

use pipeloss_uncertainty::{END_DEVIATE, Error, Sampler, Spread, central, quantile, shares};

fn go_on(_: usize) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

#[test]
fn a_skewed_error_comes_back_with_its_own_ends() {
    let spread = Spread::between(-0.2, 0.6);
    let errors = Sampler::new(3).run(512, 1, |z| spread.at(z[0]), go_on);
    let [low, high] = Spread::of_samples(&errors.unwrap()).unwrap().ends();
    assert!((low + 0.2).abs() < 0.002 && (high - 0.6).abs() < 0.006);
}

#[test]
fn a_sum_of_normal_errors_has_the_band_of_the_closed_form_at_any_seed() {
    let weights = [3.0, 0.5, 2.0, 1.0, 0.0, 1.5];
    let exact = END_DEVIATE * weights.iter().map(|w| w * w).sum::<f64>().sqrt();
    let sum = |z: &[f64]| z.iter().zip(weights).map(|(z, w)| z * w).sum::<f64>();
    for seed in [0, 1, 2, 3, 1 << 40, u64::MAX] {
        let sums = Sampler::new(seed).run(512, 6, sum, go_on).unwrap();
        let [low, high] = central(&sums).unwrap();
        assert!(((high - low) / (2.0 * exact) - 1.0).abs() < 0.06, "{seed}");
    }
}

#[test]
fn a_draw_depends_only_on_its_seed_and_index() {
    let sampler = Sampler::new(7);
    let run = sampler.run(100, 3, <[f64]>::to_vec, go_on).unwrap();
    for (index, draw) in run.iter().enumerate() {
        assert_eq!(draw[..], sampler.deviates(index, 300)[..3]);
    }
    assert_ne!(run[0], Sampler::new(7 + (1 << 32)).deviates(0, 3));
    let far = sampler.deviates(70_000, 300);
    assert!(far.iter().all(|z| z.is_finite()) && far[0] != far[256]);
}

#[test]
fn progress_can_stop_the_work() {
    let mut seen = Vec::new();
    let stop_late = |done| {
        seen.push(done);
        if done < 64 {
            go_on(done)
        } else {
            ControlFlow::Break(())
        }
    };
    let result = Sampler::new(0).run(512, 1, |z| z[0], stop_late);
    assert_eq!((result, seen), (Err(Error::Stopped), vec![32, 64]));
}

#[test]
fn quantiles_follow_hazen_and_keep_infinite_values() {
    // numpy.quantile([1, 2, 4, 8], q, method="hazen")
    for (share, expected) in [
        (0.05, 1.0),
        (0.25, 1.5),
        (0.5, 3.0),
        (0.75, 6.0),
        (1.0, 8.0),
    ] {
        assert_eq!(quantile(&[8.0, 1.0, 4.0, 2.0], share), Some(expected));
    }
    let unbounded = [f64::NEG_INFINITY, 1.0, f64::INFINITY, f64::INFINITY];
    assert_eq!(quantile(&unbounded, 0.25), Some(f64::NEG_INFINITY));
    assert_eq!(quantile(&unbounded, 0.5), Some(f64::INFINITY));
    assert_eq!(quantile(&unbounded, 0.75), Some(f64::INFINITY));
    assert_eq!(quantile(&[], 0.5), None);
    assert_eq!(quantile(&[f64::NAN], 0.5), None);
}

#[test]
fn spreads_join_scale_and_refuse_nonsense() {
    let joined = Spread::between(-3.0, 5.0).plus(Spread::between(-4.0, 12.0));
    assert_eq!(joined.ends(), [-5.0, 13.0]);
    assert_eq!(joined.scaled(-2.0).ends(), [-26.0, 10.0]);
    let [low, high] = Spread::relative(0.3).unwrap().ends().map(f64::exp);
    assert!((low - 0.7).abs() < 1e-12 && (high - 1.3).abs() < 1e-12);
    assert!(Spread::relative(2.0).unwrap().width().is_finite());
    assert!(Spread::relative(-0.1).is_err() && Spread::symmetric(f64::NAN).is_err());
    assert_eq!(Spread::of_samples(&[]), Err(Error::Samples));
}

#[test]
fn shares_are_those_of_the_variance() {
    assert_eq!(shares(&[3e200, -4e200, f64::NAN]), [0.36, 0.64, 0.0]);
    assert_eq!(shares(&[0.0, 0.0]), [0.0, 0.0]);
}
