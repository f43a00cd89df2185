//! Formulas as a mathematician sets them.

use super::latex_names::{is_word, ring_letter, write_function, write_symbol};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Graph, Id, Node};
use crate::num::Int;
use crate::syntax::output::{Level, Output, flat_terms, is_signed, linear_level};

/// The most columns that `pmatrix` takes.
const PMATRIX_COLUMNS: usize = 10;
/// How far down a form is searched for the ring it is built on, which keeps printing linear.
const TALLEST_TOWER: usize = 24;

/// What opens and what closes a matrix.
pub(super) fn matrix_delimiters(columns: usize) -> (String, &'static str) {
    if columns <= PMATRIX_COLUMNS {
        (r"\begin{pmatrix} ".into(), r" \end{pmatrix}")
    } else {
        (format!(r"\left(\begin{{array}}{{*{{{columns}}}{{c}}}} "), r" \end{array}\right)")
    }
}

pub(super) struct LatexPrinter<'a> {
    pub(super) graph: &'a Graph,
    pub(super) out: Output<'a>,
}

impl<'a> LatexPrinter<'a> {
    pub(super) fn write(&mut self, id: Id) -> Result<()> {
        self.out.count_node()?;
        with_stack(|| self.node(id))
    }

    fn node(&mut self, id: Id) -> Result<()> {
        match self.graph.node(id) {
            Node::Number(n) if n.as_integer().is_some() => self.out.integer(n.numerator()),
            Node::Decimal(digits) => {
                let scientific = |(mantissa, power)| format!(r"{mantissa} \times 10^{{{power}}}");
                self.out.push(&digits.split_once('e').map_or_else(|| digits.to_string(), scientific));
                Ok(())
            }
            Node::Number(n) => {
                self.integer_between(r"\frac{", n.numerator(), "}")?;
                self.integer_between("{", n.denominator(), "}")
            }
            Node::Symbol(name) => {
                write_symbol(&mut self.out.text, name, self.out.language);
                Ok(())
            }
            Node::Add(terms) => self.sum(terms),
            Node::Mul(factors) => self.product(factors),
            Node::Neg(a) => {
                self.out.minus();
                self.bracket_if(self.level(a) < Level::Product || is_signed(self.graph, a), a)
            }
            Node::Div(a, b) if self.is_structure(a) || self.is_extension(a, b) => self.quotient(a, b),
            Node::Div(a, b) => self.fraction(a, b),
            Node::Pow(base, exponent) => self.power(base, exponent),
            Node::Call(name, arguments) => self.call(name, arguments),
            Node::List(items) => self.list(items),
            Node::Index(a, indices) => {
                self.base(a)?;
                let is_flat = indices.iter().all(|&index| matches!(self.graph.node(index), Node::Symbol(_)));
                if is_flat {
                    self.items("[", indices, "]")
                } else {
                    self.items(r"\left[", indices, r"\right]")
                }
            }
            Node::Adjoin(a, elements) => {
                self.base(a)?;
                self.parenthesised(elements)
            }
            Node::Equal(sides) => self.joined(sides, " = ", Level::Sum),
            Node::NotEqual(a, b) => self.joined(&[a, b], r" \neq ", Level::Sum),
            Node::Given(claim, hypotheses) => {
                self.operand(claim, Level::Relation)?;
                self.keyword("given");
                self.joined(hypotheses, r",\ ", Level::Relation)
            }
            Node::Over(a, ring) => {
                self.write(a)?;
                self.keyword("over");
                self.operand(ring, Level::Sum)
            }
            Node::Mod(a, modulus) => self.congruence(a, modulus),
        }
    }

    fn level(&self, id: Id) -> Level {
        match self.graph.node(id) {
            Node::Call(name, [_, _, _, _]) if name == "sum" || name == "product" => Level::Sum,
            Node::Call(name, _) if matches!(name.as_str(), "sqrt" | "cbrt" | "factorial") => Level::Power,
            node => linear_level(node),
        }
    }

    /// Whether `id` is built on a ring, so that `/` makes a quotient and `*` a direct product.
    fn is_structure(&self, mut id: Id) -> bool {
        for _ in 0..TALLEST_TOWER {
            id = match self.graph.node(id) {
                Node::Symbol(name) => return ring_letter(name).is_some(),
                Node::Call(name, _) => return name == "GF",
                Node::Adjoin(..) => return true,
                Node::Index(a, _) | Node::Div(a, _) | Node::Pow(a, _) | Node::Mul(&[a, ..]) => a,
                _ => return false,
            };
        }
        false
    }

    /// Whether a quotient has the form of `K[c]/(c^2 - a)`, whatever `K` is.
    fn is_extension(&self, ring: Id, ideal: Id) -> bool {
        let Node::Index(_, &[variable]) = self.graph.node(ring) else { return false };
        matches!((self.graph.node(variable), self.graph.node(ideal)), (Node::Symbol(_), Node::Add(_)))
    }

    fn integer_between(&mut self, before: &str, n: &Int, after: &str) -> Result<()> {
        self.out.push(before);
        self.out.integer(n)?;
        self.out.push(after);
        Ok(())
    }

    /// Writes `pieces` with one of `ids` in each gap.
    fn fill(&mut self, pieces: &[&str], ids: &[Id]) -> Result<()> {
        for (k, piece) in pieces.iter().enumerate() {
            self.out.push(piece);
            ids.get(k).map_or(Ok(()), |&id| self.write(id))?;
        }
        Ok(())
    }

    fn parenthesised(&mut self, items: &[Id]) -> Result<()> {
        self.items(r"\left(", items, r"\right)")
    }

    fn bracket_if(&mut self, needed: bool, id: Id) -> Result<()> {
        if needed { self.parenthesised(&[id]) } else { self.write(id) }
    }

    fn operand(&mut self, id: Id, least: Level) -> Result<()> {
        self.bracket_if(self.level(id) < least, id)
    }

    fn base(&mut self, id: Id) -> Result<()> {
        self.operand(id, Level::Atom)
    }

    fn keyword(&mut self, word: &str) {
        self.out.text.extend([r" \quad \text{", self.out.language.word(word), " } "]);
    }

    fn joined(&mut self, ids: &[Id], separator: &str, least: Level) -> Result<()> {
        for (k, &id) in ids.iter().enumerate() {
            self.out.push(if k > 0 { separator } else { "" });
            self.operand(id, least)?;
        }
        Ok(())
    }

    fn items(&mut self, open: &str, items: &[Id], close: &str) -> Result<()> {
        self.out.push(open);
        for (k, &item) in items.iter().enumerate() {
            self.out.push(if k > 0 { ", " } else { "" });
            self.bracket_if(k + 1 < items.len() && matches!(self.graph.node(item), Node::Given(..)), item)?;
        }
        self.out.push(close);
        Ok(())
    }

    fn sum(&mut self, terms: &[Id]) -> Result<()> {
        for (k, term) in flat_terms(self.graph, terms).enumerate() {
            if k > 0 {
                self.out.join_term(is_signed(self.graph, term));
            }
            self.operand(term, Level::Sum)?;
        }
        Ok(())
    }

    fn product(&mut self, factors: &[Id]) -> Result<()> {
        for (k, &factor) in factors.iter().enumerate() {
            let is_bracketed =
                self.level(factor) < Level::Product || (k > 0 && is_signed(self.graph, factor));
            if k > 0 {
                self.out.push(self.times(factors[k - 1], factor, is_bracketed));
            }
            self.bracket_if(is_bracketed, factor)?;
        }
        Ok(())
    }

    /// The sign between two factors: none, unless they would run together or look like a call.
    fn times(&self, left: Id, right: Id, is_bracketed: bool) -> &'static str {
        if self.is_structure(right) {
            return r" \times ";
        }
        let (before, after) = (self.end_of(left, <[Id]>::last), self.end_of(right, <[Id]>::first));
        let needs_dot = match (before, after) {
            (Node::Symbol(name), _) if is_word(name) => true,
            (Node::Symbol(name), _) if is_bracketed => matches!(name.as_str(), "f" | "g" | "h"),
            _ if is_bracketed => false,
            (_, Node::Symbol(name)) => is_word(name),
            (_, Node::List(items)) => self.matrix_width(items).is_none(),
            (_, Node::Call(name, &[n])) if name == "factorial" => {
                matches!(self.graph.node(n), Node::Number(_))
            }
            (_, after) => matches!(after, Node::Number(_) | Node::Div(..)),
        };
        if needs_dot { r" \cdot " } else { " " }
    }

    /// The innermost node at one end of a factor, exponents aside.
    fn end_of(&self, mut id: Id, end: fn(&[Id]) -> Option<&Id>) -> Node<'a> {
        loop {
            let node = self.graph.node(id);
            id = match node {
                Node::Mul(factors) => match end(factors) {
                    Some(&factor) => factor,
                    None => return node,
                },
                Node::Neg(a) => a,
                Node::Pow(base, exponent) if self.root_degree(base, exponent).is_none() => base,
                _ => return node,
            };
        }
    }

    fn fraction(&mut self, above: Id, below: Id) -> Result<()> {
        // Down a chain of dividends, the outermost fraction has already looked for the sign.
        if !self.out.text.ends_with(r"\frac{") && is_signed(self.graph, above) {
            self.out.early_minus();
        }
        self.fill(&[r"\frac{", "}{", "}"], &[above, below])
    }

    fn quotient(&mut self, ring: Id, ideal: Id) -> Result<()> {
        self.operand(ring, Level::Power)?;
        self.out.push("/");
        match (self.graph.node(ring), self.graph.node(ideal)) {
            (_, Node::List(_)) => self.write(ideal),
            (Node::Symbol(name), _) if name == "ZZ" => {
                self.operand(ideal, Level::Power)?;
                self.out.push(r"\mathbb{Z}");
                Ok(())
            }
            _ => self.parenthesised(&[ideal]),
        }
    }

    /// The `n` of a number's power `1/n`. Only for a number is the principal root sure to be the real one.
    fn root_degree(&self, base: Id, exponent: Id) -> Option<&'a Int> {
        let number = |id| if let Node::Number(n) = self.graph.node(id) { Some(n) } else { None };
        number(base)?;
        let degree = match self.graph.node(exponent) {
            Node::Number(n) if n.numerator().is_one() => n.denominator(),
            Node::Div(one, degree) if number(one)?.is_one() => number(degree)?.as_integer()?,
            _ => return None,
        };
        (*degree > 1).then_some(degree)
    }

    fn power(&mut self, base: Id, exponent: Id) -> Result<()> {
        match self.root_degree(base, exponent) {
            Some(degree) if *degree == 2 => return self.fill(&[r"\sqrt{", "}"], &[base]),
            Some(degree) => {
                self.integer_between(r"\sqrt[", degree, "]")?;
                return self.fill(&["{", "}"], &[base]);
            }
            None => {}
        }
        if let (Node::Call(name, arguments), Node::Number(n)) =
            (self.graph.node(base), self.graph.node(exponent))
            && matches!(name.as_str(), "sin" | "cos" | "tan")
            && n.as_integer().is_some()
        {
            self.fill(&[&format!(r"\{name}^{{"), "}"], &[exponent])?;
            return self.parenthesised(arguments);
        }
        self.base(base)?;
        self.fill(&["^{", "}"], &[exponent])
    }

    fn call(&mut self, name: &str, arguments: &[Id]) -> Result<()> {
        let pieces: &[&str] = match (name, arguments) {
            ("sqrt", [_]) => &[r"\sqrt{", "}"],
            ("cbrt", [_]) => &[r"\sqrt[3]{", "}"],
            ("abs", [_]) => &[r"\left|", r"\right|"],
            ("conjugate", [_]) => &[r"\overline{", "}"],
            ("zeta", [_]) => &[r"\zeta_{", "}"],
            ("GF", [_]) => &[r"\mathbb{F}_{", "}"],
            ("binomial", [_, _]) => &[r"\binom{", "}{", "}"],
            ("legendre" | "jacobi", [_, _]) => &[r"\left(\frac{", "}{", r"}\right)"],
            ("factorial", &[n]) => {
                self.base(n)?;
                return self.fill(&["!"], &[]);
            }
            ("sum" | "product", &[body, index, from, to]) => {
                let sign = if name == "sum" { r"\sum_{" } else { r"\prod_{" };
                self.fill(&[sign, "=", "}^{", "} "], &[index, from, to])?;
                return self
                    .bracket_if(self.level(body) < Level::Product || is_signed(self.graph, body), body);
            }
            _ => {
                write_function(&mut self.out.text, name, self.out.language);
                return self.parenthesised(arguments);
            }
        };
        self.fill(pieces, arguments)
    }

    /// The common length of `rows`, if they are lists of one length other than 0.
    fn matrix_width(&self, rows: &[Id]) -> Option<usize> {
        let length = |&row| if let Node::List(entries) = self.graph.node(row) { entries.len() } else { 0 };
        rows.first().map(length).filter(|&width| width > 0 && rows.iter().all(|row| length(row) == width))
    }

    fn list(&mut self, items: &[Id]) -> Result<()> {
        let Some(width) = self.matrix_width(items) else { return self.items(r"\left[", items, r"\right]") };
        let (open, close) = matrix_delimiters(width);
        for (k, &row) in items.iter().enumerate() {
            self.out.push(if k > 0 { r" \\ " } else { &open });
            self.joined(self.graph.children(row), " & ", Level::Clause)?;
        }
        self.fill(&[close], &[])
    }

    fn congruence(&mut self, a: Id, modulus: Id) -> Result<()> {
        match self.graph.node(a) {
            Node::Equal(sides) => self.joined(sides, r" \equiv ", Level::Sum)?,
            Node::NotEqual(a, b) => self.joined(&[a, b], r" \not\equiv ", Level::Sum)?,
            _ => return self.joined(&[a, modulus], r" \bmod ", Level::Product),
        }
        self.fill(&[r" \pmod{", "}"], &[modulus])
    }
}
