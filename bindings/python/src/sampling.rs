//! The samplers on a bit generator. The Python side brings their arguments into a plain form.

use crate::arrays::{Array, CHUNK, Element, Object, Room, readable};
use crate::core::Core;
use crate::elements::Elements;
use crate::lock::Lock;
use crate::sampler::{Sampler, argument, row};
use crate::source::Locked;
use crate::{Signals, refusal, shuffle, value_error};
use mxg::sample::internal::{choose_while, initialise, try_vec};
use mxg::sample::{self, Integers, Sampler as _, Source, Weighted};
use mxg_catalogue::{Argument, Out, Row, ValueType, Values, in_default_mode};
use numpy::PyUntypedArrayMethods;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};
use std::borrow::Cow;
use std::sync::LazyLock;

/// A table for weighted choice.
#[pyclass(frozen, module = "mxg._native")]
pub struct Weights(Weighted);

#[pyclass(frozen, module = "mxg._native")]
pub struct Sampling(pub Locked);

fn doubles<'a>(array: &'a Object<'_>) -> PyResult<&'a [f64]> {
    readable(array).ok_or_else(|| value_error("the weights must be a plain array of float64"))
}

fn floats(list: &Bound<'_, PyList>) -> PyResult<Vec<f64>> {
    let mut values = Vec::with_capacity(list.len());
    for item in list {
        // The general way would make a float object of each integer.
        let whole = item
            .is_exact_instance_of::<PyInt>()
            .then(|| item.extract::<i32>().ok());
        values.push(match whole.flatten() {
            Some(whole) => whole.into(),
            None => item.extract()?,
        });
    }
    Ok(values)
}

fn zeros(count: usize) -> PyResult<Vec<u64>> {
    try_vec(count, 0).map_err(refusal)
}

fn items_at<'py>(items: &Object<'py>, indices: &[u64]) -> PyResult<Bound<'py, PyList>> {
    match items.cast_exact::<PyList>() {
        Ok(list) => PyList::new(
            items.py(),
            indices
                .iter()
                .map(|&index| list.get_item(index as usize))
                .collect::<PyResult<Vec<_>>>()?,
        ),
        Err(_) => PyList::new(
            items.py(),
            indices
                .iter()
                .map(|&index| items.get_item(index))
                .collect::<PyResult<Vec<_>>>()?,
        ),
    }
}

static MULTINOMIAL: LazyLock<&Row> =
    LazyLock::new(|| Row::named("multinomial").expect("it is a row"));

impl Sampling {
    fn filled(&self, sampler: &mxg_catalogue::Sampler<'_>, out: &Array<'_>) -> PyResult<()> {
        let mut room = Room::of(out)?;
        self.0
            .with(out.py(), room.length, |draws| {
                room.fill(
                    sampler.row().value_type(),
                    draws.preferred_backend(),
                    |part| sampler.fill(draws, part),
                )
            })?
            .map_err(refusal)
    }
}

#[pymethods]
impl Sampling {
    /// `bits` is a `Core`, or any bit generator.
    #[new]
    fn new(bits: &Object<'_>, lock: Py<Lock>) -> PyResult<Self> {
        Locked::new(bits, lock).map(Self)
    }

    #[getter]
    fn lock(&self) -> &Py<Lock> {
        &self.0.lock
    }

    /// None for another bit generator.
    #[getter]
    fn core(&self) -> Option<&Py<Core>> {
        self.0.core()
    }

    /// The generator's own values of the array's type.
    fn raw(&self, out: &Array<'_>) -> PyResult<()> {
        let room = Room::of(out)?;
        self.0
            .with(out.py(), room.length, |draws| draws.fill_raw(room))
    }

    fn fill(&self, sampler: &Sampler, out: &Array<'_>) -> PyResult<()> {
        self.filled(&sampler.inner, out)
    }

    /// The values of the elements from `start` on.
    fn each(&self, elements: &Elements, start: usize, out: &Array<'_>) -> PyResult<()> {
        let room = Room::of(out)?;
        self.0.with(out.py(), room.length, |draws| {
            elements.fill(draws, start, room)
        })?
    }

    /// Vectors that each have their own parameters, which are the rows of the arrays.
    fn each_vector(&self, number: usize, arrays: Vec<Array<'_>>, out: &Array<'_>) -> PyResult<()> {
        let (mut room, length) = (
            Room::of(out)?,
            out.shape().last().copied().unwrap_or(1).max(1),
        );
        let (wholes, count) = (
            arrays.iter().map(argument).collect::<PyResult<Vec<_>>>()?,
            room.length / length,
        );
        if arrays
            .iter()
            .zip(&wholes)
            .any(|(array, whole)| array.len() != count * whole.width)
        {
            return Err(value_error("out does not fit the parameters"));
        }
        let mut own = wholes.clone();
        let result = self.0.with(out.py(), room.length, |draws| {
            (0..count).try_for_each(|i| {
                for (own, &Argument { values, width }) in own.iter_mut().zip(&wholes) {
                    own.values = match values {
                        Values::Reals(values) => Values::Reals(&values[i * width..][..width]),
                        Values::Integers(values) => Values::Integers(&values[i * width..][..width]),
                    };
                }
                let sampler = row(number).sampler(&own)?;
                room.part(i * length, length).fill(
                    sampler.row().value_type(),
                    draws.preferred_backend(),
                    |part| sampler.fill(draws, part),
                )
            })
        });
        result?.map_err(refusal)
    }

    /// A few multinomial vectors, if the call is plain: the probabilities are a short list or array,
    /// and sum to 1. Otherwise it draws nothing, and returns None.
    fn few_multinomials<'py>(
        &self,
        n: &Object<'py>,
        pvals: &Object<'py>,
        size: &Object<'py>,
    ) -> PyResult<Option<Array<'py>>> {
        let whole = |object: &Object<'_>| object.cast_exact::<PyInt>().ok()?.extract::<i64>().ok();
        let plain = || {
            let pvals = match pvals.cast_exact::<PyList>() {
                Ok(list) => Cow::Owned(floats(list).ok()?),
                Err(_) => Cow::Borrowed(readable(pvals).filter(|_| {
                    pvals
                        .cast::<numpy::PyUntypedArray>()
                        .is_ok_and(|array| array.ndim() == 1)
                })?),
            };
            let rows = if size.is_none() { 1 } else { whole(size)? };
            let sums_to_1 = || {
                (pvals.iter().sum::<f64>() - 1.0).abs() < 1e-13 && pvals.iter().all(|&p| p <= 1.0)
            };
            if !(0..=256).contains(&rows) || pvals.len() > 256 || !in_default_mode(sums_to_1) {
                return None;
            }
            let trials = [whole(n)?];
            let arguments = [Argument::integers(&trials), Argument::reals(&pvals)];
            let shape = [rows as usize, pvals.len()];
            let sampler = MULTINOMIAL.sampler(&arguments).ok()?;
            // SAFETY: it is returned only if the fill has written it.
            let array =
                unsafe { Element::I64.array(n.py(), &shape[usize::from(size.is_none())..]) };
            Some(self.filled(&sampler, &array).map(|()| array))
        };
        plain().transpose()
    }

    /// A table for so many values.
    #[staticmethod]
    fn weights(weights: &Object<'_>, values: usize) -> PyResult<Weights> {
        let (py, weights) = (weights.py(), doubles(weights)?);
        py.detach(|| in_default_mode(|| Weighted::for_values("choice", weights, values)))
            .map(Weights)
            .map_err(refusal)
    }

    fn weighted(&self, table: &Weights, out: &Array<'_>) -> PyResult<()> {
        let mut room = Room::of(out)?;
        let result = self.0.with(out.py(), room.length, |draws| {
            room.fill(ValueType::Integer, draws.preferred_backend(), |part| {
                let Out::Words(words) = part else {
                    unreachable!()
                };
                let mut indices = [0; 512];
                for words in words.chunks_mut(indices.len()) {
                    table.0.fill(draws, &mut indices[..words.len()]);
                    initialise(words, |i| indices[i] as u64);
                }
                Ok(())
            })
        });
        result?.map_err(refusal)
    }

    fn choose_weighted(&self, weights: &Object<'_>, out: &Array<'_>) -> PyResult<()> {
        let (weights, mut picks) = (doubles(weights)?, zeros(out.len())?);
        self.0
            .with(out.py(), weights.len(), |draws| {
                mxg_catalogue::choose_weighted(draws, weights, &mut picks)
            })?
            .map_err(refusal)?;
        initialise(Room::of(out)?.slots(), |i| picks[i]);
        Ok(())
    }

    /// Distinct integers below n. Ctrl-C interrupts it.
    fn choose(&self, n: u64, out: &Array<'_>) -> PyResult<()> {
        let mut room = Room::of(out)?;
        if room.length <= CHUNK / 16 {
            return self
                .0
                .with(out.py(), room.length, |draws| {
                    sample::choose(draws, n, room.zeros())
                })?
                .map_err(refusal);
        }
        self.0.on_copy(out.py(), |draws| {
            let (mut signals, mut heard) = (Signals::new(), Ok(()));
            for start in (0..room.length).step_by(CHUNK) {
                room.part(start, CHUNK.min(room.length - start)).zeros();
                signals.hear()?;
            }
            // SAFETY: every word was just written.
            let values = unsafe { &mut *(std::ptr::from_mut(room.slots::<u64>()) as *mut [u64]) };
            let mut go_on = || {
                heard = std::mem::replace(&mut heard, Ok(())).and_then(|()| signals.hear());
                heard.is_ok()
            };
            choose_while(draws, n, values, &mut go_on)
                .map_err(refusal)
                .and(heard)
        })
    }

    fn bytes<'py>(&self, py: Python<'py>, length: isize) -> PyResult<Object<'py>> {
        // SAFETY: the object has room for so many bytes, and Python sees it only once all are written.
        let (bytes, mut room) = unsafe {
            let bytes = Bound::from_owned_ptr_or_err(
                py,
                pyo3::ffi::PyBytes_FromStringAndSize(std::ptr::null(), length),
            )?;
            let start = pyo3::ffi::PyBytes_AsString(bytes.as_ptr());
            (bytes, Room::new(start.cast(), length as usize, Element::U8))
        };
        self.0
            .lock
            .get()
            .hold(py, || {
                (0..room.length).step_by(8 * CHUNK).try_for_each(|start| {
                    let part = room.part(start, (8 * CHUNK).min(room.length - start));
                    self.0
                        .with(py, part.length / 8, |draws| draws.fill_raw(part))?;
                    py.check_signals()
                })
            })?
            .map(|()| bytes)
    }

    /// A new array of the integers below a count of at most `CHUNK`, shuffled.
    fn permutation<'py>(&self, py: Python<'py>, count: usize) -> PyResult<Array<'py>> {
        // SAFETY: it is filled with zeros first.
        let array = unsafe { Element::I64.array(py, &[count.min(CHUNK)]) };
        let mut room = Room::of(&array)?;
        self.0
            .with(py, count, |draws| sample::permutation(draws, room.zeros()))?
            .map_err(refusal)?;
        Ok(array)
    }

    /// Shuffles along the first axis.
    fn shuffle(&self, array: &Array<'_>) -> PyResult<()> {
        shuffle::array(&self.0, array)
    }

    /// Shuffles each run along the last axis on its own.
    fn shuffle_runs(&self, array: &Array<'_>) -> PyResult<()> {
        shuffle::runs(&self.0, array)
    }

    fn shuffle_list(&self, list: &Bound<'_, PyList>) -> PyResult<()> {
        shuffle::list(&self.0, list)
    }

    /// A list of items of a sequence, with replacement.
    fn picks<'py>(
        &self,
        items: &Object<'py>,
        count: usize,
        weights: Option<Bound<'py, PyList>>,
    ) -> PyResult<Bound<'py, PyList>> {
        let (length, mut indices) = (items.len()?, zeros(count)?);
        if let Some(weights) = weights {
            let weights = floats(&weights)?;
            if weights.len() != length {
                return Err(value_error(
                    "The number of weights does not match the population",
                ));
            }
            let table = in_default_mode(|| Weighted::for_values("choices", &weights, count))
                .map_err(refusal)?;
            self.0.with(items.py(), count, |draws| {
                indices.fill_with(|| table.draw(draws) as u64)
            })?;
        } else if count > 0 {
            let range = Integers::new(0..length as u64)
                .map_err(|_| PyIndexError::new_err("Cannot choose from an empty sequence"))?;
            self.0.with(items.py(), count, |draws| {
                indices.fill_with(|| range.draw(draws))
            })?;
        }
        items_at(items, &indices)
    }

    /// The same without replacement.
    fn distinct<'py>(&self, items: &Object<'py>, count: usize) -> PyResult<Bound<'py, PyList>> {
        let (length, mut indices) = (items.len()? as u64, zeros(count)?);
        self.0
            .with(items.py(), count, |draws| {
                sample::choose(draws, length, &mut indices)
            })?
            .map_err(refusal)?;
        items_at(items, &indices)
    }
}
