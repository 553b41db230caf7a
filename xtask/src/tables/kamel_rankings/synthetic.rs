//! Made-up points in the layout of the measurements.

use anyhow::Result;
use pipeloss_friction::{Correlation, Flow};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::paper::PARTS;

/// For each source, the law that its points follow and their flow indices.
pub(super) const SETS: [(Correlation, [f64; 3]); 4] = [
    (Correlation::Clapp, [0.617, 0.726, 1.0]),
    (Correlation::ShaverMerrill, [0.6, 0.7, 0.9]),
    (Correlation::DesoukyElEmam, [0.241, 0.55, 0.893]),
    (Correlation::Szilas, [0.5287, 0.7169, 0.948]),
];
const REYNOLDS: [f64; 10] = [5e3, 7e3, 1e4, 1.4e4, 2e4, 2.8e4, 4e4, 5.5e4, 7.5e4, 1e5];
const SCATTER: f64 = 0.02;

pub(super) fn csv() -> Result<String> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2015);
    let mut csv = String::from(
        "# Synthetic, written by `cargo xtask tables`. Each source follows one correlation within 2%.\n\
         # It shows the layout of the measurements and supports no claim of accuracy.\n\
         source,reynolds,flow_index,fanning\n",
    );
    for ((_, source, _), (law, flow_indices)) in PARTS.iter().zip(SETS) {
        for n in flow_indices {
            for reynolds in REYNOLDS {
                let exact = law
                    .fanning(&Flow::new(reynolds)?.with_flow_index(n)?)?
                    .value();
                let fanning = exact * (1.0 + random.gen_range(-SCATTER..SCATTER));
                csv += &format!("{source},{reynolds},{n},{fanning:.6}\n");
            }
        }
    }
    Ok(csv)
}
