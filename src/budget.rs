//! Time, memory and cancellation. Every algorithm receives a [`Budget`], directly or through its ring.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, Result};

pub(crate) const DEFAULT_MEMORY: u64 = 2 << 30;

/// Stops a running statement from another thread or a signal handler.
#[derive(Clone, Debug, Default)]
pub struct Canceller(Arc<AtomicBool>);

impl Canceller {
    /// Makes the running statement, and any later one, fail with a `limit` error until [`reset`](Self::reset).
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Lets statements run again.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }
}

/// How far a long computation has come. See [`Settings::on_progress`](crate::Settings::on_progress).
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    task: &'static str,
    done: u64,
    total: u64,
}

impl Progress {
    /// What is being done, in a few words of English.
    pub fn task(&self) -> &str {
        self.task
    }

    /// The units of work that are finished, at most [`total`](Self::total).
    pub fn done(&self) -> u64 {
        self.done
    }

    /// The units of work in this task. It may end early, and another may follow.
    pub fn total(&self) -> u64 {
        self.total
    }
}

/// Whoever is told of progress.
#[derive(Clone)]
pub(crate) struct Observer(pub(crate) Arc<dyn Fn(Progress) + Send + Sync>);

impl std::fmt::Debug for Observer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Observer")
    }
}

/// What one statement may spend.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    deadline: Option<(Instant, Duration)>,
    memory: u64,
    canceller: Option<Canceller>,
    observer: Option<Observer>,
}

impl Budget {
    /// For work whose size is already known to be small.
    pub(crate) const UNLIMITED: &'static Self =
        &Self { deadline: None, memory: u64::MAX, canceller: None, observer: None };

    /// A budget whose clock starts now.
    pub(crate) fn start(time: Option<Duration>, memory: u64, canceller: Canceller) -> Self {
        let deadline = time.and_then(|time| Some((Instant::now().checked_add(time)?, time)));
        Self { deadline, memory, canceller: Some(canceller), observer: None }
    }

    pub(crate) fn observed_by(self, observer: Option<Observer>) -> Self {
        Self { observer, ..self }
    }

    /// Tells the observer, if there is one, how far a long task has come.
    pub(crate) fn report(&self, task: &'static str, done: u64, total: u64) {
        if let Some(Observer(observer)) = &self.observer {
            observer(Progress { task, done, total });
        }
    }

    /// The same clock with less memory, for an attempt that is worth making only while it stays small.
    pub(crate) fn with_memory(&self, bytes: u64) -> Self {
        Self { memory: self.memory.min(bytes), ..self.clone() }
    }

    /// Fails once the time is up or the statement is cancelled. Costs a clock reading at most.
    #[inline]
    pub(crate) fn poll(&self) -> Result<()> {
        if self.canceller.as_ref().is_some_and(|flag| flag.0.load(Ordering::Relaxed)) {
            return Err(Error::limit("cancelled"));
        }
        match self.deadline {
            Some((deadline, time)) if Instant::now() >= deadline => Err(out_of_time(time)),
            _ => Ok(()),
        }
    }

    /// Polls on one turn in 256 of a loop whose turns are cheap.
    #[inline]
    pub(crate) fn poll_at(&self, turn: usize) -> Result<()> {
        if turn & 255 == 255 { self.poll() } else { Ok(()) }
    }

    /// Fails, before the allocation, if a step needs more than the memory limit.
    #[inline]
    pub(crate) fn reserve(&self, bytes: f64) -> Result<()> {
        if bytes <= self.memory as f64 { Ok(()) } else { Err(self.out_of_memory(bytes)) }
    }

    /// [`reserve`](Self::reserve) for `count` items of `size` bytes; returns the count as a length.
    #[inline]
    pub(crate) fn reserve_items(&self, count: u64, size: usize) -> Result<usize> {
        self.reserve(count as f64 * size as f64)?;
        usize::try_from(count).map_err(|_| self.out_of_memory(f64::INFINITY))
    }

    #[cold]
    fn out_of_memory(&self, bytes: f64) -> Error {
        let need = if bytes < 1e18 { format!("about {}", size_text(bytes)) } else { "too much".into() };
        Error::limit(format!("this needs {need} memory; the limit is {}", size_text(self.memory as f64)))
    }
}

#[cold]
fn out_of_time(time: Duration) -> Error {
    Error::limit(format!("the time limit of {} s has passed", time.as_secs_f64()))
}

fn size_text(bytes: f64) -> String {
    let units = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB"];
    let rank = ((bytes.max(1.0).log2() / 10.0) as usize).min(units.len() - 1);
    format!("{} {}", (bytes / 1024f64.powi(rank as i32) * 10.0).round() / 10.0, units[rank])
}

/// Runs one level of a recursion over user input, on a fresh stack segment when this one is nearly full.
#[inline]
pub(crate) fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}
