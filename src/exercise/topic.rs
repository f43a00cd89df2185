//! Topics and levels.

use std::str::FromStr;

use super::dice::Dice;
use super::question::{Question, plain_words};
use crate::error::Error;
use crate::syntax::Language;

/// Draws one question, or nothing if the numbers that came up do not suit.
pub(super) type Kind = fn(&mut Dice) -> Option<Question>;

/// A part of the course that exercises can be drawn from.
#[derive(Debug)]
pub struct Topic {
    pub(super) name: &'static str,
    /// The kinds of question at each level.
    pub(super) kinds: [&'static [Kind]; 3],
}

impl Topic {
    /// The name that selects it, like `finite-fields`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// A few words that can head an exercise.
    pub fn title(&self, language: Language) -> String {
        plain_words(&format!("topic-{}", self.name), language)
    }
}

/// How hard an exercise is. It parses from `1`, `2` or `3`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// One method, on small numbers.
    #[default]
    First = 1,
    /// Longer computations, and the other methods of the topic.
    Second,
    /// Several ideas together, and the cases where a hypothesis fails.
    Third,
}

impl Level {
    /// Every level, from the easiest.
    pub const ALL: [Self; 3] = [Self::First, Self::Second, Self::Third];

    /// 1, 2 or 3.
    pub fn number(self) -> u8 {
        self as u8
    }
}

impl FromStr for Level {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let level = Self::ALL.into_iter().find(|level| text.parse() == Ok(level.number()));
        level.ok_or_else(|| Error::domain(format!("unknown level {text}")).with_hint("choose 1, 2 or 3"))
    }
}
