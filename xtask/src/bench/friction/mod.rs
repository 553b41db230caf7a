//! Friction factors: the kernels, and the command on a large file.

mod file;
mod kernels;

pub(super) const BENCHMARKS: &[crate::bench::Benchmark] = &[
    ("friction-dodge-metzner", kernels::dodge_metzner),
    ("friction-one-fluid", kernels::one_fluid),
    ("friction-colebrook", kernels::colebrook),
    ("friction-auto", kernels::auto),
    ("friction-file", file::benchmark),
];
