//! The comment after an answer, in the language of the working.

use super::document::Inline;
use crate::budget::Budget;
use crate::syntax::{Language, parse_formula};

/// A longer formula of a comment is not read again to be typeset.
const LONGEST_FORMULA: usize = 10_000;

/// The reasons that the engine gives, and their French. `{}` is a formula, and `{+}` another reason.
const REASONS: &str = include_str!("reasons.txt");

/// What qualifies an answer. The formulas are in the plain syntax.
#[derive(Clone, Debug, Default)]
pub(crate) struct Remark {
    pub(crate) counterexample: Vec<(String, String)>,
    pub(crate) conditions: Vec<String>,
    pub(crate) reason: Option<String>,
}

enum Piece {
    Words(String),
    Formula(String),
}

impl Remark {
    /// One line, whose formulas parse.
    pub(crate) fn text(&self, language: Language) -> Option<String> {
        let pieces = self.pieces(language);
        let texts = pieces.iter().map(|(Piece::Words(text) | Piece::Formula(text))| text.as_str());
        (!pieces.is_empty()).then(|| texts.collect())
    }

    pub(super) fn sentence(&self, language: Language) -> Vec<Inline> {
        let inline = |piece| match piece {
            Piece::Formula(text) if text.len() <= LONGEST_FORMULA => {
                parse_formula(&text, Budget::UNLIMITED).map_or(Inline::Text(text), Inline::Math)
            }
            Piece::Words(text) | Piece::Formula(text) => Inline::Text(text),
        };
        self.pieces(language).into_iter().map(inline).collect()
    }

    fn pieces(&self, language: Language) -> Vec<Piece> {
        let is_french = language == Language::French;
        let (example, proviso) =
            if is_french { ("contre-exemple : ", "si ") } else { ("counterexample: ", "where ") };
        let point = self.counterexample.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        let mut parts = Vec::new();
        for (opening, formulas) in [(example, point), (proviso, self.conditions.clone())] {
            let item = |(k, formula)| {
                [Piece::Words(if k == 0 { opening } else { ", " }.into()), Piece::Formula(formula)]
            };
            parts.push(formulas.into_iter().enumerate().flat_map(item).collect());
        }
        parts.extend(
            self.reason
                .iter()
                .flat_map(|reason| reason.split("; "))
                .map(|reason| translated(reason, is_french)),
        );
        let mut pieces = Vec::new();
        for part in parts.into_iter().filter(|part: &Vec<Piece>| !part.is_empty()) {
            pieces.extend(
                (!pieces.is_empty()).then(|| Piece::Words(if is_french { " ; " } else { "; " }.into())),
            );
            pieces.extend(part);
        }
        pieces
    }
}

/// A reason by the first pattern that it fits, or else as it is.
fn translated(reason: &str, is_french: bool) -> Vec<Piece> {
    let fits = |line: &'static str| {
        let (english, french) = line.split_once(" => ")?;
        Some((if is_french { french } else { english }, gaps(reason, english)?))
    };
    let Some((pattern, gaps)) = REASONS.lines().find_map(fits) else {
        return vec![Piece::Words(reason.into())];
    };
    let mut parts = pattern.split('{');
    let mut pieces = Vec::from_iter(parts.next().map(|words| Piece::Words(words.into())));
    for (part, gap) in parts.zip(gaps) {
        let (kind, words) = part.split_once('}').unwrap_or_default();
        pieces.extend(if kind == "+" {
            translated(gap, is_french)
        } else {
            vec![Piece::Formula(gap.into())]
        });
        pieces.push(Piece::Words(words.into()));
    }
    pieces
}

/// What `text` has in the gaps of `pattern`, if it fits.
fn gaps<'a>(text: &'a str, pattern: &str) -> Option<Vec<&'a str>> {
    let mut parts = pattern.split('{');
    let (mut rest, mut gaps) = (text.strip_prefix(parts.next()?)?, Vec::new());
    for part in parts {
        let (gap, after) = match part.split_once('}')?.1 {
            "" => (rest, ""),
            words => rest.split_once(words)?,
        };
        gaps.push(gap);
        rest = after;
    }
    rest.is_empty().then_some(gaps)
}
