//! The progress of long computations, and of a batch.

use std::io::{self, IsTerminal};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use bezout::{Progress, Settings};
use indicatif::{ProgressBar, ProgressStyle};

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(500);
const TEMPLATE: &str = "{msg} {wide_bar} {percent:>3}%";

#[derive(Clone, Default)]
pub(crate) struct Meter(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    since: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Meter {
    /// Makes an engine report here, if standard error is a terminal.
    pub(crate) fn attach(&self, settings: Settings) -> Settings {
        if !io::stderr().is_terminal() {
            return settings;
        }
        let meter = self.clone();
        settings.on_progress(move |progress| meter.show(progress))
    }

    /// Erases the bar, and restarts the delay for the next statement.
    pub(crate) fn clear(&self) {
        if let Some(bar) = std::mem::take(&mut *self.state()).bar {
            bar.finish_and_clear();
        }
    }

    fn show(&self, progress: Progress) {
        let mut state = self.state();
        if state.since.get_or_insert_with(Instant::now).elapsed() < DELAY {
            return;
        }
        let bar = state.bar.get_or_insert_with(|| {
            let style =
                ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::no_length().with_style(style)
        });
        bar.set_message(progress.task().to_owned());
        bar.update(|shown| {
            shown.set_len(progress.total());
            shown.set_pos(progress.done());
        });
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The count of a batch's answers. It shows on a terminal, unless the answers themselves do.
pub(crate) struct Tally(Option<ProgressBar>);

impl Tally {
    pub(crate) fn new() -> Self {
        let is_shown = io::stderr().is_terminal() && !io::stdout().is_terminal();
        Self(is_shown.then(|| {
            let style = ProgressStyle::with_template("{human_pos} answered in {elapsed}");
            let bar = ProgressBar::no_length();
            let bar = bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
            bar.enable_steady_tick(DELAY);
            bar
        }))
    }

    pub(crate) fn add_one(&self) {
        self.0.iter().for_each(|bar| bar.inc(1));
    }

    pub(crate) fn clear(&self) {
        self.0.iter().for_each(ProgressBar::finish_and_clear);
    }
}
