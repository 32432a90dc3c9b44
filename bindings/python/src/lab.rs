//! The lab, with JSON in and out.

use crate::core::unknown;
use crate::errors::{refusal, value_error};
use mxg_lab::store::described;
use mxg_lab::store::journal::Journal;
use mxg_lab::store::search::{Progress, resume};
use mxg_lab::{Hit, Model, Search, Space, TemperingSearch};
use pyo3::exceptions::{PyOSError, PyRuntimeError};
use pyo3::prelude::*;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::time::{Duration, Instant};

/// Runs `work` on a thread while this one listens for Ctrl-C, which returns at once and raises
/// the flag that ends the work.
fn interruptible<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&AtomicBool) -> T + Send + 'static,
) -> PyResult<T> {
    let (stop, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let (flag, receiver) = (stop.clone(), Mutex::new(receiver));
    std::thread::Builder::new().spawn(move || _ = sender.send(work(&flag)))?;
    loop {
        let wait = || {
            receiver
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .recv_timeout(Duration::from_millis(50))
        };
        match py.detach(wait) {
            Ok(result) => return Ok(result),
            Err(mpsc::RecvTimeoutError::Timeout) => py
                .check_signals()
                .inspect_err(|_| stop.store(true, Ordering::Relaxed))?,
            Err(_) => {
                return Err(PyRuntimeError::new_err(
                    "an internal error in mxg; please report it",
                ));
            }
        }
    }
}

/// Rayon's global pool would hang in a forked child.
fn pool() -> PyResult<rayon::ThreadPool> {
    let pool = rayon::ThreadPoolBuilder::new().build();
    pool.map_err(|cause| {
        PyRuntimeError::new_err(format!(
            "cannot start threads ({cause}); set RAYON_NUM_THREADS to fewer"
        ))
    })
}

/// The name in a text that is one, or the JSON of a hit or a tempering.
#[pyfunction]
pub fn name_in(text: &str) -> PyResult<String> {
    described::name(text).map_err(refusal)
}

#[pyfunction]
pub fn temper(
    py: Python<'_>,
    name: &str,
    taps: usize,
    seed: u64,
    tries: u64,
    seconds: f64,
) -> PyResult<String> {
    let (params, pool, start) = (crate::core::params(name)?, pool()?, Instant::now());
    let result = interruptible(py, move |stop| {
        let mut best = None;
        let _ = TemperingSearch::new(params, taps, seed)?.run(
            0..tries,
            pool.current_num_threads(),
            |_, better| {
                best = better.or(best.take());
                let done = best.as_ref().is_some_and(|fit| fit.gap == 0)
                    || start.elapsed().as_secs_f64() >= seconds;
                if done || stop.load(Ordering::Relaxed) {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            },
        );
        let fit =
            best.ok_or_else(|| anyhow::anyhow!("no candidate was tried; give tries of 1 or more"))?;
        anyhow::Ok(described::tempered(
            &pool.install(|| fit.recheck(params))?,
            &fit,
        )?)
    })?;
    Ok(result.map_err(value_error)?.to_string())
}

#[pyfunction]
pub fn analyze(py: Python<'_>, name: &str) -> PyResult<String> {
    let model: Model = name.parse().map_err(|error| unknown(name, error))?;
    let pool = pool()?;
    let analysis = interruptible(py, move |stop| pool.install(|| model.analyze_unless(stop)))?;
    serde_json::to_string(&analysis).map_err(value_error)
}

/// The paper's space or that with feedback, and the weights that it prefers.
#[pyfunction]
pub fn paper_space(word: u32, bits: u32, feedback: bool) -> PyResult<(String, (u32, u32))> {
    let space = Space::new(word, bits);
    let space = if feedback {
        space.with_feedback(0..=u32::MAX)
    } else {
        space
    };
    Ok((
        serde_json::to_string(&space).map_err(value_error)?,
        space.preferred_weights().into_inner(),
    ))
}

fn parse(space: &str) -> PyResult<Search> {
    Search::new(&serde_json::from_str(space).map_err(value_error)?).map_err(value_error)
}

#[pyfunction]
pub fn candidates(space: &str) -> PyResult<u64> {
    Ok(parse(space)?.candidates())
}

/// The hits among the positions `start..end`.
#[pyfunction]
pub fn search(py: Python<'_>, space: &str, start: u64, end: u64) -> PyResult<String> {
    let search = parse(space)?;
    let hits = interruptible(py, move |stop| {
        let positions = (start..end).take_while(|_| !stop.load(Ordering::Relaxed));
        positions
            .filter_map(|position| search.test(position))
            .collect::<Vec<_>>()
    })?;
    serde_json::to_string(&hits).map_err(value_error)
}

/// The checkpoint of a search, as the command keeps it.
#[pyclass(module = "mxg._native")]
pub struct Checkpoint(Option<Journal<Space>>);

fn file_error(error: anyhow::Error) -> PyErr {
    let text = format!("{error:#}");
    if error.is::<std::io::Error>() {
        PyOSError::new_err(text)
    } else {
        value_error(text)
    }
}

#[pymethods]
impl Checkpoint {
    /// The checkpoint, the next candidate, and the hits before it.
    #[staticmethod]
    fn open(path: Option<PathBuf>, space: &str) -> PyResult<(Self, u64, String)> {
        let space = serde_json::from_str(space).map_err(value_error)?;
        let (journal, records) =
            Journal::open(path.as_deref(), &space, false).map_err(file_error)?;
        let (next, hits) = resume(records);
        Ok((
            Self(Some(journal)),
            next,
            serde_json::to_string(&hits).map_err(value_error)?,
        ))
    }

    /// Records that the candidates before `next` are tested, and the hit that the last of them was.
    fn record(&mut self, next: u64, hit: &str) -> PyResult<()> {
        let hit: Option<Hit> = serde_json::from_str(hit).map_err(value_error)?;
        let journal = self
            .0
            .as_mut()
            .ok_or_else(|| value_error("the checkpoint is closed"))?;
        journal
            .append(&Progress { next, hit })
            .and_then(|()| journal.sync())
            .map_err(file_error)
    }

    fn close(&mut self) {
        self.0 = None;
    }
}
