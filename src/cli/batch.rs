//! `bezout batch`: requests are answered side by side, and the replies printed in order.
//!
//! Each worker reads a line, answers it and prints whatever is due, so no request is handed between threads.
//! The workers are plain threads: a rayon task that waits steals other work, and one request would then
//! spend its time limit on another.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Stdin};
use std::num::NonZero;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;

use crate::arguments::Options;
use crate::source::{READ_SIZE, cannot_read};
use crate::{output, request};

/// The bytes of replies that may queue behind a slow request before the workers pause.
const BACKLOG: usize = 16 << 20;
/// As much as a main thread usually has.
const WORKER_STACK: usize = 8 << 20;

pub(crate) fn run(options: &Options) -> io::Result<()> {
    let workers = options.threads.unwrap_or_else(|| thread::available_parallelism().map_or(1, NonZero::get));
    let batch = Arc::new(Batch {
        defaults: options.clone(),
        requests: Mutex::new(Requests { reader: BufReader::with_capacity(READ_SIZE, io::stdin()), count: 0 }),
        replies: Mutex::default(),
        has_room: Condvar::new(),
    });
    let (sender, outcomes) = mpsc::channel();
    for _ in 0..workers {
        let (batch, sender) = (Arc::clone(&batch), sender.clone());
        thread::Builder::new().stack_size(WORKER_STACK).spawn(move || sender.send(batch.work()))?;
    }
    drop(sender);
    // The first failure ends the program, without waiting for workers that are busy or reading.
    outcomes.into_iter().collect()
}

struct Batch {
    defaults: Options,
    requests: Mutex<Requests>,
    replies: Mutex<Replies>,
    has_room: Condvar,
}

impl Batch {
    fn work(&self) -> io::Result<()> {
        loop {
            let Some((place, line)) = lock(&self.requests).read()? else { return Ok(()) };
            let reply = request::respond(&line, &self.defaults)?;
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
    reader: BufReader<Stdin>,
    count: u64,
}

impl Requests {
    /// The next line that is not blank, and its place among those.
    fn read(&mut self) -> io::Result<Option<(u64, Vec<u8>)>> {
        let mut line = Vec::new();
        while line.trim_ascii().is_empty() {
            line.clear();
            if self.reader.read_until(b'\n', &mut line).map_err(|error| cannot_read("<stdin>", &error))? == 0
            {
                return Ok(None);
            }
            if line.starts_with("\u{feff}".as_bytes()) {
                line.drain(..'\u{feff}'.len_utf8());
            }
        }
        line.truncate(line.trim_ascii_end().len());
        self.count += 1;
        Ok(Some((self.count - 1, line)))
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
