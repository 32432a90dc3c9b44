//! One row for each distribution of `mxg`, and sampling by name.
//!
//! The command and every binding go through this crate, so each sampler is compiled once for all of
//! them. Here the caller's floating-point mode changes nothing: traps, flush-to-zero and rounding
//! modes are set aside for each call, and no flag but "inexact" is left behind.
//!
//! It serves those front ends, and is no part of the stable interface. Rust programs use
//! `mxg::sample`.
//!
//! ```
//! use mxg::rand_core::SeedableRng;
//! use mxg_catalogue::{Argument, Row};
//!
//! let sampler = Row::named("poisson").unwrap().sampler(&[Argument::reals(&[3.5])])?;
//! let counts = sampler.words(&mut mxg::Mxg19937Me2::seed_from_u64(1), 10)?;
//! assert!(counts.iter().all(|&count| count < 30));
//! # Ok::<(), mxg::Error>(())
//! ```
#![no_std]

extern crate alloc;

mod argument;
mod each;
mod float_mode;
mod numbers;
mod out;
mod row;
mod rows;
mod sampler;
mod tables;

pub use argument::{Argument, Values};
pub use each::Columns;
pub use float_mode::in_default_mode;
pub use numbers::{Prepared, Storage};
pub use out::{Given, Out};
pub use row::{Parameter, Rank, Row, ValueType};
pub use rows::{INTEGERS, ROWS, UNSIGNED};
pub use sampler::Sampler;

/// [`mxg::sample::choose_weighted`], whatever the caller's floating-point mode.
pub fn choose_weighted(
    source: &mut dyn mxg::sample::Source,
    weights: &[f64],
    out: &mut [u64],
) -> Result<(), mxg::Error> {
    in_default_mode(|| mxg::sample::choose_weighted(source, weights, out))
}
