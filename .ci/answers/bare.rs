//! The known answers without an operating system, for the emulator Bochs. `boot.s` starts it.
#![no_std]
#![no_main]

#[path = "../../crates/mxg/tests/answers.rs"]
mod answers;
#[path = "../../crates/mxg-catalogue/tests/answers.rs"]
#[allow(dead_code)]
mod catalogue;

use core::alloc::{GlobalAlloc, Layout};
use core::arch::{asm, global_asm};
use core::fmt::{self, Write};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

global_asm!(include_str!("boot.s"), options(att_syntax));

/// Bochs prints what is written to this port.
struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: the port has no other effect.
        text.bytes()
            .for_each(|byte| unsafe { asm!("out 0xe9, al", in("al") byte) });
        Ok(())
    }
}

/// An exception without a handler ends the emulator.
fn stop(last_words: fmt::Arguments<'_>) -> ! {
    let _ = writeln!(Console, "\n{last_words}");
    // SAFETY: nothing runs after it.
    unsafe { asm!("ud2", options(noreturn)) }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    stop(format_args!("{info}"))
}

/// A list of free blocks for each power of two, and where the untouched memory starts.
struct Heap([AtomicUsize; 32], AtomicUsize);

#[global_allocator]
static HEAP: Heap = Heap(
    [const { AtomicUsize::new(0) }; 32],
    AtomicUsize::new(32 << 20),
);

fn class(layout: Layout) -> usize {
    layout.size().max(64).next_power_of_two().ilog2() as usize
}

// SAFETY: there is one thread, blocks are whole cache lines, and a free one holds the address of
// the next.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let free = &self.0[class(layout)];
        match free.load(Relaxed) {
            0 => self.1.fetch_add(1 << class(layout), Relaxed) as *mut u8,
            block => {
                free.store(unsafe { *(block as *const usize) }, Relaxed);
                block as *mut u8
            }
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { *block.cast() = self.0[class(layout)].swap(block as usize, Relaxed) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    if cfg!(feature = "bare-catalogue") {
        catalogue::catalogue();
    } else {
        answers::generators_and_jumps();
        answers::fills_of_every_type();
        answers::version_1_states();
        answers::samplers();
        answers::keyed_streams();
    }
    stop(format_args!(
        "passed on {}",
        mxg::Backend::available().last().unwrap()
    ))
}
