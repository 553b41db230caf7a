//! A file's fitted fluids.

use pipeloss_units::Density;

use super::error::Error;
use super::sample::FittedSample;
use super::saved::{self, Block};
use super::series::FittedSeries;
use super::warning::Warning;

/// The result of [`fit`](super::fit).
#[derive(Debug, Clone, PartialEq)]
pub struct Fitted {
    pub(super) file: String,
    pub(super) series: Vec<FittedSeries>,
    pub(super) density: Option<Density>,
    pub(super) synthetic: bool,
    pub(super) warnings: Vec<Warning>,
}

impl Fitted {
    /// The fluids that have flow curves, in the file's order.
    pub fn series(&self) -> &[FittedSeries] {
        &self.series
    }

    /// Every curve of every fluid.
    pub fn samples(&self) -> impl Iterator<Item = &FittedSample> {
        self.series.iter().flat_map(FittedSeries::samples)
    }

    /// Whether the file says that its readings are made up.
    pub fn is_synthetic(&self) -> bool {
        self.synthetic
    }

    /// What to know before relying on the fits.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// A case file's `[fluid]` block.
    ///
    /// `name` is a fluid's, or one of its samples' for that temperature alone; it is needed if there
    /// are several fluids. `model` is the id of any law that was fitted; the default is the best.
    pub fn fluid_toml(&self, name: Option<&str>, model: Option<&str>) -> Result<String, Error> {
        let known = || self.series.iter().map(|one| one.name().into()).collect();
        let name = match (name, &self.series[..]) {
            (Some(name), _) => name,
            (None, [only]) => only.name(),
            (None, _) => return Err(Error::SeveralFluids { names: known() }),
        };
        let series = self.series.iter().find(|series| series.name() == name);
        let sample = self.samples().find(|sample| sample.name() == name);
        let (samples, best) = match (series, sample) {
            (Some(series), _) => (series.fitted_samples().collect(), series.law()),
            (_, Some(sample)) => (vec![sample], sample.best().map(|best| best.law())),
            _ => {
                let (name, known) = (name.into(), known());
                return Err(Error::UnknownSample { name, known });
            }
        };
        let law = model.map(str::parse).transpose()?.or(best);
        let block = Block::new(name, self.synthetic, self.density);
        law.and_then(|law| block.of_curves(&samples, law))
            .ok_or(Error::NoCommonLaw)
    }

    /// The only fluid as a file of its own: its block, under a comment that names its readings.
    pub fn fluid_file(&self) -> Result<String, Error> {
        Ok(saved::origin(&self.file) + &self.fluid_toml(None, None)?)
    }
}
