//! Checks a solution against the assumptions that it rests on.

use alloc::vec::Vec;

use pipeloss_friction::Regime;
use pipeloss_units::Darcy;

use crate::internal::{Speeds, below_smooth_pipe, of_gas, undeveloped};
use crate::solver::path::Path;
use crate::{Error, Model, Warning};

/// `fixed_darcy` is a factor that was given or measured, not taken from the correlation.
pub(crate) fn broken_by(
    path: &Path,
    regime: Regime,
    fixed_darcy: Option<f64>,
) -> Result<Vec<Warning>, Error> {
    let (line, outlet) = (&path.line, path.outlet());
    let speeds = Speeds {
        choked_at: path.is_choked().then_some(outlet.pressure()),
        held_share: (line.model == Model::Isothermal)
            .then(|| outlet.mach() * libm::sqrt(line.gas.heat_capacity_ratio())),
        machs: [path.inlet().mach(), outlet.mach()],
        knudsen: outlet.knudsen(),
    };
    let ends = [path.inlet(), outlet].map(|end| (end.pressure(), end.temperature()));
    let reynolds = line.reynolds(path.flux);
    let friction = match fixed_darcy {
        Some(darcy) => below_smooth_pipe(reynolds, Darcy::new(darcy))?,
        None => undeveloped(reynolds, regime, line.diameter(), line.length()),
    };
    Ok(speeds
        .warnings()
        .chain(of_gas(&line.gas, ends))
        .chain(friction)
        .collect())
}
