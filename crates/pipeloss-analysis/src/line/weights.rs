//! The correlations in range, weighted by how well each matches the user's loop data.

use pipeloss_case::TableFile;
use pipeloss_friction::{Correlation, TurbulentLaw};
use pipeloss_line::{Answer, Trust};
use pipeloss_units::{PressureDifference, Quantity};

use super::error::Error;
use super::warning::Warning;
use crate::rank::{self, Conditions, LoopData, Method, Scores, usual_correlations};

/// The pressure drop by Akaike's weights.
#[derive(Debug, Clone, PartialEq)]
pub struct Weighted {
    pressure_drop: PressureDifference,
    standard_deviation: PressureDifference,
    rows: usize,
    weights: Vec<(TurbulentLaw, f64)>,
}

impl Weighted {
    /// The weighted mean of the correlations' pressure drops.
    pub fn pressure_drop(&self) -> PressureDifference {
        self.pressure_drop
    }

    /// Their standard deviation about it.
    pub fn standard_deviation(&self) -> PressureDifference {
        self.standard_deviation
    }

    /// The rows of loop data used.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// A law's weight, if it has one.
    pub fn weight_of(&self, law: TurbulentLaw) -> Option<f64> {
        Some(self.weights.iter().find(|weighted| weighted.0 == law)?.1)
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Weighing {
    pub(super) weighted: Option<Weighted>,
    pub(super) synthetic: bool,
    pub(super) warnings: Vec<Warning>,
}

impl Weighing {
    pub(super) fn of(file: &TableFile, answer: &Answer, trust: &Trust) -> Result<Self, Error> {
        let conditions = Conditions::default().with_fluid(answer.line().fluid().clone());
        let data = LoopData::read(&file.reader(&rank::columns())?, file.source(), &conditions)?;
        let rows = data.observations();
        let mut warnings: Vec<_> = data
            .warnings()
            .iter()
            .cloned()
            .map(Warning::LoopData)
            .collect();
        let drop_by = |correlation: Correlation| {
            let mut opinions = trust.opinions().iter();
            let opinion = opinions.find(|opinion| opinion.law() == correlation.into())?;
            Some(opinion.solution().pressure_drop().si())
        };
        let usual = usual_correlations(rows);
        let mut in_range = usual.clone();
        in_range.retain(|&correlation| drop_by(correlation).is_some());

        let mut weighted = None;
        if in_range.is_empty() {
            warnings.push(Warning::LoopDataUnused);
        } else {
            let scores = Scores::new(rows, &in_range, Method::default())?;
            let models = scores.models().iter();
            let drops: Vec<_> = models
                .filter_map(|model| drop_by(model.correlation()))
                .collect();
            let average = scores
                .ranking()
                .average(&drops)
                .map_err(rank::Error::from)?;
            let doubts = scores.warnings().iter().cloned().chain(scores.doubts());
            warnings.extend(doubts.map(Warning::LoopData));
            let best = Scores::new(rows, &usual, Method::default())?
                .best()
                .correlation();
            warnings.extend((!in_range.contains(&best)).then_some(Warning::BestOutOfRange(best)));
            weighted = Some(Weighted {
                pressure_drop: PressureDifference::from_si(average.mean()),
                standard_deviation: PressureDifference::from_si(average.standard_deviation()),
                rows: rows.len(),
                weights: scores
                    .ranked()
                    .map(|(entry, score)| (score.correlation().into(), entry.weight()))
                    .collect(),
            });
        }
        Ok(Self {
            weighted,
            synthetic: data.is_synthetic(),
            warnings,
        })
    }
}
