//! One row, with every method's answer.

use pipeloss_annular::{Comparison, Correlation, Flow, Groups, Pattern};
use pipeloss_input::Place;
use pipeloss_units::{Fanning, PressureGradient, Stress};

use super::columns;
use super::flag::Flag;

/// One row of the table. If it is no annular flow at all it has no answer, and a flag says why.
#[derive(Debug, Clone, PartialEq)]
pub struct Outcome {
    pub(super) place: Place,
    pub(super) source: Option<String>,
    pub(super) pattern: Option<Pattern>,
    pub(super) groups: Option<Groups>,
    pub(super) flow: Option<Flow>,
    pub(super) measured: Option<Fanning>,
    pub(super) flags: Vec<Flag>,
    pub(super) fanning: Vec<Fanning>,
    comparison: Option<Comparison>,
}

impl Outcome {
    pub(super) fn new(place: Place, source: Option<String>) -> Self {
        Self {
            place,
            source,
            pattern: None,
            groups: None,
            flow: None,
            measured: None,
            flags: Vec::new(),
            fanning: Vec::new(),
            comparison: None,
        }
    }

    pub(super) fn answer(&mut self, groups: Groups, flow: Option<Flow>) {
        let comparison = Comparison::new(&groups);
        let doubts = flow
            .iter()
            .flat_map(Flow::warnings)
            .chain(comparison.warnings());
        self.flags.extend(doubts.cloned().map(Flag::Doubt));
        self.fanning.extend(
            Correlation::ALL
                .iter()
                .map(|&each| comparison.fanning(each)),
        );
        (self.groups, self.flow, self.comparison) = (Some(groups), flow, Some(comparison));
    }

    /// Where it is in the file.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// Its rig or study.
    pub fn source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// Its flow pattern, which groups alone do not show.
    pub fn pattern(&self) -> Option<Pattern> {
        self.pattern
    }

    /// The five groups, then the liquid's viscosity and density over water's, each by its column's name.
    pub fn groups(&self) -> [(&'static str, Option<f64>); 7] {
        let values = self.groups.as_ref().map(columns::values);
        std::array::from_fn(|index| (columns::INPUTS[index].name, values.map(|all| all[index])))
    }

    /// Its flow, if the table gives conditions.
    pub fn flow(&self) -> Option<&Flow> {
        self.flow.as_ref()
    }

    /// The measured f_i, as given or from a gradient.
    pub fn measured(&self) -> Option<Fanning> {
        self.measured
    }

    /// f_i by the method at this position of [`Assessment::methods`](super::Assessment::methods).
    pub fn fanning(&self, method: usize) -> Option<Fanning> {
        self.fanning.get(method).copied()
    }

    /// How far the correlations disagree.
    pub fn comparison(&self) -> Option<&Comparison> {
        self.comparison.as_ref()
    }

    /// The reasons to distrust it.
    pub fn flags(&self) -> &[Flag] {
        &self.flags
    }

    /// The pressure lost per length. `None` for groups, and for an f_i that is not above zero.
    pub fn gradient(&self, fanning: Fanning) -> Option<PressureGradient> {
        self.flow.as_ref()?.pressure_gradient(fanning).ok()
    }

    /// The shear on the interface, where there is a [`gradient`](Self::gradient).
    pub fn stress(&self, fanning: Fanning) -> Option<Stress> {
        self.flow.as_ref()?.interfacial_stress(fanning).ok()
    }
}
