//! The one call from a case to all that is shown of it.

use std::ops::ControlFlow;
use std::sync::Arc;

use pipeloss_case::Case;
use pipeloss_line::{Answer, Band, SweepPoint, Trust, Verdict};

use pipeloss_units::{PressureDifference, VolumeFlow};

use super::error::Error;
use super::settings::Settings;
use super::sweep::Swept;
use super::warning::Warning;
use super::weights::{Weighing, Weighted};

/// A system curve is shaded from every so many of its points, with this many draws at each.
const CURVE_STRIDE: usize = 7;
const CURVE_DRAWS: usize = 64;

/// A case with its answer, its sweep, or both.
#[derive(Debug, Clone)]
pub struct Study(Parts);

#[derive(Debug, Clone)]
enum Parts {
    Answered(Answered),
    Swept(Swept, Option<Answered>),
}

/// A case's answer, and how far to trust it.
#[derive(Debug, Clone)]
pub struct Answered {
    case: Arc<Case>,
    answer: Answer,
    trust: Trust,
    band: Option<Band>,
    verdict: Verdict,
    weighing: Weighing,
    along: bool,
}

/// Answers a case's question or, if the settings sweep anything, solves every point.
pub fn study(case: Case, settings: &Settings) -> Result<Study, Error> {
    study_with(case, settings, |_, _, _| ControlFlow::Continue(()))
}

/// The same, telling `progress` the task, the steps done and their total. It may stop the work.
pub fn study_with(
    case: Case,
    settings: &Settings,
    mut progress: impl FnMut(&'static str, usize, usize) -> ControlFlow<()>,
) -> Result<Study, Error> {
    let case = Arc::new(case);
    if settings.lengths() == [0; 3] {
        return Ok(Study(Parts::Answered(Answered::of(
            case,
            settings,
            &mut progress,
        )?)));
    }
    if settings.along {
        return Err(Error::AlongSweep);
    }
    let swept = Swept::of(case.clone(), settings, &mut progress)?;
    let answered = settings
        .report
        .then(|| Answered::of(case, settings, &mut progress));
    Ok(Study(Parts::Swept(swept, answered.transpose()?)))
}

impl Study {
    /// The case.
    pub fn case(&self) -> &Case {
        self.result().map_or_else(Swept::case, Answered::case)
    }

    /// What was asked for: the answer, or in its place the sweep.
    pub fn result(&self) -> Result<&Answered, &Swept> {
        match &self.0 {
            Parts::Answered(answered) => Ok(answered),
            Parts::Swept(swept, _) => Err(swept),
        }
    }

    /// The answer, which a sweep has only [for a report](Settings::with_report).
    pub fn answered(&self) -> Option<&Answered> {
        match &self.0 {
            Parts::Answered(answered) => Some(answered),
            Parts::Swept(_, answered) => answered.as_ref(),
        }
    }

    /// The sweep, if anything was swept.
    pub fn swept(&self) -> Option<&Swept> {
        self.result().err()
    }
}

impl Answered {
    fn of(
        case: Arc<Case>,
        settings: &Settings,
        mut progress: impl FnMut(&'static str, usize, usize) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let answer = case.line().answer(case.question())?;
        let trust = answer.trust(settings.seed);
        let weighing = case
            .loop_data()
            .map(|file| Weighing::of(file, &answer, &trust));
        let band = || answer.band_with(settings.seed, |done, total| progress("band", done, total));
        let band = (!settings.no_band).then(band).transpose()?;
        Ok(Self {
            verdict: answer.verdict(band.as_ref()),
            band,
            weighing: weighing.transpose()?.unwrap_or_default(),
            case,
            answer,
            trust,
            along: settings.along,
        })
    }

    /// The case.
    pub fn case(&self) -> &Case {
        &self.case
    }

    /// The answer to its question.
    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// Whether the design holds.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// How far to trust that.
    pub fn trust(&self) -> &Trust {
        &self.trust
    }

    /// The 90% band, unless it was [skipped](Settings::with_no_band).
    pub fn band(&self) -> Option<&Band> {
        self.band.as_ref()
    }

    /// A rougher band of the pressure drop at some points of the answer's
    /// [system curve](Answer::system_curve), for a plot. It is empty if the band was skipped.
    pub fn band_of_curve(
        &self,
        curve: &[SweepPoint],
    ) -> Vec<(VolumeFlow, [PressureDifference; 2])> {
        let Some(band) = &self.band else {
            return Vec::new();
        };
        let points = curve.iter().rev().step_by(CURVE_STRIDE);
        let never = |_, _| ControlFlow::Continue(());
        let bands =
            (self.answer.line()).sweep_bands(points.clone(), CURVE_DRAWS, band.seed(), never);
        let places = points.zip(bands.unwrap_or_default());
        places
            .filter_map(|(point, band)| Some((point.flow_rate(), band?.pressure_drop())))
            .collect()
    }

    /// The correlations weighted by the case's loop data, if it has any that apply.
    pub fn weighted(&self) -> Option<&Weighted> {
        self.weighing.weighted.as_ref()
    }

    /// Whether the points along the line are to be listed.
    pub fn lists_points(&self) -> bool {
        self.along
    }

    /// Whether the case, or any file that it names, says that its data are made up.
    pub fn is_synthetic(&self) -> bool {
        self.case.is_synthetic() || self.weighing.synthetic
    }

    /// Doubts about the loop data. The case, the answer and the trust each have their own warnings.
    pub fn warnings(&self) -> &[Warning] {
        &self.weighing.warnings
    }
}
