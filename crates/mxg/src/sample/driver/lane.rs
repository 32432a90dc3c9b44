//! The index that formulas pass on, and that only the driver can make.

/// The place of a value in its batch. Every column of that batch has been written there.
#[derive(Clone, Copy)]
pub struct Lane(pub(super) usize);
