//! The notations for rings: `Q` for `QQ`, `Z/12Z`, `𝔽₉`, and the brackets that follow them.

use super::characters::{fold, is_greek_name, spell};
use super::context::Meaning;
use super::lexer::{Kind, Token};
use super::parser::{Parser, Place};
use crate::error::Result;
use crate::expr::{Id, Name, Node};
use crate::num::{Int, Rational};

/// How many tokens after `Z/` are searched for the `Z` that closes the modulus.
const LONGEST_MODULUS: usize = 32;

impl Parser<'_> {
    /// The ring that the name just consumed begins, if it is written in a special way.
    pub(super) fn structure(&mut self, name: &Name, meaning: Meaning, token: Token) -> Result<Option<Id>> {
        if self.text(token).starts_with('𝔽') && name != "GF" {
            return self.finite_field(name[2..].trim_start_matches('_'), token).map(Some);
        }
        let is_short = meaning == Meaning::Unknown && matches!(name.as_str(), "Z" | "Q" | "R" | "C");
        if is_short && self.place.is_adjoined && !self.adjoined_letters.contains(name) {
            self.adjoined_letters.push(name.clone());
        }
        let is_short = is_short && !self.adjoined_letters.contains(name);
        let is_ring = is_short && (self.place.expects_structure || self.token.kind == Kind::OpenSquare);
        let is_integers = name == "ZZ" || (is_short && name == "Z");
        if is_integers && self.token.kind == Kind::Slash && self.peek().kind != Kind::OpenSquare {
            let closer = self.find_closing_z();
            if closer.is_some() || is_ring || name == "ZZ" {
                return self.residues(token, closer).map(Some);
            }
        }
        Ok(is_ring.then(|| self.add(Node::Symbol(&Name::new(name.repeat(2))), token.start)))
    }

    /// Whether what follows is plainly a structure: `Z/2 * Z…`, `Z^3/[…` or `Q(sqrt…`.
    pub(super) fn begins_structure(&self) -> bool {
        let (letter, mut ahead) = (self.text(self.token), self.lexer);
        if !matches!(letter, "Z" | "Q") {
            return false;
        }
        let tokens: [Token; 4] = std::array::from_fn(|_| ahead.next_token());
        match (letter, tokens.map(|token| token.kind)) {
            ("Z", [Kind::Slash, Kind::Number, Kind::Star, _]) => self.text(tokens[3]) == "Z",
            ("Z", [Kind::Caret, Kind::Number, Kind::Slash, Kind::OpenSquare]) => true,
            ("Q", [Kind::Open, Kind::Name, Kind::Open, _]) => {
                matches!(self.text(tokens[1]), "sqrt" | "cbrt" | "zeta" | "root")
            }
            _ => false,
        }
    }

    fn finite_field(&mut self, size: &str, token: Token) -> Result<Id> {
        let size = match size.bytes().next() {
            Some(b'0'..=b'9') if size.bytes().all(|digit| digit.is_ascii_digit()) => {
                let size = Rational::from(Int::from_digits(size.as_bytes(), self.budget)?);
                self.add(Node::Number(&size), token.start)
            }
            Some(b'a'..=b'z' | b'A'..=b'Z') => self.add(Node::Symbol(&Name::new(size)), token.start),
            _ => return Err(self.unreadable("the size of this field", token).with_hint("write GF(9)")),
        };
        Ok(self.add(Node::Call(&Name::new_static("GF"), &[size]), token.start))
    }

    /// `ZZ/n` is one operand, so that `ZZ/2 * ZZ/3` is a product of two and `ZZ/7[x]` a ring over one.
    fn residues(&mut self, integers: Token, closer: Option<Token>) -> Result<Id> {
        let ring = self.add(Node::Symbol(&Name::new_static("ZZ")), integers.start);
        let modulus = match closer {
            Some(closer) => {
                // The closer may be the tail of a name, as in `Z/pZ`, so the text itself is cut short.
                let source = self.lexer.source;
                self.lexer.source = &source[..closer.start];
                self.advance();
                let modulus = self.nested(Place::default(), Self::product)?;
                if self.token.kind != Kind::End {
                    return Err(self.unexpected());
                }
                (self.lexer.source, self.lexer.position, self.token) = (source, closer.end, closer);
                self.advance();
                modulus
            }
            None => {
                self.advance();
                self.nested(Place { is_modulus: true, ..Place::default() }, Self::unary)?
            }
        };
        Ok(self.add(Node::Div(ring, modulus), integers.start))
    }

    /// The final `Z` of `Z/12Z`, `Z/pZ` or `ℤ/2^5ℤ`, when the current token is the slash.
    fn find_closing_z(&self) -> Option<Token> {
        let (mut ahead, mut depth, mut follows_operand) = (self.lexer, 0_usize, false);
        for _ in 0..LONGEST_MODULUS {
            let token = ahead.next_token();
            match token.kind {
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.checked_sub(1)?,
                Kind::Name if depth == 0 => {
                    let closer = self.z_suffix(token).filter(|z| follows_operand || z.start > token.start);
                    if closer.is_some() {
                        return closer;
                    }
                }
                Kind::Name | Kind::Number | Kind::Caret | Kind::Superscript | Kind::Bang => {}
                _ if depth > 0 => {}
                _ => return None,
            }
            follows_operand = token.kind != Kind::Caret;
        }
        None
    }

    fn z_suffix(&self, token: Token) -> Option<Token> {
        let text = self.text(token);
        let stem = text.trim_end_matches(|c| matches!(fold(c), 'Z' | 'ℤ'));
        let (name, modulus) = (spell(text), spell(stem));
        let is_free = name == "ZZ" || self.meaning(&name) == Meaning::Unknown;
        let is_modulus =
            modulus.len() <= 2 || is_greek_name(&modulus) || self.meaning(&modulus) == Meaning::Value;
        let is_closer = matches!(&name[modulus.len().min(name.len())..], "Z" | "ZZ");
        (is_closer && is_free && is_modulus).then_some(Token { start: token.start + stem.len(), ..token })
    }

    /// Whether `id` is sure to be a ring, so that a parenthesis after it adjoins elements.
    pub(super) fn is_structure(&self, mut id: Id) -> bool {
        loop {
            match self.graph.node(id) {
                Node::Symbol(name) => return self.meaning(name) == Meaning::Structure,
                Node::Call(name, _) => return name == "GF",
                Node::Adjoin(..) => return true,
                Node::Index(base, _) | Node::Div(base, _) => id = base,
                _ => return false,
            }
        }
    }

    /// Whether the bracket that opens here holds several items.
    pub(super) fn has_comma_inside(&self) -> bool {
        let (mut ahead, mut depth) = (self.lexer, 0_usize);
        loop {
            match ahead.next_token().kind {
                Kind::Comma if depth == 0 => return true,
                Kind::Open | Kind::OpenSquare => depth += 1,
                Kind::Close | Kind::CloseSquare if depth > 0 => depth -= 1,
                Kind::Close | Kind::CloseSquare | Kind::End => return false,
                _ => {}
            }
        }
    }

    /// The `(P, Q)` that a ring is divided by, as a list.
    pub(super) fn generators(&mut self) -> Result<Id> {
        let start = self.token.start;
        let base = self.items(self.enclosed())?;
        Ok(self.gather(base, start, |items| Node::List(items)))
    }

    /// Whether the `[` here belongs to `id`. It does in `ZZ/L[1]`, but not in `ZZ/p[x]`.
    pub(super) fn takes_index(&self, id: Id) -> bool {
        match self.graph.node(id) {
            Node::Number(_) => false,
            _ if self.place.is_modulus => {
                let first = self.peek();
                first.kind != Kind::Name || self.meaning(&spell(self.text(first))) == Meaning::Value
            }
            _ => true,
        }
    }
}
