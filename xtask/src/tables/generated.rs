//! What `cargo xtask tables` writes.

pub(super) const SNAPSHOT_FOLDER: &str = "xtask/snapshots";

/// A file that this task writes, by its path in the repository.
pub(crate) struct Generated {
    pub(crate) path: String,
    pub(crate) contents: String,
}
