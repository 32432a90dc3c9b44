//! The C interface. Doc comments here become `include/mxg.h`, whose head states the rules for
//! pointers that make these functions safe to call.
#![allow(missing_docs, clippy::missing_safety_doc)]

// Their order is that of the header.
mod generator;
mod status;
mod typed;

mod order;
mod sampler;

mod flat;
mod keyed;

mod arguments;
mod fortran;
mod gsl;
mod pointers;
mod prepared;
mod source;
