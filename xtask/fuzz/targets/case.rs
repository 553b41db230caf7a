//! Any bytes as a case file: no panic, and a line that gives finite numbers or an error.
#![no_main]

use libfuzzer_sys::fuzz_target;
use pipeloss_case::{Case, MemoryFiles};
use pipeloss_input::Source;
use pipeloss_line::Question;

fuzz_target!(|bytes: &[u8]| {
    // What follows a zero byte is the one file that the case can name.
    let mut parts = bytes.splitn(2, |&byte| byte == 0);
    let source = Source::bytes("case.toml", parts.next().unwrap_or_default());
    let files = MemoryFiles::new().with("a", parts.next().unwrap_or_default());
    let Ok(case) = Case::read("case.toml", source, &files) else {
        return;
    };
    let solved = match case.question() {
        Question::PressureDrop(flow_rate) => case.line().solve(flow_rate),
        _ => case.line().restart(),
    };
    if let Ok(solution) = solved {
        assert!(solution.pressure_drop().pascals().is_finite());
        assert!(
            solution
                .points()
                .iter()
                .all(|point| point.below_inlet().pascals().is_finite())
        );
        assert!(
            solution
                .warnings()
                .iter()
                .all(|warning| !warning.to_string().contains("NaN"))
        );
    }
});
