//! The law's own band.

use pipeloss_friction::internal::Errors;
use pipeloss_friction::{Correlation, TurbulentLaw};

use crate::{fanning, flow};

fn band(law: Correlation, reynolds: f64, flow_index: f64, roughness: f64) -> [f64; 2] {
    let ends = law.band(&flow(reynolds, flow_index, roughness)).unwrap();
    ends.map(|end| end.value())
}

fn reynolds_numbers() -> impl Iterator<Item = f64> {
    (0..3000).map(|step| 500.0 * 1.002f64.powi(step))
}

#[test]
fn it_holds_the_law_and_has_no_jump() {
    for (n, roughness) in [(1.0, 0.0), (1.0, 0.02), (0.5, 0.0), (0.2, 1e-3), (1.4, 0.0)] {
        let mut before = band(Correlation::Auto, 500.0, n, roughness);
        for reynolds in reynolds_numbers() {
            let ends = band(Correlation::Auto, reynolds, n, roughness);
            let own = fanning(Correlation::Auto, reynolds, n, roughness);
            assert!(ends[0] < own && own < ends[1], "{reynolds} {n}");
            for (now, then) in ends.into_iter().zip(before) {
                assert!((now / then - 1.0).abs() < 0.01, "{reynolds} {n}");
            }
            before = ends;
        }
    }
}

#[test]
fn it_is_narrow_enough_to_use() {
    for reynolds in reynolds_numbers() {
        let [low, high] = band(Correlation::Auto, reynolds, 1.0, 0.0);
        let most = if reynolds < 4000.0 { 1.75 } else { 1.15 };
        assert!(high / low < most, "{reynolds}: {}", high / low);
    }
}

#[test]
fn transition_reaches_from_late_to_early() {
    assert!(band(Correlation::Auto, 2400.0, 1.0, 0.0)[0] < 16.0 / 2400.0);
    let turbulent = fanning(Correlation::Colebrook, 2800.0, 1.0, 0.0);
    assert!(band(Correlation::Auto, 2800.0, 1.0, 0.0)[1] > turbulent);
}

#[test]
fn only_sound_laws_lie_in_the_default_band_unless_another_is_chosen() {
    let [low, high] = band(Correlation::Auto, 2e4, 0.5, 0.0);
    let in_range = |law: &&Correlation| law.covers(&flow(2e4, 0.5, 0.0));
    for &law in Correlation::SURVEY.iter().filter(in_range) {
        let value = fanning(law, 2e4, 0.5, 0.0);
        let is_sound = TurbulentLaw::from(law).unsound_when_thinning().is_none();
        assert_eq!((low..high).contains(&value), is_sound, "{law}");
        let [own_low, own_high] = band(law, 2e4, 0.5, 0.0);
        assert!(own_low <= low.min(value) && own_high >= high.max(value));
    }
}

#[test]
fn the_median_draw_is_the_law_itself() {
    for reynolds in [100.0, 2000.0, 3000.0, 1e5] {
        let flow = flow(reynolds, 0.7, 1e-3);
        assert_eq!(Errors::CALIBRATED.factor(&[0.0; 5], &flow), 1.0);
        assert!(Errors::CALIBRATED.factor(&[1.0; 5], &flow) > 1.05);
    }
}
