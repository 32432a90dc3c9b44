//! NumPy's arrays as the samplers' input and output.

use crate::value_error;
use mxg::sample::internal::{convert, initialise};
use mxg::{Backend, Error};
use mxg_catalogue::{Out, ValueType};
use numpy::npyffi::{NPY_ARRAY_ALIGNED, NPY_ARRAY_C_CONTIGUOUS, NPY_ARRAY_WRITEABLE};
use numpy::{
    PyArrayDescrMethods, PyArrayDyn, PyArrayMethods, PyUntypedArray, PyUntypedArrayMethods,
};
use pyo3::prelude::*;
use std::marker::PhantomData;
use std::mem::MaybeUninit;

/// The most values of one call. The Python side cuts longer fills, so that signals are heard.
pub const CHUNK: usize = 1 << 20;

pub type Object<'py> = Bound<'py, PyAny>;
pub type Array<'py> = Bound<'py, PyUntypedArray>;

/// The types of element that need no conversion by NumPy.
#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    F64,
    F32,
    I64,
    U64,
    I32,
    U32,
    I16,
    U16,
    I8,
    U8,
    Bool,
}

/// Evaluates an expression with `$T` as the element's type, and `$bool` as that of a truth value.
macro_rules! with_type {
    ($element:expr, $bool:ty, |$T:ident| $work:expr) => {
        $crate::arrays::with_type!($element, $T, $work; F64 f64, F32 f32, I64 i64, U64 u64, I32 i32, U32 u32, I16 i16, U16 u16, I8 i8, U8 u8, Bool $bool)
    };
    ($element:expr, $T:ident, $work:expr; $($variant:ident $type:ty),+) => {
        match $element {
            $(Element::$variant => {
                type $T = $type;
                $work
            })+
        }
    };
}
pub(crate) use with_type;

impl Element {
    pub fn of(dtype: &Bound<'_, numpy::PyArrayDescr>) -> Option<Self> {
        let element = match (dtype.kind(), dtype.itemsize()) {
            (b'f', 8) => Self::F64,
            (b'f', 4) => Self::F32,
            (b'i', 8) => Self::I64,
            (b'u', 8) => Self::U64,
            (b'i', 4) => Self::I32,
            (b'u', 4) => Self::U32,
            (b'i', 2) => Self::I16,
            (b'u', 2) => Self::U16,
            (b'i', 1) => Self::I8,
            (b'u', 1) => Self::U8,
            (b'b', 1) => Self::Bool,
            _ => return None,
        };
        (dtype.is_native_byteorder() != Some(false)).then_some(element)
    }

    pub fn size(self) -> usize {
        with_type!(self, u8, |T| size_of::<T>())
    }

    pub fn is_real(self) -> bool {
        matches!(self, Self::F64 | Self::F32)
    }

    /// # Safety
    /// Python must not see the array before every element is written.
    pub unsafe fn array<'py>(self, py: Python<'py>, shape: &[usize]) -> Array<'py> {
        // SAFETY: that is the caller's promise.
        with_type!(self, bool, |T| unsafe {
            PyArrayDyn::<T>::new(py, shape, false)
        }
        .as_untyped()
        .clone())
    }
}

pub fn has_flags(array: &Array<'_>, flags: i32) -> bool {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.flags & flags == flags }
}

pub fn data(array: &Array<'_>) -> *mut u8 {
    // SAFETY: the pointer is that of a live array.
    unsafe { (*array.as_array_ptr()).fields.data.cast() }
}

/// The elements of an array of this type, if they lie in one run. Threads that write to it meanwhile
/// race, as with NumPy.
pub fn readable<'a, T: numpy::Element>(object: &'a Object<'_>) -> Option<&'a [T]> {
    let array = object.cast::<PyArrayDyn<T>>().ok()?;
    has_flags(
        array.as_untyped(),
        NPY_ARRAY_ALIGNED | NPY_ARRAY_C_CONTIGUOUS,
    )
    .then(|| match array.len() {
        0 => &[],
        // SAFETY: the flags say that these are the array's elements.
        length => unsafe { std::slice::from_raw_parts(array.data(), length) },
    })
}

/// A run of elements to write, which need not be initialised. Threads that use them meanwhile race,
/// as with NumPy.
pub struct Room<'a> {
    start: *mut u8,
    pub length: usize,
    pub element: Element,
    memory: PhantomData<&'a mut u8>,
}

// SAFETY: it is a mutable slice of numbers.
unsafe impl Send for Room<'_> {}

impl<'a> Room<'a> {
    pub fn of(array: &'a Array<'_>) -> PyResult<Self> {
        let plain = has_flags(
            array,
            NPY_ARRAY_ALIGNED | NPY_ARRAY_C_CONTIGUOUS | NPY_ARRAY_WRITEABLE,
        );
        let element = Element::of(&array.dtype())
            .filter(|_| plain)
            .ok_or_else(|| value_error("out must be a plain, writable array of numbers"))?;
        // SAFETY: the flags say that these are the array's elements.
        Ok(unsafe { Self::new(data(array), array.len(), element) })
    }

    /// # Safety
    /// There must be aligned room for so many elements.
    pub unsafe fn new(start: *mut u8, length: usize, element: Element) -> Self {
        Self {
            start,
            length,
            element,
            memory: PhantomData,
        }
    }

    pub fn part(&mut self, start: usize, length: usize) -> Room<'_> {
        assert!(start + length <= self.length);
        Self {
            start: self.start.wrapping_add(start * self.element.size()),
            length,
            ..*self
        }
    }

    /// The memory as numbers of any type that is no wider than the elements.
    pub fn slots<T: Copy>(&mut self) -> &mut [MaybeUninit<T>] {
        assert!(size_of::<T>() <= self.element.size());
        match self.length * self.element.size() / size_of::<T>() {
            0 => &mut [],
            // SAFETY: the alignment of an element serves a narrower number too.
            length => unsafe { std::slice::from_raw_parts_mut(self.start.cast(), length) },
        }
    }

    /// Has `fill` write values of this type. Narrow integers pass through words, a part at a time.
    pub fn fill(
        &mut self,
        values: ValueType,
        backend: Backend,
        mut fill: impl FnMut(Out<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        match (values, self.element) {
            (ValueType::Real, Element::F64) | (ValueType::Integer, Element::I64 | Element::U64) => {
                return fill(Out::Words(self.slots()));
            }
            (ValueType::Real, Element::F32) => return fill(Out::Floats(self.slots())),
            (ValueType::Bool, Element::Bool) => return fill(Out::Bytes(self.slots())),
            (ValueType::Integer, element) if !element.is_real() => {}
            _ => {
                return Err(Error::Parameter {
                    name: "out",
                    rule: "of the type of the values",
                });
            }
        }
        let mut room = [MaybeUninit::uninit(); 1024];
        for start in (0..self.length).step_by(room.len()) {
            let words = &mut room[..1024.min(self.length - start)];
            fill(Out::Words(words))?;
            let mut part = self.part(start, words.len());
            // SAFETY: a fill that succeeds writes every word.
            let value = |word: MaybeUninit<u64>| unsafe { word.assume_init() };
            match part.element.size() {
                4 => convert(backend, words, part.slots(), |_, word| value(word) as u32),
                2 => convert(backend, words, part.slots(), |_, word| value(word) as u16),
                _ => convert(backend, words, part.slots(), |_, word| value(word) as u8),
            }
        }
        Ok(())
    }

    /// The memory as words that are 0.
    pub fn zeros(&mut self) -> &mut [u64] {
        initialise(self.slots(), |_| 0)
    }
}
