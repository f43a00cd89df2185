//! The sentences of lessons, in Fluent files: one for each topic and language.
//!
//! Text between backticks is a formula of the input language.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::formula::Formula;
use crate::budget::Budget;
use crate::expr::Expr;
use crate::num::Int;
use crate::render::Inline;
use crate::syntax::{Language, parse_formula};
use crate::value::Domain;

macro_rules! topics {
    ($($topic:literal),*) => {
        &[$([
            include_str!(concat!("catalogue/en/", $topic, ".ftl")),
            include_str!(concat!("catalogue/fr/", $topic, ".ftl")),
        ]),*]
    };
}

/// Each topic in English and in French.
const TOPICS: &[[&str; 2]] = topics![
    "common",
    "euclid",
    "extensions",
    "factoring",
    "galois",
    "fields",
    "groups",
    "identity",
    "irreducibility",
    "matrices",
    "modular",
    "permutations",
    "questions",
    "remainders"
];

/// Fluent formats strings only, so a formula travels through it as its number between two of these.
const MARK: char = '\u{e000}';

static ENGLISH: LazyLock<FluentBundle<FluentResource>> =
    LazyLock::new(|| bundle("en", TOPICS.iter().map(|topic| topic[0])));
static FRENCH: LazyLock<FluentBundle<FluentResource>> =
    LazyLock::new(|| bundle("fr", TOPICS.iter().map(|topic| topic[1])));

pub(crate) fn bundle(
    locale: &str,
    sources: impl IntoIterator<Item = &'static str>,
) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(vec![locale.parse().unwrap_or_default()]);
    bundle.set_use_isolating(false);
    for source in sources {
        bundle.add_resource_overriding(
            FluentResource::try_new(source.into()).unwrap_or_else(|(readable, _)| readable),
        );
    }
    bundle
}

/// Words and formulas: a sentence, a reason or a cell of a table.
#[derive(Clone, Debug, Default)]
pub(super) struct Phrase(pub(super) Vec<Inline>);

impl Phrase {
    pub(super) fn text(text: &str) -> Self {
        Self(vec![Inline::Text(text.into())])
    }

    /// The name of a group, such as `C2 × D4`, with its subscripts set as such.
    pub(super) fn group_name(name: &str) -> Self {
        let piece = |word: &str| {
            let is_symbol =
                word.starts_with(char::is_alphabetic) && word.chars().all(|c| c.is_ascii_alphanumeric());
            if is_symbol { Inline::Math(Formula::symbol(word).expr()) } else { Inline::Text(word.into()) }
        };
        Self(
            name.split(' ').map(|word| vec![piece(word)]).collect::<Vec<_>>().join(&Inline::Text(" ".into())),
        )
    }

    /// Items with commas between.
    pub(super) fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let items: Vec<_> = items.into_iter().map(|item| item.into().0).collect();
        Self(items.join(&Inline::Text(", ".into())))
    }
}

impl<T: Into<Formula>> From<T> for Phrase {
    fn from(formula: T) -> Self {
        Self(vec![Inline::Math(formula.into().expr())])
    }
}

impl From<&Domain> for Phrase {
    fn from(domain: &Domain) -> Self {
        Self(vec![Inline::Math(domain.name())])
    }
}

pub(super) enum Argument {
    Phrase(Phrase),
    /// It can select a plural.
    Count(usize),
    /// It selects a variant of the message, and is not printed.
    Case(&'static str),
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<&'static str> for Argument {
    fn from(case: &'static str) -> Self {
        Self::Case(case)
    }
}

macro_rules! phrase_arguments {
    ($($type:ty),*) => {$(
        impl From<$type> for Argument {
            fn from(phrase: $type) -> Self {
                Self::Phrase(phrase.into())
            }
        }
    )*};
}
phrase_arguments!(Phrase, Formula, &Formula, &Int, &Domain);

pub(super) fn has_message(key: &str) -> bool {
    ENGLISH.has_message(key)
}

/// The message `key`, with its arguments put in.
pub(super) fn phrase(language: Language, key: &str, arguments: &[(&str, Argument)]) -> Phrase {
    let bundle = match language {
        Language::English => &*ENGLISH,
        Language::French => &*FRENCH,
    };
    let mut values = FluentArgs::new();
    for (k, (name, argument)) in arguments.iter().enumerate() {
        match argument {
            Argument::Phrase(_) => values.set(*name, format!("{MARK}{k}{MARK}")),
            Argument::Count(count) => values.set(*name, *count),
            Argument::Case(case) => values.set(*name, *case),
        }
    }
    let mut errors = Vec::new();
    let pattern = bundle.get_message(key).and_then(|message| message.value());
    let text =
        pattern.map_or(key.into(), |pattern| bundle.format_pattern(pattern, Some(&values), &mut errors));
    debug_assert!(pattern.is_some() && errors.is_empty(), "{key}: {errors:?}");
    let mut pieces = Vec::new();
    for (k, part) in text.replace('\n', " ").split(MARK).enumerate() {
        match part.parse().ok().filter(|_| k % 2 == 1).and_then(|index: usize| arguments.get(index)) {
            Some((_, Argument::Phrase(phrase))) => pieces.extend(phrase.0.iter().cloned()),
            _ => pieces.extend(with_formulas(part)),
        }
    }
    Phrase(pieces)
}

pub(crate) fn formula(text: &str) -> Option<Expr> {
    parse_formula(text, Budget::UNLIMITED).ok()
}

pub(crate) fn with_formulas(text: &str) -> impl Iterator<Item = Inline> {
    text.split('`').enumerate().filter(|(_, part)| !part.is_empty()).map(|(k, part)| {
        let formula = (k % 2 == 1).then(|| formula(part)).flatten();
        formula.map_or_else(|| Inline::Text(part.into()), Inline::Math)
    })
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Each key with the arguments that its message uses.
    fn messages(column: usize) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
        let (mut messages, mut key) = (BTreeMap::new(), "");
        for line in TOPICS.iter().flat_map(|topic| topic[column].lines()) {
            if line.starts_with(char::is_alphabetic) {
                key = line.split(' ').next().unwrap();
                assert!(messages.insert(key, BTreeSet::new()).is_none(), "{key} is defined twice");
            }
            for rest in line.split('$').skip(1) {
                let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                messages.get_mut(key).unwrap().insert(name);
            }
        }
        messages
    }

    #[test]
    fn languages_have_the_same_keys_and_arguments() {
        assert_eq!(messages(0), messages(1));
    }

    #[test]
    fn messages_and_their_formulas_parse() {
        for source in TOPICS.iter().flatten() {
            assert_eq!(FluentResource::try_new((*source).into()).err().map(|(_, errors)| errors), None);
            for formula in source.split('`').skip(1).step_by(2) {
                assert!(parse_formula(formula, Budget::UNLIMITED).is_ok(), "{formula}");
            }
        }
    }
}
