//! A generator as an array of words, for hosts that copy, store and free its memory themselves.

use crate::arguments::{Argument, Buffer, Request};
use crate::generator::{Handle, create};
use crate::pointers::{room, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::sample::Source;
use mxg::sample::internal::{Private, initialise};
use mxg::{AnyMxg, Backend, Error, Output, Params, unit_f64};
use mxg_catalogue::{Checked, MOST_DRAWS, Replay};
use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::io::Write;
use std::mem::MaybeUninit;

pub(crate) const AHEAD: usize = 512;
const OUTPUTS: [Output; 3] = [Output::Weyl, Output::Tempered, Output::Plain];

/// The start of the array. The exported state follows, which stands after the draws ahead.
#[repr(C)]
pub(crate) struct Head {
    /// The place of the next draw in `ahead`.
    pub(crate) next: u64,
    pub(crate) ahead: [u64; AHEAD],
    half: u64,
    pub(crate) label: Label,
}

/// Which generator it is. Users keep these arrays in files, so a change needs a new format.
#[repr(C)]
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Label {
    pub(crate) format: [u8; 7],
    pub(crate) output: u8,
    name: [u8; 120],
}

impl Label {
    pub(crate) fn new(params: Params, output: Output) -> Result<Self, Error> {
        let mut name = [0; 120];
        write!(&mut name[..], "{params}").map_err(|_| Error::CustomName)?;
        Ok(Self {
            format: FORMAT,
            output: output as u8,
            name,
        })
    }
}

pub(crate) const FORMAT: [u8; 7] = *b"MXGF\x01\0\0";
pub(crate) const HEAD_WORDS: usize = size_of::<Head>() / 8;

// The generator that this thread used last, which spares the next call its set-up.
thread_local!(static SPARE: Cell<Option<Box<(Label, AnyMxg)>>> = const { Cell::new(None) });

fn words_for(params: Params) -> usize {
    HEAD_WORDS + params.seed_words().div_ceil(2)
}

/// The array on loan. Dropping it writes the position back.
pub(crate) struct Flat<'a> {
    head: &'a mut Head,
    state: &'a mut [u8],
    spare: Option<Box<(Label, AnyMxg)>>,
    /// Whether the draws ahead are spent, and the position is that of `spare`.
    is_live: bool,
}

impl<'a> Flat<'a> {
    fn parts(words: &'a mut [u64]) -> Result<(&'a mut Head, &'a mut [u8]), Error> {
        let (head, state) = words
            .split_at_mut_checked(HEAD_WORDS)
            .ok_or(Error::StateTruncated)?;
        // SAFETY: a head is so many words without padding, and both types take any bits.
        Ok(unsafe {
            (
                &mut *head.as_mut_ptr().cast(),
                std::slice::from_raw_parts_mut(state.as_mut_ptr().cast(), size_of_val(state)),
            )
        })
    }

    /// `words` must have the length for this generator.
    pub(crate) fn store(rng: &AnyMxg, words: &mut [u64]) -> Result<(), Error> {
        let (head, state) = Flat::parts(words)?;
        head.label = Label::new(rng.params(), rng.output())?;
        head.next = AHEAD as u64;
        head.half = rng
            .clone()
            .export(&mut state[..4 * rng.params().seed_words()])
            .into();
        Ok(())
    }

    pub(crate) fn open(words: &'a mut [u64]) -> Result<Self, Error> {
        let (length, (head, state)) = (words.len(), Self::parts(words)?);
        let label = head.label;
        let spare = match SPARE.try_with(Cell::take).ok().flatten() {
            Some(spare) if spare.0 == label => spare,
            _ => {
                let output = OUTPUTS
                    .get(usize::from(label.output))
                    .filter(|_| label.format == FORMAT)
                    .ok_or(Error::StateFormat)?;
                let params = String::from_utf8_lossy(&label.name)
                    .trim_end_matches('\0')
                    .parse()?;
                Box::new((label, AnyMxg::new(params, 0)?.with_output(*output)))
            }
        };
        let params = spare.1.params();
        if length != words_for(params) || head.next > AHEAD as u64 || head.half > 1 {
            return Err(Error::StateAltered);
        }
        Ok(Self {
            head,
            state: &mut state[..4 * params.seed_words()],
            spare: Some(spare),
            is_live: false,
        })
    }

    /// Takes up to so many of the draws ahead.
    fn take(&mut self, most: usize) -> &[u64] {
        let ahead = &self.head.ahead[self.head.next as usize..];
        let count = most.min(ahead.len());
        self.head.next += count as u64;
        &ahead[..count]
    }

    /// The generator, at the position after the draws ahead.
    fn live(&mut self) -> &mut AnyMxg {
        let rng = &mut self.spare.as_mut().expect("it is there until the drop").1;
        if !std::mem::replace(&mut self.is_live, true) {
            rng.import(self.state, self.head.half != 0);
        }
        rng
    }

    fn fill<'o, T: mxg::Value>(
        &mut self,
        out: &'o mut [MaybeUninit<T>],
        convert: impl Fn(u64) -> T,
    ) -> &'o [T] {
        let ahead = self.take(out.len());
        let (first, rest) = out.split_at_mut(ahead.len());
        initialise(first, |i| convert(ahead[i]));
        if !rest.is_empty() {
            self.live().fill_uninit(rest);
        }
        // SAFETY: both parts are written.
        unsafe { std::slice::from_raw_parts(out.as_ptr().cast(), out.len()) }
    }
}

/// The draws ahead, if there are enough for any value. They need no generator.
#[inline]
pub(crate) fn ahead(words: &mut [u64]) -> Option<(&[u64], &mut u64)> {
    let (head, _) = Flat::parts(words).ok()?;
    let draws = head.ahead.get(head.next as usize..)?;
    (draws.len() >= MOST_DRAWS && head.label.format == FORMAT).then_some((draws, &mut head.next))
}

/// Runs a call on a flat generator. A few draws that it has made ahead need no generator.
#[inline]
pub(crate) fn run_on_flat(mut call: Checked<'_>, words: &mut [u64]) -> Result<(), Error> {
    if let Some((draws, next)) = ahead(words)
        && call.draws() <= draws.len() as u64
    {
        *next += call.draws();
        return call.fill(&mut Replay(draws));
    }
    call.fill(&mut Flat::open(words)?)
}

impl Drop for Flat<'_> {
    fn drop(&mut self) {
        if let (true, Some(spare)) = (self.is_live, &mut self.spare) {
            // It ends on a whole number of blocks, which leaves nothing in the generator's buffer.
            let rng = &mut spare.1;
            let buffered = (AnyMxg::BUFFER_BYTES - rng.buffer().1) / 8;
            let ahead = &mut self.head.ahead[(AHEAD - buffered) % 32..];
            rng.fill_slice(ahead);
            self.head.next = (AHEAD - ahead.len()) as u64;
            self.head.half = rng.export(self.state).into();
        }
        let _ = SPARE.try_with(|spare| spare.set(self.spare.take()));
    }
}

impl Source for Flat<'_> {
    #[inline]
    fn next_draw(&mut self) -> u64 {
        self.take(1)
            .first()
            .copied()
            .unwrap_or_else(|| self.live().next_draw())
    }

    fn fill_draws(&mut self, out: &mut [u64]) {
        let ahead = self.take(out.len());
        let (first, rest) = out.split_at_mut(ahead.len());
        first.copy_from_slice(ahead);
        if !rest.is_empty() {
            self.live().fill_slice(rest);
        }
    }

    fn preferred_backend(&self) -> Backend {
        self.spare
            .as_ref()
            .map_or(Backend::Portable, |spare| spare.1.backend())
    }

    fn draws_into<'o>(&'o mut self, room: &'o mut [MaybeUninit<u64>], _: Private) -> &'o [u64] {
        self.fill(room, |draw| draw)
    }

    fn units_into<'o>(&mut self, out: &'o mut [MaybeUninit<f64>], _: Private) -> Option<&'o [f64]> {
        Some(self.fill(out, unit_f64))
    }
}

/// # Safety
/// There must be so many words, which `mxg_flatten` initialised.
unsafe fn words_at<'a>(flat: *mut u64, words: usize) -> Result<&'a mut [u64], Failure> {
    // SAFETY: that is the caller's promise.
    Ok(unsafe { &mut *(std::ptr::from_mut(room(flat, words, "flat")?) as *mut [u64]) })
}

/// # Safety
/// There must be so many words, which `mxg_flatten` initialised.
pub(crate) unsafe fn opened<'a>(flat: *mut u64, words: usize) -> Result<Flat<'a>, Failure> {
    // SAFETY: that is the caller's promise.
    Ok(Flat::open(unsafe { words_at(flat, words) }?)?)
}

/// The words of a generator in flat form: an array that holds no pointer, and needs no freeing. Its
/// copies are independent. To pass a state to another kind of machine, use mxg_save().
#[unsafe(no_mangle)]
pub extern "C" fn mxg_flat_words(rng: Option<&Handle>) -> usize {
    rng.map_or(0, |handle| words_for(handle.rng.params()))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_flatten(rng: Option<&Handle>, flat: *mut u64, words: usize) -> Status {
    guarded(|| {
        let rng = &required(rng, "rng")?.rng;
        if words != words_for(rng.params()) {
            return Err(Failure::Own(
                Status::MxgErrorCapacity,
                format!("this generator does not take {words} words; ask mxg_flat_words()"),
            ));
        }
        Ok(Flat::store(
            rng,
            // SAFETY: the caller's pointers keep the header's rules.
            initialise(unsafe { room(flat, words, "flat") }?, |_| 0),
        )?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_unflatten(
    flat: *const u64,
    words: usize,
    out: *mut *mut Handle,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe {
        create(out, || {
            let mut copy = slice(flat, words, "flat")?.to_vec();
            let mut flat = Flat::open(&mut copy)?;
            let ahead = flat.take(AHEAD).len() as i64;
            let mut rng = flat.live().clone();
            rng.advance(-ahead * i64::from(64 / rng.params().draw_bits()));
            Ok(rng)
        })
    }
}

/// mxg_fill_u64() and mxg_sample() on a flat generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_flat_fill_u64(
    flat: *mut u64,
    words: usize,
    out: *mut u64,
    count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    guarded(|| unsafe {
        opened(flat, words)?.fill(room(out, count, "out")?, |draw| draw);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_flat_sample(
    flat: *mut u64,
    words: usize,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request::new(which, arguments, count, Buffer(element, out, length));
    // SAFETY: the caller has the words, the arguments, and room for the values.
    guarded(|| unsafe {
        let words = words_at(flat, words)?;
        request.with_call(|call| run_on_flat(call.check(&mut || true)?, words))
    })
}

/// Replaces the draws ahead, which must be spent, by the next ones. The first word of the array is
/// the place of the next draw among the 512 words after it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_flat_refill(flat: *mut u64, words: usize) -> Status {
    guarded(|| {
        // SAFETY: the caller has the words.
        unsafe { opened(flat, words) }?.live();
        Ok(())
    })
}
