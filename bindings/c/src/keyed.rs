//! Keyed streams, alone and for an array of ids.

use crate::arguments::{Argument, Buffer, Request};
use crate::pointers::{place, room, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::sample::Source;
use mxg::sample::internal::initialise;
use mxg::{Error, Keyed, KeyedArray, Part};
use mxg_catalogue::{Checked, Task, ValueType};
use std::ffi::{c_char, c_int, c_void};

/// A keyed stream: its numbers depend on its address alone. It owns nothing, and a copy repeats it.
/// Its bits come from Philox4x32-10. Read `position`, but set it with mxg_keyed_seek().
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Stream {
    key: u64,
    low: u64,
    high: u64,
    position: u64,
    spare: u64,
}

impl From<Keyed> for Stream {
    fn from(stream: Keyed) -> Self {
        // SAFETY: both are these five words.
        unsafe { std::mem::transmute(stream) }
    }
}

impl Stream {
    pub(crate) fn keyed(&mut self) -> &mut Keyed {
        // SAFETY: both are these five words, and take any bits.
        unsafe { &mut *std::ptr::from_mut(self).cast() }
    }
}

/// Fills a call from streams at this position, and moves that.
pub(crate) fn fill(
    mut call: Checked<'_>,
    streams: &KeyedArray,
    position: &mut u64,
) -> Result<(), Error> {
    let each = call.draws_from_each(streams.len())?;
    call.fill(&mut streams.draws(*position, each))?;
    *position = position.wrapping_add(each);
    Ok(())
}

/// The stream whose address is this one part, which serves as the seed. An integer part is itself.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_keyed_new(part: u64) -> Stream {
    Keyed::new(part).into()
}

/// The start of the stream whose address has this further part.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_keyed_at(mut parent: Stream, part: u64) -> Stream {
    parent.keyed().at(part).into()
}

/// The part that so many bytes of UTF-8 text stand for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_part_of_text(text: *const c_char, size: usize) -> u64 {
    // SAFETY: the caller has so many bytes.
    Part::from(unsafe { slice(text.cast::<u8>(), size, "text") }.unwrap_or_default()).word()
}

/// The part that a double stands for. It must be whole, and at most 2^53 in size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_part_of_double(number: f64, out: *mut u64) -> Status {
    guarded(|| {
        let part = mxg_catalogue::in_default_mode(|| Part::try_from(std::hint::black_box(number)))?;
        // SAFETY: the caller has a place for it.
        unsafe { place(out) }?.write(part.word());
        Ok(())
    })
}

/// The next draw. NULL gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_keyed_next(stream: Option<&mut Stream>) -> u64 {
    stream.map_or(0, |stream| stream.keyed().next_draw())
}

/// Moves to any draw at once. A stream has 2^63.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_keyed_seek(stream: Option<&mut Stream>, position: u64) -> Status {
    guarded(|| {
        if position > Keyed::LENGTH {
            return Err(Error::Parameter {
                name: "the position",
                rule: "from 0 to 2^63",
            }
            .into());
        }
        required(stream, "stream")?.keyed().set_position(position);
        Ok(())
    })
}

/// mxg_sample() on a keyed stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_keyed_sample(
    stream: Option<&mut Stream>,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request::new(which, arguments, count, Buffer(element, out, length));
    guarded(|| {
        let stream = required(stream, "stream")?.keyed();
        // SAFETY: the caller has the arguments, and room for the values.
        unsafe { request.with_call(|call| call.run(stream)) }
    })
}

/// The same on the streams that have one of the `ids` as a further part, as vectors. Each gives
/// equally many values, and those of the first come first. All are at `*position`, which starts at 0
/// and which the call moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_keyed_sample_each(
    mut parent: Stream,
    ids: *const u64,
    id_count: usize,
    position: Option<&mut u64>,
    which: c_int,
    arguments: *const Argument,
    count: usize,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    let request = Request::new(which, arguments, count, Buffer(element, out, length));
    // SAFETY: the caller has the ids, the arguments, and room for the values.
    guarded(|| unsafe {
        let streams = parent
            .keyed()
            .at_each(slice(ids, id_count, "ids")?.iter().copied())?;
        let position = required(position, "position")?;
        request.with_call(|call| fill(call.check(&mut || true)?, &streams, position))
    })
}

/// For mxg.hpp and the R package: so many draws of each stream in turn, from a position on, less the
/// first `skipped`. The address is that of `parent`, unless that is NULL, and then these parts. Each
/// has one integer, or one for each stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_keyed_draws(
    parent: Option<&Stream>,
    parts: *const Argument,
    count: usize,
    position: u64,
    each: u64,
    skipped: u64,
    out: *mut u64,
    length: usize,
) -> Status {
    // SAFETY: the caller has the parts, each with its integers, and room for the draws.
    guarded(|| unsafe {
        let (mut single, mut many) = (
            parent.copied().map(|mut parent| *parent.keyed()),
            None::<KeyedArray>,
        );
        for part in slice(parts, count, "parts")? {
            match (
                &part.read()?.to_words(ValueType::Integer)?[..],
                &many,
                single,
            ) {
                (&[word], Some(streams), _) => many = Some(streams.at(word)?),
                (&[word], _, _) => {
                    single = Some(single.map_or(Keyed::new(word), |parent| parent.at(word)))
                }
                (words, Some(streams), _) => many = Some(streams.at_each(words.iter().copied())?),
                (words, _, Some(parent)) => many = Some(parent.at_each(words.iter().copied())?),
                (words, ..) => many = Some(KeyedArray::new(words.iter().copied())?),
            }
        }
        let out = initialise(room(out, length, "out")?, |_| 0);
        match (many, single) {
            (Some(streams), _) if !streams.is_empty() => {
                let mut draws = streams.draws(position, each);
                draws.skip(skipped);
                draws.fill_draws(out);
            }
            (None, Some(mut stream)) => {
                stream.set_position(position.wrapping_add(skipped));
                stream.fill_draws(out);
            }
            _ if out.is_empty() => {}
            _ => {
                return Err(Failure::Core(Error::Parameter {
                    name: "the address",
                    rule: "that of one stream or more",
                }));
            }
        }
        Ok(())
    })
}
