//! The byte stream of a generator: a kernel, and a buffer for draws too small to run it.
//!
//! Nothing here depends on the generator's type, so it is compiled once.

use crate::kernel::lanes::Format;
use crate::kernel::select::Kernel;
use crate::kernel::sweep::Job;
use crate::output::Output;
use crate::params::Params;
use crate::ring::{BLOCK, Line, as_bytes};
use crate::simd::backend::Backend;
use crate::uninit::{as_uninit, copy};
use crate::window::{Window, counter_after, write_word};
use core::mem::MaybeUninit;

pub(crate) const BUFFER: usize = 2048;
/// From this many bytes on, a fill bypasses the buffer.
const DIRECT: usize = 512;

/// Everything of a generator except its ring, which every call is handed.
///
/// The order of the fields keeps the instructions of a single draw short.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Engine {
    cursor: usize,
    /// Where in the ring the next word goes: a multiple of `BLOCK`.
    head: usize,
    /// The Weyl counter of the newest word in the ring.
    counter: u128,
    kernel: Kernel,
    output: Output,
    backend: Backend,
    /// Output that is generated but not yet drawn, from `cursor` on.
    buffer: Buffer,
    params: Params,
}

#[derive(Clone)]
#[repr(align(64))]
struct Buffer([u8; BUFFER]);

impl Engine {
    pub(crate) fn new(params: Params) -> Self {
        let backend = Backend::preferred();
        Self {
            buffer: Buffer([0; BUFFER]),
            cursor: BUFFER,
            head: 0,
            counter: 0,
            kernel: Kernel::select(&params, backend),
            params,
            output: Output::Weyl,
            backend,
        }
    }

    #[inline]
    pub(crate) fn params(&self) -> &Params {
        &self.params
    }

    pub(crate) fn output(&self) -> Output {
        self.output
    }

    #[inline]
    pub(crate) fn backend(&self) -> Backend {
        self.backend
    }

    /// Changes what is produced, and by what, from the current position on.
    pub(crate) fn configure(&mut self, ring: &mut [Line], output: Output, backend: Backend) {
        let spent = self.unbuffer(ring).1;
        if backend != self.backend {
            self.kernel = Kernel::select(&self.params, backend);
        }
        (self.output, self.backend) = (output, backend);
        self.skip(ring, spent);
    }

    /// The next `N` bytes, for `N` up to 16.
    #[inline(always)]
    pub(crate) fn draw<const N: usize>(&mut self, ring: &mut [Line]) -> [u8; N] {
        let mut end = self.cursor + N;
        if end > BUFFER {
            end = self.refill_keeping_rest(ring) + N;
        }
        self.cursor = end;
        // SAFETY: after the check or the refill, `end` lies from `N` to `BUFFER`.
        unsafe {
            self.buffer
                .0
                .as_ptr()
                .add(end)
                .sub(N)
                .cast::<[u8; N]>()
                .read()
        }
    }

    /// The next `bytes` bytes, if they are buffered.
    #[inline(always)]
    pub(crate) fn take(&mut self, bytes: usize) -> Option<&[u8]> {
        let start = self.cursor;
        if bytes > BUFFER - start {
            return None;
        }
        self.cursor = start + bytes;
        // SAFETY: the cursor never passes the end of the buffer, and the rest was just checked.
        Some(unsafe { self.buffer.0.get_unchecked(start..start + bytes) })
    }

    #[inline]
    pub(crate) fn buffer(&self) -> (&[u8], usize) {
        (&self.buffer.0, self.cursor)
    }

    /// The cursor is rounded down to a whole draw, on which `copy_out` relies to stay in the buffer.
    #[inline]
    pub(crate) fn set_cursor(&mut self, cursor: usize) {
        self.cursor = cursor.min(BUFFER) & !(self.params.draw_bytes() - 1);
    }

    #[inline]
    pub(crate) fn buffered(&self) -> usize {
        BUFFER - self.cursor
    }

    /// Refills a buffer that has less than a block left, and returns the cursor.
    #[cold]
    #[inline(never)]
    pub(crate) fn refill_keeping_rest(&mut self, ring: &mut [Line]) -> usize {
        let rest = self.buffered();
        if rest == 0 {
            self.refill(ring, BUFFER);
        } else {
            self.buffer.0.copy_within(self.cursor.., BLOCK - rest);
            self.refill(ring, BUFFER - BLOCK);
            self.cursor -= rest;
        }
        self.cursor
    }

    /// Replaces the buffer's content by `bytes` new ones, a whole number of blocks.
    fn refill(&mut self, ring: &mut [Line], bytes: usize) {
        self.cursor = BUFFER - bytes;
        self.generate(ring, Format::Bytes, None);
    }

    /// Runs the kernel, into `out` or else into the buffer from the cursor on.
    fn generate(&mut self, ring: &mut [Line], format: Format, out: Option<&mut [MaybeUninit<u8>]>) {
        let mut job = Job {
            params: &self.params,
            ring,
            head: self.head,
            counter: self.counter,
            output: self.output,
            format,
            // SAFETY: a kernel writes only initialised bytes.
            out: out.unwrap_or(unsafe { as_uninit(&mut self.buffer.0[self.cursor..]) }),
        };
        let bytes = job.bytes();
        self.kernel.run(&mut job);
        self.head = job.head;
        let words = bytes >> self.params.word_bytes().trailing_zeros();
        self.counter = counter_after(&self.params, self.counter, words as u128);
    }

    /// Writes whole blocks straight from the kernel, if the buffer is empty and the fill is large.
    /// Returns the bytes written, and leaves the stream for the rest of `out` in the buffer.
    pub(crate) fn fill_directly(
        &mut self,
        ring: &mut [Line],
        format: Format,
        out: &mut [MaybeUninit<u8>],
    ) -> usize {
        let wanted = out.len() * format.shrinkage();
        if self.buffered() > 0 || wanted < DIRECT {
            return 0;
        }
        let written = wanted / BLOCK * BLOCK / format.shrinkage();
        self.generate(ring, format, Some(&mut out[..written]));
        if written < out.len() {
            // One block only: the next call is likely to be large as well.
            self.refill(ring, BLOCK);
        }
        written
    }

    /// Fills `out` with the stream's bytes, and spends a partly used last draw.
    pub(crate) fn fill(&mut self, ring: &mut [Line], out: &mut [MaybeUninit<u8>]) {
        let (buffered, out) = out.split_at_mut(out.len().min(self.buffered()));
        self.copy_out(buffered);
        if out.is_empty() {
            return;
        }
        let written = self.fill_directly(ring, Format::Bytes, out);
        if written == 0 {
            self.refill(ring, BUFFER);
        }
        self.copy_out(&mut out[written..]);
    }

    fn copy_out(&mut self, out: &mut [MaybeUninit<u8>]) {
        if out.is_empty() {
            return;
        }
        copy(&self.buffer.0[self.cursor..][..out.len()], out);
        let draw = self.params.draw_bytes();
        self.cursor += (out.len() + draw - 1) & !(draw - 1);
    }

    /// Steps over `bytes` bytes of the stream.
    pub(crate) fn skip(&mut self, ring: &mut [Line], mut bytes: usize) {
        while bytes > self.buffered() {
            bytes -= self.buffered();
            self.refill(ring, bytes.next_multiple_of(BLOCK).min(BUFFER));
        }
        self.cursor += bytes;
    }

    /// Forgets the position, and lends the state to be overwritten.
    pub(crate) fn restart<'a>(&'a mut self, ring: &'a mut [Line]) -> Window<'a> {
        (self.cursor, self.head) = (BUFFER, 0);
        let end = size_of_val(ring) - BLOCK;
        Window {
            params: &self.params,
            words: &mut as_bytes(ring)[end - self.params.window_bytes()..end],
            counter: &mut self.counter,
        }
    }

    /// Undoes the buffering, and lends the state, which then depends on the position alone.
    ///
    /// In the middle of a 128-bit word the generator moves back to the word's start. The second
    /// result is the bytes that must be skipped to make up for that.
    pub(crate) fn unbuffer<'a>(&'a mut self, ring: &'a mut [Line]) -> (Window<'a>, usize) {
        let (word, buffered) = (self.params.word_bytes(), self.buffered());
        let end = size_of_val(ring) - BLOCK;
        as_bytes(ring)[..end].rotate_left(self.head);
        let mut window = self.restart(ring);
        window.rewind(buffered.div_ceil(word));
        window.normalise();
        (window, buffered.next_multiple_of(word) - buffered)
    }

    /// Copies out the state's words and the counter. Nothing may be buffered.
    pub(crate) fn copy_window(&self, ring: &mut [Line], bytes: &mut [u8]) {
        let end = size_of_val(ring) - BLOCK;
        let (newer, older) = as_bytes(ring)[..end].split_at(self.head);
        let (words, counter) = bytes.split_at_mut(self.params.window_bytes());
        let (early, late) = words.split_at_mut(words.len().saturating_sub(newer.len()));
        early.copy_from_slice(&older[older.len() - early.len()..]);
        late.copy_from_slice(&newer[newer.len() - late.len()..]);
        Window {
            params: &self.params,
            words,
            counter: &mut 0,
        }
        .normalise();
        write_word(counter, self.counter);
    }
}
