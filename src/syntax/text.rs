//! Formulas in the input language, with only the parentheses that their value needs, and those of a tower of powers.

use super::language::Language;
use super::output::{Level, Output, flat_terms, is_signed, linear_level};
use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};

/// One line that parses back to the same value.
pub(crate) fn print(expr: &Expr, budget: &Budget) -> Result<String> {
    let mut printer =
        TextPrinter { graph: expr.graph(), out: Output::new(Language::English, budget), is_prose: false };
    printer.write(expr.root()).map(|()| printer.out.text)
}

/// The same line for a reader: in their language, and with congruences as they are written.
pub(crate) fn print_in(expr: &Expr, language: Language, budget: &Budget) -> Result<String> {
    let mut printer = TextPrinter { graph: expr.graph(), out: Output::new(language, budget), is_prose: true };
    printer.write(expr.root()).map(|()| printer.out.text)
}

/// An expression as a message quotes it, cut short if it is long.
pub(crate) fn quote(expr: &Expr, budget: &Budget) -> String {
    const LONGEST: usize = 100;
    let text = print(expr, &budget.with_memory(1 << 14)).unwrap_or_else(|_| "a long expression".into());
    text.char_indices().nth(LONGEST).map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

struct TextPrinter<'a> {
    graph: &'a Graph,
    out: Output<'a>,
    is_prose: bool,
}

impl TextPrinter<'_> {
    fn write(&mut self, id: Id) -> Result<()> {
        self.out.count_node()?;
        with_stack(|| self.node(self.graph.node(id)))
    }

    fn node(&mut self, node: Node<'_>) -> Result<()> {
        match node {
            Node::Number(n) => {
                self.out.integer(n.numerator())?;
                if n.as_integer().is_none() {
                    self.out.push("/");
                    self.out.integer(n.denominator())?;
                }
                Ok(())
            }
            Node::Symbol(name) => {
                self.out.push(self.out.language.word(name));
                Ok(())
            }
            Node::Decimal(digits) => {
                self.out.push(digits);
                Ok(())
            }
            Node::Add(terms) => self.sum(terms),
            Node::Mul(factors) => self.product(factors),
            Node::Neg(a) => {
                self.out.minus();
                self.bracket_if(self.level(a) < Level::Product || is_signed(self.graph, a), a)
            }
            Node::Div(a, b) => {
                // `ZZ/n` is read as one operand, whatever stands before it.
                let ends_in_integers = matches!(self.graph.node(a), Node::Mul(&[.., last])
                    if matches!(self.graph.node(last), Node::Symbol(name) if name == "ZZ"));
                self.bracket_if(self.level(a) < Level::Product || ends_in_integers, a)?;
                self.after("/", b, Level::Power)
            }
            Node::Pow(base, exponent) => {
                self.operand(base, Level::Atom)?;
                self.after("^", exponent, Level::Atom)
            }
            Node::Call(name, &[n]) if name == "factorial" => {
                let is_repeated = matches!(self.graph.node(n), Node::Call(inner, _) if inner == name);
                self.bracket_if(self.level(n) < Level::Atom || is_repeated, n)?;
                self.out.push("!");
                Ok(())
            }
            Node::Call(name, arguments) => {
                self.out.push(self.out.language.function(name));
                self.items("(", arguments, ")")
            }
            Node::List(items) => self.items("[", items, "]"),
            Node::Index(a, indices) => {
                self.operand(a, Level::Atom)?;
                self.items("[", indices, "]")
            }
            Node::Adjoin(a, elements) => {
                self.operand(a, Level::Atom)?;
                self.items("(", elements, ")")
            }
            Node::Equal(sides) => self.joined(sides, " = ", Level::Sum),
            Node::NotEqual(a, b) => self.joined(&[a, b], " != ", Level::Sum),
            Node::Given(claim, hypotheses) => {
                self.operand(claim, Level::Relation)?;
                self.keyword("given");
                self.joined(hypotheses, ", ", Level::Relation)
            }
            Node::Over(a, ring) => {
                self.write(a)?;
                self.keyword("over");
                self.operand(ring, Level::Sum)
            }
            Node::Mod(a, modulus) if self.is_prose && self.level(a) == Level::Relation => {
                let sign = if matches!(self.graph.node(a), Node::Equal(_)) { " ≡ " } else { " ≢ " };
                self.joined(self.graph.children(a), sign, Level::Sum)?;
                self.items(" (mod ", &[modulus], ")")
            }
            Node::Mod(a, modulus) => {
                self.bracket_if(self.level(a) == Level::Sum, a)?;
                self.after(" mod ", modulus, Level::Product)
            }
        }
    }

    fn level(&self, id: Id) -> Level {
        linear_level(self.graph.node(id))
    }

    fn bracket_if(&mut self, needed: bool, id: Id) -> Result<()> {
        if needed { self.items("(", &[id], ")") } else { self.write(id) }
    }

    fn operand(&mut self, id: Id, least: Level) -> Result<()> {
        self.bracket_if(self.level(id) < least, id)
    }

    fn after(&mut self, operator: &str, id: Id, least: Level) -> Result<()> {
        self.out.push(operator);
        self.operand(id, least)
    }

    fn keyword(&mut self, word: &str) {
        self.out.text.extend([" ", self.out.language.word(word), " "]);
    }

    fn joined(&mut self, ids: &[Id], separator: &str, least: Level) -> Result<()> {
        ids.iter()
            .enumerate()
            .try_for_each(|(k, &id)| self.after(if k > 0 { separator } else { "" }, id, least))
    }

    fn sum(&mut self, terms: &[Id]) -> Result<()> {
        for (k, term) in flat_terms(self.graph, terms).enumerate() {
            if k > 0 {
                self.out.join_term(is_signed(self.graph, term));
            }
            self.operand(term, Level::Product)?;
        }
        Ok(())
    }

    fn product(&mut self, factors: &[Id]) -> Result<()> {
        for (k, &factor) in factors.iter().enumerate() {
            let stands_apart = k > 0 && (is_signed(self.graph, factor) || self.is_quotient_structure(factor));
            self.out.push(if k > 0 { "*" } else { "" });
            self.bracket_if(self.level(factor) < Level::Product || stands_apart, factor)?;
        }
        Ok(())
    }

    /// `a*(b/c)` is `a*b/c` for numbers, but not for a quotient by rows or by an ideal.
    fn is_quotient_structure(&self, id: Id) -> bool {
        let Node::Div(a, b) = self.graph.node(id) else { return false };
        matches!((self.graph.node(a), self.graph.node(b)), (Node::Index(..), _) | (_, Node::List(_)))
    }

    fn items(&mut self, open: &str, items: &[Id], close: &str) -> Result<()> {
        self.out.push(open);
        for (k, &item) in items.iter().enumerate() {
            self.out.push(if k > 0 { ", " } else { "" });
            // Hypotheses would take in the items that follow.
            self.bracket_if(k + 1 < items.len() && matches!(self.graph.node(item), Node::Given(..)), item)?;
        }
        self.out.push(close);
        Ok(())
    }
}
