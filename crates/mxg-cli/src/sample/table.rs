//! A vector or a matrix in a text file, below any title and heading, and beside any row labels.
//!
//! A file of nothing but numbers is read as it stands, with a warning if it may mean something else.

use super::cells::{Line, Marks, counts, is_grouped, is_name, is_number};
use crate::terminal::warn;
use anyhow::{Context, Result, bail, ensure};
use std::borrow::Cow;

pub struct Table<'a> {
    /// The lines that have a cell, each with its number.
    lines: Vec<(usize, &'a str)>,
    separator: Option<u8>,
    /// The empty columns at the left.
    margin: usize,
    /// The lines of the title and the heading.
    above: usize,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut lines = records(text);
        let declared = lines.first().and_then(|(_, first)| {
            let first = first.trim_matches(['\u{feff}', '"', ' ']).as_bytes();
            (first.len() == 5 && first[..4].eq_ignore_ascii_case(b"sep=")).then(|| first[4])
        });
        lines.drain(..usize::from(declared.is_some()));
        let indent = |line: &str| {
            line.trim_start()
                .bytes()
                .take_while(|byte| b",;".contains(byte))
                .count()
        };
        let mut table = Self {
            margin: lines
                .iter()
                .map(|(_, line)| indent(line))
                .min()
                .unwrap_or(0),
            lines,
            separator: declared,
            above: 0,
        };
        table.above = table.lines_above()?;
        Ok(table)
    }

    fn line(&self, index: usize) -> Result<Line<'a>> {
        let text = self.lines[index].1;
        let text = if self.margin > 0 {
            &text.trim_start()[self.margin..]
        } else {
            text
        };
        // R prints [1] or [2,] before a row, and [,1] above a column.
        match text
            .trim_start()
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
        {
            Some((place, rest)) if place.trim_end_matches(',').parse::<u64>().is_ok() => {
                Line::new(rest, Some(b' '))
            }
            Some((place, _)) if place.starts_with(',') => Line::new(text, Some(b' ')),
            _ => Line::new(text, self.separator),
        }
    }

    fn body(&self) -> impl Iterator<Item = Line<'a>> {
        (self.above..self.lines.len()).filter_map(|index| self.line(index).ok())
    }

    fn lines_above(&self) -> Result<usize> {
        let Some(last) = self.lines.len().checked_sub(1) else {
            return Ok(0);
        };
        let bottom = self.line(last)?;
        let starts_with_number = bottom.cells.first().is_some_and(|first| is_number(first));
        for index in 0..last {
            let cells = self.line(index)?.cells;
            let (first, rest) = cells
                .split_first()
                .map_or(("", &[][..]), |(first, rest)| (first, rest));
            let names = rest.iter().filter(|cell| is_name(cell)).count();
            let has_corner =
                first.is_empty() && bottom.cells.first().is_some_and(|label| !label.is_empty());
            // pandas numbers the columns, and leaves out the corner where spaces separate.
            let is_numbered =
                !starts_with_number && cells.len() + 1 == bottom.cells.len() && counts(&cells);
            if has_corner
                || is_numbered
                || (is_name(first) || first.is_empty()) && names == rest.len()
            {
                continue;
            }
            if !(is_name(first)
                && (starts_with_number || names > 0 && cells.len() != bottom.cells.len()))
            {
                return Ok(index);
            }
            warn(format_args!(
                "line {} has numbers, but starts with a name, so it is read as a heading",
                self.lines[index].0
            ));
        }
        Ok(last)
    }

    /// Whether the first column has labels.
    fn has_labels(&self, is_vector: bool) -> Result<bool> {
        let (rows, width) = (
            self.lines.len() - self.above,
            self.body().next().map_or(0, |line| line.cells.len()),
        );
        let firsts = || {
            self.body()
                .map(|line| line.cells.into_iter().next().unwrap_or_default())
        };
        if width < 2 {
            return Ok(false);
        }
        if firsts().all(|first| !is_number(&first) && (is_name(&first) || self.above > 0)) {
            return Ok(true);
        }
        let is_counted = rows > 1 && counts(firsts());
        let Some(heading) = self
            .above
            .checked_sub(1)
            .map(|index| self.line(index))
            .transpose()?
        else {
            if is_counted && (is_vector || rows > 2) {
                warn(
                    "the first column counts the rows, but is read as numbers; if it has labels, give the table a heading whose first cell is empty",
                );
            }
            return Ok(false);
        };
        let is_quoted = self.lines[self.above].1.starts_with('"');
        let lacks_corner = heading.cells.len() + 1 == width
            && (is_quoted || is_counted && heading.separator == b' ');
        if lacks_corner && (is_counted || !is_vector)
            || heading.cells.first().is_some_and(|first| first.is_empty())
        {
            return Ok(true);
        }
        if !is_vector || rows == 1 {
            if is_counted && rows > 2 {
                warn(
                    "the first column counts the rows, but is read as numbers; if it has labels, empty the first cell of the heading",
                );
            }
            return Ok(false);
        }
        ensure!(
            heading.cells.len() == width || self.line(self.above)?.separator != b',',
            "the rows have more cells than the heading, so their commas may be decimal ones, or mark thousands; write the numbers with no comma, or start the file with the line sep=;"
        );
        ensure!(
            is_counted || heading.cells.len() != width,
            "{}",
            several(width)
        );
        ensure!(
            !is_counted || heading.cells.len() == width,
            "the first column may have labels or numbers; leave it out, or give each column a heading"
        );
        Ok(is_counted)
    }

    /// Warns of what a file of nothing but numbers may have meant.
    fn warn_of_doubts(&self, is_vector: bool) {
        let is_pair = |line: &Line<'_>| line.separator == b',' && line.cells.len() == 2;
        let texts = || {
            self.lines
                .iter()
                .map(|(_, text)| text.trim().trim_end_matches([',', ';']))
        };
        let is_ragged = self.body().any(|line| line.cells.len() == 1);
        if is_vector && self.separator.is_none() && self.body().any(|line| line.cells.len() > 1) {
            let grouped =
                texts().find(|text| is_grouped(text.split('.').next().unwrap_or_default(), ','));
            if let Some(text) = grouped.filter(|text| self.lines.len() > 1 || text.contains('.')) {
                warn(format_args!(
                    "commas were read as separators, also in {text}; if they mark thousands, leave them out"
                ));
            } else if self.lines.len() > 1
                && self
                    .body()
                    .all(|line| is_pair(&line) || is_ragged && line.cells.len() == 1)
                && !texts().any(|text| text.contains(['.', ' ']))
            {
                warn(
                    "commas were read as separators; if they are decimal commas, write points, or start the file with the line sep=;",
                );
            }
        }
        let Some(top) = self.body().next().map(|line| line.cells) else {
            return;
        };
        let is_numbered = top.first().is_some_and(|first| first == "0") && counts(&top);
        let are_reals = || {
            self.body()
                .skip(1)
                .all(|line| line.cells.iter().all(|cell| cell.contains(['.', 'e'])))
        };
        if is_numbered
            && self.lines.len() > 1
            && (top.len() > 2 || are_reals() || top.len() == 2 && self.lines.len() == 3)
        {
            warn(
                "the first line numbers the columns, but is read as numbers; if it is a heading, start it with #",
            );
        }
    }

    /// Passes each row to `take`, with its numbers in the form that the command line has.
    pub fn read(
        &self,
        is_vector: bool,
        mut take: impl FnMut(&[Cow<'_, str>]) -> Result<()>,
    ) -> Result<()> {
        let (labels, mut marks) = (usize::from(self.has_labels(is_vector)?), Marks::default());
        let rows = self.lines.len() - self.above;
        for index in self.above..self.lines.len() {
            let mut row = || {
                let Line { cells, separator } = self.line(index)?;
                let cells = cells.get(labels..).unwrap_or_default();
                ensure!(
                    !cells.is_empty(),
                    "it has a label and no number; fill it in"
                );
                if is_vector && labels == 1 && rows > 1 && cells.len() > 1 {
                    bail!(several(cells.len()));
                }
                if !is_vector
                    && rows == 1
                    && separator == b';'
                    && cells.iter().any(|cell| cell.contains(','))
                {
                    bail!(
                        "its commas may be decimal ones, or separate numbers; give each row of the matrix a line, and write decimal points"
                    );
                }
                take(
                    &cells
                        .iter()
                        .map(|cell| marks.plain(cell, separator))
                        .collect::<Result<Vec<_>>>()?,
                )
            };
            row().with_context(|| format!("line {}", self.lines[index].0))?;
        }
        if self.above == 0 && labels == 0 {
            self.warn_of_doubts(is_vector);
        }
        marks.check()
    }
}

fn several(columns: usize) -> String {
    format!(
        "a vector is wanted, but the table has {columns} columns of numbers; give one column, or one row"
    )
}

/// The lines that have a cell, with their numbers. A cell in quotes may go on over several.
fn records(text: &str) -> Vec<(usize, &str)> {
    let (mut lines, mut rest, mut number) = (Vec::new(), text, 1);
    while !rest.is_empty() {
        let line_end = |from: usize| {
            rest[from..]
                .find(['\r', '\n'])
                .map_or(rest.len(), |at| from + at)
        };
        let mut end = line_end(0);
        if without_comment(&rest[..end]).matches('"').count() % 2 == 1 {
            end = rest[end..].find('"').map_or(end, |at| line_end(end + at));
        }
        let (line, after) = rest.split_at(end);
        let line = without_comment(line).trim_start_matches('\u{feff}');
        if line.contains(|c: char| !c.is_whitespace() && !",;\"\u{1a}".contains(c)) {
            lines.push((number, line));
        }
        number += 1 + line.matches('\n').count();
        rest = after
            .strip_prefix("\r\n")
            .or(after.get(1..))
            .unwrap_or_default();
    }
    lines
}

/// A comment starts with #. So do a spreadsheet's errors, such as #N/A, which must be refused.
fn without_comment(line: &str) -> &str {
    let is_bare = |at: &usize| line[..*at].matches('"').count().is_multiple_of(2);
    let Some(at) = line.match_indices('#').map(|(at, _)| at).find(is_bare) else {
        return line;
    };
    let word = line[at + 1..]
        .split([',', ';', '\t', ' ', '"'])
        .next()
        .unwrap_or_default();
    let is_error =
        (word == "N/A" || word.ends_with(['!', '?'])) && !word.contains(char::is_lowercase);
    if is_error { line } else { &line[..at] }
}
