//! Polynomials over QQ or ZZ/n, reduced by monic relations that form a tower.

use std::collections::{BTreeMap, BTreeSet};

use smallvec::SmallVec;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::ball::Ball;
use crate::num::{Int, Rational};

pub(super) const BYTES_PER_TERM: f64 = 160.0;

/// Variables, falling, with their exponents. The derived order is lexicographic.
pub(crate) type Monomial = SmallVec<[(usize, u64); 3]>;

/// No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Poly(pub(crate) BTreeMap<Monomial, Rational>);

impl Poly {
    pub(crate) fn term(monomial: Monomial, coefficient: Rational) -> Self {
        Self((!coefficient.is_zero()).then_some((monomial, coefficient)).into_iter().collect())
    }

    pub(crate) fn one() -> Self {
        Self::term(Monomial::new(), 1.into())
    }

    pub(crate) fn power_of(var: usize, exponent: u64) -> Self {
        Self::term((exponent > 0).then_some((var, exponent)).into_iter().collect(), 1.into())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn as_rational(&self) -> Option<Rational> {
        self.0.last_key_value().map_or(Some(0.into()), |(monomial, c)| monomial.is_empty().then(|| c.clone()))
    }

    pub(crate) fn as_integer(&self) -> Option<Int> {
        self.as_rational()?.as_integer().cloned()
    }

    pub(crate) fn vars(&self) -> BTreeSet<usize> {
        self.0.keys().flatten().map(|&(var, _)| var).collect()
    }

    pub(crate) fn degree(&self, var: usize) -> u64 {
        self.0.keys().flatten().filter(|power| power.0 == var).map(|power| power.1).max().unwrap_or(0)
    }

    /// The coefficient of each monomial in the chosen variables.
    pub(crate) fn collect(&self, is_chosen: impl Fn(usize) -> bool) -> BTreeMap<Monomial, Self> {
        let mut parts = BTreeMap::<Monomial, Self>::new();
        for (monomial, c) in &self.0 {
            let (chosen, rest) = monomial.iter().copied().partition(|power| is_chosen(power.0));
            parts.entry(chosen).or_default().0.insert(rest, c.clone());
        }
        parts
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Free,
    /// The `t` of `K(t)`.
    Parameter,
    /// The `a` of `K[a]/(P)`.
    Generator,
    /// One complex number, like `sqrt(2)` or `pi`.
    Number,
    /// Any other value of a function, like `sqrt(x)` or `f(1)`.
    Atom,
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    /// Text that reads back as this variable.
    pub(crate) name: String,
    pub(crate) role: Role,
    /// A power of it, and the polynomial that this equals.
    pub(crate) relation: Option<(u64, Poly)>,
    pub(super) value: Option<Ball>,
    pub(super) is_nonzero: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Algebra<'b> {
    pub(crate) budget: &'b Budget,
    pub(crate) characteristic: Int,
    pub(crate) vars: Vec<Variable>,
    pub(super) index: BTreeMap<String, usize>,
}

impl<'b> Algebra<'b> {
    pub(crate) fn new(characteristic: Int, budget: &'b Budget) -> Self {
        Self { budget, characteristic, vars: Vec::new(), index: BTreeMap::new() }
    }

    /// The variable of this name, which takes `role` if it is new.
    pub(crate) fn variable(&mut self, name: &str, role: Role) -> usize {
        *self.index.entry(name.into()).or_insert_with(|| {
            self.vars.push(Variable {
                name: name.into(),
                role,
                relation: None,
                value: None,
                is_nonzero: false,
            });
            self.vars.len() - 1
        })
    }

    /// Whether a variable belongs with the coefficients.
    pub(crate) fn is_scalar(&self, var: usize) -> bool {
        matches!(self.vars[var].role, Role::Generator | Role::Number)
    }

    pub(crate) fn unknowns(&self, a: &Poly) -> Vec<usize> {
        a.vars().into_iter().filter(|&var| !self.is_scalar(var)).collect()
    }

    /// The variables of some polynomials, and those of their relations in turn.
    pub(crate) fn closure<'a>(&self, polys: impl IntoIterator<Item = &'a Poly>) -> BTreeSet<usize> {
        let (mut found, mut pending) =
            (BTreeSet::new(), Vec::from_iter(polys.into_iter().flat_map(Poly::vars)));
        while let Some(var) = pending.pop() {
            if found.insert(var) {
                pending.extend(self.vars[var].relation.iter().flat_map(|relation| relation.1.vars()));
            }
        }
        found
    }

    pub(crate) fn constant(&self, c: impl Into<Rational>) -> Result<Poly> {
        Ok(Poly::term(Monomial::new(), self.residue(c.into())?))
    }

    fn residue(&self, c: Rational) -> Result<Rational> {
        let n = &self.characteristic;
        if n.is_zero() {
            return Ok(c);
        }
        let integer = match c.as_integer() {
            Some(integer) => integer.clone(),
            None => {
                c.denominator().inverse_mod(n, self.budget)?.ok_or_else(Error::division_by_zero)?
                    * c.numerator()
            }
        };
        Ok(integer.divide(n, self.budget)?.1.into())
    }

    fn add_term(&self, sum: &mut Poly, monomial: Monomial, c: &Rational) -> Result<()> {
        let total = match sum.0.remove(&monomial) {
            Some(old) => self.residue(old.add(c, self.budget)?)?,
            None => self.residue(c.clone())?,
        };
        if !total.is_zero() {
            let bits = total.numerator().bits() + total.denominator().bits();
            let bytes = BYTES_PER_TERM + 16.0 * monomial.len() as f64 + bits as f64 / 8.0;
            self.budget.reserve(sum.0.len() as f64 * bytes)?;
            sum.0.insert(monomial, total);
        }
        Ok(())
    }

    /// Adds `c·monomial·a`, without reducing.
    pub(crate) fn add_multiple(
        &self,
        sum: &mut Poly,
        c: &Rational,
        monomial: &Monomial,
        a: &Poly,
    ) -> Result<()> {
        self.budget.poll()?;
        for (k, (other, d)) in a.0.iter().enumerate() {
            self.budget.poll_at(k)?;
            let mut product = monomial.clone();
            for &(var, exponent) in other {
                match product.binary_search_by(|power| var.cmp(&power.0)) {
                    Ok(k) => {
                        let sum = product[k].1.checked_add(exponent);
                        product[k].1 = sum.ok_or_else(|| Error::limit("a degree is too large"))?;
                    }
                    Err(k) => product.insert(k, (var, exponent)),
                }
            }
            self.add_term(sum, product, &c.mul(d, self.budget)?)?;
        }
        Ok(())
    }

    pub(crate) fn add(&self, mut a: Poly, b: &Poly) -> Result<Poly> {
        self.add_multiple(&mut a, &1.into(), &Monomial::new(), b).map(|()| a)
    }

    pub(crate) fn sub(&self, mut a: Poly, b: &Poly) -> Result<Poly> {
        self.add_multiple(&mut a, &(-1).into(), &Monomial::new(), b).map(|()| a)
    }

    pub(crate) fn scale(&self, a: &Poly, c: &Rational) -> Result<Poly> {
        let mut multiple = Poly::default();
        self.add_multiple(&mut multiple, c, &Monomial::new(), a).map(|()| multiple)
    }

    pub(crate) fn mul(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        let (short, long) = if a.0.len() < b.0.len() { (a, b) } else { (b, a) };
        let mut product = Poly::default();
        for (monomial, c) in &short.0 {
            self.add_multiple(&mut product, c, monomial, long)?;
        }
        self.reduce(product)
    }

    pub(crate) fn reduce(&self, mut a: Poly) -> Result<Poly> {
        let excess = |monomial: &Monomial| {
            monomial.iter().enumerate().find_map(|(k, &(var, exponent))| {
                self.vars[var]
                    .relation
                    .as_ref()
                    .filter(|relation| exponent >= relation.0)
                    .map(|relation| (k, relation))
            })
        };
        if a.0.keys().all(|monomial| excess(monomial).is_none()) {
            return Ok(a);
        }
        let mut reduced = Poly::default();
        while let Some((mut monomial, c)) = a.0.pop_last() {
            self.budget.poll()?;
            match excess(&monomial) {
                Some((k, (degree, tail))) => {
                    monomial[k].1 -= degree;
                    monomial.retain(|power| power.1 > 0);
                    self.add_multiple(&mut a, &c, &monomial, tail)?;
                }
                None => self.add_term(&mut reduced, monomial, &c)?,
            }
        }
        Ok(reduced)
    }

    /// The power by the magnitude of `exponent`.
    pub(crate) fn pow(&self, a: &Poly, exponent: &Int) -> Result<Poly> {
        let (exponent, mut power) = (exponent.abs(), Poly::one());
        for bit in (0..exponent.bits()).rev() {
            self.budget.poll()?;
            power = self.mul(&power, &power)?;
            if exponent.bit(bit) {
                power = self.mul(&power, a)?;
            }
        }
        Ok(power)
    }

    /// `a`, which may come from another algebra, with each variable replaced by its image here.
    pub(crate) fn substitute(&self, a: &Poly, image: impl Fn(usize) -> Poly) -> Result<Poly> {
        let mut sum = Poly::default();
        for (monomial, c) in &a.0 {
            let mut term = self.constant(c.clone())?;
            for &(var, exponent) in monomial {
                term = self.mul(&term, &self.pow(&image(var), &exponent.into())?)?;
            }
            sum = self.add(sum, &term)?;
        }
        Ok(sum)
    }

    /// The positive rational that leaves coprime integer coefficients. It is 1 for zero and in ZZ/n.
    pub(crate) fn content(&self, a: &Poly) -> Result<Rational> {
        if a.is_zero() || !self.characteristic.is_zero() {
            return Ok(1.into());
        }
        let (mut top, mut bottom) = (Int::ZERO, Int::ONE);
        for c in a.0.values() {
            self.budget.poll()?;
            (top, bottom) = (top.gcd(c.numerator(), self.budget)?, bottom.lcm(c.denominator(), self.budget)?);
        }
        Rational::new(top, bottom, self.budget)
    }

    pub(crate) fn primitive(&self, a: &Poly) -> Result<Poly> {
        self.scale(a, &self.content(a)?.inverse().ok_or_else(Error::division_by_zero)?)
    }

    /// The relation of a variable, as a monic polynomial that vanishes.
    pub(crate) fn modulus(&self, var: usize) -> Result<Option<Poly>> {
        let relation = self.vars[var].relation.as_ref();
        relation.map(|(degree, tail)| self.sub(Poly::power_of(var, *degree), tail)).transpose()
    }

    /// The number of reduced monomials in some variables, if each has a relation.
    pub(crate) fn dimension(&self, vars: &BTreeSet<usize>) -> Option<u64> {
        vars.iter().try_fold(1_u64, |count, &var| count.checked_mul(self.vars[var].relation.as_ref()?.0))
    }
}
