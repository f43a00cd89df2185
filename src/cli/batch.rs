//! `bezout batch`: requests are answered side by side, and the replies printed in order.
//!
//! Each worker reads a line, answers it and prints whatever is due, so no request is handed between threads.
//! Each has a thread pool of its own: in a shared one, a request would wait behind the tasks of a hard one,
//! or steal them and spend its time limit there.

use std::collections::BTreeMap;
use std::io::{self, Stdin};
use std::num::NonZero;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use crate::arguments::Options;
use crate::lines::{Line, Lines};
use crate::progress::Tally;
use crate::{output, request};

/// The bytes of replies that may queue behind a slow request before the workers pause.
const BACKLOG: usize = 16 << 20;
/// As much as a main thread usually has.
const WORKER_STACK: usize = 8 << 20;
/// The threads that one request may use.
const MAX_THREADS_EACH: usize = 4;
/// The time of a request, unless it or `--timeout` gives another.
const TIMEOUT: Duration = Duration::from_secs(10);

pub(crate) fn run(options: &Options) -> io::Result<()> {
    let workers = options.threads.unwrap_or_else(|| thread::available_parallelism().map_or(1, NonZero::get));
    let mut defaults = options.clone();
    defaults.timeout.get_or_insert(TIMEOUT);
    let batch = Arc::new(Batch {
        defaults,
        tally: Tally::new(),
        requests: Mutex::new(Requests { lines: Lines::new("<stdin>", io::stdin()), count: 0 }),
        replies: Mutex::default(),
        has_room: Condvar::new(),
    });
    let (sender, outcomes) = mpsc::channel();
    let mut pools = Vec::new();
    for _ in 0..workers {
        let (batch, sender) = (Arc::clone(&batch), sender.clone());
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(workers.min(MAX_THREADS_EACH))
            .stack_size(WORKER_STACK);
        let pool =
            pool.build().map_err(|error| io::Error::other(format!("cannot start a thread: {error}")))?;
        pool.spawn(move || drop(sender.send(batch.work())));
        pools.push(pool);
    }
    drop(sender);
    // The first failure ends the program, without waiting for workers that are busy or reading.
    let outcome = outcomes.into_iter().collect();
    batch.tally.clear();
    outcome
}

struct Batch {
    defaults: Options,
    tally: Tally,
    requests: Mutex<Requests>,
    replies: Mutex<Replies>,
    has_room: Condvar,
}

impl Batch {
    fn work(&self) -> io::Result<()> {
        loop {
            let Some((place, line)) = lock(&self.requests).read()? else { return Ok(()) };
            let reply = request::respond(line, &self.defaults)?;
            self.tally.add_one();
            let mut replies = lock(&self.replies);
            let was_full = replies.is_full();
            replies.deliver(place, reply)?;
            if was_full {
                self.has_room.notify_all();
            }
            // The worker that everyone waits for is not here: it still has its request.
            drop(self.has_room.wait_while(replies, |replies| replies.is_full()));
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Requests {
    lines: Lines<Stdin>,
    count: u64,
}

impl Requests {
    /// The next line that is not blank, and its place among those.
    fn read(&mut self) -> io::Result<Option<(u64, Line)>> {
        while let Some(line) = self.lines.read()? {
            if line.text.starts_with('{') || !bezout::plain_json(&line.text).trim_start().is_empty() {
                self.count += 1;
                return Ok(Some((self.count - 1, line)));
            }
        }
        Ok(None)
    }
}

#[derive(Default)]
struct Replies {
    printed: u64,
    waiting: BTreeMap<u64, String>,
    waiting_bytes: usize,
}

impl Replies {
    fn is_full(&self) -> bool {
        self.waiting_bytes > BACKLOG
    }

    /// Prints the reply, and those that waited for it, once all earlier ones are out.
    fn deliver(&mut self, place: u64, mut reply: String) -> io::Result<()> {
        if place != self.printed {
            self.waiting_bytes += reply.len();
            self.waiting.insert(place, reply);
            return Ok(());
        }
        self.printed += 1;
        while let Some(next) = self.waiting.remove(&self.printed) {
            self.printed += 1;
            self.waiting_bytes -= next.len();
            reply += &next;
        }
        output::write(&reply)
    }
}
