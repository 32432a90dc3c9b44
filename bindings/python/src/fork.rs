//! Forks: a child must find no generator half changed, and no lock taken by a thread that is gone.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};

/// The threads that are changing a generator without the GIL, and those that want to fork.
static CHANGING: AtomicUsize = AtomicUsize::new(0);
static FORKING: AtomicUsize = AtomicUsize::new(0);
/// How many forks lie behind this process, and the thread that came through the last.
pub static FORKS: AtomicUsize = AtomicUsize::new(0);
pub static SURVIVOR: AtomicUsize = AtomicUsize::new(0);

#[inline]
pub fn this_thread() -> usize {
    thread_local!(static PLACE: u8 = const { 0 });
    PLACE.with(|place| std::ptr::from_ref(place).addr())
}

/// A fork waits until it is dropped. So its holder must be brief, and must not wait for the GIL.
pub struct NoFork(());

impl NoFork {
    #[inline]
    pub fn new() -> Self {
        loop {
            CHANGING.fetch_add(1, SeqCst);
            let held = Self(());
            if FORKING.load(SeqCst) == 0 {
                return held;
            }
            drop(held);
            while FORKING.load(Relaxed) > 0 {
                std::thread::yield_now();
            }
        }
    }
}

impl Drop for NoFork {
    #[inline]
    fn drop(&mut self) {
        CHANGING.fetch_sub(1, SeqCst);
    }
}

#[cfg(unix)]
pub fn register() {
    extern "C" fn before() {
        FORKING.fetch_add(1, SeqCst);
        while CHANGING.load(SeqCst) > 0 {
            std::thread::yield_now();
        }
    }
    extern "C" fn in_parent() {
        FORKING.fetch_sub(1, SeqCst);
    }
    extern "C" fn in_child() {
        FORKING.store(0, SeqCst);
        CHANGING.store(0, SeqCst);
        FORKS.fetch_add(1, Relaxed);
        SURVIVOR.store(this_thread(), Relaxed);
    }
    // SAFETY: Python never unloads an extension, so the functions stay.
    unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) };
}

#[cfg(not(unix))]
pub fn register() {}
