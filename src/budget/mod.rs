//! Time, memory and cancellation. Every algorithm receives a [`Budget`], directly or through its ring.

mod bulk;
mod gauge;

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use gauge::{Excess, Gauge, Leftover};

use crate::error::{Error, Result};

pub(crate) const DEFAULT_MEMORY: u64 = 2 << 30;

/// The time between readings of the gauge. A statement that is shorter takes none.
const PERIOD: coarsetime::Duration = coarsetime::Duration::from_millis(3);
/// More than the coarse clock lags on any system. A deadline as near as this is watched by the exact clock.
const LAG: Duration = Duration::from_millis(20);
/// The bytes from which a reservation is added to the total.
const LARGE_STEP: f64 = (1 << 20) as f64;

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

/// The limits of a whole statement, which its threads and its smaller budgets share.
#[derive(Debug)]
struct Meter {
    canceller: Canceller,
    deadline: Option<(Instant, Duration)>,
    memory: u64,
    /// The coarse time before which a poll has nothing to check.
    next_check: AtomicU64,
    /// The coarse time at which the gauge is next read.
    next_reading: AtomicU64,
    /// The largest step that the last reading has been found to leave room for.
    granted: AtomicU64,
    leftover: Leftover,
    gauge: OnceLock<Option<Mutex<Gauge>>>,
    /// Once set it fails every poll, so that no fallback can make an answer depend on the gauge.
    excess: OnceLock<Excess>,
}

/// A clock that moves every few milliseconds, and is several times quicker to read than [`Instant`].
#[inline]
fn coarse_time() -> u64 {
    coarsetime::Instant::now_without_cache_update().as_ticks()
}

impl Meter {
    #[inline]
    fn poll(&self) -> Result<()> {
        let is_due = coarse_time() >= self.next_check.load(Ordering::Relaxed);
        if is_due || self.canceller.0.load(Ordering::Relaxed) { self.check() } else { Ok(()) }
    }

    #[cold]
    fn check(&self) -> Result<()> {
        if self.canceller.0.load(Ordering::Relaxed) {
            return Err(Error::limit("cancelled"));
        }
        let (now, mut is_near) = (coarse_time(), false);
        if let Some((deadline, time)) = self.deadline {
            let left = deadline.saturating_duration_since(Instant::now());
            if left.is_zero() {
                return Err(Error::limit(format!("the time limit of {} s has passed", time.as_secs_f64())));
            }
            is_near = left < LAG;
        }
        if now >= self.next_reading.load(Ordering::Relaxed) {
            self.next_reading.store(now + PERIOD.as_ticks(), Ordering::Relaxed);
            self.next_check.store(if is_near { 0 } else { now + PERIOD.as_ticks() }, Ordering::Relaxed);
            self.granted.store(0, Ordering::Relaxed);
            return self.weigh(0, true);
        }
        self.require_no_excess()
    }

    /// Fails if the total, with `wanted` more bytes, is too much.
    #[cold]
    fn weigh(&self, wanted: u64, is_stale: bool) -> Result<()> {
        if let Some(gauge) =
            self.gauge.get_or_init(|| Gauge::start(self.memory, self.leftover).map(Mutex::new))
        {
            let mut gauge = gauge.lock().unwrap_or_else(PoisonError::into_inner);
            if is_stale {
                gauge.read();
            }
            if let Some(excess) = gauge.excess(wanted) {
                self.excess.get_or_init(|| excess);
            }
        }
        self.require_no_excess()
    }

    fn require_no_excess(&self) -> Result<()> {
        let Some(&excess) = self.excess.get() else { return Ok(()) };
        self.next_check.store(0, Ordering::Relaxed);
        Err(Error::limit(match excess {
            Excess::Limit(bytes) => {
                format!("this needs more memory in all than the limit of {}", size_text(bytes as f64))
            }
            Excess::AddressSpace(bytes) => {
                format!("this needs more memory than is left of the process's {}", size_text(bytes as f64))
            }
        }))
    }
}

/// What one statement may spend.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    /// The bytes for any one step.
    memory: u64,
    meter: Option<Arc<Meter>>,
    observer: Option<Observer>,
}

impl Budget {
    /// For work whose size is already known to be small.
    pub(crate) const UNLIMITED: &'static Self = &Self { memory: u64::MAX, meter: None, observer: None };

    /// A budget whose clock starts now.
    pub(crate) fn start(time: Option<Duration>, memory: u64, canceller: Canceller) -> Self {
        let deadline = time.and_then(|time| Some((Instant::now().checked_add(time)?, time)));
        let first_reading = coarse_time() + PERIOD.as_ticks();
        let meter = Meter {
            canceller,
            deadline,
            memory,
            next_check: AtomicU64::new(if time.is_some_and(|time| time < LAG) { 0 } else { first_reading }),
            next_reading: AtomicU64::new(first_reading),
            granted: AtomicU64::new(0),
            leftover: Leftover::of_this_thread(),
            gauge: OnceLock::new(),
            excess: OnceLock::new(),
        };
        Self { memory, meter: Some(Arc::new(meter)), observer: None }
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

    /// The same limits with less memory for each step, for an attempt that is worth making only while it
    /// stays small. Whether a step passes this bound depends on its size alone.
    pub(crate) fn with_memory(&self, bytes: u64) -> Self {
        Self { memory: self.memory.min(bytes), ..self.clone() }
    }

    /// Fails once the time is up, the statement is cancelled or its memory has passed the limit in all.
    /// Costs a reading of the coarse clock, but for one call in some milliseconds.
    #[inline]
    pub(crate) fn poll(&self) -> Result<()> {
        self.meter.as_deref().map_or(Ok(()), Meter::poll)
    }

    /// Polls on one turn in 256 of a loop whose turns are cheap.
    #[inline]
    pub(crate) fn poll_at(&self, turn: usize) -> Result<()> {
        if turn & 255 == 255 { self.poll() } else { Ok(()) }
    }

    /// Fails, before the allocation, if a step needs more memory than the limit leaves. A large step polls.
    #[inline]
    pub(crate) fn reserve(&self, bytes: f64) -> Result<()> {
        if bytes < LARGE_STEP && bytes <= self.memory as f64 { Ok(()) } else { self.reserve_large(bytes) }
    }

    fn reserve_large(&self, bytes: f64) -> Result<()> {
        if bytes > self.memory as f64 || bytes.is_nan() {
            return Err(self.out_of_memory(bytes));
        }
        let Some(meter) = &self.meter else { return Ok(()) };
        meter.poll()?;
        // Loops reserve a running size on every turn. The gauge is asked again only for a larger step.
        if bytes as u64 > meter.granted.load(Ordering::Relaxed) {
            meter.weigh(bytes as u64, false)?;
            meter.granted.store((bytes + LARGE_STEP) as u64, Ordering::Relaxed);
        }
        Ok(())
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
