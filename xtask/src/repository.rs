//! Where the repository is.

use std::path::{Path, PathBuf};

/// A path under the repository's root.
pub(crate) fn repository_path(relative: &str) -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).join(relative)
}
