//! What runs the formulas: single values, blocks, scratch memory and threads. All of sampling's
//! unsafe code is here.

mod block;
mod column;
#[cfg(feature = "alloc")]
pub(super) mod components;
pub(super) mod fill;
mod invert;
mod layers;
#[cfg(feature = "alloc")]
pub(super) mod product;
mod retry;
pub(super) mod sampler;
pub(super) mod single;

/// The place of a value in its batch. Every column of that batch has been written there.
#[derive(Clone, Copy)]
pub struct Lane(usize);
