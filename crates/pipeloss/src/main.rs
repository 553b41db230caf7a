//! The `pipeloss` program.

use std::process::ExitCode;

fn main() -> ExitCode {
    pipeloss::run(std::env::args_os()).into()
}
