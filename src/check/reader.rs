//! From expressions to fractions of polynomials. Nothing is cancelled, and every divisor is recorded.

use std::collections::{BTreeMap, BTreeSet};

use super::algebra::{Algebra, Poly, Role};
use super::text::{children, items, parse, require};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Id, Name, Node};
use crate::num::{Int, Rational};

/// The least exponent of a power that a proof by `powers` keeps whole.
const LARGE_EXPONENT: i64 = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    pub(crate) top: Poly,
    pub(crate) bottom: Poly,
}

impl From<Poly> for Fraction {
    fn from(top: Poly) -> Self {
        Self { top, bottom: Poly::one() }
    }
}

impl Fraction {
    pub(crate) fn as_poly(&self) -> Option<&Poly> {
        (self.bottom == Poly::one()).then_some(&self.top)
    }

    pub(crate) fn as_rational(&self) -> Option<Rational> {
        self.as_poly()?.as_rational()
    }
}

/// The bottom of the tower of rings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ground {
    Unnamed,
    Integers,
    Rationals,
    Reals,
    Complexes,
    Residues,
    Galois,
}

#[derive(Clone, Debug)]
pub(crate) struct Reader<'b> {
    pub(crate) algebra: Algebra<'b>,
    pub(crate) ground: Ground,
    /// The complex numbers that the ring adjoins.
    pub(crate) adjoined: Vec<Poly>,
    /// What has been divided by, or must not vanish for another reason.
    pub(crate) divisors: BTreeSet<Poly>,
    /// Polynomials whose large powers are kept whole, each with whether it has served.
    pub(crate) held: Vec<(Poly, bool)>,
    pub(super) bindings: BTreeMap<Name, Fraction>,
    /// The parameters and the value that a counterexample gives to a function.
    pub(super) functions: BTreeMap<Name, (Vec<Name>, Expr)>,
    /// The argument of each logarithm.
    pub(super) logarithms: BTreeMap<usize, Fraction>,
}

/// The values of the shared nodes of one expression, each with whether it holds a large power.
type Memo = BTreeMap<Id, (Fraction, bool)>;

/// Whether a power by this expression counts as large.
pub(crate) fn is_large(exponent: &Expr) -> bool {
    match exponent.node() {
        Node::Number(n) => n.as_integer().is_some_and(|n| *n >= LARGE_EXPONENT),
        Node::Neg(inner) => with_stack(|| is_large(&exponent.at(inner))),
        node => matches!(node, Node::Pow(..) | Node::Add(_) | Node::Mul(_)),
    }
}

impl<'b> Reader<'b> {
    pub(crate) fn new(budget: &'b Budget) -> Self {
        let (adjoined, divisors, held, bindings, functions, logarithms) = Default::default();
        let algebra = Algebra::new(Int::ZERO, budget);
        Self { algebra, ground: Ground::Unnamed, adjoined, divisors, held, bindings, functions, logarithms }
    }

    pub(crate) fn budget(&self) -> &'b Budget {
        self.algebra.budget
    }

    pub(crate) fn value(&mut self, expr: &Expr) -> Result<Fraction> {
        Ok(self.visit(expr, &mut Memo::new())?.0)
    }

    pub(crate) fn polynomial(&mut self, expr: &Expr) -> Result<Poly> {
        let Fraction { top, bottom } = self.value(expr)?;
        if bottom == Poly::one() { Ok(top) } else { self.algebra.mul(&top, &self.algebra.inverse(&bottom)?) }
    }

    /// A polynomial of a witness.
    pub(crate) fn read(&mut self, text: &str) -> Result<Poly> {
        self.polynomial(&parse(text, self.budget())?)
    }

    pub(crate) fn list(&mut self, list: &Expr) -> Result<Vec<Poly>> {
        items(list)?.iter().map(|item| self.polynomial(item)).collect()
    }

    pub(crate) fn matrix(&mut self, matrix: &Expr) -> Result<Vec<Vec<Poly>>> {
        let rows = items(matrix)?.iter().map(|row| self.list(row)).collect::<Result<Vec<_>>>()?;
        require(rows.iter().all(|row| row.len() == rows[0].len()), "the rows of a matrix differ in length")?;
        Ok(rows)
    }

    /// An integer that no ring reduces.
    pub(crate) fn integer(expr: &Expr, budget: &Budget) -> Result<Int> {
        let mut reader = Reader::new(budget);
        let value = reader.polynomial(expr)?.as_integer().filter(|_| reader.divisors.is_empty());
        value.ok_or_else(|| Error::domain("expected an integer"))
    }

    fn visit(&mut self, expr: &Expr, memo: &mut Memo) -> Result<(Fraction, bool)> {
        self.budget().poll()?;
        if let Some(known) = memo.get(&expr.root()) {
            return Ok(known.clone());
        }
        let value = with_stack(|| self.compute(expr, memo))?;
        if expr.graph().is_shared(expr.root()) {
            memo.insert(expr.root(), value.clone());
        }
        Ok(value)
    }

    fn compute(&mut self, expr: &Expr, memo: &mut Memo) -> Result<(Fraction, bool)> {
        let parts = children(expr);
        let value = match expr.node() {
            Node::Number(n) => self.algebra.constant(n.clone())?.into(),
            Node::Symbol(name) => self.symbol(name)?,
            Node::Add(_) | Node::Neg(_) => {
                let (mut sum, mut is_large) = (Fraction::from(Poly::default()), false);
                for part in &parts {
                    let term = self.visit(part, memo)?;
                    (sum, is_large) = (self.sum(sum, &term.0)?, is_large || term.1);
                }
                return Ok((
                    if matches!(expr.node(), Node::Neg(_)) { self.opposite(sum)? } else { sum },
                    is_large,
                ));
            }
            Node::Mul(_) | Node::Div(..) => return self.visit_product(expr, memo),
            Node::Pow(..) => return self.visit_power(&parts[0], &parts[1], memo),
            Node::Call(name, _) if matches!(name.as_str(), "factorial" | "binomial") => {
                self.count(name, &parts)?
            }
            Node::Call(name, _) => {
                let values = parts.iter().map(|part| Ok(self.visit(part, memo)?.0)).collect::<Result<_>>()?;
                self.call(name, values)?
            }
            _ => return Err(Error::domain("the checker computes with numbers and formulas only")),
        };
        Ok((value, false))
    }

    fn visit_product(&mut self, expr: &Expr, memo: &mut Memo) -> Result<(Fraction, bool)> {
        let factors = children(expr).iter().map(|part| self.visit(part, memo)).collect::<Result<Vec<_>>>()?;
        let (mut product, is_large) = (Fraction::from(Poly::one()), factors.iter().any(|factor| factor.1));
        for (k, (mut factor, has_power)) in factors.into_iter().enumerate() {
            if is_large && !has_power {
                factor = self.hold(factor)?;
            }
            if k == 1 && matches!(expr.node(), Node::Div(..)) {
                factor = self.reciprocal(factor)?;
            }
            product = self.product(&product, &factor)?;
        }
        Ok((product, is_large))
    }

    fn visit_power(&mut self, base: &Expr, exponent: &Expr, memo: &mut Memo) -> Result<(Fraction, bool)> {
        let (mut base, has_power) = self.visit(base, memo)?;
        let is_large = !self.held.is_empty() && is_large(exponent);
        if is_large {
            base = self.hold(base)?;
            require(
                base.top.0.len() < 2 && base.bottom.0.len() < 2,
                "a large power is not made of the bases",
            )?;
        }
        let power = if self.algebra.characteristic.is_zero() {
            let exponent = self.visit(exponent, memo)?.0;
            self.power(base, &exponent)?
        } else {
            self.whole_power(base, &Self::integer(exponent, self.budget())?)?
        };
        Ok((power, is_large || has_power))
    }

    /// Divides out the held polynomials, and puts a variable in the place of each.
    fn hold(&mut self, mut value: Fraction) -> Result<Fraction> {
        for part in [&mut value.top, &mut value.bottom].into_iter().filter(|part| !part.is_zero()) {
            let mut powers = Poly::one();
            for (base, has_served) in &mut self.held {
                while let Some(quotient) = self.algebra.exact_quotient(part, base)? {
                    let var = self.algebra.variable(&format!("({})", self.algebra.text(base)?), Role::Atom);
                    (*part, *has_served) = (quotient, true);
                    powers = self.algebra.mul(&powers, &Poly::power_of(var, 1))?;
                }
            }
            *part = self.algebra.mul(part, &powers)?;
        }
        Ok(value)
    }

    fn count(&self, name: &str, arguments: &[Expr]) -> Result<Fraction> {
        let budget = self.budget();
        let arguments = arguments.iter().map(|n| Self::integer(n, budget)).collect::<Result<Vec<_>>>()?;
        let (n, k) = match (name, &arguments[..]) {
            ("factorial", [n]) if !n.is_negative() => (n, n),
            ("binomial", [n, k]) if !k.is_negative() => (n, k),
            _ => return Err(Error::domain(format!("the checker cannot compute this {name}"))),
        };
        let (mut value, mut done) = (Int::ONE, Int::ZERO);
        while done < *k {
            budget.poll()?;
            (value, done) = (value.times(&(n - &done), budget)?, done + 1);
            if name == "binomial" {
                value = value.divide(&done, budget)?.0;
            }
        }
        Ok(self.algebra.constant(value)?.into())
    }

    pub(super) fn sum(&self, a: Fraction, b: &Fraction) -> Result<Fraction> {
        let algebra = &self.algebra;
        if a.bottom == b.bottom {
            return Ok(Fraction { top: algebra.add(a.top, &b.top)?, bottom: a.bottom });
        }
        for (a, b) in [(&a, b), (b, &a)].into_iter().filter(|(_, b)| b.as_poly().is_none()) {
            if let Some(quotient) = algebra.exact_quotient(&a.bottom, &b.bottom)? {
                let top = algebra.add(algebra.mul(&b.top, &quotient)?, &a.top)?;
                return Ok(Fraction { top, bottom: a.bottom.clone() });
            }
        }
        let top = algebra.add(algebra.mul(&a.top, &b.bottom)?, &algebra.mul(&b.top, &a.bottom)?)?;
        Ok(Fraction { top, bottom: algebra.mul(&a.bottom, &b.bottom)? })
    }

    pub(super) fn opposite(&self, a: Fraction) -> Result<Fraction> {
        Ok(Fraction { top: self.algebra.scale(&a.top, &(-1).into())?, ..a })
    }

    /// The numerator of `a - b`.
    pub(crate) fn difference(&self, a: Fraction, b: Fraction) -> Result<Poly> {
        Ok(self.sum(a, &self.opposite(b)?)?.top)
    }

    pub(super) fn product(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        Ok(Fraction {
            top: self.algebra.mul(&a.top, &b.top)?,
            bottom: self.algebra.mul(&a.bottom, &b.bottom)?,
        })
    }

    pub(super) fn reciprocal(&mut self, a: Fraction) -> Result<Fraction> {
        if a.top.as_rational().is_some() {
            return Ok(self.algebra.mul(&a.bottom, &self.algebra.inverse(&a.top)?)?.into());
        }
        self.assume_nonzero(&a.top)?;
        Ok(Fraction { top: a.bottom, bottom: a.top })
    }

    /// Records a divisor, with the variables that divide it set apart.
    pub(super) fn assume_nonzero(&mut self, a: &Poly) -> Result<()> {
        let mut rest = self.algebra.primitive(a)?;
        for &(var, _) in a.0.keys().next().ok_or_else(Error::division_by_zero)? {
            self.budget().poll()?;
            let exponent =
                |monomial: &[(usize, u64)]| monomial.iter().find(|p| p.0 == var).map_or(0, |p| p.1);
            let least = a.0.keys().map(|monomial| exponent(monomial)).min().unwrap_or(0);
            if least > 0 && !self.algebra.vars[var].is_nonzero {
                self.divisors.insert(Poly::power_of(var, 1));
            }
            let lowered = rest.0.into_iter().map(|(mut monomial, c)| {
                monomial.iter_mut().filter(|power| power.0 == var).for_each(|power| power.1 -= least);
                monomial.retain(|power| power.1 > 0);
                (monomial, c)
            });
            rest = Poly(lowered.collect());
        }
        match rest.as_rational() {
            Some(_) => self.algebra.inverse(&rest).map(drop),
            None => {
                self.divisors.insert(rest);
                Ok(())
            }
        }
    }

    pub(super) fn whole_power(&mut self, base: Fraction, exponent: &Int) -> Result<Fraction> {
        let base = if exponent.is_negative() { self.reciprocal(base)? } else { base };
        Ok(Fraction {
            top: self.algebra.pow(&base.top, exponent)?,
            bottom: self.algebra.pow(&base.bottom, exponent)?,
        })
    }

    pub(crate) fn text(&self, a: &Fraction) -> Result<String> {
        match a.as_poly() {
            Some(poly) => self.algebra.text(poly),
            None => Ok(format!("({})/({})", self.algebra.text(&a.top)?, self.algebra.text(&a.bottom)?)),
        }
    }
}
