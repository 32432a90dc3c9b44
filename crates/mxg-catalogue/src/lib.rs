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
//! use mxg_catalogue::{Argument, Call, Destination, Options, Row};
//!
//! let (row, mut counts) = (Row::named("poisson").unwrap(), [0; 10]);
//! let call = Call {
//!     row,
//!     arguments: &[Argument::reals(&[3.5, 0.0])],
//!     out: Destination::words(&mut counts, row.value_type()),
//!     options: Options::default(),
//! };
//! call.run(&mut mxg::Mxg19937Me2::seed_from_u64(1))?;
//! assert!(counts.chunks(2).all(|pair| pair[0] < 30 && pair[1] == 0));
//! # Ok::<(), mxg::Error>(())
//! ```
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod argument;
mod call;
mod choice;
mod columns;
mod constants;
mod covariance;
mod destination;
mod each;
mod element;
mod float_mode;
mod layout;
mod limits;
mod numbers;
mod out;
mod parameter;
mod parts;
mod peek;
mod prepared;
mod raw;
mod row;
mod rows;
mod sampler;
mod shuffle;
mod tables;
mod tame;
mod task;

pub use argument::Argument;
pub use call::{Call, Checked, Options};
pub use choice::{choice, choice_draws, choose_weighted, picks};
pub use constants::constants;
pub use covariance::{Factor, factor};
pub use destination::{Destination, TOO_LARGE};
pub use each::FINITE_WIDTH;
pub use element::Element;
pub use float_mode::{in_default_mode, reciprocal, rounds_to_nearest};
pub use layout::{Axis, Layout, broadcasts_to};
pub use numbers::MOST_DRAWS;
pub use out::{Out, Replay};
pub use parameter::{DrawCount, MOST_PARAMETERS, Parameter, Rank, ValueType};
pub use parts::PART;
pub use peek::Peek;
pub use prepared::{Prepared, State};
pub use raw::Raw;
pub use row::Row;
pub use rows::{INTEGERS, ROWS, UNSIGNED};
pub use sampler::Sampler;
pub use shuffle::{Shuffle, permutation};
pub use tame::Tame;
pub use task::{Draws, Foreign, GoOn, Task, task};
