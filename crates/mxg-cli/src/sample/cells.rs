//! The cells of a line of a table, and the numbers in them.

use anyhow::{Result, bail};
use std::borrow::Cow;

pub struct Line<'a> {
    pub cells: Vec<Cow<'a, str>>,
    pub separator: u8,
}

impl<'a> Line<'a> {
    /// Unless a separator is given, it is the first of `;`, a tab and `,` that stands outside quotes,
    /// or else spaces. An empty first cell is kept, since it marks a column of labels.
    pub fn new(text: &'a str, separator: Option<u8>) -> Result<Self> {
        let text = text.trim_end_matches(|c: char| is_blank(c) || ",;".contains(c));
        let has = |wanted: &str| {
            text.trim()
                .split('"')
                .step_by(2)
                .any(|bare| bare.contains(wanted))
        };
        let separator = separator.unwrap_or_else(|| match () {
            () if has(";") => b';',
            () if has("\t") && !has(",\t") => b'\t',
            () if has(",") => b',',
            () => b' ',
        });
        let mut cells: Vec<Cow<'_, str>> = if text.contains('"') {
            let mut reader = csv::ReaderBuilder::new();
            reader
                .has_headers(false)
                .delimiter(separator)
                .buffer_capacity(256);
            let cells = reader.from_reader(text.as_bytes()).into_records().next();
            let cells = cells.transpose()?.unwrap_or_default();
            cells
                .iter()
                .map(|cell| bare(cell).to_owned().into())
                .collect()
        } else if separator == b' ' {
            text.split(is_blank).map(|cell| bare(cell).into()).collect()
        } else {
            text.split(char::from(separator))
                .map(|cell| bare(cell).into())
                .collect()
        };
        // Spaces and tabs may be repeated to align columns.
        if separator.is_ascii_whitespace() {
            let has_corner = text.starts_with("\"\"");
            let mut places = 0..;
            cells.retain(|cell| (places.next() == Some(0) && has_corner) || !cell.is_empty());
        }
        Ok(Self { cells, separator })
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || "\u{feff}\u{1a}".contains(c)
}

fn bare(cell: &str) -> &str {
    cell.trim_matches(is_blank).trim_matches(['"', '\''])
}

/// Whether it is a name: neither a number, nor a slip in typing one, nor the mark of a missing one.
pub fn is_name(cell: &str) -> bool {
    const MISSING: [&str; 10] = [
        "na", "nan", "n/a", "<na>", "null", "none", "inf", "infinity", "true", "false",
    ];
    let has_fraction =
        (cell.as_bytes().windows(2)).any(|pair| pair[0] == b'.' && pair[1].is_ascii_digit());
    cell.starts_with(|c: char| c.is_alphabetic() || "[(_%=".contains(c))
        && !(has_fraction && cell.chars().filter(|c| c.is_alphabetic()).count() == 1)
        && !MISSING.iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// The marks in the numbers of one file. It must not have decimal points and decimal commas both.
#[derive(Default)]
pub struct Marks {
    has_point: bool,
    has_comma: bool,
    /// A number such as 1,200, whose comma nothing has explained.
    unclear: Option<String>,
}

impl Marks {
    /// The number with a decimal point, no marks of thousands, and an `e` before its exponent.
    pub fn plain<'a>(&mut self, cell: &'a str, separator: u8) -> Result<Cow<'a, str>> {
        let Some(comma) = cell.rfind(',') else {
            self.has_point |= cell.contains('.');
            return Ok(with_e(cell));
        };
        let (before, after) = (&cell[..comma], &cell[comma + 1..]);
        let whole = cell.split('.').next().unwrap_or_default();
        let plain = if is_grouped(whole, ',') && (after.contains('.') || before.contains(',')) {
            self.has_point = true;
            cell.replace(',', "")
        } else if !after.contains('.') && (!before.contains(['.', ',']) || is_grouped(before, '.'))
        {
            if separator != b';' && is_grouped(cell, ',') {
                self.unclear.get_or_insert(cell.to_owned());
            } else {
                self.has_comma = true;
            }
            format!("{}.{after}", before.replace('.', ""))
        } else {
            bail!("{cell:.40} is not one number; write it with a point and no comma");
        };
        Ok(with_e(&plain).into_owned().into())
    }

    pub fn check(&self) -> Result<()> {
        match (&self.unclear, self.has_comma, self.has_point) {
            (Some(cell), false, _) => bail!(
                "the comma of {cell} may be a decimal one, or mark thousands; write the number with no comma"
            ),
            (_, true, true) => bail!(
                "it has decimal commas and also points, which may mark thousands; write every number with a decimal point and no comma"
            ),
            _ => Ok(()),
        }
    }
}

/// Whether it is digits, with this mark between their thousands.
pub fn is_grouped(text: &str, mark: char) -> bool {
    let Some((first, rest)) = text.trim_start_matches(['-', '+']).split_once(mark) else {
        return false;
    };
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&first.len())
        && digits(first)
        && !first.starts_with('0')
        && rest
            .split(mark)
            .all(|group| group.len() == 3 && digits(group))
}

/// Fortran writes 1.0D+00, and for an exponent of three digits 0.1+101.
fn with_e(cell: &str) -> Cow<'_, str> {
    let other = if cell.contains(['d', 'D', 'q', 'Q']) {
        cell.replace(['d', 'D', 'q', 'Q'], "e")
    } else if let Some((digits, exponent)) = cell.split_at_checked(cell.len().saturating_sub(4))
        && exponent.starts_with(['+', '-'])
        && digits.contains('.')
        && digits.ends_with(|c: char| c.is_ascii_digit())
    {
        format!("{digits}e{exponent}")
    } else {
        return cell.into();
    };
    if other.parse::<f64>().is_ok() {
        other.into()
    } else {
        cell.into()
    }
}

pub fn is_number(cell: &str) -> bool {
    Marks::default()
        .plain(cell, b';')
        .is_ok_and(|plain| plain.parse::<f64>().is_ok())
}

/// Whether they are 0, 1, 2 and so on, or start at 1.
pub fn counts<T: AsRef<str>>(cells: impl IntoIterator<Item = T>) -> bool {
    let mut numbers = cells
        .into_iter()
        .map(|cell| cell.as_ref().parse::<u64>().ok());
    let Some(Some(first @ (0 | 1))) = numbers.next() else {
        return false;
    };
    numbers
        .zip(first + 1..)
        .all(|(number, wanted)| number == Some(wanted))
}
