//! The draws of a bit generator, ours or another's, behind its lock.

use crate::arrays::{Element, Room};
use crate::core::{Core, bit_gen};
use crate::lock::Lock;
use crate::shared::BitGen;
use mxg::sample::Source;
use mxg::sample::internal::{Private, initialise};
use mxg::{AnyMxg, Backend, unit_f32};
use pyo3::prelude::*;
use std::mem::MaybeUninit;

/// From this many values on, releasing the GIL is worth its cost.
const LONG: usize = 512;

enum Bits {
    Ours(Py<Core>),
    /// With the object that owns the state.
    Foreign(Foreign, #[allow(dead_code)] Py<PyAny>),
}

#[derive(Clone, Copy)]
pub struct Foreign(BitGen);

// SAFETY: a bit generator may be called from any thread that holds its lock.
unsafe impl Send for Foreign {}
// SAFETY: likewise.
unsafe impl Sync for Foreign {}

/// A generator on loan.
pub enum Draws<'a> {
    Ours(&'a mut AnyMxg),
    Foreign(Foreign),
}

impl Source for Draws<'_> {
    #[inline]
    fn next_draw(&mut self) -> u64 {
        match self {
            Self::Ours(rng) => rng.next_draw(),
            // SAFETY: that is how a `bitgen_t` is called.
            Self::Foreign(Foreign(bits)) => unsafe { (bits.next_uint64)(bits.state) },
        }
    }

    fn fill_draws(&mut self, out: &mut [u64]) {
        match self {
            Self::Ours(rng) => rng.fill_slice(out),
            Self::Foreign(_) => out.fill_with(|| self.next_draw()),
        }
    }

    fn preferred_backend(&self) -> Backend {
        match self {
            Self::Ours(rng) => rng.backend(),
            Self::Foreign(_) => Backend::available().last().unwrap_or(Backend::Portable),
        }
    }

    fn draws_into<'a>(&'a mut self, room: &'a mut [MaybeUninit<u64>], _: Private) -> &'a [u64] {
        match self {
            Self::Ours(rng) => rng.fill_uninit(room),
            Self::Foreign(_) => initialise(room, |_| self.next_draw()),
        }
    }

    fn units_into<'a>(&mut self, out: &'a mut [MaybeUninit<f64>], _: Private) -> Option<&'a [f64]> {
        match self {
            Self::Ours(rng) => Some(rng.fill_uninit(out)),
            Self::Foreign(_) => None,
        }
    }
}

impl Draws<'_> {
    #[inline]
    pub fn next_double(&mut self) -> f64 {
        match self {
            Self::Ours(rng) => rng.next_f64(),
            // SAFETY: that is how a `bitgen_t` is called.
            Self::Foreign(Foreign(bits)) => unsafe { (bits.next_double)(bits.state) },
        }
    }

    /// The generator's own doubles, floats, words of 64 or 32 bits, or bytes.
    pub fn fill_raw(&mut self, mut out: Room<'_>) {
        match (&mut *self, out.element) {
            (Self::Ours(rng), Element::F64) => _ = rng.fill_uninit::<f64>(out.slots()),
            (Self::Ours(rng), Element::F32) => _ = rng.fill_uninit::<f32>(out.slots()),
            (Self::Ours(rng), Element::U64 | Element::I64) => {
                _ = rng.fill_uninit::<u64>(out.slots())
            }
            (Self::Ours(rng), Element::U32 | Element::I32) => {
                _ = rng.fill_uninit::<u32>(out.slots())
            }
            (Self::Ours(rng), _) => _ = rng.fill_uninit::<u8>(out.slots()),
            (_, Element::F64) => _ = initialise(out.slots(), |_| self.next_double()),
            (
                Self::Foreign(Foreign(bits)),
                element @ (Element::F32 | Element::U32 | Element::I32),
            ) => {
                initialise(out.slots(), |_| {
                    // SAFETY: that is how a `bitgen_t` is called.
                    let half = unsafe { (bits.next_uint32)(bits.state) };
                    if element == Element::F32 {
                        unit_f32(half).to_bits()
                    } else {
                        half
                    }
                });
            }
            _ => {
                for bytes in out.slots::<u8>().chunks_mut(8) {
                    let draw = self.next_draw().to_le_bytes();
                    initialise(bytes, |i| draw[i]);
                }
            }
        }
    }
}

pub struct Locked {
    bits: Bits,
    pub lock: Py<Lock>,
}

impl Locked {
    /// `bits` is a `Core`, or any bit generator.
    pub fn new(bits: &Bound<'_, PyAny>, lock: Py<Lock>) -> PyResult<Self> {
        let bits = match bits.cast::<Core>() {
            Ok(core) => Bits::Ours(core.clone().unbind()),
            Err(_) => {
                // SAFETY: a capsule of that name holds a `bitgen_t`, which NumPy copies in the same way.
                let foreign = Foreign(unsafe { bit_gen(bits.getattr("capsule")?.cast()?)?.read() });
                Bits::Foreign(foreign, bits.clone().unbind())
            }
        };
        Ok(Self { bits, lock })
    }

    pub fn core(&self) -> Option<&Py<Core>> {
        match &self.bits {
            Bits::Ours(core) => Some(core),
            Bits::Foreign(..) => None,
        }
    }

    /// Does work on so many values under the lock, and without the GIL if they are many.
    #[inline]
    pub fn with<T: Send>(
        &self,
        py: Python<'_>,
        values: usize,
        work: impl FnOnce(&mut Draws<'_>) -> T + Send,
    ) -> PyResult<T> {
        if let Bits::Ours(core) = &self.bits
            && values < LONG
            && self.lock.get().is_idle()
        {
            return Ok(core.get().0.with(|rng| work(&mut Draws::Ours(rng))));
        }
        let (mut work, mut result) = (Some(work), None);
        self.run(py, values, &mut |draws| {
            result = work.take().map(|work| work(draws))
        })?;
        Ok(result.expect("the work is run once"))
    }

    fn run(
        &self,
        py: Python<'_>,
        values: usize,
        work: &mut (dyn FnMut(&mut Draws<'_>) + Send),
    ) -> PyResult<()> {
        let mut lend = || match &self.bits {
            Bits::Ours(core) => core.get().0.with(|rng| work(&mut Draws::Ours(rng))),
            Bits::Foreign(bits, _) => work(&mut Draws::Foreign(*bits)),
        };
        self.lock.get().hold(py, || {
            if values < LONG {
                lend()
            } else {
                py.detach(lend)
            }
        })
    }

    /// The same for work that takes the GIL now and then. Ours is done on a copy, which replaces
    /// the generator if the work succeeds.
    pub fn on_copy(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut Draws<'_>) -> PyResult<()> + Send,
    ) -> PyResult<()> {
        let Some(core) = self.core().map(Py::get) else {
            return self.with(py, LONG, work)?;
        };
        self.lock.get().hold(py, || {
            let mut copy = core.generator();
            py.detach(|| work(&mut Draws::Ours(&mut copy)))?;
            core.0.with(|rng| *rng = copy);
            Ok(())
        })?
    }
}
