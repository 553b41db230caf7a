//! The wall stress of a real fluid in a real pipe.

mod curve;
mod pipe_flow;
mod solver;
mod turbulent_law;
mod wall_friction;

pub use curve::LaminarCurve;
pub use pipe_flow::PipeFlow;
pub use turbulent_law::TurbulentLaw;
pub use wall_friction::WallFriction;
