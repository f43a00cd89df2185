//! A question before it is put into words, and the catalogue that words it.
//!
//! A message is a sentence. Its attribute `.display`, if it has one, is set on lines of its own:
//! a formula, or the equations of a system with `;` between them.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use crate::expr::{Expr, Node};
use crate::lesson::catalogue::{bundle, formula, with_formulas};
use crate::render::{Block, Item};
use crate::syntax::Language;

const SOURCES: [&str; 2] = [include_str!("catalogue/en.ftl"), include_str!("catalogue/fr.ftl")];

static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| bundle("en", [SOURCES[0]]));
static FRENCH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| bundle("fr", [SOURCES[1]]));

/// `ask!("key", "gcd({a}, {b})", a, b)` is the question that the statement answers.
/// It is worded by the message `key`, which is given `a` and `b`.
macro_rules! ask {
    ($key:expr, $input:literal $(, $name:ident)*) => {
        Some($crate::exercise::question::Question {
            key: $key,
            input: format!($input),
            arguments: vec![$((stringify!($name), $name.to_string())),*],
        })
    };
}
pub(super) use ask;

pub(super) struct Question {
    pub(super) key: &'static str,
    /// The statement whose working is the solution.
    pub(super) input: String,
    /// Formulas in the strict syntax, or words that select a variant.
    pub(super) arguments: Vec<(&'static str, String)>,
}

impl Question {
    pub(super) fn worded(&self, language: Language) -> Item {
        let (sentence, display) = message(self.key, &self.arguments, language);
        let item = Item::default().sentence(with_formulas(&sentence).collect());
        display.as_deref().map(block).into_iter().fold(item, Item::display)
    }
}

/// A message with no formula and no argument.
pub(super) fn plain_words(key: &str, language: Language) -> String {
    message(key, &[], language).0
}

fn message(key: &str, arguments: &[(&str, String)], language: Language) -> (String, Option<String>) {
    let bundle = match language {
        Language::English => &*ENGLISH,
        Language::French => &*FRENCH,
    };
    let values: FluentArgs<'_> = arguments.iter().map(|(name, value)| (*name, value.as_str())).collect();
    let (message, mut errors) = (bundle.get_message(key), Vec::new());
    let mut fill = |pattern| bundle.format_pattern(pattern, Some(&values), &mut errors).replace('\n', " ");
    let sentence = message.as_ref().and_then(|message| message.value()).map(&mut fill);
    let display = message.and_then(|message| message.get_attribute("display")).map(|part| fill(part.value()));
    debug_assert!(sentence.is_some() && errors.is_empty(), "{key}: {errors:?}");
    (sentence.unwrap_or_else(|| key.into()), display)
}

fn block(display: &str) -> Block {
    let formulas: Vec<Expr> = display.split(';').filter_map(formula).collect();
    debug_assert_eq!(formulas.len(), display.split(';').count(), "{display}");
    match &formulas[..] {
        [alone] => named_matrix(alone).unwrap_or_else(|| Block::Formula(alone.clone())),
        _ => Block::System(formulas),
    }
}

/// `M = [[…], …]`, set in rows and columns.
fn named_matrix(equality: &Expr) -> Option<Block> {
    let Node::Equal(&[name, matrix]) = equality.node() else { return None };
    let items = |id| if let Node::List(items) = equality.graph().node(id) { Some(items) } else { None };
    let row = |&id| Some(items(id)?.iter().map(|&entry| equality.at(entry)).collect());
    let rows = items(matrix)?.iter().map(row).collect::<Option<_>>()?;
    Some(Block::Matrix { name: Some(equality.at(name)), rows })
}
