//! The `pipeloss` command line.

mod case;
mod commands;
mod display;
mod flags;
mod guard;
#[allow(dead_code)]
mod output;
#[allow(dead_code)]
mod progress;
mod table_args;
mod target;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

/// How much pressure a pipeline loses, and how far to trust that number.
#[derive(Parser)]
#[command(
    name = "pipeloss",
    version,
    after_help = "Example:\n  pipeloss init\n  pipeloss line case.toml\n\n\
                  Exit status: 0 on a result, 1 on bad input or no solution, 2 on bad usage."
)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    output: output::Output,
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    // Past a file size limit, a write should fail and be cleared up, not end the process.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Default::default());
    match cli
        .output
        .open()
        .and_then(|()| cli.command.run(&cli.output))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let message = format!("{error:#}");
            let lines: Vec<_> = message.lines().map(pipeloss_report::printable).collect();
            // With stderr closed too, the exit status is all that is left to say it.
            let _ = writeln!(io::stderr(), "error: {}", lines.join("\n"));
            ExitCode::FAILURE
        }
    }
}

/// A reader such as `head` that has seen enough is no failure.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .chain()
        .filter_map(|cause| cause.downcast_ref::<io::Error>())
        .any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
