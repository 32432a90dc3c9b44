//! The lock of a generator. Its state changes only under the GIL, so taking a free one is cheap.

use crate::errors::Quick;
use crate::fork::{FORKS, SURVIVOR, this_thread};
use crate::interpreter::call;
use pyo3::exceptions::PyRuntimeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread::Thread;
use std::time::{Duration, Instant};

/// It has the methods of `threading.RLock`. A signal handler can enter it again, and a forked child
/// finds it free.
#[pyclass(frozen, weakref, module = "mxg._native")]
#[derive(Default)]
pub struct Lock {
    depth: AtomicUsize,
    owner: AtomicUsize,
    forks: AtomicUsize,
    /// Those who wait, in order, and their number.
    queue: Mutex<Vec<Thread>>,
    waiting: AtomicUsize,
    /// The lock of another bit generator. It is taken once, however deep this one is.
    inner: Option<Py<PyAny>>,
}

impl Lock {
    /// Whether work that keeps the GIL, and runs no Python code, may skip the lock.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.depth.load(Relaxed) == 0 && self.inner.is_none()
    }

    fn in_queue<T>(&self, work: impl FnOnce(&mut Vec<Thread>) -> T) -> T {
        let mut queue = self.queue.lock().unwrap_or_else(|error| error.into_inner());
        let result = work(&mut queue);
        self.waiting.store(queue.len(), Relaxed);
        result
    }

    /// Forgets the threads that a fork left behind.
    fn settle(&self) {
        if self.forks.load(Relaxed) != FORKS.load(Relaxed) {
            self.forks.store(FORKS.load(Relaxed), Relaxed);
            self.in_queue(Vec::clear);
            if self.owner.load(Relaxed) != SURVIVOR.load(Relaxed) {
                self.depth.store(0, Relaxed);
            }
        }
    }

    #[inline]
    fn call_inner(&self, name: &Bound<'_, PyString>) -> Quick<()> {
        match &self.inner {
            Some(inner) => call(&inner.bind(name.py()).getattr(name)?, (), None).map(drop),
            None => Ok(()),
        }
    }

    /// Whether it became free, with this thread first in the queue, within so many seconds. If they are
    /// negative, there is no limit.
    #[cold]
    fn wait(&self, py: Python<'_>, seconds: f64) -> Quick<bool> {
        let (me, start, mut place) = (std::thread::current(), Instant::now(), usize::MAX);
        let limit = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        let is_other = |thread: &&Thread| thread.id() != me.id();
        loop {
            let left = limit.saturating_sub(start.elapsed());
            let is_first = self.in_queue(|queue| place.min(queue.len()) == 0);
            if is_first && self.depth.load(Relaxed) == 0 {
                return Ok(true);
            } else if left.is_zero() {
                return Ok(false);
            }
            self.in_queue(|queue| queue.insert(place.min(queue.len()), me.clone()));
            py.detach(|| std::thread::park_timeout(left.min(Duration::from_millis(20))));
            // A handler may want this lock, so it must not find its own thread ahead of it.
            self.in_queue(|queue| {
                place = queue.iter().take_while(is_other).count();
                queue.retain(|other| is_other(&other));
            });
            py.check_signals()?;
        }
    }
}

#[pymethods]
impl Lock {
    #[new]
    #[pyo3(signature = (inner=None))]
    fn new(inner: Option<Py<PyAny>>) -> Self {
        Self {
            inner,
            ..Self::default()
        }
    }

    #[pyo3(signature = (blocking=true, timeout=-1.0))]
    pub fn acquire(&self, py: Python<'_>, blocking: bool, timeout: f64) -> Quick<bool> {
        if self._is_owned() {
            self.depth.store(self.depth.load(Relaxed) + 1, Relaxed);
            return Ok(true);
        }
        let is_wanted = self.depth.load(Relaxed) + self.waiting.load(Relaxed) > 0;
        if is_wanted && !self.wait(py, if blocking { timeout } else { 0.0 })? {
            return Ok(false);
        }
        self.owner.store(this_thread(), Relaxed);
        self.depth.store(1, Relaxed);
        let inner = self.call_inner(intern!(py, "acquire"));
        inner.inspect_err(|_| self.depth.store(0, Relaxed))?;
        Ok(true)
    }

    pub fn release(&self, py: Python<'_>) -> Quick<()> {
        if !self._is_owned() {
            return Err(PyRuntimeError::new_err("cannot release un-acquired lock").into());
        }
        let depth = self.depth.load(Relaxed) - 1;
        self.depth.store(depth, Relaxed);
        if depth > 0 {
            return Ok(());
        }
        if self.waiting.load(Relaxed) > 0 {
            self.in_queue(|queue| queue.first().map(Thread::unpark));
        }
        self.call_inner(intern!(py, "release"))
    }

    fn _is_owned(&self) -> bool {
        self.settle();
        self.depth.load(Relaxed) > 0 && self.owner.load(Relaxed) == this_thread()
    }

    fn __enter__(&self, py: Python<'_>) -> Quick<bool> {
        self.acquire(py, true, -1.0)
    }

    #[pyo3(signature = (*_error))]
    fn __exit__(&self, _error: &Bound<'_, PyTuple>) -> Quick<()> {
        self.release(_error.py())
    }
}
