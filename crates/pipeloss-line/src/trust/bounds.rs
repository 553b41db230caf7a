//! How far an answer moves with the correlation, and with the fluid's fitted parameters.

use pipeloss_units::{Length, PressureDifference, Quantity, VolumeFlow};

use crate::{Answer, Line, Opinion, Question, Warning};

/// How far to trust an [`Answer`].
#[derive(Debug, Clone, PartialEq)]
pub struct Trust {
    opinions: Vec<Opinion>,
    range: Option<Bounds>,
    interval: Option<Bounds>,
    seed: u64,
    warnings: Vec<Warning>,
}

/// Low and high pressure drops at an answer's flow and diameter, and what they make of the flow or
/// diameter where that was the question.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds {
    pressure_drop: [PressureDifference; 2],
    flow_rate: Option<[VolumeFlow; 2]>,
    diameter: Option<[Length; 2]>,
}

impl Answer {
    /// The other correlations' range, and the interval from the fluid's covariance.
    ///
    /// A part that cannot be worked out is left out, with a warning.
    pub fn trust(&self, seed: u64) -> Trust {
        let (line, flow_rate) = (self.line(), self.solution().flow_rate());
        let mut warnings = Vec::new();
        let opinions = line.opinions(flow_rate);
        let opinions = Warning::unless_done("the other correlations", opinions, &mut warnings);
        let opinions = opinions.unwrap_or_default();

        let mut all: Vec<_> = opinions
            .iter()
            .filter(|opinion| opinion.unsound().is_none())
            .map(|opinion| (opinion.solution().pressure_drop(), opinion.line()))
            .chain([(self.solution().pressure_drop(), line)])
            .collect();
        all.sort_by(|a, b| a.0.si().total_cmp(&b.0.si()));
        let range = match all[..] {
            [low, .., high] => Some(self.bounds([low.0, high.0], [low.1, high.1], &mut warnings)),
            _ => None,
        };
        let interval = (flow_rate != VolumeFlow::ZERO)
            .then(|| line.interval(flow_rate, seed))
            .and_then(|found| Warning::unless_done("the interval", found, &mut warnings)?)
            .map(|ends| self.bounds([ends.low(), ends.high()], ends.lines(), &mut warnings));
        Trust {
            opinions,
            range,
            interval,
            seed,
            warnings,
        }
    }

    fn bounds(
        &self,
        pressure_drop: [PressureDifference; 2],
        lines: [&Line; 2],
        warnings: &mut Vec<Warning>,
    ) -> Bounds {
        let question = self.question();
        let mut bounds = Bounds {
            pressure_drop,
            flow_rate: None,
            diameter: None,
        };
        if matches!(question, Question::PressureDrop(_)) {
            return bounds;
        }
        if let Question::Flow(balance) = question
            && let [Some(low), Some(high)] =
                lines.map(|line| line.highest_flow(balance, self.solution().flow_rate()))
        {
            bounds.flow_rate = Some([high, low]);
            return bounds;
        }
        let part = "one end of the answer's range";
        let ends = lines.map(|line| Warning::unless_done(part, line.ask(question), warnings));
        if let [Some(low), Some(high)] = ends {
            let flows = [high.solution().flow_rate(), low.solution().flow_rate()];
            bounds.flow_rate = matches!(question, Question::Flow(_)).then_some(flows);
            let sizings = low.sizing().zip(high.sizing());
            bounds.diameter = sizings.map(|(low, high)| [low.diameter(), high.diameter()]);
        }
        bounds
    }
}

impl Trust {
    /// The line under each other law of turbulent friction that is in range.
    pub fn opinions(&self) -> &[Opinion] {
        &self.opinions
    }

    /// The span of the sound opinions and the answer itself, if there is such an opinion.
    pub const fn range(&self) -> Option<&Bounds> {
        self.range.as_ref()
    }

    /// The ends of the [`Interval`](crate::Interval), if the fluid has a covariance.
    pub const fn interval(&self) -> Option<&Bounds> {
        self.interval.as_ref()
    }

    /// The seed of the draws.
    pub const fn seed(&self) -> u64 {
        self.seed
    }

    /// The parts that could not be worked out.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl Bounds {
    /// The low and high pressure drops.
    pub const fn pressure_drop(&self) -> [PressureDifference; 2] {
        self.pressure_drop
    }

    /// The low and high flows, if the flow was the question.
    pub const fn flow_rate(&self) -> Option<[VolumeFlow; 2]> {
        self.flow_rate
    }

    /// The low and high diameters, if the diameter was the question.
    pub const fn diameter(&self) -> Option<[Length; 2]> {
        self.diameter
    }
}
