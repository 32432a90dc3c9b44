//! What runs the formulas: single values, blocks, scratch memory and threads. All of sampling's
//! unsafe code is here.

mod block;
mod column;
#[cfg(feature = "alloc")]
pub(super) mod components;
pub(super) mod fill;
mod invert;
pub(super) mod lane;
mod layers;
#[cfg(feature = "alloc")]
pub(super) mod product;
mod retry;
pub(super) mod sampler;
pub(super) mod single;
