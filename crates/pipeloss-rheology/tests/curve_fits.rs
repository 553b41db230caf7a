//! Fits of the further laws, against scipy's `least_squares` and the curves that made the readings.
#![cfg(feature = "fit")]

use core::f64::consts::FRAC_PI_4;

use libm::exp10;
use pipeloss_rheology::{CurveFit, Error, Fitter, FlowCurve, Law, Reading, Warning};
use pipeloss_units::{Length, Quantity, ShearRate, Stress, VolumeFlow};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

fn readings(points: impl IntoIterator<Item = (f64, f64)>) -> Vec<Reading> {
    let reading = |(rate, stress)| Reading::new(ShearRate::from_si(rate), Stress::from_si(stress));
    points
        .into_iter()
        .map(|point| reading(point).unwrap())
        .collect()
}

fn fit(law: Law, readings: &[Reading]) -> CurveFit {
    Fitter::new(law).fit_curve(readings).unwrap()
}

fn stress(curve: &FlowCurve, rate: f64) -> f64 {
    curve.shear_stress(ShearRate::from_si(rate)).unwrap().si()
}

/// 31 shear rates, evenly spread between two powers of ten.
fn rates(low: f64, high: f64) -> impl Iterator<Item = f64> {
    (0..31).map(move |index| exp10(low + (high - low) * f64::from(index) / 30.0))
}

fn loose(fit: &CurveFit) -> Vec<&str> {
    let name = |warning: &Warning| match warning {
        Warning::NotDetermined { parameter, .. } => Some(*parameter),
        _ => None,
    };
    fit.warnings().iter().filter_map(name).collect()
}

#[track_caller]
fn assert_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    let is_close = |(actual, expected): (&f64, &f64)| (actual / expected - 1.0).abs() <= tolerance;
    let all_close = actual.len() == expected.len() && actual.iter().zip(expected).all(is_close);
    assert!(all_close, "{actual:?} against {expected:?}");
}

struct Random(TestRng);

impl Random {
    fn new() -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]))
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * f64::from(self.0.next_u32()) / f64::from(u32::MAX)
    }

    /// Readings with a scatter of 2% rms.
    fn noisy(&mut self, truth: &FlowCurve, rates: impl Iterator<Item = f64>) -> Vec<Reading> {
        readings(rates.map(|rate| (rate, stress(truth, rate) * self.between(0.9654, 1.0346))))
    }
}

#[test]
fn parameters_and_standard_errors_meet_scipy() {
    let rates = [0.01, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1e3, 1e4];
    let stresses = [
        0.0101, 0.0905, 0.251, 0.626, 1.28, 2.15, 3.19, 4.33, 6.05, 8.79, 31.3,
    ];
    let readings = readings(rates.into_iter().zip(stresses));
    for (law, parameters, errors) in [
        (
            Law::Cross,
            &[1.008724, 0.002018589, 0.5095064, 0.7984858][..],
            &[0.0131406, 7.7559e-5, 0.0209493, 0.00636486][..],
        ),
        (
            Law::CarreauYasuda,
            &[1.018305, 0.002064109, 0.4828581, 0.7689406, 0.1911023],
            &[0.0192504, 1.0169e-4, 0.0425061, 0.0400102, 0.0163077],
        ),
        (
            Law::Casson,
            &[0.011108, 0.004418366],
            &[0.00825354, 0.00249465],
        ),
    ] {
        let fit = fit(law, &readings);
        assert_close(&fit.curve().parameters(), parameters, 2e-4);
        assert_close(&fit.standard_errors().unwrap(), errors, 1e-3);
        if law != Law::Casson {
            assert_eq!(fit.warnings(), []);
            assert_close(
                &[fit.covariance().unwrap()[2][2].sqrt()],
                &errors[2..3],
                1e-3,
            );
        }
    }
}

#[test]
fn noisy_curves_of_every_shape_are_recovered() {
    let mut random = Random::new();
    // The knee's decade, with readings from 0.01 to 10,000 1/s, and η∞/η₀'s.
    for (shape, knees, ratios) in [
        ("two plateaus", (-1.0, 0.5), (-2.0, -1.0)),
        ("the upper plateau", (0.0, 3.5), (-9.0, -6.0)),
        ("the lower plateau", (-5.0, -3.0), (-4.0, -2.0)),
        ("thickening", (-1.0, 3.0), (0.3, 2.0)),
    ] {
        for &law in Law::FURTHER {
            let mut errors = Vec::new();
            for _ in 0..25 {
                let mut draw = |(low, high)| exp10(random.between(low, high));
                let (scale, ratio, time) = (draw((-2.0, 3.0)), draw(ratios), 1.0 / draw(knees));
                let [m, a, n] = [(-0.5, -0.02), (-0.3, 0.6), (-1.0, -0.1)].map(draw);
                let parameters = match law {
                    Law::Casson => &[scale / time, scale][..],
                    Law::Cross => &[scale, scale * ratio, time, m],
                    _ if ratio > 10.0 => &[scale, 0.0, time, a, 1.0 + n],
                    _ => &[scale, scale * ratio, time, a, n],
                };
                let truth = FlowCurve::from_parameters(law, parameters).unwrap();
                let readings = random.noisy(&truth, rates(-2.0, 4.0));
                let fit = fit(law, &readings);
                let miss = |at: &Reading| {
                    stress(&truth, at.shear_rate().si()) / at.shear_stress().si() - 1.0
                };
                let true_sse: f64 = readings.iter().map(|at| miss(at) * miss(at)).sum();
                assert!(
                    fit.sse() <= true_sse,
                    "{law} {parameters:?} gave {:?}",
                    fit.curve().parameters()
                );
                let error = |rate| (stress(fit.curve(), rate) / stress(&truth, rate) - 1.0).abs();
                errors.extend(rates(-2.0, 4.0).map(error));
            }
            errors.sort_by(f64::total_cmp);
            let median = errors[errors.len() / 2];
            assert!(median < 0.01, "{law}, {shape}: {median}");
        }
    }
}

#[test]
fn a_plateau_that_was_not_reached_is_named_and_draws_still_follow_the_readings() {
    let truth = FlowCurve::from_parameters(Law::Cross, &[100.0, 0.001, 100.0, 0.7]).unwrap();
    let mut random = Random::new();
    let slow = fit(Law::Cross, &random.noisy(&truth, rates(-4.0, 0.0)));
    assert_eq!(loose(&slow), ["infinite_shear_viscosity"]);
    let fast = fit(Law::Cross, &random.noisy(&truth, rates(2.0, 6.0)));
    assert_eq!(loose(&fast), ["zero_shear_viscosity", "time_constant"]);
    for (index, row) in fast.covariance().unwrap().iter().enumerate() {
        let deviation = row[index].sqrt().max(f64::MIN_POSITIVE);
        let shifts: Vec<_> = row.iter().map(|value| 2.0 * value / deviation).collect();
        let drawn = fast.curve().shifted(&shifts).unwrap();
        assert_close(&[stress(&drawn, 1e3)], &[stress(&truth, 1e3)], 0.1);
    }
    let water = readings(rates(0.0, 3.0).map(|rate| (rate, 1e-3 * rate)));
    let water = fit(Law::CarreauYasuda, &water);
    assert!(water.rms_relative_error() < 1e-5 && loose(&water).contains(&"time_constant"));
}

#[test]
fn pipe_readings_give_the_fluid_and_not_its_pipe_curve() {
    for (law, parameters) in [
        (Law::Cross, &[1.002, 0.002, 0.5, 0.8][..]),
        (Law::Casson, &[4.0, 0.01]),
    ] {
        let truth = FlowCurve::from_parameters(law, parameters).unwrap();
        let in_pipe = |nominal: f64| {
            let (bore, flow) = (
                Length::from_si(1.0),
                VolumeFlow::from_si(nominal * FRAC_PI_4 / 8.0),
            );
            Reading::laminar_pipe(
                bore,
                flow,
                truth.laminar_pressure_gradient(flow, bore).unwrap(),
            )
            .unwrap()
        };
        let readings: Vec<_> = rates(-1.0, 4.0).map(in_pipe).collect();
        assert_close(&fit(law, &readings).curve().parameters(), parameters, 1e-6);
        let table = fit(Law::Table, &readings);
        assert!(table.rms_relative_error() < 2e-3);
        assert_close(
            &[stress(table.curve(), 100.0)],
            &[stress(&truth, 100.0)],
            5e-3,
        );
    }
}

#[test]
fn a_table_goes_through_the_readings_and_averages_those_that_fall() {
    let table = fit(
        Law::Table,
        &readings([
            (100.0, 4.0),
            (0.1, 1.0),
            (1.0, 9.0),
            (1e3, 20.0),
            (1e3, 45.0),
        ]),
    );
    let points = table.curve().points().unwrap();
    let points: Vec<_> = points
        .iter()
        .flat_map(|point| [point.0.si(), point.1.si()])
        .collect();
    assert_close(&points, &[0.1, 1.0, 10.0, 6.0, 1e3, 30.0], 1e-12);
    assert!(matches!(table.warnings(), [Warning::PoorFit { .. }]));
}

#[test]
fn too_few_or_falling_readings_are_refused() {
    let falling = readings(rates(0.0, 2.0).map(|rate| (rate, 1.0 / rate)));
    for &law in &Law::EVERY[Law::ALL.len()..] {
        let fitter = Fitter::new(law);
        assert!(matches!(
            fitter.fit_curve(&falling),
            Err(Error::StressDoesNotRise { .. })
        ));
        assert!(matches!(
            fitter.fit_curve(&falling[..1]),
            Err(Error::TooFewShearRates { .. })
        ));
        assert!(matches!(
            fitter.fit(&falling),
            Err(Error::NotARheology { .. })
        ));
    }
}
