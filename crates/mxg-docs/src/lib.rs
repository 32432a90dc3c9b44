//! The manual's pages, so that their Rust examples run as doctests.
#![cfg(doctest)]

#[doc = include_str!("../../../docs/generators.md")]
mod generators {}

#[doc = include_str!("../../../docs/rust.md")]
mod rust {}
