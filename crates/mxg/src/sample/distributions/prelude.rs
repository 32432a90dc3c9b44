//! What the file of a distribution needs.

pub(super) use crate::error::Error;
pub(super) use crate::sample::batch::{Batch, Each, Formal, Law, Parametric, Same, Word, WordType};
pub(super) use crate::sample::check::*;
pub(super) use crate::sample::driver::sampler::{Drive, Sampler};
pub(super) use crate::sample::driver::{fill, single};
pub(super) use crate::sample::methods::{bounds::*, math::*};
pub(super) use crate::sample::source::Source;
pub(super) use crate::simd::portable::unit_f64;
pub(super) use core::mem::MaybeUninit;
#[cfg(feature = "alloc")]
pub(super) use {
    crate::error::{try_collect, try_vec},
    crate::sample::driver::components::{self, Components},
    crate::sample::vector::{Rows, VectorSampler},
    alloc::vec::Vec,
};

pub(super) const TWO_TO_63: f64 = (1u64 << 63) as f64;
/// What stands for an exponential of 0 where its logarithm is taken: 2^-64.
pub(super) const LEAST_EXPONENTIAL: f64 = 0.5 / TWO_TO_63;
