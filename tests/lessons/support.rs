//! Seeded draws, and the check that every lesson goes through.

use bezout::{Engine, Format, Language, Result, Settings, Step, Truth};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        self.0.next_u64() % bound.max(1)
    }
}

pub(crate) fn for_seeds(cases: u64, law: impl Fn(&mut Random) -> Result<()>) {
    (0..cases).for_each(|seed| law(&mut Random(ChaCha8Rng::seed_from_u64(seed))).unwrap());
}

fn claims(steps: &[Step]) -> Vec<String> {
    steps.iter().flat_map(|step| [step.claims(), claims(step.steps())].concat()).collect()
}

/// The English text of a lesson, once its claims are found true and the same in French.
pub(crate) fn checked(input: &str) -> String {
    let [english, french] = [Language::English, Language::French].map(|language| {
        let answer = Engine::new(Settings::default().steps(true).language(language)).evaluate(input);
        answer.unwrap_or_else(|error| panic!("{input}: {error}"))
    });
    assert!(!english.steps().is_empty(), "{input}");
    assert_eq!(claims(english.steps()), claims(french.steps()), "{input}");
    for claim in claims(english.steps()) {
        let truth = Engine::default().evaluate(&claim).map(|answer| answer.truth());
        assert_eq!(truth, Ok(Some(Truth::True)), "{input}: {claim}");
    }
    for format in [Format::Text, Format::Markdown, Format::Latex, Format::Html] {
        assert_ne!(english.render(format), french.render(format), "{input}");
    }
    english.render(Format::Text)
}

pub(crate) fn assert_teaches(input: &str, passages: &[&str]) {
    let text = checked(input);
    assert!(passages.iter().all(|passage| text.contains(passage)), "{passages:?} in\n{text}");
}

pub(crate) fn pick<'a>(random: &mut Random, items: &[&'a str]) -> &'a str {
    items[random.below(items.len() as u64) as usize]
}

pub(crate) fn integer(random: &mut Random, bound: u64) -> i64 {
    random.below(2 * bound + 1) as i64 - bound as i64
}
