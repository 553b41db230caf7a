//! Each section to the library's type for it.

mod context;
mod fluid;
mod heat;
mod line;
mod pipe;
mod question;
mod segment;
mod stations;
mod table_file;
mod tables;
mod uncertainty;
mod version;

pub use context::Input;
pub(crate) use context::{Context, Provenance};
pub(crate) use fluid::fluid;
pub(crate) use line::line;
pub(crate) use question::question;
pub(crate) use stations::placed;
pub use table_file::TableFile;
pub(crate) use version::version;
