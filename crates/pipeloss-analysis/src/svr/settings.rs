//! What to learn, and how to test it.

use pipeloss_svr::{Split, Svr};

use crate::common::setters;

/// Which column to learn from which, and which rows to hold out.
#[derive(Debug, Clone, PartialEq)]
pub struct Settings {
    pub(super) target: String,
    pub(super) features: Vec<String>,
    pub(super) log: Vec<String>,
    pub(super) source: Option<String>,
    pub(super) seed: u64,
    pub(super) test_fraction: f64,
    pub(super) leave_source_out: bool,
    pub(super) search: Svr,
}

impl Settings {
    /// Learns `target` from every other column of numbers, and tests on a tenth of the rows.
    pub fn new(target: &str) -> Self {
        Self {
            target: target.into(),
            features: Vec::new(),
            log: Vec::new(),
            source: None,
            seed: 0,
            test_fraction: Split::DEFAULT_TEST_FRACTION,
            leave_source_out: false,
            search: Svr::default(),
        }
    }

    setters! {
        /// Names the columns to predict from.
        with_features(Vec<String>) => features;
        /// Names the columns to put on a log scale, which may include the target.
        with_log(Vec<String>) => log;
        /// Names the column of each row's rig or study: by default `source` or `group`, if there is one.
        with_source(Option<String>) => source;
        /// Seeds the split, the folds and the swarm.
        with_seed(u64) => seed;
        /// Sets the share of rows held out for testing; 0 trains on all.
        with_test_fraction(f64) => test_fraction;
        /// Also trains without each source in turn, and scores on it.
        with_leave_source_out(bool) => leave_source_out;
        /// Sets the search's ranges, folds and swarm. Its seed is replaced by this one's.
        with_search(Svr) => search;
    }
}
