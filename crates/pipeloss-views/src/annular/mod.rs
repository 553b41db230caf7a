//! Interfacial friction for a table of annular flows.
