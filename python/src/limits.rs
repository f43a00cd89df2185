//! Running one piece of work without the GIL, within its limits.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::error::{defect, exception_in};

#[pyclass(frozen, module = "bezout._native")]
#[derive(Default)]
pub(crate) struct Canceller(bezout::Canceller);

#[pymethods]
impl Canceller {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    fn cancel(&self) {
        self.0.cancel();
    }
}

#[pyclass(frozen, module = "bezout._native")]
pub(crate) struct Limits {
    time: Duration,
    canceller: Option<bezout::Canceller>,
    /// Whether work that takes all its time gives `None`, as its outcome may have been cut short.
    is_trial: bool,
}

#[pymethods]
impl Limits {
    #[new]
    #[pyo3(signature = (seconds, canceller = None, is_trial = false))]
    fn new(seconds: f64, canceller: Option<&Canceller>, is_trial: bool) -> PyResult<Self> {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(PyValueError::new_err("timeout is a number of seconds, and not negative"));
        }
        let time = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        Ok(Self { time, canceller: canceller.map(|canceller| canceller.0.clone()), is_trial })
    }
}

impl Limits {
    /// Gives `work` a copy of `engine` that has these limits. `source` is the text that spans refer to.
    pub(crate) fn run<T: Send>(
        &self,
        py: Python<'_>,
        engine: &bezout::Engine,
        source: Option<&str>,
        work: impl FnOnce(bezout::Engine) -> bezout::Result<T> + Send,
    ) -> PyResult<Option<T>> {
        unlocked(py, || {
            let (mut engine, canceller) = (engine.clone(), self.canceller.clone().unwrap_or_default());
            engine.set_settings(engine.settings().clone().timeout(self.time).canceller(canceller));
            let start = Instant::now();
            match panic::catch_unwind(AssertUnwindSafe(|| work(engine))) {
                Err(payload) => Err(defect(&*payload)),
                Ok(_) if self.is_trial && start.elapsed() >= self.time => Ok(None),
                Ok(outcome) => outcome.map(Some).map_err(|error| exception_in(&error, source)),
            }
        })
    }
}

/// Runs `work` without the GIL. Whatever may use rayon, as printing a large number does, goes through here.
pub(crate) fn unlocked<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> T {
    avoid_lost_threads();
    py.detach(work)
}

static IS_FORKED: AtomicBool = AtomicBool::new(false);

#[pyfunction]
pub(crate) fn after_fork() {
    IS_FORKED.store(true, Ordering::Relaxed);
}

/// The threads of rayon's global pool do not survive a fork, so in a child each thread is a pool by itself.
fn avoid_lost_threads() {
    thread_local! {
        static POOL: Cell<Option<rayon::ThreadPool>> = const { Cell::new(None) };
    }
    if IS_FORKED.load(Ordering::Relaxed) && rayon::current_thread_index().is_none() {
        POOL.set(rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build().ok());
    }
}
