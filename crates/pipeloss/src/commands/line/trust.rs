//! How far the answer moves with the correlation, and with the fluid's fitted parameters.

use anyhow::{Context, Result, anyhow};
use pipeloss_friction::{Correlation, TurbulentLaw};
use pipeloss_line::{Line, Opinion};
use pipeloss_units::{Length, PressureDifference, Quantity, VolumeFlow};

use super::answer::Answer;
use crate::case::{Case, Question, TableFile, in_case_terms};
use pipeloss_analysis::rank::{Conditions, LoopData, Method, Scores, usual_correlations};

#[derive(Default)]
pub(super) struct Trust {
    pub(super) opinions: Vec<Opinion>,
    /// Over the opinions and the answer itself.
    pub(super) range: Option<Bounds>,
    pub(super) weighted: Option<Weighted>,
    pub(super) interval: Option<Bounds>,
    pub(super) seed: u64,
    pub(super) synthetic: bool,
    pub(super) warnings: Vec<String>,
}

/// Low and high pressure drops at the answer's flow and diameter, and what each would make of the
/// flow or diameter where that was the question.
pub(super) struct Bounds {
    pub(super) pressure_drop: [PressureDifference; 2],
    pub(super) flow_rate: Option<[VolumeFlow; 2]>,
    pub(super) diameter: Option<[Length; 2]>,
}

/// The in-range correlations, weighted by how well each matches the user's loop data.
pub(super) struct Weighted {
    pub(super) pressure_drop: PressureDifference,
    pub(super) standard_deviation: PressureDifference,
    pub(super) rows: usize,
    pub(super) weights: Vec<(TurbulentLaw, f64)>,
}

impl Trust {
    pub(super) fn of(case: &Case, answer: &Answer, seed: u64) -> Result<Self> {
        let flow_rate = answer.solution.flow_rate();
        let mut trust = Self {
            seed,
            ..Self::default()
        };
        trust.opinions = trust
            .or_warn(
                "the other correlations",
                answer.line.opinions(flow_rate).map_err(Into::into),
            )
            .unwrap_or_default();

        let opinions = trust
            .opinions
            .iter()
            .map(|opinion| (opinion.solution().pressure_drop(), opinion.line().clone()));
        let mut all: Vec<_> = opinions
            .chain([(answer.solution.pressure_drop(), answer.line.clone())])
            .collect();
        all.sort_by(|a, b| a.0.si().total_cmp(&b.0.si()));
        if let [low, .., high] = &all[..] {
            trust.range = Some(trust.bounds(case, [low.0, high.0], [&low.1, &high.1]));
        }
        if flow_rate != VolumeFlow::ZERO {
            let interval = trust
                .or_warn(
                    "the interval",
                    answer.line.interval(flow_rate, seed).map_err(Into::into),
                )
                .flatten();
            trust.interval = interval.map(|interval| {
                trust.bounds(case, [interval.low(), interval.high()], interval.lines())
            });
        }
        if let Some(file) = &case.loop_data {
            trust
                .weigh(file, &answer.line)
                .map_err(|problem| anyhow!("loop_data: {}", in_case_terms(problem)))?;
        }
        Ok(trust)
    }

    pub(super) fn weight_of(&self, law: TurbulentLaw) -> Option<f64> {
        Some(
            self.weighted
                .as_ref()?
                .weights
                .iter()
                .find(|weighted| weighted.0 == law)?
                .1,
        )
    }

    /// A side result that fails costs the user that result, not the answer.
    fn or_warn<T>(&mut self, what: &str, result: Result<T>) -> Option<T> {
        result
            .map_err(|error| {
                self.warnings
                    .push(format!("{what} could not be worked out: {error}"))
            })
            .ok()
    }

    fn bounds(
        &mut self,
        case: &Case,
        pressure_drop: [PressureDifference; 2],
        lines: [&Line; 2],
    ) -> Bounds {
        let mut bounds = Bounds {
            pressure_drop,
            flow_rate: None,
            diameter: None,
        };
        if matches!(case.question, Question::PressureDrop(_)) {
            return bounds;
        }
        let [low, high] = lines.map(|line| {
            self.or_warn(
                "one end of the answer's range",
                Answer::ask(line, case.question),
            )
        });
        if let (Some(low), Some(high)) = (low, high) {
            let flows = [high.solution.flow_rate(), low.solution.flow_rate()];
            bounds.flow_rate = matches!(case.question, Question::Flow(_)).then_some(flows);
            bounds.diameter = low
                .sizing
                .zip(high.sizing)
                .map(|(low, high)| [low.diameter(), high.diameter()]);
        }
        bounds
    }

    fn weigh(&mut self, file: &TableFile, line: &Line) -> Result<()> {
        let conditions = Conditions::default().with_fluid(line.fluid().clone());
        let data = LoopData::read(&file.reader, (&file.path).into(), &conditions)?;
        self.synthetic = data.is_synthetic();
        let mut warnings: Vec<_> = data.warnings().iter().map(ToString::to_string).collect();
        let opinion_of = |correlation: Correlation| {
            self.opinions
                .iter()
                .find(|opinion| opinion.law() == correlation.into())
        };
        let usual = usual_correlations(data.observations());
        let in_range: Vec<_> = usual
            .iter()
            .copied()
            .filter(|&correlation| opinion_of(correlation).is_some())
            .collect();
        if in_range.is_empty() {
            warnings.push(
                "it is not used, since the line has no turbulent flow within a correlation's range"
                    .into(),
            );
        } else {
            let scores = Scores::new(data.observations(), &in_range, Method::default())?;
            let drops = scores.models().iter().map(|model| {
                Some(
                    opinion_of(model.correlation())?
                        .solution()
                        .pressure_drop()
                        .si(),
                )
            });
            let average = scores.ranking().average(
                &drops
                    .collect::<Option<Vec<_>>>()
                    .context("a correlation has no opinion")?,
            )?;
            warnings.extend(
                scores
                    .warnings()
                    .iter()
                    .chain(&scores.doubts())
                    .map(ToString::to_string),
            );
            let overall = Scores::new(data.observations(), &usual, Method::default())?;
            if let Some((_, best)) = overall
                .ranked()
                .next()
                .filter(|(_, best)| !in_range.contains(&best.correlation()))
            {
                warnings.push(format!(
                    "{} matches it best, but this line is outside its range, so it has no weight",
                    best.correlation()
                ));
            }
            self.weighted = Some(Weighted {
                pressure_drop: PressureDifference::from_si(average.mean()),
                standard_deviation: PressureDifference::from_si(average.standard_deviation()),
                rows: data.observations().len(),
                weights: scores
                    .ranked()
                    .map(|(entry, score)| (score.correlation().into(), entry.weight()))
                    .collect(),
            });
        }
        self.warnings.extend(
            warnings
                .iter()
                .map(|warning| format!("loop data: {warning}")),
        );
        Ok(())
    }
}
