//! Whether a name is a variable, a call, a ring or a slip.

use super::characters::{is_greek_name, is_superscript, spell};
use super::context::{Meaning, Syntax};
use super::lexer::{Kind, Lexer, Token};
use super::parser::{Parser, Place};
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};

/// Whether a name looks like a mathematician's variable: `x`, `x1`, `x_n`, `alpha`.
pub(super) fn is_variable_like(name: &str) -> bool {
    let stem = name.split('_').next().unwrap_or(name).trim_end_matches(|c: char| c.is_ascii_digit());
    stem.chars().count() == 1 || is_greek_name(stem)
}

/// The spelling under which `text` is read, if it is one name: `α₁` is `alpha_1`, and `x²` is none.
pub(crate) fn plain_name(text: &str) -> Option<Name> {
    let name = spell(text);
    let token = Lexer::new(&name, 0).next_token();
    let is_whole = token.kind == Kind::Name && token.span() == (0..name.len());
    (is_whole && !text.contains(is_superscript) && spell(&name) == name).then_some(name)
}

pub(crate) fn usual_name(alias: &str) -> Option<&'static str> {
    match alias {
        "pgcd" => Some("gcd"),
        "ppcm" => Some("lcm"),
        "ln" => Some("log"),
        _ => None,
    }
}

impl Parser<'_> {
    /// What a name stands for, the parser's own names included.
    pub(super) fn meaning(&self, name: &str) -> Meaning {
        match name {
            "ZZ" | "QQ" | "RR" | "CC" => Meaning::Structure,
            "GF" => Meaning::Operator { takes_structures: false },
            _ => match (self.names.meaning(name), usual_name(name)) {
                (Meaning::Unknown, Some(usual)) => self.names.meaning(usual),
                (meaning, _) => meaning,
            },
        }
    }

    pub(super) fn name(&mut self) -> Result<Id> {
        let text = self.text(self.token);
        if let &[letter] = text.as_bytes()
            && !matches!(letter, b'Z' | b'Q' | b'R' | b'C')
        {
            let token = self.advance();
            if self.token.kind == Kind::Open {
                return self.after_name(&Name::new(text), self.meaning(text), token);
            }
            let known = self.letters[usize::from(letter)];
            let id = known.unwrap_or_else(|| self.add(Node::Symbol(&Name::new(text)), token.start));
            self.letters[usize::from(letter)] = Some(id);
            return Ok(id);
        }
        let name = spell(text);
        let meaning = self.meaning(&name);
        if meaning == Meaning::Unknown && self.split(&name) {
            return self.name();
        }
        let token = self.advance();
        match self.structure(&name, meaning, token)? {
            Some(structure) => Ok(structure),
            None => self.after_name(&name, meaning, token),
        }
    }

    fn after_name(&mut self, name: &Name, meaning: Meaning, token: Token) -> Result<Id> {
        let is_called = self.at_parenthesis();
        match meaning {
            Meaning::Callable if is_called => return self.call(name, false, token),
            Meaning::Function | Meaning::Operator { .. } if is_called => {
                let usual = usual_name(name).map_or_else(|| name.clone(), Name::new_static);
                return self.call(&usual, meaning == Meaning::Operator { takes_structures: true }, token);
            }
            Meaning::Function | Meaning::Operator { .. } => self.check_not_applied(name, meaning, token)?,
            Meaning::Unknown if is_called => self.check_is_factor(name, token)?,
            Meaning::Unknown => self.note_glued_argument(name),
            Meaning::Value | Meaning::Callable | Meaning::Structure => {}
        }
        Ok(self.add(Node::Symbol(name), token.start))
    }

    fn call(&mut self, name: &Name, expects_structure: bool, token: Token) -> Result<Id> {
        let base = self.items(Place { expects_structure, ..Place::default() })?;
        Ok(self.gather_call(name, base, token.start))
    }

    /// Refuses `sin x`, `sin^2(x)` and `factor x^2 - 1`, which would otherwise be products.
    fn check_not_applied(&self, name: &str, meaning: Meaning, token: Token) -> Result<()> {
        let is_function = meaning == Meaning::Function;
        let hint = match self.token.kind {
            _ if name.chars().count() == 1 => return Ok(()),
            // A variable may bear a function's name, as LaTeX's `\zeta` does, and `zeta^2 - 1` must parse back.
            Kind::Caret | Kind::Superscript if self.is_whole_power() => return Ok(()),
            Kind::Minus if self.peek().start > self.token.end => return Ok(()),
            Kind::Caret | Kind::Superscript if is_function => format!("write a power as {name}(x)^2"),
            Kind::Minus if is_function => format!("write {name}(-…)"),
            Kind::Number | Kind::Name if is_function => {
                format!("write {name}({})", self.quote(self.token.span()))
            }
            kind if kind.starts_operand() && kind != Kind::Open => format!("write {name}(…)"),
            _ => return Ok(()),
        };
        Err(Error::syntax(format!("{name} needs its argument in parentheses"))
            .at(token.span())
            .with_hint(hint))
    }

    /// Whether a plain exponent begins here that no operand follows, unlike that of `sin^2(x)`.
    fn is_whole_power(&self) -> bool {
        let mut ahead = self.lexer;
        let is_plain = self.token.kind == Kind::Superscript || ahead.next_token().kind == Kind::Number;
        is_plain && !ahead.next_token().kind.starts_operand()
    }

    /// Lets an unknown name before a parenthesis pass as a factor only if it looks like a variable.
    fn check_is_factor(&mut self, name: &str, token: Token) -> Result<()> {
        if !is_variable_like(name) {
            let message = match self.names.suggest(name) {
                Some(suggestion) => format!("unknown function {name}; did you mean {suggestion}?"),
                None => format!("unknown function {name}"),
            };
            let hint = format!("if {name} is a variable, write {name}*(…)");
            return Err(Error::syntax(message).at(token.span()).with_hint(hint));
        }
        let mut ahead = self.lexer;
        if name == "Q" {
            self.note(|_| "Q(…) was read as a product; for the field, write QQ(…)".into());
        } else if matches!(ahead.next_token().kind, Kind::Number | Kind::Name)
            && ahead.next_token().kind == Kind::Close
        {
            self.note(|_| format!("{name}(…) was read as a product, since {name} is not defined"));
        }
        Ok(())
    }

    /// Points out that `sqrt2` and `sinx` are variables.
    fn note_glued_argument(&mut self, name: &str) {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == 'x');
        let argument = &name[stem.len()..];
        if self.syntax == Syntax::Math
            && stem.len() > 1
            && !argument.is_empty()
            && self.meaning(stem) == Meaning::Function
        {
            self.note(|_| {
                format!("{name} was read as one variable; for the function, write {stem}({argument})")
            });
        }
    }
}
