//! What the wall-stress solver asks of a fluid.

use pipeloss_units::{Consistency, Length, Stress, Velocity};

/// A fluid's laminar flow in a round pipe, which is all that its friction is worked out from.
///
/// `pipeloss-rheology` has a method for each of these. `None` means that there is no finite value.
pub trait LaminarCurve {
    /// τ_y, which may be zero.
    fn yield_stress(&self) -> Stress;
    /// The n of τ = τ_y + K γ̇ⁿ, at most 2. Only [`area_ratio`](Self::area_ratio) reads it.
    fn flow_index(&self) -> f64;
    /// The wall stress of laminar flow at a mean velocity above zero.
    fn wall_stress(&self, velocity: Velocity, diameter: Length) -> Option<Stress>;
    /// The mean velocity of laminar flow under a wall stress.
    fn velocity(&self, wall_stress: Stress, diameter: Length) -> Option<Velocity>;
    /// n′ and K′ at a wall stress above τ_y.
    fn local_power_law(&self, wall_stress: Stress) -> Option<(f64, Consistency)>;
    /// Wilson and Thomas's α: the area under the flow curve up to a stress, over that under a
    /// Newtonian fluid's through the same point. Unless overridden it is that of τ = τ_y + K γ̇ⁿ.
    fn area_ratio(&self, wall_stress: Stress) -> Option<f64> {
        let (n, plug) = (
            self.flow_index(),
            self.yield_stress().pascals() / wall_stress.pascals(),
        );
        Some(2.0 * (1.0 + n * plug) / (1.0 + n))
    }
}
