//! Drawing a sheet of exercises with no repeats, and solving them.

use indexmap::IndexSet;

use super::dice::Dice;
use super::question::Question;
use super::topic::{Kind, Level, Topic};
use crate::engine::{Answer, Engine, Settings};
use crate::error::{Error, Result};
use crate::render::Item;
use crate::syntax::{Language, Syntax};

/// The most exercises on one sheet.
const LONGEST_SHEET: usize = 1000;
/// A kind of question is spent when so many draws in a row give nothing new.
const FRUITLESS_DRAWS: usize = 300;

/// A question with its worked solution.
///
/// ```
/// use bezout::{Document, Exercise, Format, Language, Level, Settings, Topic};
///
/// let topics = [Topic::named("bezout")?, Topic::named("crt")?];
/// let exercises = Exercise::draw(&topics, Level::Second, 4, 2026, &Settings::default())?;
/// assert_eq!(exercises[1].topic().name(), "crt");
///
/// let mut sheet = Document::new(Language::English).title("Homework");
/// exercises.iter().for_each(|exercise| sheet.push(exercise.item()));
/// assert!(sheet.render(Format::Latex).contains(r"\begin{document}"));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Exercise {
    topic: &'static Topic,
    level: Level,
    language: Language,
    question: Item,
    input: String,
    answer: Answer,
}

impl Exercise {
    /// Draws `count` distinct exercises, from each of the topics in turn.
    ///
    /// `settings` gives the language, and the limits on solving each. The questions depend on the topics,
    /// the level and the seed alone, and a longer sheet begins with the shorter one.
    /// It is a `limit` error to ask for more than 1000, or for more than a topic has.
    pub fn draw(
        topics: &[&'static Topic],
        level: Level,
        count: usize,
        seed: u64,
        settings: &Settings,
    ) -> Result<Vec<Self>> {
        if topics.is_empty() {
            return Err(Error::domain("there is no topic to draw from"));
        }
        if count > LONGEST_SHEET {
            return Err(Error::limit(format!("a sheet holds at most {LONGEST_SHEET} exercises")));
        }
        let mut pools: Vec<_> = topics.iter().map(|topic| Pool::new(topic, level, seed)).collect();
        let (mut seen, mut questions) = (IndexSet::new(), Vec::new());
        for k in 0..count {
            let pool = &mut pools[k % topics.len()];
            questions.push((pool.topic, pool.next(&mut seen).ok_or_else(|| pool.spent(level))?));
        }
        let language = settings.language;
        let mut engine = Engine::new(settings.clone().steps(true).syntax(Syntax::Math));
        let solve = |(topic, question): (_, Question)| {
            // A place in a statement that the caller never wrote would mislead.
            let answer = engine.evaluate(&question.input).map_err(|error| {
                Error::new(error.kind(), format!("{}, in solving {}", error.message(), question.input))
            })?;
            Ok(Self {
                topic,
                level,
                language,
                question: question.worded(language),
                input: question.input,
                answer,
            })
        };
        questions.into_iter().map(solve).collect()
    }

    /// The topic that it was drawn from.
    pub fn topic(&self) -> &'static Topic {
        self.topic
    }

    /// The level that it was drawn at.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The question as plain text, with any system or matrix on lines of its own.
    pub fn question(&self) -> String {
        self.question.question_text(self.language)
    }

    /// The statement that answers the question, in the `math` syntax.
    pub fn input(&self) -> &str {
        &self.input
    }

    /// The answer, with its steps.
    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// The question and its solution, to be pushed onto a [`Document`](crate::Document).
    pub fn item(&self) -> Item {
        self.question.clone().solved_by(&self.answer)
    }
}

/// The questions of one topic at one level. Its kinds take turns.
struct Pool {
    topic: &'static Topic,
    dice: Dice,
    kinds: Vec<Kind>,
    drawn: usize,
}

impl Pool {
    fn new(topic: &'static Topic, level: Level, seed: u64) -> Self {
        // Each topic and level has its own stream, so that topics on one sheet do not share their numbers.
        let mix = |state: u64, byte| (state ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        let mut dice = Dice::new(topic.name.bytes().chain([level.number()]).fold(0, mix).wrapping_add(seed));
        let mut kinds = topic.kinds[usize::from(level.number() - 1)].to_vec();
        dice.shuffle(&mut kinds);
        Self { topic, dice, kinds, drawn: 0 }
    }

    /// A question whose statement is not in `seen`, nor its numbers in this topic.
    fn next(&mut self, seen: &mut IndexSet<String>) -> Option<Question> {
        while let Some(kind) = self.kinds.pop() {
            for _ in 0..FRUITLESS_DRAWS {
                let Some(question) = kind(&mut self.dice) else { continue };
                let marks = [question.input.clone(), format!("{} {:?}", self.topic.name, question.arguments)];
                if marks.iter().all(|mark| !seen.contains(mark)) {
                    seen.extend(marks);
                    self.kinds.insert(0, kind);
                    self.drawn += 1;
                    return Some(question);
                }
            }
        }
        None
    }

    fn spent(&self, level: Level) -> Error {
        let (name, level, drawn) = (self.topic.name, level.number(), self.drawn);
        Error::limit(format!("{name} runs out of distinct questions at level {level} after {drawn}"))
            .with_hint("ask for fewer, or add another topic")
    }
}
