//! CPU time and peak memory, of this process or a command, which Linux tells under `/proc`.

use std::fs;
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::bench::Figure;

// Where user time is among the fields after the name in `/proc/self/stat`. System time follows it.
const OWN_TIME: usize = 11;
const CHILDRENS_TIME: usize = 13;

/// Seconds spent.
#[derive(Clone, Copy, Default)]
pub(super) struct Spent {
    pub(super) wall: f64,
    /// Off Linux, the wall time times the threads, which can only overstate it.
    pub(super) cpu: f64,
}

pub(super) struct Clock {
    wall: Instant,
    cpu: Option<f64>,
    threads: usize,
}

impl Clock {
    pub(super) fn start(threads: usize) -> Self {
        Self {
            wall: Instant::now(),
            cpu: cpu_seconds(OWN_TIME),
            threads,
        }
    }

    pub(super) fn read(&self) -> Spent {
        let wall = self.wall.elapsed().as_secs_f64();
        let cpu = self
            .cpu
            .zip(cpu_seconds(OWN_TIME))
            .map_or(wall * self.threads as f64, |(start, now)| now - start);
        Spent { wall, cpu }
    }
}

fn cpu_seconds(field: usize) -> Option<f64> {
    let stat = fs::read_to_string("/proc/self/stat").ok()?;
    // They are in hundredths of a second.
    let ticks = stat
        .rsplit_once(')')?
        .1
        .split_whitespace()
        .skip(field)
        .take(2);
    ticks
        .map(|ticks| Some(ticks.parse::<f64>().ok()? / 100.0))
        .sum()
}

/// Forgets the peaks of earlier benchmarks. If that fails, the next reading is only too high.
pub(super) fn reset_peak_memory() {
    let _ = fs::write("/proc/self/clear_refs", "5");
}

/// Of the process with this id, or of `self`.
pub(super) fn peak_megabytes(process: &str) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: f64 = status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

/// What one run of a command took.
pub(super) struct Usage {
    /// To a hundredth of a second. Off Linux, the wall time.
    pub(super) cpu: f64,
    pub(super) peak_megabytes: Option<f64>,
}

/// Runs a command that must succeed, throwing away what it prints.
pub(super) fn of_command(command: &mut Command) -> Result<Usage> {
    let (start, before) = (Instant::now(), cpu_seconds(CHILDRENS_TIME));
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let (id, mut peak) = (child.id().to_string(), None);
    let status = loop {
        // The high-water mark is gone once the process has ended.
        peak = peak_megabytes(&id).or(peak);
        match child.try_wait()? {
            Some(status) => break status,
            None => thread::sleep(Duration::from_millis(2)),
        }
    };
    ensure!(status.success(), "{command:?} failed");
    let wall = start.elapsed().as_secs_f64();
    let cpu = before.zip(cpu_seconds(CHILDRENS_TIME));
    Ok(Usage {
        cpu: cpu.map_or(wall, |(before, after)| after - before),
        peak_megabytes: peak,
    })
}

pub(super) fn memory(what: &str, megabytes: Option<f64>) -> Figure {
    let measured = megabytes.map(|megabytes| format!("{megabytes:.1} MB"));
    Figure::new(what, measured.unwrap_or("measured only on Linux".into()))
}

/// A peak that should stay within `most` megabytes.
pub(super) fn memory_within(what: &str, megabytes: Option<f64>, most: f64) -> Figure {
    match megabytes {
        Some(peak) => {
            memory(what, megabytes).with_target(format!("at most {most} MB"), peak <= most)
        }
        None => memory(what, None),
    }
}
