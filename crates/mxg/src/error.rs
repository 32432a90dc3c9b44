//! Everything that can be refused.

use crate::params::Params;
use crate::sample::Refusal;
use crate::simd::backend::Backend;
use crate::table::{NAMES, RECOMMENDED};
use core::fmt;

/// Why a name, parameter, seed or saved state was refused. The message names the fix.
///
/// ```
/// let error = "mxg19973-64".parse::<mxg::Params>().unwrap_err();
/// assert!(error.to_string().contains("mxg19937-64"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    /// No generator has this name.
    UnknownGenerator { nearest: &'static str },
    /// A name with a colon is not of a form that [`Params`] describes.
    CustomName,
    /// No output mode has this name.
    UnknownOutput,
    /// No back end has this name.
    UnknownBackend,
    /// The processor lacks this back end.
    UnsupportedBackend(Backend),
    /// The word size is not 32, 64 or 128.
    WordSize(u32),
    /// A parameter lies outside `min..=max`.
    OutOfRange {
        name: &'static str,
        value: u32,
        min: u32,
        max: u32,
    },
    /// A seed for the xorgens seeding is wider than a word.
    SeedTooWide { word_bits: u32 },
    /// An expanded seed has the wrong number of 32-bit words.
    SeedLength { expected: usize, found: usize },
    /// The operating system gave no entropy.
    Entropy { os_error: Option<i32> },
    /// The saved state is empty.
    StateEmpty,
    /// The data is not a saved state.
    StateFormat,
    /// The saved state is cut short.
    StateTruncated,
    /// The saved state was altered.
    StateAltered,
    /// The saved state has a later format version.
    StateVersion(u16),
    /// The saved state belongs to another generator.
    StateGenerator { expected: Params, found: Params },
    /// All p bits of the saved state are zero.
    StateZero,
    /// A tap is not a whole number of bytes.
    UnalignedTap(u32),
    /// The parameter `name` of a distribution breaks this rule. The functions that version 0.2 had
    /// return this, so that programs can go on matching it. All others return `Refused`.
    Parameter {
        name: &'static str,
        rule: &'static str,
    },
    /// The system has no memory for a table of this many entries.
    Memory { entries: usize },
    /// A parameter of a distribution breaks a rule, with its value and its place.
    Refused(Refusal),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownGenerator { nearest } if *nearest == NAMES[RECOMMENDED] => write!(f, "unknown generator; did you mean {nearest}, the one that we recommend?"),
            Self::UnknownGenerator { nearest } => write!(f, "unknown generator; did you mean {nearest}? If you are free to choose, take {}", NAMES[RECOMMENDED]),
            Self::CustomName => f.write_str("write your own parameters as mxgP-W:m,a,b,c,d, such as mxg521-64:4,32,27,28,33, or as mxgP-W:m,a,f; taps follow another colon"),
            Self::UnknownOutput => f.write_str("unknown output mode; use weyl, tempered or plain"),
            Self::UnknownBackend => f.write_str("unknown back end; use portable, sse2, avx2, avx512 or neon"),
            Self::UnsupportedBackend(backend) => write!(f, "this processor lacks the {backend} back end; its best is {}", Backend::best()),
            Self::WordSize(bits) => write!(f, "the word size is {bits}; use 32, 64 or 128"),
            Self::OutOfRange { name, value, min, max } => write!(f, "{name} is {value}; use {min} to {max}"),
            Self::SeedTooWide { word_bits } => write!(f, "the xorgens seeding takes one {word_bits}-bit word; use a seed below 2^{word_bits}, or the seedseq seeding"),
            Self::SeedLength { expected, found } => write!(f, "the expanded seed has {found} 32-bit words; this generator takes {expected}"),
            Self::Entropy { os_error: Some(code) } => write!(f, "the operating system gave no entropy (error {code}); give a seed"),
            Self::Entropy { os_error: None } => f.write_str("the operating system gave no entropy; give a seed"),
            Self::StateEmpty => f.write_str("the saved state is empty; use another copy"),
            Self::StateFormat => f.write_str("this is not a saved mxg state; give the bytes or the hexadecimal text that saving wrote"),
            Self::StateTruncated => f.write_str("the saved state is truncated; use a complete copy"),
            Self::StateAltered => f.write_str("the saved state was altered: its checksum or layout is wrong; use an intact copy"),
            Self::StateVersion(version) => write!(f, "the saved state has the newer format version {version}; upgrade mxg"),
            Self::StateGenerator { expected, found } => write!(f, "the saved state belongs to another generator, {found}, not {expected}; load it as {found}"),
            Self::StateZero => f.write_str("the saved state is all zero, so it would never change; seed a new generator"),
            Self::UnalignedTap(tap) => write!(f, "tap {tap} is not a whole number of bytes; use a multiple of 8"),
            Self::Parameter { name, rule } => write!(f, "{name} must be {rule}"),
            Self::Refused(refusal) => refusal.fmt(f),
            Self::Memory { entries } => write!(f, "there is no memory for a table of {entries} entries; ask for fewer values"),
        }
    }
}

impl core::error::Error for Error {}

impl Error {
    /// The error as the functions of version 0.2 give it.
    #[inline]
    pub(crate) fn brief(self) -> Self {
        match self {
            Self::Refused(Refusal { name, rule, .. }) => Self::Parameter { name, rule },
            other => other,
        }
    }
}

/// `vec![value; entries]`, for sizes that users choose.
#[cfg(feature = "alloc")]
pub fn try_vec<T: Clone>(entries: usize, value: T) -> Result<alloc::vec::Vec<T>, Error> {
    let mut values = alloc::vec::Vec::new();
    values
        .try_reserve_exact(entries)
        .map_err(|_| Error::Memory { entries })?;
    values.resize(entries, value);
    Ok(values)
}

/// `collect`, for sizes that users choose.
#[cfg(feature = "alloc")]
#[inline]
pub fn try_collect<T>(items: impl Iterator<Item = T>) -> Result<alloc::vec::Vec<T>, Error> {
    let (mut values, entries) = (alloc::vec::Vec::new(), items.size_hint().0);
    values
        .try_reserve_exact(entries)
        .map_err(|_| Error::Memory { entries })?;
    values.extend(items);
    Ok(values)
}
