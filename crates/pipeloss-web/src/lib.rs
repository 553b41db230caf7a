//! The web page's engine. The page's script sends it a request as JSON, and shows the reply.

mod arrivals;
mod changes;
mod examples;
mod files;
mod fits;
mod form;
mod line;
mod request;
mod screen;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use request::reply;
pub use screen::Progress;
