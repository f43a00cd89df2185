//! Cutting one statement into tokens.

use super::commands;
use super::token::{Fence, Kind, Token};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::syntax::characters::{fold, greek_name, is_superscript, word_for};

/// A token, its node and their edges.
const BYTES_PER_TOKEN: f64 = 160.0;
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ______abcdefghijklmnopqrstuvwxyz";

struct Lexer<'a> {
    source: &'a str,
    position: usize,
    /// Where the token being read begins.
    start: usize,
    tokens: Vec<Token<'a>>,
    /// How many fences are open. While any is, a line end is a space.
    depth: usize,
    is_in_dollars: bool,
    /// The side that the last command gave to the coming bracket, and where that command begins.
    size: Option<(&'a str, usize)>,
}

/// The tokens of the next statement, if there is one, and whether it ends in `;`.
///
/// `position` moves past the statement, even when it is faulty.
pub(in crate::syntax) fn read_tokens<'a>(
    source: &'a str,
    position: &mut usize,
    budget: &Budget,
) -> Option<Result<(Vec<Token<'a>>, bool)>> {
    let (tokens, start) = (Vec::new(), *position);
    let mut lexer =
        Lexer { source, position: start, start, tokens, depth: 0, is_in_dollars: false, size: None };
    let (mut fault, mut is_silent) = (None, false);
    for turn in 0.. {
        let Some(c) = lexer.rest().chars().next() else { break };
        lexer.start = lexer.position;
        lexer.position += c.len_utf8();
        let plain = fold(c);
        if lexer.depth == 0 && (plain == ';' || matches!(plain, '\n' | '\r') && !lexer.goes_on()) {
            if lexer.tokens.is_empty() && fault.is_none() {
                continue;
            }
            is_silent = plain == ';';
            break;
        }
        let room =
            budget.poll_at(turn).and_then(|()| budget.reserve(lexer.tokens.len() as f64 * BYTES_PER_TOKEN));
        if let Err(error) = room {
            *position = source.len();
            return Some(Err(error.at(start..source.len())));
        }
        if let Err(error) = lexer.character(plain) {
            fault.get_or_insert(error.at(lexer.start..lexer.position));
        }
    }
    *position = lexer.position;
    match (fault, lexer.size) {
        (Some(error), _) => Some(Err(error)),
        (None, Some((_, start))) => Some(Err(missing_bracket().at(start..lexer.position))),
        (None, None) => (!lexer.tokens.is_empty()).then_some(Ok((lexer.tokens, is_silent))),
    }
}

/// Whether `text` begins by opening (1) or closing (-1) a fence that is no bracket but may span lines.
pub(in crate::syntax) fn fence_at(text: &str, open: usize) -> isize {
    match text {
        _ if text.starts_with(r"\begin") || (text.starts_with("$$") && open == 0) => 1,
        _ if text.starts_with(r"\end") || text.starts_with("$$") => -1,
        _ => 0,
    }
}

fn missing_bracket() -> Error {
    Error::syntax("a bracket must follow this command")
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.position..]
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !test(c)).unwrap_or(rest.len())];
        self.position += taken.len();
        taken
    }

    /// Consumes `text`, and the spaces before it, if it comes next.
    fn eat(&mut self, text: &str) -> bool {
        let after = self.rest().trim_start_matches([' ', '\t']).strip_prefix(text);
        self.position = after.map_or(self.position, |after| self.source.len() - after.len());
        after.is_some()
    }

    /// Whether the line that has just ended cannot be a whole statement, or the next cannot begin one.
    fn goes_on(&self) -> bool {
        self.tokens.last().is_some_and(|last| {
            last.kind.is_operation()
                || last.kind.is_relation()
                || last.kind == Kind::Break
                || self.rest().trim_start_matches(['\n', ' ', '\t']).starts_with(['=', '&'])
        })
    }

    fn push(&mut self, mut kind: Kind, text: &'a str) -> Result<()> {
        if let Some((side, start)) = self.size.take() {
            self.start = start;
            kind = match (kind, side) {
                (Kind::Point, _) => return Ok(()),
                (Kind::Bar, "l") => Kind::Open(Fence::Bar),
                (Kind::Bar, "r") => Kind::Close(Fence::Bar),
                (Kind::Open(Fence::Brace) | Kind::Close(Fence::Brace), _) => return Err(missing_bracket()),
                (Kind::Bar | Kind::Open(_) | Kind::Close(_) | Kind::Slash, _) => kind,
                _ => return Err(missing_bracket()),
            };
        }
        match kind {
            Kind::Open(_) => self.depth += 1,
            Kind::Close(_) => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.tokens.push(Token { kind, text, start: self.start, end: self.position });
        Ok(())
    }

    fn push_as_typed(&mut self, kind: Kind) -> Result<()> {
        self.push(kind, &self.source[self.start..self.position])
    }

    fn character(&mut self, c: char) -> Result<()> {
        let before = &self.source[..self.start];
        match c {
            ' ' | '\t' | '\n' | '\r' | '~' => Ok(()),
            '\\' => self.command(),
            '%' if !self.tokens.is_empty() && !before.trim_end_matches([' ', '\t']).ends_with('\n') => {
                Err(Error::syntax("% would hide the rest of the line")
                    .with_hint(r"write \% for a percentage"))
            }
            '#' | '%' => {
                self.take_while(|c| !matches!(c, '\n' | '\r'));
                Ok(())
            }
            '0'..='9' if self.source.as_bytes()[self.start].is_ascii() => {
                self.take_while(|c| c.is_ascii_digit());
                self.push_as_typed(Kind::Digits)
            }
            'a'..='z' | 'A'..='Z' => self.push(Kind::Letter, &ALPHABET[c as usize - 'A' as usize..][..1]),
            '$' => {
                self.position += usize::from(self.rest().starts_with('$'));
                self.is_in_dollars = !self.is_in_dollars;
                self.push_as_typed(if self.is_in_dollars { Kind::Open } else { Kind::Close }(Fence::Math))
            }
            ':' if self.eat("=") => self.push_as_typed(Kind::Define),
            '=' if self.rest().starts_with('=') && self.eat("=") => self.push_as_typed(Kind::Equal),
            // `n!=6` is about a factorial, and `x != 0` is not.
            '!' if before.ends_with(' ') && self.rest().starts_with('=') && self.eat("=") => {
                self.push_as_typed(Kind::NotEqual)
            }
            '<' | '>' | '≤' | '≥' => Err(Error::unsupported("inequalities are not supported")),
            '\'' => Err(Error::unsupported("primes and derivatives are not supported")),
            ':' | '±' | '∫' | '≈' | '∈' | '…' => {
                Err(Error::unsupported(format!("{c} is not supported")))
            }
            _ if is_superscript(c) => {
                self.take_while(is_superscript);
                self.push_as_typed(Kind::Superscript)
            }
            _ => match (commands::sign(c), greek_name(c), word_for(c)) {
                (Some(kind), ..) => self.push_as_typed(kind),
                (_, Some(name), _) => self.push(Kind::Letter, name),
                (.., Some(ring)) => self.push(Kind::Blackboard, &ring[1..]),
                _ => Err(Error::syntax(format!("unexpected character {}", c.escape_debug()))),
            },
        }
    }

    fn command(&mut self) -> Result<()> {
        let mut name = self.take_while(|c| c.is_ascii_alphabetic());
        if name.is_empty() {
            name = &self.rest()[..self.rest().chars().next().map_or(0, char::len_utf8)];
            self.position += name.len();
        }
        if let Some((kind, text)) = commands::command(name) {
            if kind == Kind::Break {
                self.skip_row_spacing();
            }
            return self.push(kind, text);
        }
        if let Some(side) = commands::size_side(name) {
            return self.size.replace((side, self.start)).map_or(Ok(()), |_| Err(missing_bracket()));
        }
        if let Some(kind) = commands::font(name) {
            return self.font(kind);
        }
        match name {
            "begin" | "end" => self.environment(name == "begin"),
            "boxed" | "fbox" | "mathop" if self.eat("{") => self.push(Kind::Open(Fence::Boxed), name),
            "boxed" | "fbox" | "mathop" => Err(Error::syntax(format!(r"\{name} needs braces"))),
            "not" if self.eat("=") || self.eat(r"\equiv") => self.push(Kind::NotEqual, name),
            _ if commands::is_blank(name) => Ok(()),
            _ if commands::is_aside(name) => self.braced().map(drop),
            _ if commands::is_unsupported(name) => {
                Err(Error::unsupported(format!(r"\{name} is not supported")))
            }
            _ => Err(Error::syntax(format!(r"unknown command \{name}"))),
        }
    }

    /// The `[2pt]` of `\\[2pt]`.
    fn skip_row_spacing(&mut self) {
        let Some(length) = self.rest().strip_prefix('[') else { return };
        let unit = length.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | '-'));
        if ["pt]", "em]", "ex]", "mm]", "cm]"].iter().any(|known| unit.starts_with(known)) {
            self.position = self.source.len() - unit.len() + "pt]".len();
        }
    }

    /// The text between the braces that come next.
    fn braced(&mut self) -> Result<&'a str> {
        if !self.eat("{") {
            return Err(Error::syntax("an argument in braces must follow this command"));
        }
        let (rest, mut depth) = (self.rest(), 1_usize);
        let end = rest.bytes().position(|byte| {
            depth = depth + usize::from(byte == b'{') - usize::from(byte == b'}');
            depth == 0
        });
        self.position += end.map_or(rest.len(), |end| end + 1);
        end.map(|end| &rest[..end]).ok_or_else(|| Error::syntax("this { is never closed"))
    }

    fn environment(&mut self, begins: bool) -> Result<()> {
        let name = self.braced()?;
        let fence = commands::environment(name)
            .ok_or_else(|| Error::unsupported(format!("the environment {name} is not supported")))?;
        if begins
            && name == "array"
            && !self.braced()?.chars().all(|c| "lcr|*{} ".contains(c) || c.is_ascii_digit())
        {
            return Err(Error::syntax("an array begins with its columns, like {cc}"));
        }
        self.push(if begins { Kind::Open(fence) } else { Kind::Close(fence) }, name)
    }

    fn font(&mut self, kind: Kind) -> Result<()> {
        if !self.eat("{") {
            self.take_while(|c| c == ' ');
            let letter = self.rest().get(..1).filter(|letter| letter.as_bytes()[0].is_ascii_alphabetic());
            let letter =
                letter.ok_or_else(|| Error::syntax("an argument in braces must follow this command"))?;
            self.position += 1;
            return self.push(kind, letter);
        }
        let inside = self.position;
        let content = self.take_while(|c| !matches!(c, '{' | '}'));
        let is_flat = self.eat("}");
        let word = [r"\ ", r"\,", r"\;"].iter().fold(content.trim_matches('~'), |word, space| {
            word.trim_start_matches(space).trim_end_matches(space)
        });
        let word = word.trim();
        let is_word = word.starts_with(char::is_alphabetic)
            && word.split(r"\_").all(|part| part.chars().all(char::is_alphanumeric));
        match (kind, word) {
            _ if is_flat && is_word => self.push(commands::keyword(word).unwrap_or(kind), word),
            (Kind::Prose, "") if is_flat => Ok(()),
            (Kind::Prose, ".") if is_flat => self.push(Kind::Point, word),
            (Kind::Prose, _) if !is_flat || word.contains(char::is_alphabetic) => {
                Err(Error::unsupported("words inside a formula are not supported"))
            }
            (Kind::Upright | Kind::Prose, _) => {
                self.position = inside;
                self.push(Kind::Open(Fence::Boxed), "")
            }
            _ => Err(Error::syntax("a name must stand between these braces")),
        }
    }
}
