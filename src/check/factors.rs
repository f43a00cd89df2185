//! Factorisations, primality, irreducibility and minimal polynomials.

use std::collections::BTreeSet;

use super::algebra::{Poly, Role};
use super::euclid::{Euclidean, norm};
use super::goals::{Link, Session};
use super::reader::{Fraction, Ground, Reader};
use super::text::{children, exactly, items, require};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::num::Int;

/// The bases of a product of powers, signs aside.
fn bases(product: &Expr) -> Vec<Expr> {
    let (mut found, mut pending) = (Vec::new(), vec![product.clone()]);
    while let Some(expr) = pending.pop() {
        let is_whole = |id| matches!(expr.graph().node(id), Node::Number(n) if n.as_integer().is_some());
        match expr.node() {
            Node::Mul(_) | Node::Div(..) | Node::Neg(_) => pending.extend(children(&expr).into_iter().rev()),
            Node::Pow(base, exponent) if is_whole(exponent) => pending.push(expr.at(base)),
            _ => found.push(expr),
        }
    }
    found
}

impl Reader<'_> {
    /// ZZ or `ZZ[i]`, if `value` is to be factored there.
    fn numbers_of(&self, value: &Fraction) -> Result<Option<Euclidean>> {
        let (top, bottom) = (self.algebra.primitive(&value.top)?, self.algebra.primitive(&value.bottom)?);
        let is_number = self.gaussian(&top).and(self.gaussian(&bottom)).is_some();
        Ok(is_number
            .then(|| self.euclidean([&top, &bottom]))
            .transpose()?
            .filter(|kind| *kind != Euclidean::Polynomials))
    }

    /// With no ring named, the field is the one that the numbers of `f` generate.
    fn adjoin_coefficients(&mut self, f: &Poly) {
        if self.ground == Ground::Unnamed {
            let coefficients = f.collect(|var| self.algebra.vars[var].role != Role::Number).into_values();
            self.adjoined.extend(coefficients.filter(|c| c.as_rational().is_none()).collect::<BTreeSet<_>>());
        }
    }
}

impl Session<'_> {
    /// `factor(e)`, or with `is_list`, `factors(e)`.
    pub(super) fn factorisation(
        &mut self,
        ring: &mut Reader<'_>,
        e: &Expr,
        answer: &Expr,
        is_list: bool,
    ) -> Result<String> {
        let value = ring.value(e)?;
        let numbers = ring.numbers_of(&value)?;
        if numbers.is_none() {
            ring.adjoin_coefficients(&value.top);
            ring.adjoin_coefficients(&value.bottom);
        }
        let factors = if is_list {
            self.listed_factors(ring, &value, answer, numbers)?
        } else {
            let goal = format!("the factors multiply to {}", ring.text(&value)?);
            self.equal(goal, ring, Link { sides: [e, answer], hypotheses: &[] })?;
            bases(answer)
        };
        let mut seen = BTreeSet::new();
        for factor in factors.iter().filter(|_| !value.top.is_zero()) {
            let Fraction { top: f, bottom } = ring.value(factor)?;
            require(!ring.varies(&bottom), "a factor is no polynomial")?;
            let class = match numbers {
                Some(kind) => {
                    require(bottom == Poly::one(), "a factor is no integer")?;
                    self.prime_factor(ring, kind, &f)?
                }
                None if ring.varies(&f) => {
                    self.irreducible(ring, &f)?;
                    Some(ring.algebra.monic(&f)?)
                }
                None => None,
            };
            require(
                class.map_or(!is_list, |class| seen.insert(class)),
                "a factor is repeated, or is a unit",
            )?;
        }
        let what = if numbers.is_some() {
            "a unit, distinct primes"
        } else {
            "a constant, distinct irreducible polynomials"
        };
        Ok(format!("the argument is the product of these powers, whose bases are, but for {what}"))
    }

    fn listed_factors(
        &mut self,
        ring: &mut Reader<'_>,
        value: &Fraction,
        answer: &Expr,
        numbers: Option<Euclidean>,
    ) -> Result<Vec<Expr>> {
        let (mut product, mut factors) = (Fraction::from(Poly::one()), Vec::new());
        for item in items(answer)? {
            let [base, exponent] = exactly(items(&item)?)?;
            let (factor, exponent) = (ring.value(&base)?, Reader::integer(&exponent, self.budget)?);
            require(!exponent.is_zero(), "an exponent is zero")?;
            let power = ring.whole_power(factor, &exponent)?;
            product = ring.product(&product, &power)?;
            factors.push(base);
        }
        let algebra = &ring.algebra;
        let (a, b) = (algebra.mul(&value.top, &product.bottom)?, algebra.mul(&product.top, &value.bottom)?);
        let is_unit = |unit: Poly| match numbers {
            Some(_) => ring.gaussian(&unit).is_some_and(|[re, im]| (re.abs() + im.abs()).is_one()),
            None => !unit.is_zero() && !ring.varies(&unit),
        };
        require(algebra.exact_quotient(&a, &b)?.is_some_and(is_unit), "the factors have another product")?;
        self.computed(&format!("the factors multiply to {}, but for a unit", ring.text(value)?))
            .map(|()| factors)
    }

    /// A prime of ZZ or `ZZ[i]` in its normal form, or `None` for a unit.
    fn prime_factor(&mut self, ring: &Reader<'_>, kind: Euclidean, a: &Poly) -> Result<Option<Poly>> {
        let [re, im] = ring
            .gaussian(a)
            .filter(|_| kind.holds(ring, a))
            .ok_or_else(|| Error::domain("a factor is no integer"))?;
        let norm = norm([&re, &im], self.budget)?;
        if norm.is_one() {
            return Ok(None);
        }
        require(kind.is_normal(ring, a), "a prime is not in its normal form")?;
        require(kind == Euclidean::Integers || !im.is_zero() || &re % 4 == 3, "a factor splits in ZZ[i]")?;
        self.prime(if im.is_zero() { &re } else { &norm }).map(|()| Some(a.clone()))
    }

    /// `is_prime(e)`, or with `is_prime` unset, `is_irreducible(e)`.
    pub(super) fn primality(
        &mut self,
        ring: &mut Reader<'_>,
        e: &Expr,
        is_prime: bool,
        is_true: bool,
    ) -> Result<String> {
        let f = ring.polynomial(e)?;
        let is_integral = ring.ground == Ground::Integers;
        require(
            !is_integral || ring.scalars().is_empty(),
            "the checker does not know the primes of this ring",
        )?;
        if let Some(n) =
            f.as_integer().filter(|_| is_integral || (is_prime && ring.ground == Ground::Unnamed))
        {
            let n = if is_prime { n } else { n.abs() };
            if is_true {
                self.prime(&n)?
            } else {
                self.not_prime(&n)?
            }
            return Ok(format!("the integer is {}a positive prime", if is_true { "" } else { "not " }));
        }
        require(
            ring.ground != Ground::Unnamed || ring.varies(&f) || f.as_rational().is_some(),
            "the checker does not know the primes of this ring",
        )?;
        ring.adjoin_coefficients(&f);
        let content =
            if is_integral { ring.algebra.content(&f)?.as_integer().cloned() } else { Some(Int::ONE) };
        match content.ok_or_else(|| Error::domain("the polynomial is not over ZZ"))?.is_one() {
            true if is_true => {
                require(ring.varies(&f), "a constant is not irreducible")?;
                self.irreducible(ring, &f)?
            }
            true => self.reducible(ring, &f)?,
            false => {
                require(!is_true, "the coefficients have a common factor")?;
                self.computed(&format!("{} is not primitive", ring.algebra.text(&f)?))?
            }
        }
        let field = if is_integral { "ZZ".into() } else { ring.field_text()? };
        Ok(format!("the polynomial is {}irreducible over {field}", if is_true { "" } else { "not " }))
    }

    pub(super) fn minimal_polynomial(
        &mut self,
        ring: &mut Reader<'_>,
        arguments: &[Expr],
        answer: &Expr,
    ) -> Result<String> {
        let budget = ring.budget();
        let mut field = match arguments {
            [_] if ring.algebra.characteristic.is_zero() => Reader::new(budget),
            [_] => Reader::of_residues(ring.algebra.characteristic.clone(), budget)?,
            [_, field] => Reader::of_ring(field, budget)?,
            _ => return Err(Error::domain("minpoly takes 1 or 2 arguments")),
        };
        if ring.ground == Ground::Unnamed {
            *ring = field.clone();
        }
        require(ring.extends(&field)?, "the checker cannot see the field within the ring")?;
        let (x, f) = (field.algebra.variable("x", Role::Free), field.polynomial(answer)?);
        require(
            field.algebra.unknowns(&f) == [x] && field.algebra.leading(&f).1 == Poly::one(),
            "the answer is not a monic polynomial in x",
        )?;
        let a = ring.value(&arguments[0])?;
        require(!ring.varies(&a.top) && !ring.varies(&a.bottom), "the argument is not a constant")?;
        let goal = format!("{} vanishes at {}", field.algebra.text(&f)?, ring.text(&a)?);
        ring.bindings.insert("x".into(), a);
        self.equal(
            goal,
            ring,
            Link { sides: [answer, &Expr::build(|graph| graph.number(0))], hypotheses: &[] },
        )?;
        self.irreducible(&field, &f)?;
        Ok(format!(
            "the polynomial is monic, irreducible over {}, and vanishes at the argument",
            field.field_text()?
        ))
    }
}
