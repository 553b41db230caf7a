//! Records to tables: where each starts and ends, and which rows are data.

pub(crate) mod across;
pub(crate) mod body;
pub(crate) mod cursor;
pub(crate) mod layout;
pub(crate) mod preamble;
pub(crate) mod row;
pub(crate) mod run;
pub(crate) mod scanner;
pub(crate) mod settings;
pub(crate) mod sheet;
pub(crate) mod stream;
pub(crate) mod summary;
pub(crate) mod table;
pub(crate) mod title;
pub(crate) mod top;
pub(crate) mod walk;
pub(crate) mod window;
