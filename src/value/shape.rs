//! Writing canonical forms as expressions.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::domain::Domain;
use super::form::{Atom, Form, Var};
use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::num::thresholds::DEEP_NESTING;
use crate::num::{Int, Rational};
use crate::poly::PolyRing;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::Residues;

/// Adds the printed shapes of forms to a graph.
pub(crate) struct Writer<'a> {
    pub(crate) graph: Graph,
    domain: &'a Domain,
    budget: &'a Budget,
    /// The arguments written so far that have atoms of their own.
    arguments: FxHashMap<Form, Id>,
    /// If this is set, a deep argument is written as a name, and listed here.
    pub(crate) elided: Option<Vec<(Name, Form)>>,
}

/// A term as its sign and its factors.
type Term = (bool, Vec<Id>);

impl<'a> Writer<'a> {
    pub(crate) fn new(domain: &'a Domain, budget: &'a Budget) -> Self {
        Self { graph: Graph::default(), domain, budget, arguments: FxHashMap::default(), elided: None }
    }

    pub(crate) fn finish(self, root: Id) -> Expr {
        Expr::new(self.graph, root)
    }

    pub(crate) fn form(&mut self, form: &Form) -> Result<Id> {
        if let Some(value) = form.as_rational() {
            return Ok(self.graph.number(value.clone()));
        }
        if let Some(denominator) = form.integer_denominator() {
            return self.polynomial(form.vars(), &form.numerator(), denominator);
        }
        let numerator = self.polynomial(form.vars(), &form.numerator(), &Int::ONE)?;
        let denominator = self.polynomial(form.vars(), &form.denominator(), &Int::ONE)?;
        Ok(self.graph.add(Node::Div(numerator, denominator)))
    }

    fn argument(&mut self, form: &Form) -> Result<Id> {
        if form.depth() == 0 {
            return self.form(form);
        }
        if let Some(&id) = self.arguments.get(form) {
            return Ok(id);
        }
        self.budget.poll_at(form.depth())?;
        let id = match self.elided.as_mut().filter(|_| form.depth() > DEEP_NESTING) {
            Some(elided) => {
                let name = Name::from(format!("#argument{}", elided.len()));
                elided.push((name.clone(), form.clone()));
                self.graph.symbol(&name)
            }
            None => with_stack(|| self.form(form))?,
        };
        self.arguments.insert(form.clone(), id);
        Ok(id)
    }

    /// `coefficient` times the other factors, with 1 left out and the sign in front.
    pub(crate) fn scaled(&mut self, coefficient: &Form, factors: &[Id]) -> Result<Id> {
        let coefficient = self.form(coefficient)?;
        let (negative, magnitude) = match self.graph.node(coefficient) {
            Node::Neg(magnitude) => (true, magnitude),
            _ => (false, coefficient),
        };
        let leading = match self.graph.node(magnitude) {
            Node::Number(n) if n.is_one() => Vec::new(),
            Node::Mul(inner) => inner.to_vec(),
            _ => vec![magnitude],
        };
        Ok(self.term((negative, [&leading, factors].concat())))
    }

    fn term(&mut self, (negative, factors): Term) -> Id {
        let product = self.graph.product(&factors);
        if negative { self.graph.add(Node::Neg(product)) } else { product }
    }

    fn sum(&mut self, terms: Vec<Term>) -> Id {
        let terms: Vec<Id> = terms.into_iter().map(|term| self.term(term)).collect();
        self.graph.sum(&terms)
    }

    /// Terms fall in the free variables; the scalars of one monomial are gathered as its coefficient.
    fn polynomial(&mut self, vars: &[Var], poly: &Sparse<Int>, denominator: &Int) -> Result<Id> {
        self.budget.reserve_items(poly.len() as u64, 300)?;
        let is_scalar = |var: &Var| self.domain.is_scalar(var) || var.atom() == Some(&Atom::Pi);
        let (free, scalars): (Vec<usize>, Vec<usize>) = (0..vars.len()).partition(|&k| !is_scalar(&vars[k]));
        let order: Vec<usize> = free.iter().chain(&scalars).copied().collect();
        let mut positions = vec![0; vars.len()];
        order.iter().enumerate().for_each(|(position, &k)| positions[k] = position);
        let poly = poly.remap(vars.len(), &positions, self.budget)?;
        let vars: Vec<Var> = order.iter().map(|&k| vars[k].clone()).collect();
        let (mut terms, mut start) = (Vec::new(), 0);
        while start < poly.len() {
            self.budget.poll_at(start)?;
            let same =
                |&k: &usize| poly.exponents(k).take(free.len()).eq(poly.exponents(start).take(free.len()));
            let end = start + 1 + (start + 1..poly.len()).take_while(same).count();
            let mut coefficient = self.coefficient(&vars, &poly, start..end, free.len(), denominator)?;
            let mut monomial = Vec::new();
            for (var, exponent) in
                vars.iter().zip(poly.exponents(start)).take(free.len()).filter(|(_, e)| *e > 0)
            {
                monomial.push(self.power(var, exponent)?);
            }
            if coefficient.len() > 1 && !monomial.is_empty() {
                coefficient = vec![(false, vec![self.sum(coefficient)])];
            }
            terms.extend(
                coefficient
                    .into_iter()
                    .map(|(negative, factors)| (negative, [factors, monomial.clone()].concat())),
            );
            start = end;
        }
        Ok(self.sum(terms))
    }

    /// The terms `range` of `poly`, in the variables from `first` on.
    fn coefficient(
        &mut self,
        vars: &[Var],
        poly: &Sparse<Int>,
        range: Range<usize>,
        first: usize,
        denominator: &Int,
    ) -> Result<Vec<Term>> {
        let mut terms = Vec::new();
        for k in range {
            let number = Rational::new(poly.coefficients()[k].clone(), denominator.clone(), self.budget)?;
            let mut factors =
                Vec::from_iter((!number.abs().is_one()).then(|| self.graph.number(number.abs())));
            let (mut under_square_root, mut is_negative) = (Int::ONE, number.is_negative());
            for (var, exponent) in vars.iter().zip(poly.exponents(k)).skip(first).filter(|(_, e)| *e > 0) {
                match var.atom() {
                    Some(Atom::Root { radicand: Form::Constant(p), degree, .. })
                        if *degree == 2 * exponent && !p.is_negative() =>
                    {
                        under_square_root = under_square_root * p.numerator();
                    }
                    // A root of unity of twice an odd order is minus one of that odd order.
                    Some(Atom::Root { radicand, degree, .. })
                        if *radicand == Form::from(-1)
                            && exponent.trailing_zeros() == degree.trailing_zeros() =>
                    {
                        is_negative = !is_negative;
                        factors.push(self.root(radicand, exponent + degree, *degree)?);
                    }
                    _ => factors.push(self.power(var, exponent)?),
                }
            }
            if !under_square_root.is_one() {
                let radicand = self.graph.number(under_square_root);
                factors.insert(usize::from(!number.abs().is_one()), self.graph.call("sqrt", &[radicand]));
            }
            terms.push((is_negative, factors));
        }
        // Numbers are written `1 + i` and `2 + sqrt(3)`, the rational part first.
        if vars[first..].iter().all(Var::is_number) {
            terms.reverse();
        }
        Ok(terms)
    }

    /// `var^exponent`.
    pub(crate) fn power(&mut self, var: &Var, exponent: u64) -> Result<Id> {
        let base = match var {
            Var::Symbol(name) => self.graph.add(Node::Symbol(name)),
            Var::Atom(nest) => match &nest.atom {
                Atom::Held(inner) => self.argument(inner)?,
                Atom::Pi => self.graph.symbol("pi"),
                Atom::Apply(name, arguments) => {
                    let arguments = arguments
                        .iter()
                        .map(|argument| self.argument(argument))
                        .collect::<Result<Vec<_>>>()?;
                    self.graph.add(Node::Call(name, &arguments))
                }
                Atom::Power(base, power) => {
                    let (base, power) = (self.argument(base)?, self.argument(power)?);
                    self.graph.add(Node::Pow(base, power))
                }
                Atom::Root { radicand, degree, .. } => return self.root(radicand, exponent, *degree),
                Atom::RootOf(set, index) => {
                    let ring = SparseRing::new(Residues::integers(self.budget), 1);
                    let poly = ring.of_dense(
                        &PolyRing::new(Residues::integers(self.budget)).poly(set.polynomial.clone()),
                        0,
                    );
                    let mut plain = Writer::new(Domain::UNNAMED, self.budget);
                    let written = plain.polynomial(&[Var::Symbol("x".into())], &poly, &Int::ONE)?;
                    let arguments =
                        [self.graph.import(&plain.finish(written)), self.graph.number(Int::from(index + 1))];
                    self.graph.call("root", &arguments)
                }
            },
        };
        Ok(self.graph.power(base, exponent))
    }

    fn root(&mut self, radicand: &Form, exponent: u64, degree: u64) -> Result<Id> {
        if degree == 2 * exponent && *radicand == Form::from(-1) {
            return Ok(self.graph.symbol("i"));
        }
        if *radicand == Form::from(-1) {
            let common = num_integer::gcd(exponent, 2 * degree);
            let order = self.graph.number(Int::from(2 * degree / common));
            let zeta = self.graph.call("zeta", &[order]);
            return Ok(self.graph.power(zeta, exponent / common));
        }
        let radicand = self.argument(radicand)?;
        if degree == 2 * exponent {
            return Ok(self.graph.call("sqrt", &[radicand]));
        }
        Ok(self.graph.power(radicand, Rational::new(exponent.into(), degree.into(), self.budget)?))
    }
}
