//! Recursive descent, loosest level first.
//!
//! ```text
//! statement  = [name ":="] expression (line end | ";")
//! expression = relation { "given" relation { "," relation }
//!                       | ("over" | "in" | "mod") sum | "(" "mod" sum ")" }
//! relation   = sum { ("=" | "==" | "≡") sum } | sum "!=" sum
//! sum        = product { ("+" | "-") product }
//! product    = unary { ("*" | "/") unary | unary }      the last form in `math` only
//! unary      = ("-" | "+") unary | power
//! power      = postfix [ ("^" | "**") unary | superscript ]
//! postfix    = primary { "!" | "[" items "]" | "(" items ")" }      the last after a structure only
//! primary    = number | name | name "(" items ")" | "(" expression ")" | "[" items "]"
//!            | ("√" | "∛") ("(" expression ")" | unary) | "ZZ" "/" (unary | product "ZZ")
//! items      = [ expression { "," expression } ]
//! ```

use std::cell::OnceCell;
use std::mem::replace;

use super::characters::spell;
use super::context::{MAX_NESTING, MAX_NOTES, Names, Syntax};
use super::lexer::{Kind, Lexer, Token, is_decimal_comma};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Name, Node};
use crate::num::thresholds::LONG_LIST;

/// An operand, the operation above it and their edges, in the graph and its table.
const BYTES_PER_OPERAND: f64 = 80.0;

/// Where the text being read stands, which decides what `Z`, `Q`, `R`, `C` and `[` mean.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub(super) expects_structure: bool,
    /// Directly after `ZZ/`.
    pub(super) is_modulus: bool,
    /// In an index, or the brackets of `QQ[…]` or `QQ(…)`.
    pub(super) is_adjoined: bool,
}

pub(super) struct Parser<'a> {
    pub(super) lexer: Lexer<'a>,
    /// The first token not yet consumed.
    pub(super) token: Token,
    pub(super) previous: Token,
    pub(super) syntax: Syntax,
    pub(super) names: &'a dyn Names,
    pub(super) budget: &'a Budget,
    pub(super) graph: Graph,
    pub(super) notes: Vec<String>,
    pub(super) allows_wildcards: bool,
    pub(super) place: Place,
    /// The lexer at the head of the statement.
    pub(super) origin: Lexer<'a>,
    /// A bit for each ASCII letter that is a whole name somewhere in the statement.
    pub(super) lone_letters: OnceCell<u128>,
    /// Those of `Z`, `Q`, `R`, `C` that the statement adjoins to a ring, as variables.
    pub(super) adjoined_letters: Vec<Name>,
    /// The nodes of single letters and small integers: most operands, found here without hashing.
    pub(super) letters: [Option<Id>; 128],
    pub(super) small_integers: [Option<Id>; 1000],
    /// The children of every unfinished node, innermost last.
    pub(super) pending: Vec<Id>,
    nesting: usize,
    operands: usize,
}

impl<'a> Parser<'a> {
    pub(super) fn new(origin: Lexer<'a>, syntax: Syntax, names: &'a dyn Names, budget: &'a Budget) -> Self {
        let mut lexer = origin;
        let token = lexer.next_token();
        Self {
            lexer,
            token,
            previous: Token { kind: Kind::Newline, start: token.start, end: token.start },
            syntax,
            names,
            budget,
            graph: Graph::default(),
            notes: Vec::new(),
            allows_wildcards: false,
            place: Place::default(),
            origin,
            lone_letters: OnceCell::new(),
            adjoined_letters: Vec::new(),
            letters: [None; 128],
            small_integers: [None; 1000],
            pending: Vec::new(),
            nesting: 0,
            operands: 0,
        }
    }

    #[inline]
    pub(super) fn advance(&mut self) -> Token {
        self.previous = replace(&mut self.token, self.lexer.next_token());
        self.previous
    }

    #[inline]
    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.token.kind == kind;
        if found {
            self.advance();
        }
        found
    }

    /// The token after the current one.
    pub(super) fn peek(&self) -> Token {
        { self.lexer }.next_token()
    }

    pub(super) fn text(&self, token: Token) -> &'a str {
        &self.origin.source[token.span()]
    }

    /// Whether a parenthesis opens here, other than that of `(mod n)`.
    pub(super) fn at_parenthesis(&self) -> bool {
        self.token.kind == Kind::Open && self.peek().kind != Kind::Mod
    }

    pub(super) fn note(&mut self, note: impl FnOnce(&Self) -> String) {
        if self.notes.len() < MAX_NOTES {
            let note = note(self);
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }

    /// Adds a node whose text runs from `start` to the last token consumed.
    pub(super) fn add(&mut self, node: Node<'_>, start: usize) -> Id {
        self.graph.add_at(node, start..self.previous.end)
    }

    /// Adds a node over the children that are pending from `base` on.
    pub(super) fn gather(&mut self, base: usize, start: usize, node: impl Fn(&[Id]) -> Node<'_>) -> Id {
        let id = self.graph.add_at(node(&self.pending[base..]), start..self.previous.end);
        self.pending.truncate(base);
        id
    }

    /// Adds a call whose arguments are pending from `base` on.
    pub(super) fn gather_call(&mut self, name: &Name, base: usize, start: usize) -> Id {
        let id = self.graph.add_at(Node::Call(name, &self.pending[base..]), start..self.previous.end);
        self.pending.truncate(base);
        id
    }

    /// Reads one level deeper. Every cycle of the grammar passes through here.
    pub(super) fn nested<T>(&mut self, place: Place, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == MAX_NESTING {
            let message = format!("the expression is nested more than {MAX_NESTING} deep");
            return Err(Error::limit(message).at(self.previous.span()));
        }
        self.nesting += 1;
        let outer = replace(&mut self.place, place);
        let result = with_stack(|| read(self));
        self.place = outer;
        self.nesting -= 1;
        result
    }

    /// The place inside brackets that open here.
    pub(super) fn enclosed(&self) -> Place {
        Place { is_modulus: false, ..self.place }
    }

    pub(super) fn expression(&mut self) -> Result<Id> {
        let start = self.token.start;
        let mut left = self.relation()?;
        loop {
            left = match self.token.kind {
                Kind::Given => self.hypotheses(left, start)?,
                Kind::Over | Kind::Mod => {
                    let is_over = self.advance().kind == Kind::Over;
                    let ring =
                        self.nested(Place { expects_structure: is_over, ..Place::default() }, Self::sum)?;
                    self.add(if is_over { Node::Over(left, ring) } else { Node::Mod(left, ring) }, start)
                }
                Kind::Open if !self.at_parenthesis() => {
                    let open = self.advance();
                    self.advance();
                    let modulus = self.nested(Place::default(), Self::sum)?;
                    self.close(open)?;
                    self.add(Node::Mod(left, modulus), start)
                }
                _ => return Ok(left),
            };
            if matches!(self.token.kind, Kind::Equal | Kind::NotEqual) {
                return Err(self.late_relation());
            }
        }
    }

    fn hypotheses(&mut self, claim: Id, start: usize) -> Result<Id> {
        let base = self.pending.len();
        loop {
            let doubt = self.decimal_comma();
            self.advance();
            let hypothesis = self.relation()?;
            let is_relation = matches!(self.graph.node(hypothesis), Node::Equal(_) | Node::NotEqual(..));
            if let Some(comma) = doubt.filter(|_| !is_relation) {
                return Err(self.comma_in_number(comma));
            }
            self.pending.push(hypothesis);
            match self.token.kind {
                Kind::Comma => {}
                Kind::Given => return Err(self.second_given()),
                _ => return Ok(self.gather(base, start, |hypotheses| Node::Given(claim, hypotheses))),
            }
        }
    }

    fn relation(&mut self) -> Result<Id> {
        let start = self.token.start;
        let first = self.sum()?;
        let relation = match self.token.kind {
            Kind::Equal => {
                let base = self.pending.len();
                self.pending.push(first);
                while self.eat(Kind::Equal) {
                    let side = self.sum()?;
                    self.pending.push(side);
                }
                self.gather(base, start, |sides| Node::Equal(sides))
            }
            Kind::NotEqual => {
                if self.previous.kind == Kind::Number && self.previous.end == self.token.start {
                    self.note(|_| {
                        "!= was read as \"differs from\"; write n! = … to compare a factorial".into()
                    });
                }
                self.advance();
                let second = self.sum()?;
                self.add(Node::NotEqual(first, second), start)
            }
            _ => return Ok(first),
        };
        match self.token.kind {
            Kind::Equal | Kind::NotEqual => Err(self.chained_inequation()),
            _ => Ok(relation),
        }
    }

    fn sum(&mut self) -> Result<Id> {
        let start = self.token.start;
        let first = self.product()?;
        if !matches!(self.token.kind, Kind::Plus | Kind::Minus) {
            return Ok(first);
        }
        let base = self.pending.len();
        self.pending.push(first);
        while matches!(self.token.kind, Kind::Plus | Kind::Minus) {
            let sign = self.advance();
            let term = self.product()?;
            let term = if sign.kind == Kind::Minus { self.add(Node::Neg(term), sign.start) } else { term };
            self.pending.push(term);
        }
        Ok(self.gather(base, start, |terms| Node::Add(terms)))
    }

    pub(super) fn unary(&mut self) -> Result<Id> {
        if !matches!(self.token.kind, Kind::Plus | Kind::Minus) {
            return self.power();
        }
        let sign = self.advance();
        let operand = self.nested(self.place, Self::unary)?;
        Ok(if sign.kind == Kind::Minus { self.add(Node::Neg(operand), sign.start) } else { operand })
    }

    fn power(&mut self) -> Result<Id> {
        let start = self.token.start;
        let base = self.postfix()?;
        let exponent = match self.token.kind {
            Kind::Caret => {
                self.advance();
                self.nested(self.place, Self::unary)?
            }
            Kind::Superscript => self.superscript()?,
            _ => return Ok(base),
        };
        Ok(self.add(Node::Pow(base, exponent), start))
    }

    fn postfix(&mut self) -> Result<Id> {
        let start = self.token.start;
        let mut left = self.primary()?;
        loop {
            left = match self.token.kind {
                Kind::Bang if self.previous.kind == Kind::Bang => return Err(self.double_factorial()),
                Kind::Bang => {
                    self.advance();
                    self.add(Node::Call(&Name::new_static("factorial"), &[left]), start)
                }
                Kind::OpenSquare if self.takes_index(left) => {
                    let base = self.some_items(Place { is_adjoined: true, ..Place::default() })?;
                    self.gather(base, start, |indices| Node::Index(left, indices))
                }
                Kind::Open if self.is_structure(left) && self.at_parenthesis() => {
                    let base = self.some_items(Place { is_adjoined: true, ..Place::default() })?;
                    self.gather(base, start, |elements| Node::Adjoin(left, elements))
                }
                _ => return Ok(left),
            };
        }
    }

    fn primary(&mut self) -> Result<Id> {
        self.operands += 1;
        if self.operands.is_multiple_of(1024) {
            self.budget.poll()?;
            self.budget.reserve(self.operands as f64 * BYTES_PER_OPERAND)?;
        }
        let start = self.token.start;
        match self.token.kind {
            Kind::Number => self.number(),
            Kind::Name => self.name(),
            Kind::Open => self.parenthesis(),
            Kind::OpenSquare => {
                // In `inverse([[A, B], [C, D]])`, C is not a ring.
                let base = self.items(Place { expects_structure: false, ..self.enclosed() })?;
                Ok(self.gather(base, start, |items| Node::List(items)))
            }
            Kind::Fraction => self.fraction(),
            Kind::SquareRoot | Kind::CubeRoot => self.root(),
            Kind::Wildcard if self.allows_wildcards => {
                let token = self.advance();
                Ok(self.add(Node::Symbol(&spell(self.text(token))), start))
            }
            _ => Err(self.missing_operand()),
        }
    }

    fn root(&mut self) -> Result<Id> {
        let sign = self.advance();
        let name = Name::new_static(if sign.kind == Kind::SquareRoot { "sqrt" } else { "cbrt" });
        let is_enclosed = self.token.kind == Kind::Open;
        let radicand =
            self.nested(Place::default(), if is_enclosed { Self::parenthesis } else { Self::unary })?;
        if !is_enclosed && self.token.kind == Kind::Name && self.previous.end == self.token.start {
            self.note(|parser| {
                let (root, next) =
                    (parser.quote(sign.start..parser.previous.end), parser.quote(parser.token.span()));
                format!("{root}{next} was read as ({root})*{next}")
            });
        }
        Ok(self.add(Node::Call(&name, &[radicand]), sign.start))
    }

    fn parenthesis(&mut self) -> Result<Id> {
        let open = self.advance();
        let inner = self.nested(self.enclosed(), Self::expression)?;
        self.close(open)?;
        Ok(inner)
    }

    /// Reads a bracket of items into `pending`, and returns where they begin there.
    pub(super) fn items(&mut self, place: Place) -> Result<usize> {
        let open = self.advance();
        let base = self.pending.len();
        let mut more = !matches!(self.token.kind, Kind::Close | Kind::CloseSquare | Kind::End);
        let (mut doubt, mut is_uneven) = (None, false);
        while more {
            // The arguments of a call are shared again, so that a dear one is computed once.
            let is_in_long_list = open.kind == Kind::OpenSquare && self.pending.len() - base > LONG_LIST;
            let outer = self.graph.repeat_arithmetic(is_in_long_list);
            let item = self.nested(place, Self::expression)?;
            self.graph.repeat_arithmetic(outer);
            self.pending.push(item);
            let before = self.previous;
            more = self.eat(Kind::Comma);
            let tokens = [before, self.previous, self.token];
            if more && is_decimal_comma(tokens) {
                let is_padded = self.text(self.token).len() > 1 && self.text(self.token).starts_with('0');
                is_uneven |= is_padded && !self.text(self.token).contains('.');
                doubt.get_or_insert(tokens);
            } else {
                is_uneven |= more && before.kind == Kind::Number && self.previous.end < self.token.start;
            }
        }
        // `[1,5, 2,5]` and `gcd(1,000)` may hold fewer numbers than they seem to.
        if let Some([left, _, right]) = doubt.filter(|_| is_uneven) {
            self.note(|parser| {
                let typed = parser.quote(left.start..right.end);
                format!("{typed} was read as two numbers; one number has a decimal point, and no comma")
            });
        }
        self.close(open)?;
        Ok(base)
    }

    fn some_items(&mut self, place: Place) -> Result<usize> {
        let start = self.token.start;
        let base = self.items(place)?;
        if self.pending.len() == base {
            return Err(Error::syntax("these brackets are empty").at(start..self.previous.end));
        }
        Ok(base)
    }

    fn close(&mut self, open: Token) -> Result<()> {
        let closer = if open.kind == Kind::Open { Kind::Close } else { Kind::CloseSquare };
        if self.eat(closer) { Ok(()) } else { Err(self.unclosed(open)) }
    }
}
