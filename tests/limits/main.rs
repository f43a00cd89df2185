//! Every operator stops for the clock, for a canceller and for the memory limit.
//!
//! `BEZOUT_STRICT=1 cargo test --release --test limits -- --nocapture` stops each input at several moments,
//! holds it to 100 ms, and prints the worst delays.

mod process;

use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use bezout::{Answer, Canceller, Engine, ErrorKind, Operator, Result, Settings};

/// The lines under `[name]` in the file of inputs.
fn section(name: &str) -> impl Iterator<Item = &'static str> {
    let text = include_str!("inputs.txt").split_once(&format!("\n[{name}]")).unwrap().1;
    text.lines().skip(1).take_while(|line| !line.is_empty())
}

fn heavy_inputs() -> impl Iterator<Item = &'static str> {
    section("heavy").chain(section("growing"))
}

/// An engine that has the large values, and these settings.
fn engine(settings: Settings) -> Engine {
    static VALUES: LazyLock<Engine> = LazyLock::new(|| {
        let mut engine = Engine::default();
        section("values").for_each(|definition| drop(engine.evaluate(definition).expect(definition)));
        engine
    });
    let mut engine = VALUES.clone();
    engine.set_settings(settings);
    engine
}

/// Statements that run at once share their memory limits, so the tests take turns.
fn turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Why `outcome` is not a `limit` error whose message has `word`.
fn fault(input: &str, outcome: &Result<Answer>, word: &str) -> Option<String> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Limit && error.message().contains(word) => None,
        Err(error) => Some(format!("{input}: {error}")),
        Ok(_) => Some(format!("{input}: answered")),
    }
}

/// One thread for a whole statement. On Linux its clock counts only its own work, whatever the load.
struct Worker {
    pool: rayon::ThreadPool,
    statistics: Option<PathBuf>,
    start: Instant,
}

impl Worker {
    fn new() -> Self {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
        let statistics = pool.install(|| fs::canonicalize("/proc/thread-self/schedstat").ok());
        Self { pool, statistics, start: Instant::now() }
    }

    fn clock(&self) -> Duration {
        let Some(path) = &self.statistics else { return self.start.elapsed() };
        Duration::from_nanos(fs::read_to_string(path).unwrap().split(' ').next().unwrap().parse().unwrap())
    }

    /// Cancels `input` once it has worked for `time`. Gives its outcome and how long it went on,
    /// unless it ended first.
    fn cancel(&self, settings: Settings, input: &str, time: Duration) -> Option<(Result<Answer>, Duration)> {
        let (canceller, (sender, outcome)) = (Canceller::default(), mpsc::channel());
        let (mut engine, input) = (engine(settings.canceller(canceller.clone())), input.to_owned());
        let start = self.clock();
        self.pool.spawn(move || drop(sender.send(engine.evaluate(&input))));
        while self.clock() < start + time {
            if outcome.recv_timeout(Duration::from_millis(1)).is_ok() {
                return None;
            }
        }
        canceller.cancel();
        let cancelled = self.clock();
        Some((outcome.recv().unwrap(), self.clock() - cancelled))
    }
}

#[test]
fn every_operator_has_an_input() {
    let inputs: Vec<&str> = heavy_inputs().chain(section("instant")).collect();
    let is_covered = |name: &&str| inputs.iter().any(|input| input.split('(').next() == Some(name));
    let missing: Vec<&str> = Operator::all().map(Operator::name).filter(|name| !is_covered(name)).collect();
    assert!(missing.is_empty(), "tests/limits/inputs.txt has no input for {missing:?}");
}

#[test]
fn a_timeout_stops_every_heavy_input() {
    let (_turn, worker) = (turn(), Worker::new());
    let mut engine = engine(Settings::default().timeout(Duration::from_millis(2)));
    let faults = heavy_inputs().filter_map(|input| {
        let (start, outcome) = (worker.clock(), worker.pool.install(|| engine.evaluate(input)));
        let time = worker.clock() - start;
        fault(input, &outcome, "time limit").or((time > LENIENT).then(|| format!("{input}: took {time:?}")))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

/// The delay allowed in a build that is not optimised.
const LENIENT: Duration = Duration::from_secs(2);

#[test]
fn another_thread_stops_every_heavy_input() {
    let (_turn, worker) = (turn(), Worker::new());
    let (moments, allowed): (&[u64], _) = match env::var_os("BEZOUT_STRICT") {
        Some(_) => (&[10, 50, 300], Duration::from_millis(100)),
        None => (&[10], LENIENT),
    };
    let (mut delays, mut stopped) = (Vec::new(), 0);
    for (input, &moment) in heavy_inputs().flat_map(|input| moments.iter().map(move |time| (input, time))) {
        let Some((outcome, delay)) = worker.cancel(Settings::default(), input, Duration::from_millis(moment))
        else {
            continue;
        };
        // An answer may be all but ready when the canceller comes.
        if outcome.is_err() {
            assert_eq!(fault(input, &outcome, "cancelled"), None);
            stopped += 1;
        }
        delays.push((delay, input, moment));
    }
    delays.sort_by(|a, b| b.cmp(a));
    for (delay, input, moment) in &delays[..10] {
        println!("{delay:>8.0?} after {moment} ms of {input}");
    }
    assert!(delays[0].0 <= allowed && 2 * stopped > heavy_inputs().count());
}

#[test]
fn a_cancelled_engine_runs_nothing() {
    let (_turn, canceller) = (turn(), Canceller::default());
    let mut engine = engine(Settings::default().canceller(canceller.clone()));
    thread::scope(|scope| scope.spawn(|| canceller.cancel()).join().unwrap());
    for input in heavy_inputs().chain(section("instant")) {
        assert_eq!(fault(input, &engine.evaluate(input), "cancelled"), None);
    }
    canceller.reset();
    for input in section("instant") {
        assert_eq!(engine.evaluate(input).err(), None, "{input}");
    }
}

#[test]
fn a_memory_limit_stops_every_growing_input() {
    let _turn = turn();
    let mut engine = engine(Settings::default().memory(256 << 10).timeout(Duration::from_secs(60)));
    let faults = section("growing").filter_map(|input| fault(input, &engine.evaluate(input), "memory"));
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}
