//! Reasons not to rely on one sample's fit.

use std::fmt;

use pipeloss_rheology::Law;
use pipeloss_units::{Kind, Style, TemperatureDifference, Worded, display_as_worded};

/// Something to know about one sample, or why it has no fit.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Doubt {
    /// Every reading was left out.
    NoReadings,
    /// All readings are at one shear rate, where any fluid looks Newtonian.
    OneShearRate,
    /// A law could not be fitted.
    Failed(pipeloss_rheology::Error),
    /// Too few readings for AICc.
    RankedByAic,
    /// Pipe readings that a density would show to be laminar or not.
    #[non_exhaustive]
    MayBeTurbulent {
        /// How many.
        readings: usize,
    },
    /// Readings that were not taken at one temperature.
    #[non_exhaustive]
    TemperatureMoves {
        /// From the coldest to the warmest.
        span: TemperatureDifference,
    },
    /// A poor fit, or a parameter that the readings do not fix.
    #[non_exhaustive]
    Fit {
        /// The law.
        law: Law,
        /// Whether it beat other laws.
        is_best: bool,
        /// The fit's own warning.
        warning: pipeloss_rheology::Warning,
    },
    /// A law with under half the winner's error, ranked lower for its parameters.
    #[non_exhaustive]
    FitsCloser {
        /// That law and its rms relative error.
        closer: (Law, f64),
        /// The winner and its error.
        best: (Law, f64),
        /// How many readings there are.
        readings: usize,
    },
}

impl Worded for Doubt {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let model = |law: &Law| style.setting_to("model", law.id());
        match self {
            Self::NoReadings => f.write_str("no reading is left to fit"),
            Self::OneShearRate => write!(
                f,
                "one shear rate cannot tell the laws apart; add readings, or use {}",
                model(&Law::Newtonian)
            ),
            Self::Failed(error) => write!(f, "{error}"),
            Self::RankedByAic => f.write_str(
                "AICc needs six readings to compare all four laws, so they are ranked by AIC, which favours more parameters",
            ),
            Self::MayBeTurbulent { readings } => write!(
                f,
                "{readings} of the readings may be turbulent, which would make the fit wrong; give {} to check them",
                style.setting("density")
            ),
            Self::TemperatureMoves { span } => write!(
                f,
                "the temperature moves by {} within the curve, which the fit takes for an effect of shear",
                style.units().of(Kind::TemperatureDifference).rounded(*span, 2)
            ),
            Self::Fit {
                law,
                is_best,
                warning: warning @ pipeloss_rheology::Warning::PoorFit { .. },
            } => {
                match is_best {
                    true => write!(f, "even the best law, {law},")?,
                    false => write!(f, "{law}")?,
                }
                let [low, high] = ["min_shear_rate", "max_shear_rate"].map(|end| style.setting(end));
                write!(f, " fits badly: {warning}, with {low} and {high}")
            }
            Self::Fit { law, warning, .. } => write!(f, "{law}: {warning}"),
            Self::FitsCloser {
                closer: (law, small),
                best: (best, large),
                readings,
            } => write!(
                f,
                "{law} fits closer than {best} ({:.1}% rms against {:.1}%), but {readings} readings are too few to rank it first; add readings, or choose it with {}",
                100.0 * small,
                100.0 * large,
                model(law)
            ),
        }
    }
}

display_as_worded!(Doubt);
