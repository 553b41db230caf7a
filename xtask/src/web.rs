//! `cargo xtask web`: the web page, as one file.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::product::cargo;
use crate::repository_path;

const TARGET: &str = "wasm32-unknown-unknown";
const MOST_BYTES: usize = 6_000_000;

pub(crate) fn run() -> Result<()> {
    let folder = repository_path("target/web");
    let mut packed = GzEncoder::new(Vec::new(), Compression::best());
    packed.write_all(&fs::read(build(&folder.join("build"))?)?)?;
    let wasm = BASE64_STANDARD.encode(packed.finish()?);

    let parts = repository_path("crates/pipeloss-web/page");
    let template = fs::read_to_string(parts.join("page.html"))?;
    let mut pieces = template.split("{{");
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once("}}").context("page.html has an open {{")?;
        page += &match name {
            "wasm" => wasm.clone(),
            "version" => env!("CARGO_PKG_VERSION").into(),
            file => fs::read_to_string(parts.join(file)).context(file.to_owned())?,
        };
        page += rest;
    }
    let megabytes = page.len() as f64 / 1e6;
    ensure!(
        page.len() <= MOST_BYTES,
        "the page has grown to {megabytes:.2} MB, past its limit of 6"
    );
    let path = folder.join("pipeloss.html");
    fs::write(&path, page)?;
    println!("wrote {} ({megabytes:.2} MB)", path.display());
    Ok(())
}

fn build(target_folder: &Path) -> Result<PathBuf> {
    let (mut cargo, flags) = toolchain()?;
    cargo
        .args([
            "rustc",
            "--package",
            "pipeloss-web",
            "--lib",
            "--crate-type",
            "cdylib",
        ])
        .args(["--profile", "web", "--target", TARGET, "--target-dir"])
        .arg(target_folder)
        .args(flags);
    ensure!(cargo.status()?.success(), "the page's engine did not build");
    Ok(target_folder.join(TARGET).join("web/pipeloss_web.wasm"))
}

/// Cargo with rustup's target, or else Debian's, which builds the standard library too.
fn toolchain() -> Result<(Command, &'static [&'static str])> {
    let sysroot = |rustc: &str| {
        let printed = Command::new(rustc)
            .args(["--print", "sysroot"])
            .output()
            .ok()?;
        Some(Path::new(String::from_utf8(printed.stdout).ok()?.trim()).join("lib/rustlib"))
    };
    if sysroot("rustc").is_some_and(|root| root.join(TARGET).join("lib").is_dir()) {
        return Ok((cargo(), &[]));
    }
    if sysroot("/usr/bin/rustc").is_some_and(|root| root.join("src/rust/library").is_dir()) {
        let mut debian = Command::new("/usr/bin/cargo");
        for (name, _) in cargo().get_envs() {
            debian.env_remove(name);
        }
        // rustup points the loader at its own compiler's libraries.
        debian
            .current_dir(repository_path(""))
            .env_remove("LD_LIBRARY_PATH")
            .envs([("RUSTC_BOOTSTRAP", "1"), ("RUSTC", "/usr/bin/rustc")]);
        return Ok((debian, &["-Zbuild-std=std,panic_abort"]));
    }
    bail!(
        "no compiler for WebAssembly was found. Run\n  rustup target add {TARGET}\nor, on Debian where rustup cannot,\n  \
         apt-get install rustc-web cargo-web rust-web-src rust-web-llvm lld-22"
    )
}
