//! How an engine reads, explains and limits its statements.

use std::sync::Arc;
use std::time::Duration;

use crate::budget::{Budget, Canceller, DEFAULT_MEMORY, Observer, Progress};
use crate::error::Result;
use crate::ops;
use crate::rewrite::Rules;
use crate::syntax::{Language, Syntax};

/// The settings of an [`Engine`](crate::Engine).
///
/// By default the syntax is `math`, no working is shown, time is not limited, and memory is limited to 2 GiB.
#[derive(Clone, Debug)]
#[must_use]
pub struct Settings {
    pub(super) syntax: Syntax,
    pub(crate) language: Language,
    pub(super) steps: bool,
    pub(super) certificates: bool,
    pub(super) rules: Arc<Rules>,
    timeout: Option<Duration>,
    memory: u64,
    canceller: Canceller,
    observer: Option<Observer>,
}

impl Default for Settings {
    fn default() -> Self {
        let (syntax, language, canceller) = Default::default();
        Self {
            syntax,
            language,
            steps: false,
            certificates: false,
            rules: Arc::default(),
            timeout: None,
            memory: DEFAULT_MEMORY,
            canceller,
            observer: None,
        }
    }
}

impl Settings {
    /// How input is read.
    pub fn syntax(self, syntax: Syntax) -> Self {
        Self { syntax, ..self }
    }

    /// The language of the working.
    pub fn language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Whether answers come with their working.
    pub fn steps(self, steps: bool) -> Self {
        Self { steps, ..self }
    }

    /// Whether answers come with a [`Certificate`](crate::Certificate). Making it counts towards the limits.
    pub fn certificates(self, certificates: bool) -> Self {
        Self { certificates, ..self }
    }

    /// The time that a statement, or one call of [`evaluate`](crate::Engine::evaluate), may take.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// The bytes that a statement, or one call of [`evaluate`](crate::Engine::evaluate), may take in all.
    ///
    /// Each large step is checked before it allocates. The total is the growth of the process's resident
    /// memory, read every few milliseconds, with 8 MiB to spare. So it counts what the host's other threads
    /// allocate meanwhile, and statements that run at once share the sum of their limits.
    pub fn memory(self, bytes: u64) -> Self {
        Self { memory: bytes, ..self }
    }

    /// The handle that stops the engine's statements.
    pub fn canceller(self, canceller: Canceller) -> Self {
        Self { canceller, ..self }
    }

    /// Calls `callback` as long computations, such as factoring an integer, advance.
    ///
    /// It runs often and on any of the working threads, so it should be quick.
    pub fn on_progress(self, callback: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { observer: Some(Observer(Arc::new(callback))), ..self }
    }

    /// Adds the functions, rules and axioms in `text`, the contents of a rule file.
    ///
    /// Each `rule` is proved now, within the limits set so far. An error names `file` and the line.
    ///
    /// ```
    /// use bezout::{Engine, Settings};
    ///
    /// let text = "function conj\naxiom involution: conj(conj(?x)) -> ?x";
    /// let mut engine = Engine::new(Settings::default().rules("conj.rules", text)?);
    /// assert_eq!(engine.evaluate("conj(conj(a)) + b = b + a")?.to_string(), "true  # using involution");
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn rules(mut self, file: &str, text: &str) -> Result<Self> {
        let (budget, is_taken) = (self.start_budget(), |name: &str| ops::find(name).is_some());
        Arc::make_mut(&mut self.rules).load(file, text, is_taken, &budget)?;
        Ok(self)
    }

    pub(super) fn start_budget(&self) -> Budget {
        Budget::start(self.timeout, self.memory, self.canceller.clone()).observed_by(self.observer.clone())
    }
}
