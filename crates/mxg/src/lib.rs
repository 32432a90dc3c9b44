//! Long-period random number generators for simulation. **Not for cryptography.**
//!
//! MXG (M. van de Vel) is Brent's xorgens recurrence with the Mersenne Twister's twist. Every
//! generator here runs on a vector kernel, jumps any distance, and saves its state.
//!
//! ```
//! use mxg::Mxg19937Me2;
//! use mxg::rand_core::{Rng, SeedableRng};
//!
//! let mut rng = Mxg19937Me2::seed_from_u64(42);
//! let word = rng.next_u64();
//! let mut uniforms = [0.0f64; 1000];
//! rng.fill_slice(&mut uniforms);
//! ```
//!
//! All methods are on [`Generator`]. [`Mxg19937Me2`] and its siblings fix the parameters at
//! compile time; `AnyMxg` takes a name or your own [`Params`] at run time.
//! The distributions are in [`sample`]. A [`Keyed`] stream gives each agent its own numbers, in any
//! order.
//!
//! # Value stability
//! A generator name, output mode and seed give the same numbers on every platform and in every
//! release. A saved state opens in every later release.
//!
//! # Features
//! | feature | gives |
//! |---|---|
//! | `std` (default) | run-time choice of [`Backend`], cached jump polynomials |
//! | `alloc` (with `std`) | `AnyMxg`, jumps, saved state, weighted choice and choice without replacement |
//! | `entropy` (default) | `from_entropy` |
//! | `rayon` | `par_fill` |
//! | `rand` | each of [`sample`] is a `Distribution` of `rand` 0.10 |
//! | `rand_core_09` | the generators and distributions work with `rand` 0.9 too |
//! | `serde` | `Serialize` and `Deserialize`, for generators and distributions |
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod aliases;
mod custom;
mod engine;
mod environment;
mod error;
mod fill;
mod generator;
#[cfg(feature = "alloc")]
mod jump;
mod kernel;
mod keyed;
mod kind;
mod name;
#[cfg(feature = "rand_core_09")]
mod older_rand;
mod output;
#[cfg(feature = "rayon")]
mod parallel;
mod params;
mod ring;
pub mod sample;
mod seed;
#[cfg(feature = "serde")]
mod serde;
mod simd;
#[cfg(feature = "alloc")]
mod state;
mod table;
#[cfg(feature = "alloc")]
mod text;
mod uninit;
mod window;

pub use aliases::*;
pub use error::Error;
pub use fill::Value;
pub use generator::Generator;
pub use keyed::{Keyed, Part};
pub use kind::Kind;
pub use output::Output;
pub use params::Params;
pub use rand_core;
#[cfg(feature = "rand_core_09")]
pub use rand_core_09;
pub use seed::Seed;
pub use simd::backend::Backend;
#[cfg(feature = "alloc")]
pub use {generator::AnyMxg, jump::Streams, jump::distance::Distance, keyed::KeyedArray};

#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use keyed::KeyedDraws;
#[doc(hidden)]
pub use keyed::{
    MULTIPLIERS as PHILOX_MULTIPLIERS, ROUNDS as PHILOX_ROUNDS, STEPS as PHILOX_STEPS,
};
#[doc(hidden)]
pub use seed::words_of_pool;
#[doc(hidden)]
pub use simd::portable::{unit_f32, unit_f64};
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use text::decode_text;

/// The paper's table with weights and gaps, for `mxg-lab`. Not part of the stable interface.
#[doc(hidden)]
pub const PUBLISHED_TABLE: &str = include_str!("../generators.tsv");
