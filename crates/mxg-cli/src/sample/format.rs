//! How values are written.

use crate::terminal;
use anyhow::Result;
use std::io::Write;

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// One value or vector a line, with the digits that read back exactly
    #[default]
    Text,
    /// Little-endian 64-bit doubles or integers; a truth value is one byte
    Raw,
    /// A NumPy array file
    Npy,
}

/// What the words of a sampler mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    Real,
    Signed,
    Unsigned,
    Truth,
}

pub struct Layout {
    pub format: Format,
    pub element: Element,
    /// The components of a vector, or `None` for numbers.
    pub length: Option<usize>,
}

impl Layout {
    /// That of NumPy's format 1.0, which pads it to a multiple of 64 bytes.
    pub fn write_header(&self, count: u64) -> Result<()> {
        if self.format != Format::Npy {
            return Ok(());
        }
        let kind = match self.element {
            Element::Real => "<f8",
            Element::Signed => "<i8",
            Element::Unsigned => "<u8",
            Element::Truth => "|b1",
        };
        let length = self
            .length
            .map(|length| format!(" {length}"))
            .unwrap_or_default();
        let description =
            format!("{{'descr': '{kind}', 'fortran_order': False, 'shape': ({count},{length}), }}");
        terminal::write(
            &[
                b"\x93NUMPY\x01\x00\x76\x00",
                format!("{description:117}\n").as_bytes(),
            ]
            .concat(),
        )
    }

    pub fn write(&self, words: &[u64]) -> Result<()> {
        let mut bytes = Vec::with_capacity(size_of_val(words));
        match (self.format, self.element) {
            (Format::Text, element) => {
                for (place, &word) in (1usize..).zip(words) {
                    match element {
                        Element::Real => write!(bytes, "{:?}", f64::from_bits(word)),
                        Element::Signed => write!(bytes, "{}", word as i64),
                        Element::Unsigned | Element::Truth => write!(bytes, "{word}"),
                    }?;
                    bytes.push(if place.is_multiple_of(self.length.unwrap_or(1)) {
                        b'\n'
                    } else {
                        b' '
                    });
                }
            }
            (_, Element::Truth) => bytes.extend(words.iter().map(|&word| word as u8)),
            _ => bytes.extend(words.iter().flat_map(|word| word.to_le_bytes())),
        }
        terminal::write(&bytes)
    }
}
