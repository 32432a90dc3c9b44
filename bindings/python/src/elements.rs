//! Parameters for each element: arrays of any layout, broadcast to one shape.

use crate::arrays::{Array, Element, Room, data, with_type};
use crate::sampler::row;
use crate::source::Draws;
use crate::{refusal, value_error};
use mxg::sample::Source;
use mxg::{Backend, Error};
use mxg_catalogue::{Columns, Row, ValueType, in_default_mode};
use numpy::PyUntypedArrayMethods;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;

const MOST_AXES: usize = 64;

/// The elements of an array, in the order of the shape that it is broadcast to.
struct Reader {
    first: *const u8,
    element: Element,
    is_real: bool,
    /// Lengths and strides, with the fastest first. Those that continue one another are joined.
    axes: Vec<(usize, isize)>,
    _array: Py<PyAny>,
}

// SAFETY: the array is kept alive, and only read.
unsafe impl Send for Reader {}
// SAFETY: likewise.
unsafe impl Sync for Reader {}

impl Reader {
    fn new(array: &Array<'_>, is_real: bool, shape: &[usize]) -> Option<Self> {
        let (mut own, mut axes) = (
            array.shape().iter().zip(array.strides()).rev(),
            Vec::<(usize, isize)>::new(),
        );
        for &length in shape.iter().rev() {
            let stride = match own.next() {
                None | Some((1, _)) => 0,
                Some((&own, &stride)) => (own == length).then_some(stride)?,
            };
            match axes.last_mut() {
                Some(inner) if inner.1.wrapping_mul(inner.0 as isize) == stride => {
                    inner.0 *= length
                }
                _ if length == 1 => {}
                _ => axes.push((length, stride)),
            }
        }
        if axes.is_empty() {
            axes.push((1, 0));
        }
        let element = Element::of(&array.dtype())
            .filter(|_| own.next().is_none() && axes.len() <= MOST_AXES)?;
        Some(Self {
            first: data(array),
            element,
            is_real,
            axes,
            _array: array.clone().into_any().unbind(),
        })
    }

    /// # Safety
    /// The words must end within the shape.
    unsafe fn read(&self, start: usize, words: &mut [u64]) {
        // An axis that repeats all those within it needs them read only once.
        if let [ref inner @ .., (_, 0)] = self.axes[..] {
            let period: usize = inner.iter().map(|axis| axis.0).product();
            if period < words.len() {
                // SAFETY: this is a part of the same words.
                unsafe { self.read(start, &mut words[..period]) };
                let mut done = period;
                while done < words.len() {
                    let length = done.min(words.len() - done);
                    words.copy_within(..length, done);
                    done += length;
                }
                return;
            }
        }
        // SAFETY: the element is the array's, and the caller vouches for the rest.
        #[allow(clippy::unnecessary_cast)]
        unsafe {
            with_type!(self.element, u8, |T| match self.is_real {
                true => self.walk(start, words, |value: T| (value as f64).to_bits()),
                false => self.walk(start, words, |value: T| value as i128 as u64),
            })
        }
    }

    unsafe fn walk<T>(&self, mut start: usize, mut words: &mut [u64], word: impl Fn(T) -> u64) {
        let (mut places, mut at) = ([0; MOST_AXES], self.first);
        for (place, &(length, stride)) in places.iter_mut().zip(&self.axes) {
            (*place, start) = (start % length, start / length);
            at = at.wrapping_offset(*place as isize * stride);
        }
        let (length, stride) = self.axes[0];
        while let Some(run) = words
            .split_off_mut(..words.len().min(length - places[0]))
            .filter(|run| !run.is_empty())
        {
            // SAFETY: the run lies along the fastest axis.
            let value =
                |offset: isize| word(unsafe { at.offset(offset).cast::<T>().read_unaligned() });
            if stride == size_of::<T>() as isize {
                run.iter_mut()
                    .enumerate()
                    .for_each(|(i, to)| *to = value((i * size_of::<T>()) as isize));
            } else {
                run.iter_mut()
                    .enumerate()
                    .for_each(|(i, to)| *to = value(i as isize * stride));
            }
            at = at.wrapping_offset(-(std::mem::take(&mut places[0]) as isize) * stride);
            for (place, &(length, stride)) in places.iter_mut().zip(&self.axes).skip(1) {
                (*place, at) = (*place + 1, at.wrapping_offset(stride));
                if *place < length {
                    break;
                }
                (*place, at) = (0, at.wrapping_offset(-(length as isize) * stride));
            }
        }
    }
}

/// Unlike the other languages, NumPy refuses a uniform range that is not finite.
pub fn is_too_wide(row: &Row, low: u64, high: u64) -> bool {
    std::ptr::eq(row, &mxg_catalogue::ROWS[0])
        && !(f64::from_bits(high) - f64::from_bits(low)).is_finite()
}

#[pyclass(frozen, module = "mxg._native")]
pub struct Elements {
    row: &'static Row,
    readers: Vec<Reader>,
    count: usize,
    /// Whether the second parameter is an upper bound of integers that is excluded.
    is_open: bool,
}

impl Elements {
    /// Calls `work` with the parameters of each part of so many elements, and its offset.
    fn in_parts(
        &self,
        start: usize,
        count: usize,
        mut work: impl FnMut(&mut Columns, usize) -> PyResult<()>,
    ) -> PyResult<()> {
        if start.saturating_add(count) > self.count {
            return Err(value_error("out does not fit the parameters"));
        }
        let mut columns = Columns::default();
        in_default_mode(|| {
            (0..count).step_by(Columns::MOST).try_for_each(|offset| {
                columns.restart(count - offset);
                for (i, reader) in self.readers.iter().enumerate() {
                    let words = columns.next_column();
                    // SAFETY: the range was checked above.
                    unsafe { reader.read(start + offset, words) };
                    if self.is_open && i == 1 {
                        words
                            .iter_mut()
                            .for_each(|word| *word = word.wrapping_sub(1));
                    }
                }
                work(&mut columns, offset)
            })
        })
    }

    fn refused(&self, columns: &Columns) -> PyResult<Vec<(usize, Error)>> {
        self.row
            .refused(
                Backend::available().last().unwrap_or(Backend::Portable),
                columns,
            )
            .map_err(refusal)
    }

    /// The values of refused elements mean nothing.
    pub fn fill(&self, draws: &mut Draws<'_>, start: usize, mut out: Room<'_>) -> PyResult<()> {
        let backend = draws.preferred_backend();
        self.in_parts(start, out.length, |columns, offset| {
            let mut part = out.part(offset, columns.get(0).len());
            part.fill(self.row.value_type(), backend, |part| {
                self.row.fill_each(draws, columns, part).map(drop)
            })
            .map_err(refusal)
        })
    }
}

#[pymethods]
impl Elements {
    #[new]
    fn new(
        number: usize,
        arrays: Vec<Array<'_>>,
        shape: Vec<usize>,
        is_open: bool,
    ) -> PyResult<Self> {
        let row = row(number);
        let readers = arrays
            .iter()
            .zip(row.parameters())
            .map(|(array, parameter)| {
                Reader::new(array, parameter.value_type == ValueType::Real, &shape)
            });
        let readers = readers.collect::<Option<_>>().ok_or_else(|| {
            value_error(format_args!(
                "the parameters cannot be broadcast to the size {shape:?}"
            ))
        })?;
        Ok(Self {
            row,
            readers,
            count: shape.iter().product(),
            is_open,
        })
    }

    /// The 64-bit draws that these elements take, and the error of the first that is refused.
    fn check(
        &self,
        py: Python<'_>,
        start: usize,
        stop: usize,
    ) -> PyResult<(usize, Option<String>)> {
        let (mut draws, mut first) = (0, None);
        // Only integers differ in their draws.
        let width = self.row.draws().parse::<usize>();
        let mut work = || {
            self.in_parts(start, stop.saturating_sub(start), |columns, offset| {
                let pairs = || columns.get(0).iter().zip(columns.get(1));
                if self.row.name() == "uniform" && pairs().fold(false, |any, (&low, &high)| any | is_too_wide(self.row, low, high)) {
                    return Err(PyOverflowError::new_err("the range from low to high must be finite; for a wider one, halve both and double the values"));
                }
                draws += match width {
                    Ok(width) => width * columns.get(0).len(),
                    Err(_) => pairs().map(|(low, high)| 1 + usize::from(high.wrapping_sub(*low) >> 32 != 0)).sum(),
                };
                if first.is_none() {
                    first = self.refused(columns)?.into_iter().next().map(|(i, error)| if self.count > 1 { error.at_index(start + offset + i) } else { error });
                }
                Ok(())
            })
        };
        if stop - start > 4096 {
            py.detach(work)
        } else {
            work()
        }?;
        Ok((draws, first.map(|error| error.to_string())))
    }

    /// The indices of all that are refused.
    fn refusals(&self) -> PyResult<Vec<usize>> {
        let mut indices = Vec::new();
        self.in_parts(0, self.count, |columns, offset| {
            self.refused(columns)
                .map(|refused| indices.extend(refused.iter().map(|(i, _)| offset + i)))
        })?;
        Ok(indices)
    }
}
