//! Keyed streams: numbers that depend on an address, and not on the order in which they are asked
//! for.

#[cfg(feature = "alloc")]
mod addresses;
#[cfg(feature = "alloc")]
mod array;
#[cfg(feature = "alloc")]
mod draws;
mod kernel;
mod part;
mod philox;
mod stream;

pub use part::Part;
pub use stream::Keyed;
#[cfg(feature = "alloc")]
pub use {array::KeyedArray, draws::KeyedDraws};

#[doc(hidden)]
pub use philox::{MULTIPLIERS, ROUNDS, STEPS};
