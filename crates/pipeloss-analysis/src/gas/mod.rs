//! The flow in one gas pipe.
