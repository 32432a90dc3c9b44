//! The lock of a generator. Its state changes only under the GIL, so taking a free one is cheap.

use crate::fork::{FORKS, SURVIVOR, this_thread};
use crate::interpreter::call;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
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

    fn wake(&self) {
        if self.waiting.load(Relaxed) > 0 {
            self.in_queue(|queue| queue.first().map(Thread::unpark));
        }
    }

    /// Whether it became free, with this thread first in the queue, before the time was up.
    #[cold]
    fn wait(&self, py: Python<'_>, limit: Duration) -> PyResult<bool> {
        let (me, start) = (std::thread::current(), Instant::now());
        self.in_queue(|queue| queue.push(me.clone()));
        let is_turn = || {
            self.depth.load(Relaxed) == 0
                && self.in_queue(|queue| queue.first().is_none_or(|first| first.id() == me.id()))
        };
        let mut heard = Ok(());
        while heard.is_ok() && !is_turn() && start.elapsed() < limit {
            py.detach(|| {
                std::thread::park_timeout(
                    limit
                        .saturating_sub(start.elapsed())
                        .min(Duration::from_millis(20)),
                )
            });
            // A handler may want this lock, so it must not find its own thread ahead of it.
            let place = self.in_queue(|queue| {
                queue
                    .iter()
                    .position(|other| other.id() == me.id())
                    .inspect(|&place| _ = queue.remove(place))
            });
            heard = py.check_signals();
            self.in_queue(|queue| queue.insert(place.unwrap_or(0).min(queue.len()), me.clone()));
        }
        let result = heard.map(|()| is_turn());
        self.in_queue(|queue| queue.retain(|other| other.id() != me.id()));
        result
    }

    #[inline]
    pub fn hold<'py>(&self, py: Python<'py>) -> PyResult<Held<'_, 'py>> {
        self.acquire(py, true, -1.0).map(|_| Held(self, py))
    }
}

/// It releases the lock when it is dropped.
pub struct Held<'a, 'py>(&'a Lock, Python<'py>);

impl Drop for Held<'_, '_> {
    #[inline]
    fn drop(&mut self) {
        if let Err(error) = self.0.release(self.1) {
            error.write_unraisable(self.1, None);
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
    fn acquire(&self, py: Python<'_>, blocking: bool, timeout: f64) -> PyResult<bool> {
        if self._is_owned() {
            self.depth.store(self.depth.load(Relaxed) + 1, Relaxed);
            return Ok(true);
        }
        if self.depth.load(Relaxed) + self.waiting.load(Relaxed) > 0 {
            let limit = if blocking {
                Duration::try_from_secs_f64(timeout).unwrap_or(Duration::MAX)
            } else {
                Duration::ZERO
            };
            if !self.wait(py, limit)? {
                return Ok(false);
            }
        }
        self.owner.store(this_thread(), Relaxed);
        self.depth.store(1, Relaxed);
        if let Some(inner) = &self.inner {
            let acquire = inner.bind(py).getattr(pyo3::intern!(py, "acquire"));
            acquire
                .and_then(|acquire| call(&acquire, ()))
                .inspect_err(|_| self.depth.store(0, Relaxed))?;
        }
        Ok(true)
    }

    fn release(&self, py: Python<'_>) -> PyResult<()> {
        if !self._is_owned() {
            return Err(PyRuntimeError::new_err("cannot release un-acquired lock"));
        }
        let depth = self.depth.load(Relaxed) - 1;
        self.depth.store(depth, Relaxed);
        if depth == 0 {
            self.wake();
            if let Some(inner) = &self.inner {
                call(&inner.bind(py).getattr(pyo3::intern!(py, "release"))?, ())?;
            }
        }
        Ok(())
    }

    fn _is_owned(&self) -> bool {
        self.settle();
        self.depth.load(Relaxed) > 0 && self.owner.load(Relaxed) == this_thread()
    }

    fn __enter__(&self, py: Python<'_>) -> PyResult<bool> {
        self.acquire(py, true, -1.0)
    }

    #[pyo3(signature = (*_error))]
    fn __exit__(&self, _error: &Bound<'_, PyTuple>) -> PyResult<()> {
        self.release(_error.py())
    }
}
