//! An answer's verdict.

use super::verdict::Verdict;
use crate::ask::answer::Answer;
use crate::ask::restart::against_delivery;
use crate::band::result::Band;
use crate::model::line::Line;
use crate::solve::solution::Solution;
use crate::warnings::warning::Warning;

impl Answer {
    /// The line that would be built, as it runs. After sizing it is made of the standard pipe or,
    /// if no wall holds, of the nearest to holding.
    pub fn design(&self) -> (&Line, &Solution) {
        let standard = self.sizing().and_then(|sizing| sizing.standard.as_ref());
        standard.map_or((self.line(), self.solution()), |standard| {
            (&standard.line, &standard.solution)
        })
    }

    /// Whether its [design](Self::design) holds and, given its band, whether it holds throughout that.
    pub fn verdict(&self, band: Option<&Band>) -> Verdict {
        let (line, running) = self.design();
        let stopped = self
            .restart()
            .and_then(|_| against_delivery(line, running).ok());
        let mut verdict = line.verdict(running, stopped.as_ref());
        let is_restart = |warning: &Warning| matches!(warning, Warning::NotWorkedOut { part, .. } if part.contains("restart"));
        if stopped.is_none() && (self.restart().is_some() || self.warnings().iter().any(is_restart))
        {
            verdict = verdict.lacking_restart();
        }
        match band {
            Some(band) => verdict.among(&band.failures),
            None => verdict,
        }
    }
}
