//! The memory that a running statement has taken, judged by the growth of the whole process.
//!
//! The system does not say whose a page is. So statements that run at once share the sum of their limits,
//! and when that is passed, the one whose threads have touched the most new pages gives way.

use std::cell::Cell;
use std::fs;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use memory_stats::memory_stats;

/// Growth that is not the statement's data: pages of code, stacks, and the allocator's margins.
const SLACK: u64 = 8 << 20;
/// Larger limits count as this one, so that their sum fits a word.
const LARGEST_LIMIT: u64 = 1 << 48;

/// Sums over the gauges that exist.
static COUNT: AtomicU64 = AtomicU64::new(0);
static LIMITS: AtomicU64 = AtomicU64::new(0);
static FAULTS: AtomicU64 = AtomicU64::new(0);

/// What a statement has run into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Excess {
    /// Its own limit, in bytes.
    Limit(u64),
    /// The cap on the address space of the process, in bytes.
    AddressSpace(u64),
}

/// Memory that failed statements have freed, and that the allocator has kept for their thread. The next
/// statement can fill it unseen, so without this each of a run of failures would add a limit to the process.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leftover {
    bytes: u64,
    /// The resident size when it was left.
    resident: u64,
}

thread_local! {
    static LEFTOVER: Cell<Leftover> = const { Cell::new(Leftover { bytes: 0, resident: 0 }) };
}

impl Leftover {
    pub(super) fn of_this_thread() -> Self {
        LEFTOVER.get()
    }
}

#[derive(Debug)]
pub(super) struct Gauge {
    /// Tells this gauge from those that a thread has read before.
    serial: u64,
    limit: u64,
    /// The most that the statements beside this one have been allowed. It never falls, since the
    /// allocator may keep the pages of one that has ended.
    company: u64,
    /// The lowest resident size seen.
    floor: u64,
    growth: u64,
    /// The bytes of the thread's [`Leftover`] that the process still held at the first reading.
    leftover: u64,
    has_failed: bool,
    mapped: u64,
    cap: Option<u64>,
    /// The pages that the statement's threads have touched while it had company.
    faults: u64,
}

impl Gauge {
    /// Takes the first reading, where the platform gives one.
    pub(super) fn start(limit: u64, leftover: Leftover) -> Option<Self> {
        static SERIAL: AtomicU64 = AtomicU64::new(1);
        let (usage, limit) = (memory_stats()?, limit.min(LARGEST_LIMIT));
        COUNT.fetch_add(1, Relaxed);
        LIMITS.fetch_add(limit, Relaxed);
        Some(Self {
            serial: SERIAL.fetch_add(1, Relaxed),
            limit,
            company: 0,
            floor: usage.physical_mem as u64,
            growth: 0,
            leftover: leftover
                .bytes
                .saturating_sub(leftover.resident.saturating_sub(usage.physical_mem as u64)),
            has_failed: false,
            mapped: usage.virtual_mem as u64,
            cap: address_space(),
            faults: 0,
        })
    }

    pub(super) fn read(&mut self) {
        thread_local! {
            /// The gauge that this thread read last, and the thread's faults at that time.
            static LAST: Cell<(u64, u64)> = const { Cell::new((0, 0)) };
        }
        if let Some(usage) = memory_stats() {
            self.floor = self.floor.min(usage.physical_mem as u64);
            (self.growth, self.mapped) = (usage.physical_mem as u64 - self.floor, usage.virtual_mem as u64);
        }
        if COUNT.load(Relaxed) > 1
            && let Some(faults) = thread_faults()
        {
            let (serial, before) = LAST.replace((self.serial, faults));
            let new = if serial == self.serial { faults.saturating_sub(before) } else { 0 };
            self.faults += new;
            FAULTS.fetch_add(new, Relaxed);
        }
    }

    /// What the last reading and `wanted` more bytes would pass, if anything.
    pub(super) fn excess(&mut self, wanted: u64) -> Option<Excess> {
        let excess = self.judge(wanted);
        self.has_failed |= excess.is_some();
        excess
    }

    fn judge(&mut self, wanted: u64) -> Option<Excess> {
        let (count, others) = (COUNT.load(Relaxed), LIMITS.load(Relaxed).saturating_sub(self.limit));
        let is_suspect = self.faults.saturating_mul(count) >= FAULTS.load(Relaxed);
        // A bystander waits a little, for the statement at fault to fail.
        let patience = if is_suspect { 0 } else { (self.limit + others) / 4 };
        self.company = self.company.max(others);
        // The leftover may have found another use, so only a part of it is held against the statement.
        let unseen = self.leftover.saturating_sub(self.limit).min(self.limit - self.limit / 8);
        let need = self.growth.saturating_add(wanted.max(unseen)).saturating_sub(SLACK);
        if need > self.limit + self.company {
            self.company = self.company.max(others + patience);
        }
        if need > self.limit + self.company {
            return Some(Excess::Limit(self.limit));
        }
        // A failed allocation aborts. So there must be room for all that has grown to double, as a vector
        // does, and for what the other statements have reserved and not yet allocated.
        let doubling = if is_suspect { self.growth } else { self.growth / 2 };
        let room = doubling.max(wanted).saturating_add(wanted.saturating_mul(2 * count.saturating_sub(1)));
        let cap = self.cap.filter(|&cap| {
            self.growth.max(wanted) > SLACK && self.mapped.saturating_add(room) > cap - cap / 8
        })?;
        Some(Excess::AddressSpace(cap))
    }
}

impl Drop for Gauge {
    fn drop(&mut self) {
        if self.has_failed
            && let Some(usage) = memory_stats()
        {
            let resident = usage.physical_mem as u64;
            let kept = resident.saturating_sub(self.floor).min(self.limit + SLACK);
            LEFTOVER.set(Leftover { bytes: self.leftover + kept, resident });
        }
        COUNT.fetch_sub(1, Relaxed);
        LIMITS.fetch_sub(self.limit, Relaxed);
        FAULTS.fetch_sub(self.faults, Relaxed);
    }
}

/// The cap that `ulimit -v` sets, if there is one and the system is Linux.
fn address_space() -> Option<u64> {
    let limits = linux_file("/proc/self/limits")?;
    limits.split_once("Max address space")?.1.split_whitespace().next()?.parse().ok()
}

/// The minor page faults of this thread, on Linux.
fn thread_faults() -> Option<u64> {
    linux_file("/proc/thread-self/stat")?.rsplit_once(')')?.1.split_whitespace().nth(7)?.parse().ok()
}

fn linux_file(path: &str) -> Option<String> {
    cfg!(target_os = "linux").then(|| fs::read_to_string(path).ok())?
}
