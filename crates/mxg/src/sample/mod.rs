//! Distributions, with the same values on every machine, in every language and however a fill is
//! split.
//!
//! ```
//! use mxg::rand_core::SeedableRng;
//! use mxg::sample::{Normal, Sampler};
//!
//! let mut rng = mxg::Mxg19937Me2::seed_from_u64(42);
//! let normal = Normal::new(0.0, 1.0)?;
//! let mut values = [0.0; 1000];
//! normal.fill(&mut rng.clone(), &mut values);
//! assert_eq!(values[0], normal.draw(&mut rng));
//! # Ok::<(), mxg::Error>(())
//! ```
//!
//! A value is a function of the parameters and of a fixed number of 64-bit draws. Where a method
//! must try again, it mixes those draws, and takes no more. All arithmetic is IEEE's +, −, ×, ÷ and
//! square root. The manual's page on methods defines each one; their values never change.
//!
//! The distributions of numbers implement [`Sampler`], and those of vectors `VectorSampler`.

// Two comparisons joined by `&` have no branch, so that loops over parameters are vectorised.
#![allow(clippy::manual_range_contains)]

#[macro_use]
mod define;

mod batch;
#[forbid(unsafe_code)]
mod check;
#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod choose;
#[forbid(unsafe_code)]
mod distributions;
mod driver;
#[forbid(unsafe_code)]
mod methods;
#[forbid(unsafe_code)]
mod shuffle;
mod source;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "alloc")]
#[forbid(unsafe_code)]
mod vector;

pub use check::{Number, Refusal};
pub use distributions::*;
pub use driver::sampler::{Rounded, Sampler};
pub use shuffle::{permutation, shuffle, shuffle_draws, shuffle_places, shuffle_with};
pub use source::{FromRand, Source};
#[cfg(feature = "alloc")]
pub use {choose::choose, choose::choose_weighted, vector::VectorSampler};

/// What `mxg-catalogue` and the bindings build on. Not part of the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use super::batch::{Formal, Parametric, WordType};
    pub use super::check::refusal;
    #[cfg(feature = "alloc")]
    pub use super::choose::{choose_weighted_while, choose_while};
    pub use super::driver::fill::{all, all_hold, convert, vectorised};
    pub use super::driver::sampler::at_first_try;
    #[cfg(feature = "alloc")]
    pub use super::methods::{factor::cholesky, nearest::Nearest};
    pub use super::methods::{
        layer_factors,
        math::{MIX_MULTIPLIERS, MIX_SHIFTS, MIX_STEP, mix},
    };
    pub use super::source::Private;
    #[cfg(feature = "alloc")]
    pub use crate::error::{try_collect, try_vec};
    pub use crate::uninit::{initialise, written};
}
