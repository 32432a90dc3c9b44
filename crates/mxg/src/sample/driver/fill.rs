//! The loops that feed a formula blocks of draws.

use super::block::{Arena, Block};
use super::column::{BLOCK, BLOCK_DRAWS, PITCH, Room, Slot};
use super::lane::Lane;
use crate::error::Error;
use crate::sample::batch::{Each, Law, Mapped, Parametric, Same};
use crate::sample::source::{Private, Source};
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};
use crate::uninit::{assume_init, written};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::Range;

/// The parameters of a distribution of numbers, at most. Only the size of scratch memory rests on
/// it.
const MOST_PARAMETERS: usize = 6;

/// Something for each value of a fill, of which a block gets a part.
trait Whole: Each {
    fn from(self, start: usize) -> Self;
}

impl<T: Copy> Whole for Same<T> {
    #[inline(always)]
    fn from(self, _: usize) -> Self {
        self
    }
}

/// The laws of the values, from a column for each parameter. Each use prepares what it needs of
/// the law, and the compiler drops the rest.
#[derive(Clone, Copy)]
struct Laws<L>([*const u64; MOST_PARAMETERS], PhantomData<L>);

impl<L: Parametric> Laws<L> {
    /// Panics unless each parameter has a column of this length.
    #[inline(always)]
    fn new(columns: &[&[u64]], length: usize) -> Self {
        const { assert!(L::PARAMETERS.len() <= MOST_PARAMETERS) };
        assert!(
            columns.len() == L::PARAMETERS.len()
                && columns.iter().all(|column| column.len() == length)
        );
        Self(
            core::array::from_fn(|k| {
                columns
                    .get(k)
                    .map_or(core::ptr::null(), |column| column.as_ptr())
            }),
            PhantomData,
        )
    }

    #[inline(always)]
    fn words(self, lane: Lane) -> impl FnMut() -> u64 {
        let mut next = 0;
        #[inline(always)]
        move || {
            assert!(next < L::PARAMETERS.len());
            next += 1;
            // SAFETY: `new` checked that this column has every lane.
            unsafe { self.0[next - 1].add(lane.0).read() }
        }
    }
}

impl<L: Parametric> Each for Laws<L> {
    type Item = L;
    const SAME: bool = false;

    #[inline(always)]
    fn at(self, lane: Lane) -> L {
        L::from_words(self.words(lane))
    }
}

impl<P: Parametric, L: Copy, F: Fn(P) -> L + Copy> Whole for Mapped<Laws<P>, F> {
    #[inline(always)]
    fn from(self, start: usize) -> Self {
        Mapped(
            Laws(
                self.0.0.map(|column| column.wrapping_add(start)),
                PhantomData,
            ),
            self.1,
        )
    }
}

struct Fill<'a, E, T> {
    law: E,
    backend: Backend,
    source: &'a mut dyn Source,
    out: &'a mut [MaybeUninit<T>],
}

impl<L: Law, E: Whole<Item = L>> Task for Fill<'_, E, L::Output> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        // Only these are sure to keep nothing but single numbers.
        let most = if L::DRAWS <= 1 + usize::from(E::SAME) {
            BLOCK_DRAWS
        } else {
            BLOCK
        };
        let length = most.min(BLOCK_DRAWS / L::DRAWS / 32 * 32);
        // As constants they take no temporary copies, which a debug build would keep on the stack.
        let mut room = const { Room::<BLOCK_DRAWS>::new() };
        let mut arena = const { Arena::new() };
        for (start, out) in (0..).step_by(length).zip(self.out.chunks_mut(length)) {
            let draws = self
                .source
                .draws_into(&mut room.0[..out.len() * L::DRAWS], Private);
            let mut block =
                Block::<V>::new(self.backend, out.len(), draws, (L::DRAWS, 0), &mut arena);
            Block::<V>::finish(L::formula(self.law.from(start), &mut block), out);
        }
    }
}

/// Writes all of `out`, with fixed parameters.
#[inline]
pub(crate) fn fixed<'a, L: Law>(
    law: L,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<L::Output>],
) -> &'a mut [L::Output] {
    let backend = source.preferred_backend();
    backend.run_loops(Fill {
        law: Same(law),
        backend,
        source,
        out,
    });
    // SAFETY: that task writes every element.
    unsafe { assume_init(out) }
}

/// Writes all of `out`, from a column for each parameter of `P`, of which `law` makes the law.
#[inline]
pub(crate) fn columns<'a, P: Parametric, L: Law>(
    source: &mut dyn Source,
    columns: &[&[u64]],
    out: &'a mut [MaybeUninit<L::Output>],
    law: impl Fn(P) -> L + Copy,
) -> &'a mut [L::Output] {
    let backend = source.preferred_backend();
    backend.run_loops(Fill {
        law: Laws::<P>::new(columns, out.len()).map(law),
        backend,
        source,
        out,
    });
    // SAFETY: that task writes every element.
    unsafe { assume_init(out) }
}

/// [`fixed`] for the uniforms on [0, 1), which come straight from the source's kernel if it has one.
#[inline]
pub(crate) fn units<'a>(
    law: impl Law<Output = f64>,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<f64>],
) -> &'a mut [f64] {
    let whole = core::ptr::from_ref(out) as *const [f64];
    match source.units_into(out, Private) {
        // SAFETY: that very slice proves that it was written.
        Some(written) if core::ptr::eq(written, whole) => unsafe { assume_init(out) },
        _ => fixed(law, source, out),
    }
}

/// A loop that the compiler vectorises for the back end. Its body must be inlined.
struct Loop<F>(F);

impl<F: FnOnce()> Task for Loop<F> {
    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        self.0();
    }
}

/// Runs work whose loops the compiler vectorises for the back end. It must be inlined.
#[inline]
pub fn vectorised(backend: Backend, work: impl FnOnce()) {
    backend.run_loops(Loop(work));
}

/// Whether a condition holds for all these indices. It does not stop early, so that it vectorises.
#[inline]
pub fn all(backend: Backend, indices: Range<usize>, condition: impl Fn(usize) -> bool) -> bool {
    let mut all = true;
    let result = &mut all;
    vectorised(
        backend,
        #[inline(always)]
        move || {
            let mut all = true;
            for i in indices {
                all &= condition(i);
            }
            *result = all;
        },
    );
    all
}

/// Whether the parameters of every value pass. There is a column for each, and all are as long.
pub fn all_hold<L: Parametric>(backend: Backend, columns: &[&[u64]]) -> bool {
    let laws = Laws::<L>::new(columns, columns[0].len());
    all(
        backend,
        0..columns[0].len(),
        #[inline(always)]
        move |i| L::hold(laws.words(Lane(i))),
    )
}

/// Sets each element of `to` from its index and that of `from`, which must be as long.
#[inline]
pub fn convert<A: Copy, B>(
    backend: Backend,
    from: &[A],
    to: &mut [MaybeUninit<B>],
    function: impl Fn(usize, A) -> B,
) {
    assert_eq!(from.len(), to.len());
    vectorised(
        backend,
        #[inline(always)]
        move || {
            for (i, (to, &from)) in to.iter_mut().zip(from).enumerate() {
                to.write(function(i, from));
            }
        },
    );
}

pub(crate) type Words = [u64; MOST_PARAMETERS];

#[inline(always)]
pub(crate) fn words_of(law: impl Parametric) -> Words {
    let (mut words, mut next) = ([0; MOST_PARAMETERS], 0);
    law.to_words(
        #[inline(always)]
        |word| {
            words[next] = word;
            next += 1;
        },
    );
    words
}

#[inline(always)]
pub(crate) fn law_of<L: Parametric>(words: Words) -> L {
    let mut words = words.iter();
    L::from_words(|| words.next().copied().unwrap_or_default())
}

/// Writes the parameters of up to a block of values, and says whether all passed. Only as an
/// argument is `words` known to lie apart from what `sampler` reads, which lets the loop vectorise.
#[inline(always)]
fn ask<L: Parametric>(
    sampler: &impl Fn(usize) -> Result<Words, Error>,
    start: usize,
    length: usize,
    words: &mut [Slot; MOST_PARAMETERS * PITCH],
) -> bool {
    // A first call loads what lies behind a bounds check in `sampler`, so the loop need not.
    let Ok(spare) = sampler(start) else {
        return false;
    };
    let mut valid = true;
    for i in 0..length.min(BLOCK) {
        let plain = sampler(start + i).ok();
        valid &= plain.is_some();
        // Every lane is written, so that the loop has no branch.
        let plain = plain.unwrap_or(spare);
        for field in 0..L::PARAMETERS.len() {
            words[field * PITCH + i].write(plain[field]);
        }
    }
    valid
}

/// Writes all of `out`, with the parameters that `sampler` gives for each index.
pub(crate) fn each<'a, L: Parametric>(
    sampler: &impl Fn(usize) -> Result<Words, Error>,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<L::Made>],
) -> Result<&'a mut [L::Made], Error> {
    let mut room = const { Room::<{ MOST_PARAMETERS * PITCH }>::new() };
    for (start, out) in (0..).step_by(BLOCK).zip(out.chunks_mut(BLOCK)) {
        let (words, length, mut valid) = (&mut room.0, out.len().min(BLOCK), true);
        let result = &mut valid;
        vectorised(
            source.preferred_backend(),
            #[inline(always)]
            move || *result = ask::<L>(sampler, start, length, words),
        );
        if !valid {
            // It has changed its mind since the first pass.
            return Err(Error::Parameter {
                name: "the sampler of an index",
                rule: "the same each time",
            });
        }
        let mut columns: [&[u64]; MOST_PARAMETERS] = [&[]; MOST_PARAMETERS];
        for (column, words) in columns
            .iter_mut()
            .zip(room.0.chunks_mut(PITCH))
            .take(L::PARAMETERS.len())
        {
            // SAFETY: the loop above wrote every parameter.
            *column = unsafe { assume_init(&mut words[..length]) };
        }
        written(out, |out| {
            L::fill_columns(source, &columns[..L::PARAMETERS.len()], out)
        });
    }
    // SAFETY: each part was written.
    Ok(unsafe { assume_init(out) })
}

/// The same for laws that are tables, one value at a time.
#[cfg(feature = "alloc")]
pub(crate) fn one_by_one<'a, L: Law>(
    sampler: &impl Fn(usize) -> Result<L, Error>,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<L::Output>],
) -> Result<&'a mut [L::Output], Error> {
    for (i, value) in out.iter_mut().enumerate() {
        value.write(super::single::one(sampler(i)?, || source.next_draw()));
    }
    // SAFETY: the loop wrote every element.
    Ok(unsafe { assume_init(out) })
}
