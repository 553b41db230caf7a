//! `pipeloss completions`.

use anyhow::Result;
use clap_complete::Shell;

use crate::output::Output;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pipeloss completions bash -o ~/.local/share/bash-completion/completions/pipeloss"
)]
pub(crate) struct Args {
    /// The shell to complete for
    shell: Shell,
}

pub(crate) fn run(args: &Args, output: &Output, mut program: clap::Command) -> Result<()> {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut program, "pipeloss", &mut script);
    output.write(&String::from_utf8(script)?)
}
