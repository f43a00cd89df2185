//! Constants, radicals and functions, on their principal branches.
//!
//! Each becomes a variable with a relation that its value satisfies, so a polynomial that reduces to zero is
//! zero. The converse fails: to differ from zero, a number must be enclosed or inverted.

use super::algebra::{BYTES_PER_TERM, Poly, Role};
use super::division::attempt;
use super::euclid::norm;
use super::reader::{Fraction, Reader};
use super::text::require;
use crate::error::{Error, Result};
use crate::expr::Name;
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Rational};

/// Radicands and the arguments of logarithms are split over the primes below this.
const SMALL_PRIMES: i64 = 1 << 12;
const GREATEST_INDEX: u64 = 1 << 20;

/// A value with a chosen logarithm, which gives it rational powers.
enum Family {
    /// 1, as exp(2πi).
    Unity,
    Principal(Fraction),
    /// The exponential of a monomial.
    Exponential(Poly),
}

impl Reader<'_> {
    pub(super) fn symbol(&mut self, name: &Name) -> Result<Fraction> {
        if let Some(value) = self.bindings.get(name) {
            return Ok(value.clone());
        }
        let is_word =
            ["true", "false", "unknown", "none", "infinity", "ZZ", "QQ", "RR", "CC"].contains(&name.as_str());
        require(!is_word && !name.starts_with('?'), "the checker computes with numbers and formulas only")?;
        match name.as_str() {
            "i" if !self.algebra.index.contains_key("i") => self.powers(&Family::Unity, &self.ratio(1, 4)?),
            "pi" if !self.algebra.index.contains_key("pi") => {
                require(self.algebra.characteristic.is_zero(), "pi is not a residue")?;
                self.atom("pi", true, None, Some(self.algebra.balls().pi()?))
            }
            _ => {
                let var = self.algebra.variable(name, Role::Free);
                Ok(self.algebra.reduce(Poly::power_of(var, 1))?.into())
            }
        }
    }

    fn ratio(&self, top: i64, bottom: i64) -> Result<Rational> {
        Rational::new(top.into(), bottom.into(), self.budget())
    }

    fn atom(
        &mut self,
        name: &str,
        is_number: bool,
        relation: Option<(u64, Poly)>,
        value: Option<Ball>,
    ) -> Result<Fraction> {
        let role = if is_number { Role::Number } else { Role::Atom };
        let (count, var) = (self.algebra.vars.len(), self.algebra.variable(name, role));
        self.budget().reserve((name.len() * self.algebra.vars.len()) as f64)?;
        let variable = &mut self.algebra.vars[var];
        require(matches!(variable.role, Role::Number | Role::Atom), "the ring hides i or pi")?;
        if var == count {
            variable.is_nonzero = name.starts_with("exp(") || value.as_ref().is_some_and(Ball::excludes_zero);
            (variable.relation, variable.value) = (relation, value);
        }
        Ok(self.algebra.reduce(Poly::power_of(var, 1))?.into())
    }

    fn is_number(&self, a: &Fraction) -> bool {
        a.top.vars().union(&a.bottom.vars()).all(|&var| self.algebra.vars[var].role == Role::Number)
    }

    /// An enclosure of a function of `a`, if `a` has one.
    fn enclose(
        &self,
        a: &Fraction,
        image: impl Fn(&Balls<'_>, &Ball) -> Result<Ball>,
    ) -> Result<Option<Ball>> {
        let balls = self.algebra.balls();
        let Some((top, bottom)) = self.algebra.enclose(&a.top)?.zip(self.algebra.enclose(&a.bottom)?) else {
            return Ok(None);
        };
        attempt(balls.div(&top, &bottom).and_then(|value| image(&balls, &value)))
    }

    pub(super) fn call(&mut self, name: &Name, values: Vec<Fraction>) -> Result<Fraction> {
        if let Some((parameters, body)) = self.functions.get(name).cloned() {
            require(parameters.len() == values.len(), "a function has the wrong number of arguments")?;
            let bindings =
                std::mem::replace(&mut self.bindings, parameters.into_iter().zip(values).collect());
            let functions = std::mem::take(&mut self.functions);
            let value = self.value(&body);
            (self.bindings, self.functions) = (bindings, functions);
            return value;
        }
        let texts = values.iter().map(|value| self.text(value)).collect::<Result<Vec<_>>>()?;
        let text = format!("{name}({})", texts.join(", "));
        let rational = values.first().and_then(Fraction::as_rational);
        match (name.as_str(), &values[..], rational) {
            _ if !self.algebra.characteristic.is_zero() => self.atom(&text, false, None, None),
            ("sqrt", [a], _) => self.radical(a.clone(), &self.ratio(1, 2)?),
            ("cbrt", [_], Some(c)) => {
                let root = self.radical(self.algebra.constant(c.abs())?.into(), &self.ratio(1, 3)?)?;
                if c.is_negative() { self.opposite(root) } else { Ok(root) }
            }
            ("cbrt", [a], None) if a.as_poly().is_some() => {
                let value = self.enclose(a, |balls, z| {
                    require(z.is_real(), "the root is not real")?;
                    let size = balls.abs(z)?;
                    balls.mul(&balls.div(z, &size)?, &balls.root(&size, 3)?)
                })?;
                self.atom(&text, self.is_number(a), Some((3, a.top.clone())), value)
            }
            ("zeta", [_], Some(n)) if n.as_integer().is_some_and(Int::is_positive) => {
                self.powers(&Family::Unity, &n.inverse().ok_or_else(Error::division_by_zero)?)
            }
            ("root", [a, index], None) if index.as_rational().is_some() && a.as_poly().is_some() => {
                self.root_of(&a.top, &text)
            }
            ("exp", [a], _) => self.exp(a),
            ("log", [a], _) => self.log(a.clone()),
            ("sin" | "cos" | "tan", [a], _) => self.circular(name, a),
            ("abs", [_], Some(c)) => Ok(self.algebra.constant(c.abs())?.into()),
            ("abs", [a], _) if let Some([re, im]) = a.as_poly().and_then(|a| self.gaussian(a)) => {
                let norm = norm([&re, &im], self.budget())?;
                self.radical(self.algebra.constant(norm)?.into(), &self.ratio(1, 2)?)
            }
            ("abs" | "re" | "im" | "conjugate", [a], _) => {
                let value = self.enclose(a, |balls, z| match name.as_str() {
                    "abs" => balls.abs(z),
                    "re" => balls.re(z),
                    "im" => balls.im(z),
                    _ => balls.conjugate(z),
                })?;
                self.atom(&text, self.is_number(a), None, value)
            }
            _ => self.atom(&text, false, None, None),
        }
    }

    /// Some root of a polynomial. What is proved of it holds for each.
    fn root_of(&mut self, f: &Poly, text: &str) -> Result<Fraction> {
        let [var] = self.algebra.unknowns(f)[..] else {
            return Err(Error::domain("root needs one variable"));
        };
        require(self.algebra.vars[var].role == Role::Free, "root needs a polynomial")?;
        let (f, degree) = (self.algebra.monic(f)?, f.degree(var));
        let next = self.algebra.vars.len();
        let mut tail = Poly::default();
        for (monomial, c) in self.algebra.sub(Poly::power_of(var, degree), &f)?.collect(|other| other == var)
        {
            let renamed = monomial.iter().map(|power| (next, power.1)).collect();
            self.algebra.add_multiple(&mut tail, &1.into(), &renamed, &c)?;
        }
        self.atom(text, true, Some((degree, tail)), None)
    }

    pub(super) fn power(&mut self, base: Fraction, exponent: &Fraction) -> Result<Fraction> {
        match exponent.as_rational() {
            Some(e) if e.as_integer().is_some() => self.whole_power(base, e.numerator()),
            Some(e) => self.radical(base, &e),
            None => {
                let log = self.log(base)?;
                self.exp(&self.product(&log, exponent)?)
            }
        }
    }

    /// `a` as powers of positive integers, times the rest.
    fn positive_factors(&self, a: &Fraction) -> Result<(Vec<(Int, i64)>, Fraction)> {
        let (algebra, budget, mut factors) = (&self.algebra, self.budget(), Vec::new());
        for (part, sign) in [(&a.top, 1), (&a.bottom, -1)] {
            let content = algebra.content(part)?;
            for (mut n, sign) in [(content.numerator().clone(), sign), (content.denominator().clone(), -sign)]
            {
                for p in (2..SMALL_PRIMES).map(Int::from) {
                    let mut count = 0;
                    budget.poll()?;
                    while let Some(quotient) = n.divide_exact(&p, budget)? {
                        budget.poll()?;
                        (n, count) = (quotient, count + sign);
                    }
                    factors.extend((count != 0).then_some((p, count)));
                    if n.is_one() {
                        break;
                    }
                }
                factors.extend((!n.is_one()).then_some((n, sign)));
            }
        }
        Ok((factors, Fraction { top: algebra.primitive(&a.top)?, bottom: algebra.primitive(&a.bottom)? }))
    }

    fn radical(&mut self, base: Fraction, e: &Rational) -> Result<Fraction> {
        if base.top.is_zero() {
            return if e.is_negative() { Err(Error::division_by_zero()) } else { Ok(base) };
        }
        let (factors, rest) = self.positive_factors(&base)?;
        let mut power = match rest.as_rational() {
            Some(sign) if sign.is_one() => rest,
            Some(_) => self.powers(&Family::Unity, &e.mul(&self.ratio(1, 2)?, self.budget())?)?,
            None => self.powers(&Family::Principal(rest), e)?,
        };
        for (n, count) in factors {
            let family = Family::Principal(self.algebra.constant(n)?.into());
            let factor = self.powers(&family, &e.mul(&count.into(), self.budget())?)?;
            power = self.product(&power, &factor)?;
        }
        Ok(power)
    }

    /// The power `e` of a family, with `e` split into an integer and fractions over prime powers.
    fn powers(&mut self, family: &Family, e: &Rational) -> Result<Fraction> {
        require(self.algebra.characteristic.is_zero(), "a complex number is not a residue")?;
        let (budget, index) = (self.budget(), e.denominator());
        let mut left = index
            .to_u64()
            .filter(|&n| n <= GREATEST_INDEX)
            .ok_or_else(|| Error::domain("a root has too high an index"))?;
        let first = match family {
            Family::Unity => Poly::one().into(),
            Family::Principal(base) => base.clone(),
            Family::Exponential(monomial) => {
                let (name, a) = (format!("exp({})", self.algebra.text(monomial)?), monomial.clone().into());
                self.atom(&name, self.is_number(&a), None, self.enclose(&a, |balls, z| balls.exp(z))?)?
            }
        };
        let (mut power, mut whole, mut p) = (Fraction::from(Poly::one()), e.clone(), 1);
        while left > 1 {
            p += 1;
            let (mut root, mut q) = (first.clone(), 1);
            while left.is_multiple_of(p) {
                (left, q) = (left / p, q * p);
                root = self.next_root(family, &root, p, q)?;
            }
            if q > 1 {
                let q = Int::from(q);
                let inverse = (index / &q).inverse_mod(&q, budget)?.ok_or_else(Error::division_by_zero)?;
                let share = (inverse * e.numerator()) % &q;
                let factor = self.whole_power(root, &share)?;
                power = self.product(&power, &factor)?;
                whole = whole.add(&Rational::new(-share, q, budget)?, budget)?;
            }
        }
        let factor = self.whole_power(first, whole.numerator())?;
        self.product(&power, &factor)
    }

    /// The root of index `q`, whose power `p` is `last`. Its variable is that root times the bottom of `last`.
    fn next_root(&mut self, family: &Family, last: &Fraction, p: u64, q: u64) -> Result<Fraction> {
        let (algebra, next) = (&self.algebra, self.algebra.vars.len());
        let share = self.ratio(1, q as i64)?;
        let mut relation = (p, algebra.mul(&last.top, &algebra.pow(&last.bottom, &(p - 1).into())?)?);
        let (name, is_number, value) = match family {
            Family::Unity => {
                if q == p {
                    algebra.budget.reserve(p as f64 * BYTES_PER_TERM)?;
                    relation = (
                        p - 1,
                        Poly(
                            (0..p - 1)
                                .flat_map(|k| Poly::power_of(next, k).0)
                                .map(|(m, c)| (m, c.neg()))
                                .collect(),
                        ),
                    );
                }
                let balls = algebra.balls();
                let value = if q == 4 {
                    balls.i()?
                } else {
                    let turn = balls.mul(&balls.mul(&balls.pi()?, &balls.i()?)?, &balls.int(&2.into())?)?;
                    balls.exp(&balls.mul(&turn, &balls.rational(&share)?)?)?
                };
                (if q == 4 { "i".into() } else { format!("zeta({q})") }, true, Some(value))
            }
            Family::Principal(base) => {
                let text = self.text(base)?;
                let mut name = if q == 2 { format!("sqrt({text})") } else { format!("(({text})^(1/{q}))") };
                if last.as_poly().is_none() {
                    name = format!("(({})*{name})", algebra.text(&last.bottom)?);
                }
                let root =
                    self.enclose(base, |balls, z| balls.root(z, q))?.zip(algebra.enclose(&last.bottom)?);
                let value = root.map(|(root, bottom)| algebra.balls().mul(&root, &bottom)).transpose()?;
                (name, self.is_number(base), value)
            }
            Family::Exponential(monomial) => {
                let a = Fraction::from(algebra.scale(monomial, &share)?);
                (
                    format!("exp({})", self.text(&a)?),
                    self.is_number(&a),
                    self.enclose(&a, |balls, z| balls.exp(z))?,
                )
            }
        };
        Ok(Fraction {
            top: self.atom(&name, is_number, Some(relation), value)?.top,
            bottom: last.bottom.clone(),
        })
    }

    fn exp(&mut self, a: &Fraction) -> Result<Fraction> {
        let Some(poly) = a.as_poly() else {
            let name = format!("exp({})", self.text(a)?);
            return self.atom(&name, self.is_number(a), None, self.enclose(a, |balls, z| balls.exp(z))?);
        };
        let mut product = Fraction::from(Poly::one());
        for (monomial, c) in &poly.0 {
            let term = Poly::term(monomial.clone(), 1.into());
            let factor = match monomial[..] {
                [(var, 1)] if let Some(base) = self.logarithms.get(&var).cloned() => {
                    self.power(base, &self.algebra.constant(c.clone())?.into())?
                }
                [_, _] if self.is_number(&term.clone().into()) && self.algebra.text(&term)? == "i*pi" => {
                    self.powers(&Family::Unity, &c.mul(&self.ratio(1, 2)?, self.budget())?)?
                }
                _ => self.powers(&Family::Exponential(term), c)?,
            };
            product = self.product(&product, &factor)?;
        }
        Ok(product)
    }

    fn log(&mut self, a: Fraction) -> Result<Fraction> {
        self.assume_nonzero(&a.top)?;
        let (factors, rest) = self.positive_factors(&a)?;
        let (mut sum, mut parts) = (Poly::default(), vec![(rest, 1)]);
        for (n, count) in factors {
            parts.push((self.algebra.constant(n)?.into(), count));
        }
        for (part, count) in parts {
            let log = match part.as_rational() {
                Some(c) if c.is_one() => continue,
                Some(c) if c.is_negative() => {
                    let (i, pi) =
                        (self.powers(&Family::Unity, &self.ratio(1, 4)?)?, Some(self.algebra.balls().pi()?));
                    let pi = self.atom("pi", true, None, pi)?;
                    self.product(&i, &pi)?
                }
                _ => {
                    let (name, value) = (
                        format!("log({})", self.text(&part)?),
                        self.enclose(&part, |balls, z| balls.log(z))?,
                    );
                    let log = self.atom(&name, self.is_number(&part), None, value)?;
                    self.logarithms.extend(log.top.vars().pop_last().map(|var| (var, part)));
                    log
                }
            };
            sum = self.algebra.add(sum, &self.algebra.scale(&log.top, &count.into())?)?;
        }
        Ok(sum.into())
    }

    /// By Euler's formulas.
    fn circular(&mut self, name: &str, a: &Fraction) -> Result<Fraction> {
        let i = self.powers(&Family::Unity, &self.ratio(1, 4)?)?;
        let turn = self.product(&i, a)?;
        let (up, down) = (self.exp(&turn)?, self.exp(&self.opposite(turn)?)?);
        let half = self.algebra.constant(self.ratio(1, 2)?)?.into();
        let cos = self.product(&self.sum(up.clone(), &down)?, &half)?;
        let sin = self.product(&self.sum(down, &self.opposite(up)?)?, &self.product(&i, &half)?)?;
        match name {
            "sin" => Ok(sin),
            "cos" => Ok(cos),
            _ => self.reciprocal(cos).and_then(|secant| self.product(&sin, &secant)),
        }
    }
}
