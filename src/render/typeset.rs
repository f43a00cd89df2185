//! Formulas as a mathematician sets them, in LaTeX or in MathML.

use super::document::Format;
use super::extent::{Extent, LINE, is_structure, matrix_columns};
use super::notation::{self, Notation};
use super::pen::{Mark, Pen, is_word};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Graph, Id, Node};
use crate::num::Int;
use crate::syntax::Language;
use crate::syntax::output::{Level, flat_terms, is_signed, linear_level};

/// The most columns that `pmatrix` takes.
const PMATRIX_COLUMNS: usize = 10;
/// The most rows of a matrix that a page holds.
const PAGE_ROWS: usize = 40;

const PARENTHESES: [Mark<'_>; 2] = [["(", "("], [")", ")"]];
const SQUARE_BRACKETS: [Mark<'_>; 2] = [["[", "["], ["]", "]"]];
const ANGLES: [Mark<'_>; 2] = [[r"\langle ", "⟨"], [r"\rangle ", "⟩"]];
const TIMES: Mark<'_> = [r" \times ", "×"];
const FRACTION: Mark<'_> = [r"\frac{#0}{#1}", "<mfrac>#0#1</mfrac>"];

pub(super) struct Typesetter<'a> {
    pub(super) graph: &'a Graph,
    pub(super) pen: Pen<'a>,
    /// Known for a formula of a document, which is fitted to the page and takes the notation of a course.
    /// Any other keeps to what the `latex` syntax reads back.
    pub(super) extents: Option<Vec<Extent>>,
}

impl<'a> Typesetter<'a> {
    pub(super) fn write(&mut self, id: Id) -> Result<()> {
        self.pen.out.count_node()?;
        with_stack(|| self.node(id))
    }

    fn node(&mut self, id: Id) -> Result<()> {
        match self.graph.node(id) {
            Node::Number(n) if n.as_integer().is_some() => self.pen.integer(n.numerator())?,
            Node::Number(n) if self.is_wide(&[id], LINE) => {
                self.pen.integer(n.numerator())?;
                self.slash();
                self.pen.integer(n.denominator())?;
            }
            Node::Number(n) => {
                self.integer_fraction(n.numerator(), None, n.denominator())?;
            }
            Node::Decimal(text) => {
                let (mantissa, power) = text.split_once('e').unwrap_or((text, ""));
                self.pen.digits(mantissa);
                if !power.is_empty() {
                    self.pen.sign(TIMES);
                    let mathml = format!("<msup><mn>10</mn><mn>{}</mn></msup>", power.replace('-', "−"));
                    self.pen.put([&format!("10^{{{power}}}"), &mathml]);
                }
            }
            Node::Symbol(name) => self.pen.symbol(name),
            Node::Add(terms) => self.sum(terms)?,
            Node::Mul(factors) => self.product(factors)?,
            Node::Neg(a) => {
                self.pen.minus();
                self.bracket_if(self.level(a) < Level::Product || is_signed(self.graph, a), a)?;
            }
            Node::Div(a, b) if is_structure(self.graph, a) || self.is_extension(a, b) => {
                self.quotient(a, b)?
            }
            Node::Div(a, b) if self.is_wide(&[id], LINE) || self.are_capitals([a, b]) => {
                self.operand(a, Level::Power)?;
                self.slash();
                self.operand(b, Level::Power)?;
            }
            Node::Div(a, b) => self.fraction(a, b)?,
            Node::Pow(base, exponent) => self.power(base, exponent)?,
            Node::Call(name, arguments) => self.call(name, arguments)?,
            Node::List(items) => self.list(id, items)?,
            Node::Index(a, indices) => {
                self.operand(a, Level::Atom)?;
                let is_flat = indices.iter().all(|&index| matches!(self.graph.node(index), Node::Symbol(_)));
                self.enclose(SQUARE_BRACKETS, !is_flat && self.grows(indices), |this| this.items(indices))?;
            }
            Node::Adjoin(a, elements) => {
                self.operand(a, Level::Atom)?;
                self.parenthesised(elements)?;
            }
            Node::Equal(sides) => self.joined(sides, [" = ", "="], Level::Sum)?,
            Node::NotEqual(a, b) => self.joined(&[a, b], [r" \neq ", "≠"], Level::Sum)?,
            Node::Given(claim, hypotheses) => {
                self.operand(claim, Level::Relation)?;
                self.keyword("given");
                self.joined(hypotheses, [r",\ ", ","], Level::Relation)?;
            }
            Node::Over(a, ring) => {
                self.write(a)?;
                self.keyword("over");
                self.operand(ring, Level::Sum)?;
            }
            Node::Mod(a, modulus) => self.congruence(a, modulus)?,
        }
        Ok(())
    }

    fn notation(&self, name: &str, arguments: &'a [Id]) -> Notation<'a> {
        notation::of_call(self.graph, name, arguments, self.extents.is_some(), self.pen.out.language)
    }

    fn level(&self, id: Id) -> Level {
        match self.graph.node(id) {
            Node::Call(name, arguments) => self.notation(name, arguments).level(),
            node => linear_level(node),
        }
    }

    /// Whether `ids` together pass `room`, on a page.
    fn is_wide(&self, ids: &[Id], room: f32) -> bool {
        let width = |extents: &Vec<Extent>| ids.iter().map(|id| extents[id.index()].width + 1.0).sum::<f32>();
        self.pen.format != Format::Markdown && self.extents.as_ref().is_some_and(|all| width(all) > room)
    }

    /// Whether brackets grow around `ids`. Those that do hold their contents on one line.
    fn grows(&self, ids: &[Id]) -> bool {
        let is_tall = |extents: &Vec<Extent>| ids.iter().any(|id| extents[id.index()].is_tall);
        self.extents.as_ref().is_none_or(is_tall) && !self.is_wide(ids, 0.8 * LINE)
    }

    /// Whether a quotient is like `G/H`, which may be one of groups.
    fn are_capitals(&self, ids: [Id; 2]) -> bool {
        let is_capital =
            |id| matches!(self.graph.node(id), Node::Symbol(name) if name.starts_with(char::is_uppercase));
        self.extents.is_some() && ids.into_iter().all(is_capital)
    }

    /// Whether a quotient has the form of `K[c]/(c^2 - a)`, whatever `K` is.
    fn is_extension(&self, ring: Id, ideal: Id) -> bool {
        let Node::Index(_, &[variable]) = self.graph.node(ring) else { return false };
        matches!((self.graph.node(variable), self.graph.node(ideal)), (Node::Symbol(_), Node::Add(_)))
    }

    fn unbroken(&mut self, marks: [Mark<'_>; 2], body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.pen.put(marks[0]);
        self.pen.depth += 1;
        body(self)?;
        self.pen.depth -= 1;
        self.pen.put(marks[1]);
        Ok(())
    }

    /// Writes a template, in which `#k` is `ids[k]`, and `@k` the same in brackets unless it is an atom.
    fn fill(&mut self, template: Mark<'_>, ids: &[Id]) -> Result<()> {
        let mut rest = template[usize::from(self.pen.is_mathml())];
        while let Some(place) = rest.find(['#', '@']) {
            self.pen.out.push(&rest[..place]);
            let id = ids[usize::from(rest.as_bytes()[place + 1] - b'0')];
            let least = if rest[place..].starts_with('@') { Level::Atom } else { Level::Clause };
            self.unbroken([["", "<mrow>"], ["", "</mrow>"]], |this| this.operand(id, least))?;
            rest = &rest[place + 2..];
        }
        self.pen.out.push(rest);
        Ok(())
    }

    fn enclose(
        &mut self,
        [open, close]: [Mark<'_>; 2],
        grows: bool,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if grows {
            let before = [format!(r"\left{}", open[0]), format!("<mrow><mo>{}</mo>", open[1])];
            let after = [format!(r"\right{}", close[0]), format!("<mo>{}</mo></mrow>", close[1])];
            return self.unbroken([[&before[0], &before[1]], [&after[0], &after[1]]], body);
        }
        self.pen.bracket(open);
        body(self)?;
        self.pen.bracket(close);
        Ok(())
    }

    fn parenthesised(&mut self, items: &[Id]) -> Result<()> {
        self.enclose(PARENTHESES, self.grows(items), |this| this.items(items))
    }

    fn bracket_if(&mut self, needed: bool, id: Id) -> Result<()> {
        if needed { self.parenthesised(&[id]) } else { self.write(id) }
    }

    fn operand(&mut self, id: Id, least: Level) -> Result<()> {
        self.bracket_if(self.level(id) < least, id)
    }

    fn slash(&mut self) {
        self.pen.bracket(["/", "/"]);
    }

    fn keyword(&mut self, word: &str) {
        self.pen.allow_break();
        self.pen.put([r" \quad ", "<mspace width=\"1em\"/>"]);
        self.pen.words(&format!("{} ", self.pen.out.language.word(word)));
        self.pen.put([" ", ""]);
    }

    fn joined(&mut self, ids: &[Id], sign: Mark<'_>, least: Level) -> Result<()> {
        for (k, &id) in ids.iter().enumerate() {
            if k > 0 {
                self.pen.sign(sign);
            }
            self.operand(id, least)?;
        }
        Ok(())
    }

    fn items(&mut self, items: &[Id]) -> Result<()> {
        for (k, &item) in items.iter().enumerate() {
            if k > 0 {
                self.pen.comma();
            }
            self.bracket_if(k + 1 < items.len() && matches!(self.graph.node(item), Node::Given(..)), item)?;
        }
        Ok(())
    }

    fn sum(&mut self, terms: &[Id]) -> Result<()> {
        for (k, term) in flat_terms(self.graph, terms).enumerate() {
            if k > 0 {
                self.pen.join_term(is_signed(self.graph, term));
            }
            self.operand(term, Level::Sum)?;
        }
        Ok(())
    }

    fn product(&mut self, factors: &[Id]) -> Result<()> {
        if let &[ratio, last] = factors
            && matches!(self.graph.node(last), Node::Symbol(name) if name == "pi")
            && let Some((above, below)) = self.ratio(ratio)
        {
            return self.integer_fraction(above, Some("pi"), below);
        }
        for (k, &factor) in factors.iter().enumerate() {
            let is_bracketed =
                self.level(factor) < Level::Product || (k > 0 && is_signed(self.graph, factor));
            match k.checked_sub(1).map(|before| self.times(factors[before], factor, is_bracketed)) {
                Some(Some(sign)) => self.pen.sign(sign),
                Some(None) => {
                    let is_call = matches!(self.graph.node(factor), Node::Call(..));
                    self.pen.put([" ", if is_call { "<mspace width=\"0.1em\"/>" } else { "" }]);
                    if is_bracketed || k > 2 {
                        self.pen.allow_break();
                    }
                }
                None => {}
            }
            self.bracket_if(is_bracketed, factor)?;
        }
        Ok(())
    }

    /// The sign between two factors: none, unless they would run together or look like a call.
    fn times(&self, left: Id, right: Id, is_bracketed: bool) -> Option<Mark<'static>> {
        let (before, after) = (self.end_of(left, <[Id]>::last), self.end_of(right, <[Id]>::first));
        let names_group = |node| matches!(node, Node::Symbol(name) if notation::names_group(name));
        if is_structure(self.graph, right)
            || (self.extents.is_some() && names_group(before) && names_group(after))
        {
            return Some(TIMES);
        }
        let is_numeric = self
            .extents
            .as_ref()
            .is_some_and(|all| all[left.index()].is_numeric && all[right.index()].is_numeric);
        let needs_dot = match (before, after) {
            (Node::Number(_), _) if is_bracketed && is_numeric => true,
            (Node::Symbol(name), _) if is_word(name) => true,
            (Node::Symbol(name), _) if is_bracketed => matches!(name.as_str(), "f" | "g" | "h"),
            _ if is_bracketed => false,
            (_, Node::Symbol(name)) => is_word(name),
            (_, Node::List(items)) => matrix_columns(self.graph, items).is_none(),
            (_, Node::Call(name, &[n])) if name == "factorial" => {
                matches!(self.graph.node(n), Node::Number(_))
            }
            (_, Node::Call(name, _)) => name == "perm",
            (_, after) => matches!(after, Node::Number(_) | Node::Div(..)),
        };
        let is_french =
            self.pen.out.language == Language::French && (is_numeric || matches!(after, Node::Number(_)));
        needs_dot.then_some(if is_french { TIMES } else { [r" \cdot ", "⋅"] })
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

    /// The two integers of a fraction that is written as one number or as a quotient.
    fn ratio(&self, id: Id) -> Option<(&'a Int, &'a Int)> {
        let integer = |id| if let Node::Number(n) = self.graph.node(id) { n.as_integer() } else { None };
        match self.graph.node(id) {
            Node::Number(n) if n.as_integer().is_none() => Some((n.numerator(), n.denominator())),
            Node::Div(above, below) => integer(above).zip(integer(below)),
            _ => None,
        }
    }

    fn integer_fraction(&mut self, above: &Int, symbol: Option<&str>, below: &Int) -> Result<()> {
        self.unbroken([[r"\frac{", "<mfrac><mrow>"], ["}", "</mrow></mfrac>"]], |this| {
            if symbol.is_none() || !above.is_one() {
                this.pen.integer(above)?;
            }
            symbol.into_iter().for_each(|name| this.pen.symbol(name));
            this.pen.put(["}{", "</mrow><mrow>"]);
            this.pen.integer(below)
        })
    }

    fn fraction(&mut self, above: Id, below: Id) -> Result<()> {
        // Down a chain of dividends, the outermost fraction has already looked for the sign.
        let is_inner = [r"\frac{", "<mfrac><mrow>"].iter().any(|start| self.pen.out.text.ends_with(start));
        if !is_inner && is_signed(self.graph, above) {
            self.pen.early_minus();
        }
        self.fill(FRACTION, &[above, below])
    }

    fn quotient(&mut self, ring: Id, ideal: Id) -> Result<()> {
        self.operand(ring, Level::Power)?;
        self.slash();
        match (self.graph.node(ring), self.graph.node(ideal)) {
            (_, Node::List(_)) => self.write(ideal),
            (_, Node::Call(..)) if is_structure(self.graph, ideal) => self.operand(ideal, Level::Power),
            (Node::Symbol(name), _) if name == "ZZ" => self.multiples(ideal),
            _ => self.parenthesised(&[ideal]),
        }
    }

    fn multiples(&mut self, n: Id) -> Result<()> {
        self.operand(n, Level::Power).map(|()| self.pen.symbol("ZZ"))
    }

    /// The `n` of a number's power `1/n`. Only for a number is the principal root sure to be the real one.
    fn root_degree(&self, base: Id, exponent: Id) -> Option<&'a Int> {
        let (one, degree) =
            self.ratio(exponent).filter(|_| matches!(self.graph.node(base), Node::Number(_)))?;
        (one.is_one() && *degree > 1).then_some(degree)
    }

    fn power(&mut self, base: Id, exponent: Id) -> Result<()> {
        if let Some(degree) = self.root_degree(base, exponent) {
            if *degree == 2 {
                return self.fill(notation::SQUARE_ROOT, &[base]);
            }
            let root = [format!(r"\sqrt[{degree}]{{#0}}"), format!("<mroot>#0<mn>{degree}</mn></mroot>")];
            return self.fill([&root[0], &root[1]], &[base]);
        }
        if let (Node::Call(name, arguments), Node::Number(n)) =
            (self.graph.node(base), self.graph.node(exponent))
            && matches!(name.as_str(), "sin" | "cos" | "tan")
            && n.as_integer().is_some()
        {
            self.fill(
                [&format!(r"\{name}^{{#0}}"), &format!("<msup><mi>{name}</mi>#0</msup>")],
                &[exponent],
            )?;
            return self.parenthesised(arguments);
        }
        if let Node::Call(name, &[order]) = self.graph.node(base)
            && name == "zeta"
        {
            return self.fill([r"\zeta_{#0}^{#1}", "<msubsup><mi>ζ</mi>#0#1</msubsup>"], &[order, exponent]);
        }
        if self.is_wide(&[base], LINE / 2.0) {
            self.operand(base, Level::Atom)?;
            return self.fill(["^{#0}", "<msup><mrow/>#0</msup>"], &[exponent]);
        }
        self.fill(["@0^{#1}", "<msup>@0#1</msup>"], &[base, exponent])
    }

    fn call(&mut self, name: &str, arguments: &'a [Id]) -> Result<()> {
        match self.notation(name, arguments) {
            Notation::Template(template, _) if !self.is_wide(arguments, LINE) => {
                self.fill(template, arguments)
            }
            Notation::Series(template, body) => {
                self.fill(template, arguments)?;
                self.bracket_if(self.level(body) < Level::Product || is_signed(self.graph, body), body)
            }
            Notation::Generated(generators) => {
                self.enclose(ANGLES, self.grows(generators), |this| this.items(generators))
            }
            Notation::Cycles(cycles) => cycles.iter().try_for_each(|&cycle| self.cycle(cycle)),
            Notation::DirectSum(orders) => self.direct_sum(orders),
            Notation::Function(short) => {
                self.pen.function(short);
                self.parenthesised(arguments)
            }
            Notation::Template(..) | Notation::Plain => {
                self.pen.function(name);
                self.parenthesised(arguments)
            }
        }
    }

    fn cycle(&mut self, cycle: Id) -> Result<()> {
        let points = self.graph.children(cycle);
        self.enclose(PARENTHESES, false, |this| {
            for (k, &point) in points.iter().enumerate() {
                if k > 0 {
                    this.pen.put([r"\;", "<mspace width=\"0.3em\"/>"]);
                }
                if k % 8 == 7 {
                    this.pen.allow_break();
                }
                this.operand(point, Level::Product)?;
            }
            Ok(())
        })?;
        self.pen.allow_break();
        Ok(())
    }

    fn direct_sum(&mut self, orders: &[Id]) -> Result<()> {
        for (k, &order) in orders.iter().enumerate() {
            if k > 0 {
                self.pen.sign([r" \oplus ", "⊕"]);
            }
            self.pen.symbol("ZZ");
            if !matches!(self.graph.node(order), Node::Number(n) if n.is_zero()) {
                self.slash();
                self.multiples(order)?;
            }
        }
        Ok(())
    }

    fn list(&mut self, id: Id, items: &[Id]) -> Result<()> {
        let fits = !self.is_wide(&[id], 1.8 * LINE) && (self.extents.is_none() || items.len() <= PAGE_ROWS);
        let Some(columns) = matrix_columns(self.graph, items).filter(|_| fits) else {
            let grows = self.grows(items) && !self.is_wide(&[id], 0.8 * LINE);
            return self.enclose(SQUARE_BRACKETS, grows, |this| this.items(items));
        };
        let (mut open, mut close) = match columns {
            ..=PMATRIX_COLUMNS => (r"\begin{pmatrix} ".into(), r" \end{pmatrix}".into()),
            _ => (format!(r"\left(\begin{{array}}{{*{{{columns}}}{{c}}}} "), r" \end{array}\right)".into()),
        };
        let mut mathml = ["<mrow><mo>(</mo><mtable><mtr><mtd>", "</mtd></mtr></mtable><mo>)</mo></mrow>"];
        let mut gap = [" & ", "</mtd><mtd>"];
        // Pairs of structures are a correspondence, and no matrix.
        if self.extents.is_some()
            && columns == 2
            && self.graph.children(items[0]).iter().all(|&entry| is_structure(self.graph, entry))
        {
            (open, close) = (r"\begin{array}{rcl} ".into(), r" \end{array}".into());
            mathml = ["<mtable><mtr><mtd>", "</mtd></mtr></mtable>"];
            gap = [r" & \leftrightarrow & ", "</mtd><mtd><mo>↔</mo></mtd><mtd>"];
        }
        if self.is_wide(&[id], 0.9 * LINE) {
            (open, close) = (format!(r"\resizebox{{0.85\linewidth}}{{!}}{{${open}"), format!("{close}$}}"));
        }
        self.unbroken([[&open, mathml[0]], [&close, mathml[1]]], |this| {
            for (i, &row) in items.iter().enumerate() {
                for (j, &entry) in this.graph.children(row).iter().enumerate() {
                    match (i, j) {
                        (0, 0) => {}
                        (_, 0) => this.pen.put([r" \\ ", "</mtd></mtr><mtr><mtd>"]),
                        _ => this.pen.put(gap),
                    }
                    this.write(entry)?;
                }
            }
            Ok(())
        })
    }

    fn congruence(&mut self, a: Id, modulus: Id) -> Result<()> {
        match self.graph.node(a) {
            Node::Equal(sides) => self.joined(sides, [r" \equiv ", "≡"], Level::Sum)?,
            Node::NotEqual(a, b) => self.joined(&[a, b], [r" \not\equiv ", "≢"], Level::Sum)?,
            _ => return self.joined(&[a, modulus], [r" \bmod ", "mod"], Level::Product),
        }
        if !self.pen.is_mathml() && !self.is_wide(&[modulus], LINE / 2.0) {
            return self.fill([r" \pmod{#0}", ""], &[modulus]);
        }
        self.pen.allow_break();
        self.pen.put([r" \quad ", "<mspace width=\"0.6em\"/>"]);
        self.enclose(PARENTHESES, false, |this| {
            this.pen.words("mod ");
            this.write(modulus)
        })
    }
}
