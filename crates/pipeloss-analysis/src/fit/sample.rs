//! Fitting the laws to one curve, and ranking them.

use pipeloss_rheology::{Fit, Fitter, Law, Reading};
use pipeloss_selection::{Candidate, Criterion, Entry, Error, Ranking};
use pipeloss_units::Temperature;

use super::doubt::Doubt;
use super::reading::Sample;
use super::warning::Warning;

/// Relative errors below this are rounding, and must not decide between two exact laws.
const RESOLUTION: f64 = 1e-9;

/// One law's fit, with its place among the others.
#[derive(Debug, Clone, PartialEq)]
pub struct RankedFit {
    fit: Fit,
    entry: Option<Entry>,
    weight: f64,
}

impl RankedFit {
    /// The law.
    pub fn law(&self) -> Law {
        self.fit.rheology().law()
    }

    /// Its parameters and errors.
    pub fn fit(&self) -> &Fit {
        &self.fit
    }

    /// Its score and rank, unless it has a parameter for every reading.
    pub fn entry(&self) -> Option<Entry> {
        self.entry
    }

    /// Its share of the evidence, from 0 to 1.
    pub fn weight(&self) -> f64 {
        self.weight
    }

    fn error(&self) -> f64 {
        self.fit.rms_relative_error()
    }
}

/// One flow curve and its fits.
#[derive(Debug, Clone, PartialEq)]
pub struct FittedSample {
    name: String,
    temperature: Option<Temperature>,
    readings: Vec<Reading>,
    in_pipe: bool,
    from_dial: bool,
    left_out: usize,
    criterion: Criterion,
    fits: Vec<RankedFit>,
    /// Why each of the other laws has no fit.
    failures: Vec<Doubt>,
}

impl FittedSample {
    pub(super) fn new(sample: &Sample, laws: &[Law], criterion: Criterion) -> Result<Self, Error> {
        let readings: Vec<Reading> = sample.points().map(|point| point.reading).collect();
        let (mut fits, mut failures) = (Vec::new(), Vec::new());
        let at_first_rate = |reading: &Reading| reading.shear_rate() == readings[0].shear_rate();
        if readings.is_empty() {
            failures.push(Doubt::NoReadings);
        } else if laws.len() > 1 && readings.iter().all(at_first_rate) {
            failures.push(Doubt::OneShearRate);
        } else {
            for &law in laws {
                match Fitter::new(law).fit(&readings) {
                    Ok(fit) => fits.push(fit),
                    Err(error) => failures.push(Doubt::Failed(error)),
                }
            }
        }
        Ok(Self {
            name: sample.name.clone(),
            temperature: sample.temperature,
            in_pipe: sample.points().any(|point| point.pipe.is_some()),
            from_dial: sample.points().any(|point| point.from_dial),
            left_out: sample.entries.len() - readings.len(),
            criterion,
            fits: ranked(fits, readings.len(), criterion)?,
            readings,
            failures,
        })
    }

    /// Its name, which no other sample of the file has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The temperature it was measured at, if known.
    pub fn temperature(&self) -> Option<Temperature> {
        self.temperature
    }

    /// The readings that were fitted.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// How many of its rows were not used.
    pub fn left_out(&self) -> usize {
        self.left_out
    }

    /// Whether it was measured in a pipe, so that its rates are 8V/D.
    pub fn is_in_pipe(&self) -> bool {
        self.in_pipe
    }

    /// Whether it was read off a Fann 35's dial.
    pub fn is_from_dial(&self) -> bool {
        self.from_dial
    }

    /// What its fits are ranked by.
    pub fn criterion(&self) -> Criterion {
        self.criterion
    }

    /// Best first. Empty if nothing could be fitted.
    pub fn fits(&self) -> &[RankedFit] {
        &self.fits
    }

    /// The winner.
    pub fn best(&self) -> Option<&RankedFit> {
        self.fits.first()
    }

    /// The fit of one law.
    pub fn of_law(&self, law: Law) -> Option<&RankedFit> {
        self.fits.iter().find(|ranked| ranked.law() == law)
    }

    pub(super) fn laws(&self) -> impl Iterator<Item = Law> {
        self.fits.iter().map(RankedFit::law)
    }

    /// What the user should know before relying on the best law, and on `chosen`.
    pub(super) fn warnings(&self, chosen: Option<Law>) -> Vec<Warning> {
        let mut doubts = self.failures.clone();
        let Some(best) = self.best() else {
            return vec![Warning::NotFitted {
                name: self.name.clone(),
                reasons: doubts,
            }];
        };
        let other = chosen.filter(|&law| law != best.law());
        for ranked in [Some(best), other.and_then(|law| self.of_law(law))] {
            let Some(ranked) = ranked else { continue };
            doubts.extend(ranked.fit.warnings().iter().map(|warning| Doubt::Fit {
                law: ranked.law(),
                is_best: ranked.law() == best.law() && self.fits.len() > 1,
                warning: warning.clone(),
            }));
        }
        let closest = self.fits.iter().fold(best, |closest, next| {
            let is_closer = next.error() + RESOLUTION < closest.error();
            if is_closer { next } else { closest }
        });
        if best.error() > 0.01 && closest.error() < 0.5 * best.error() {
            doubts.push(Doubt::FitsCloser {
                closer: (closest.law(), closest.error()),
                best: (best.law(), best.error()),
                readings: self.readings.len(),
            });
        }
        doubts.into_iter().map(Warning::about(&self.name)).collect()
    }
}

fn ranked(fits: Vec<Fit>, count: usize, criterion: Criterion) -> Result<Vec<RankedFit>, Error> {
    let candidate = |fit: &Fit| {
        let parameters = fit.rheology().law().parameter_names().len();
        Candidate::new(fit.sse(), parameters)?.with_resolution(RESOLUTION)
    };
    let candidates = fits.iter().map(candidate).collect::<Result<Vec<_>, _>>()?;
    let ranking = match Ranking::new(criterion, count, &candidates) {
        Ok(ranking) => Some(ranking),
        Err(_) if fits.len() <= 1 => None,
        Err(error) => return Err(error),
    };
    let rank = |(index, fit)| {
        let entry = ranking
            .as_ref()
            .and_then(|ranking| ranking.entry(index))
            .copied();
        let unscored = if ranking.is_some() { 0.0 } else { 1.0 };
        RankedFit {
            fit,
            entry,
            weight: entry.map_or(unscored, |entry| entry.weight()),
        }
    };
    let mut ranked: Vec<RankedFit> = fits.into_iter().enumerate().map(rank).collect();
    ranked.sort_by_key(|ranked| ranked.entry.map_or(usize::MAX, |entry| entry.rank()));
    Ok(ranked)
}
