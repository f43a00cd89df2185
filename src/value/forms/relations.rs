//! Generators and radicals: reducing their powers, and taking them out of denominators.

use num_integer::Integer;

use super::arithmetic::{Forms, Vars};
use crate::budget::with_stack;
use crate::error::{Error, ErrorKind, Result};
use crate::num::{Int, Rational};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::poly::{Poly, PolyRing, integer};
use crate::ring::{Field, Ring, euclid};
use crate::value::form::{Atom, Denominator, Form, Var};

impl Forms<'_> {
    /// The least power of `var` that its relation rewrites.
    pub(super) fn relation_degree(&self, var: &Var) -> Option<u64> {
        match var.atom() {
            Some(Atom::Root { degree, .. }) => Some(*degree),
            Some(Atom::RootOf(set, _)) => Some(set.degree() as u64),
            Some(_) => None,
            None => self.domain.generator(var).map(|generator| generator.modulus.degree() as u64),
        }
    }

    /// Whether `var` is a root of something other than a number.
    pub(crate) fn is_radical(&self, var: &Var) -> bool {
        matches!(var.atom(), Some(Atom::Root { .. })) && !var.is_number()
    }

    /// Whether arithmetic may have to rewrite a form that has `var`.
    pub(super) fn is_related(&self, var: &Var) -> bool {
        self.relation_degree(var).is_some() || var.circular().is_some()
    }

    /// The canonical form of a fraction that is in lowest terms over the base ring.
    pub(super) fn settle(
        &self,
        vars: &Vars,
        numerator: Sparse<Int>,
        denominator: Denominator,
    ) -> Result<Form> {
        let form = self.pruned(vars, numerator, denominator)?;
        if form.vars().iter().all(|var| !self.is_related(var)) {
            return Ok(form);
        }
        let (vars, numerator, denominator) =
            (Self::common_vars(std::iter::once(&form)), form.numerator(), form.denominator());
        if let Some(rewritten) = self.with_fewest_roots(&form)? {
            return Ok(rewritten);
        }
        let rewritten = |poly| match self.reduced(&vars, poly)? {
            None => self.with_rationals_found(&vars, poly),
            reduced => Ok(reduced),
        };
        if let Some(rewritten) = self.with_small_unit_roots(&form)? {
            return Ok(rewritten);
        }
        if let Some(rewritten) = self.with_low_circular_powers(&form)? {
            return Ok(rewritten);
        }
        match (rewritten(&numerator)?, rewritten(&denominator)?) {
            (None, None) if form.is_polynomial() => Ok(form.clone()),
            (None, None) => self.lowest_terms_over_scalars(&form, &vars),
            (top, bottom) => {
                let part = |reduced: Option<Form>, poly: &Sparse<Int>| {
                    reduced.map_or_else(|| self.polynomial(&vars, poly.clone()), Ok)
                };
                self.div(&part(top, &numerator)?, &part(bottom, &denominator)?)
            }
        }
    }

    /// Makes the roots of one radicand powers of a single root of the least degree, if they are not.
    fn with_fewest_roots(&self, form: &Form) -> Result<Option<Form>> {
        let (numerator, denominator) = (form.numerator(), form.denominator());
        let mut roots = form.vars().iter().enumerate().filter_map(|(k, var)| match var.atom() {
            Some(Atom::Root { radicand, degree, exact }) => Some((k, radicand, *degree, *exact)),
            _ => None,
        });
        let mut next = roots.next();
        while let Some((k, radicand, degree, exact)) = next {
            next = roots.next();
            let exponents = [&numerator, &denominator]
                .into_iter()
                .flat_map(|poly| (0..poly.len()).map(|t| poly.exponent(t, k)));
            let twin = next.filter(|twin| twin.1 == radicand);
            let new_degree = match twin {
                Some(twin) => (degree / degree.gcd(&twin.2)).checked_mul(twin.2).filter(|&lcm| lcm < 1 << 31),
                None => Some(degree / exponents.fold(degree, |common, exponent| common.gcd(&exponent))),
            };
            let new_degree = new_degree.ok_or_else(|| Error::limit("the degree of the root is too large"))?;
            if twin.is_none() && (new_degree == degree || new_degree == 1) {
                continue;
            }
            // Sorted roots differ first by radicand and then by degree, so the new one keeps its place.
            let exact = if *radicand == Form::from(-1) { new_degree == 2 } else { exact };
            let mut vars = form.vars().to_vec();
            vars[k] = Var::of_atom(Atom::Root { radicand: radicand.clone(), degree: new_degree, exact });
            let rewrite = |poly: &Sparse<Int>| {
                let terms = (0..poly.len()).map(|t| {
                    let mut exponents: Vec<u64> = poly.exponents(t).collect();
                    let twin_part =
                        twin.map_or(0, |twin| std::mem::take(&mut exponents[twin.0]) * (new_degree / twin.2));
                    exponents[k] = exponents[k] * new_degree / degree + twin_part;
                    (exponents, poly.coefficients()[t].clone())
                });
                self.of_unsorted(&vars, &self.sparse(vars.len()).collect(terms)?)
            };
            return self.div(&rewrite(&numerator)?, &rewrite(&denominator)?).map(Some);
        }
        Ok(None)
    }

    /// Writes a root of unity whose order divides 24 in square roots, if there is one.
    fn with_small_unit_roots(&self, form: &Form) -> Result<Option<Form>> {
        let image = |var: &Var| match var.atom() {
            Some(Atom::Root { radicand, degree: degree @ (3 | 4 | 6 | 12), .. })
                if *radicand == Form::from(-1) =>
            {
                self.small_unit_root(*degree).map(Some)
            }
            _ => Ok(None),
        };
        let images = form.vars().iter().map(image).collect::<Result<Vec<_>>>()?;
        images.iter().any(Option::is_some).then(|| self.replace_vars(form, &images)).transpose()
    }

    /// The form of a polynomial whose variables may be out of order or repeated.
    fn of_unsorted(&self, vars: &[Var], poly: &Sparse<Int>) -> Result<Form> {
        let mut sorted = vars.to_vec();
        sorted.sort();
        sorted.dedup();
        let terms = (0..poly.len()).map(|t| {
            let mut exponents = vec![0; sorted.len()];
            vars.iter()
                .zip(poly.exponents(t))
                .for_each(|(var, e)| exponents[sorted.partition_point(|other| other < var)] += e);
            (exponents, poly.coefficients()[t].clone())
        });
        let poly = self.sparse(sorted.len()).collect(terms)?;
        self.polynomial(&sorted.into(), poly)
    }

    /// The polynomial with every relation applied, unless none applies.
    fn reduced(&self, vars: &Vars, poly: &Sparse<Int>) -> Result<Option<Form>> {
        let degrees = poly.degrees();
        let excessive = |k: &usize| self.relation_degree(&vars[*k]).is_some_and(|limit| degrees[*k] >= limit);
        let Some(k) = (0..vars.len()).find(excessive) else { return Ok(None) };
        let (var, ring) = (&vars[k], self.sparse(vars.len()));
        let of_root = match var.atom() {
            Some(Atom::RootOf(set, _)) => {
                let polys = PolyRing::new(*self);
                Some(polys.monic(&polys.poly(set.polynomial.iter().cloned().map(Form::from).collect()))?)
            }
            _ => None,
        };
        let modulus = self.domain.generator(var).map(|generator| &generator.modulus).or(of_root.as_ref());
        // Long division would walk through every power, which a lone huge one does not deserve.
        let is_dense = modulus.is_some_and(|modulus| degrees[k] < 8 * (modulus.len() + poly.len()) as u64);
        if let Some(modulus) =
            modulus.and_then(|modulus| self.integral(modulus)).filter(|_| is_dense && vars.len() == 1)
        {
            let remainder = PolyRing::new(self.residues()).rem(&ring.to_dense(poly, 0)?, &modulus)?;
            return self.of_integer_dense(&remainder, var).map(Some);
        }
        let groups = ring
            .coefficients_in(poly, k)?
            .into_iter()
            .map(|(power, group)| Ok((power, self.polynomial(vars, group)?)));
        let groups = groups.collect::<Result<Vec<_>>>()?;
        if let Some(modulus) = modulus.filter(|_| is_dense) {
            return self.of_dense(&PolyRing::new(*self).rem(&self.spread(groups)?, modulus)?, var).map(Some);
        }
        let term = |(power, coefficient): &(u64, Form)| {
            self.budget.poll()?;
            let power = match var.atom() {
                Some(Atom::Root { radicand, degree, .. }) => self.mul(
                    &self.pow(radicand, &Int::from(power / degree))?,
                    &self.monomial(var, power % degree)?,
                )?,
                _ => self.pow_by_squaring(&self.monomial(var, 1)?, &Int::from(*power))?,
            };
            self.mul(coefficient, &power)
        };
        self.sum(groups.iter().map(term).collect::<Result<Vec<_>>>()?.iter()).map(Some)
    }

    /// The polynomial with integer coefficients, if that is what they are.
    pub(super) fn integral(&self, poly: &Poly<Form>) -> Option<Poly<Int>> {
        let coefficients = poly.coefficients().iter().map(|c| c.as_integer().cloned());
        Some(PolyRing::new(self.residues()).poly(coefficients.collect::<Option<_>>()?))
    }

    pub(super) fn pow_by_squaring(&self, base: &Form, exponent: &Int) -> Result<Form> {
        let mut power = self.one();
        for bit in (0..exponent.bits()).rev() {
            self.budget.poll()?;
            // Coefficients that have started to grow go on doubling in length, so the end can be foreseen.
            let bits = power.numerator().coefficients().iter().map(Int::bits).max().unwrap_or(0);
            if self.residues().is_integers() && bits > 1 << 16 {
                Int::reserve_bits(bits as f64 * (bit as f64).exp2(), self.budget)?;
            }
            power = self.mul(&power, &power)?;
            if exponent.bit(bit) {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Cancels what is common over the algebraic scalars, and clears them from the leading coefficient below.
    fn lowest_terms_over_scalars(&self, form: &Form, vars: &Vars) -> Result<Form> {
        let below = || {
            vars.iter()
                .zip(form.denominator().degrees())
                .filter(|(_, degree)| *degree > 0)
                .map(|(var, _)| var)
        };
        let algebraic = |var: &Var| self.domain.is_algebraic(var);
        if !vars.iter().any(algebraic) || below().all(|var| self.domain.parameters().contains(var)) {
            return Ok(form.clone());
        }
        let free = self.free_vars(vars);
        let ring = SparseRing::new(*self, free.len());
        let (top, bottom) =
            (self.regroup(vars, &form.numerator())?, self.regroup(vars, &form.denominator())?);
        let common = if bottom.is_constant() { ring.one() } else { self.scalar_gcd(&top, &bottom)? };
        let leading = bottom.leading().ok_or_else(Error::division_by_zero)?;
        let divisor = ring.scale(&common, leading)?;
        let part = |poly| {
            self.ungroup(&free, &ring.divide_exact(poly, &divisor)?.ok_or_else(Error::division_by_zero)?)
        };
        let (top, bottom) = (part(&top)?, part(&bottom)?);
        let (top, bottom) = (
            self.mul(&self.numerator(&top)?, &self.denominator(&bottom)?)?,
            self.mul(&self.numerator(&bottom)?, &self.denominator(&top)?)?,
        );
        let vars = Self::common_vars([&top, &bottom].into_iter());
        let [_, top, bottom] =
            self.cancel(&*self.numerator_in(&top, &vars)?, &*self.numerator_in(&bottom, &vars)?)?;
        let (top, bottom) = self.normalized(top, bottom)?;
        self.pruned(&vars, top, bottom)
    }

    /// The inverse, or an error that says why there is none.
    pub(super) fn invert(&self, form: &Form) -> Result<Form> {
        if let Some(n) = form.as_integer().filter(|_| !self.residues().is_integers()) {
            let modulus = self.domain.characteristic();
            return match self.residues().inverse(n)? {
                Some(inverse) => Ok(Form::from(inverse)),
                None if n.is_zero() => {
                    Err(Error::domain(format!("division by zero in {}", self.ring_text())))
                }
                None => Err(self.not_invertible(form, &Form::from(n.gcd(modulus, self.budget)?))),
            };
        }
        let top = self
            .domain
            .generators()
            .iter()
            .rev()
            .map(|generator| &generator.var)
            .find(|var| form.position(var).is_some());
        let is_scalar = form.vars().iter().all(|var| self.domain.is_scalar(var));
        if top.is_none() && is_scalar && form.vars().iter().any(Var::is_dependent_number) {
            return self.invert_dependent(form);
        }
        let top = top.or_else(|| form.vars().iter().find(|var| var.is_exact_root()));
        match top {
            Some(top) if is_scalar => self.invert_algebraic(form, top),
            _ if !is_scalar && self.domain.is_integral() == Some(false) => Err(Error::unsupported(format!(
                "division by {} over {}, which has zero divisors",
                self.text(form),
                self.ring_text()
            ))),
            _ if form.is_zero() || self.is_surely_nonzero(form)? => self.flipped(form),
            _ => Err(Error::unsupported(format!(
                "cannot tell whether the divisor {} is zero",
                self.text(form)
            ))),
        }
    }

    fn invert_dependent(&self, form: &Form) -> Result<Form> {
        if !form.is_number() {
            return Err(Error::unsupported(format!(
                "division by {} in {}",
                self.text(form),
                self.ring_text()
            )));
        }
        let poly = form.numerator();
        // A root in a lone term is completed to its radicand, which takes no number field.
        let root = form.vars().iter().zip(poly.exponents(0)).find_map(|(var, exponent)| match var.atom() {
            Some(Atom::Root { degree, .. }) if poly.len() == 1 => Some((var, degree - exponent)),
            _ => None,
        });
        let Some((var, missing)) = root else { return self.invert_number(form) };
        let complement = self.monomial(var, missing)?;
        with_stack(|| self.div(&complement, &self.mul(form, &complement)?))
    }

    /// Inverts a scalar by Euclid's algorithm against the relation of its highest algebraic variable.
    fn invert_algebraic(&self, form: &Form, top: &Var) -> Result<Form> {
        let polys = PolyRing::new(*self);
        let modulus = match (self.domain.generator(top), top.atom()) {
            (Some(generator), _) => generator.modulus.clone(),
            (_, Some(Atom::Root { radicand, degree, .. })) => {
                self.spread(vec![(*degree, Form::ONE), (0, self.neg(radicand))])?
            }
            _ => return Err(Error::division_by_zero()),
        };
        if let Some((modulus, scale)) = self.integral(&modulus).zip(form.integer_denominator())
            && form.vars().len() == 1
            && self.residues().is_integers()
            && let Some((inverse, resultant)) =
                integer::inverse_mod(&self.integer_dense(form)?, &modulus, self.budget)?
        {
            let scale = Rational::new(scale.clone(), resultant, self.budget)?;
            return self.mul(&self.of_integer_dense(&inverse, top)?, &Form::from(scale));
        }
        match euclid::gcd_cofactor(&polys, &self.dense(form, top)?, &modulus) {
            Ok([gcd, inverse]) if gcd.degree() == 0 => self.of_dense(&inverse, top),
            Ok([gcd, _]) => Err(self.not_invertible(form, &self.of_dense(&gcd, top)?)),
            Err(error) if error.kind() == ErrorKind::Domain => {
                // A remainder is led by a zero divisor, which says nothing of the element itself.
                self.inverse_or_annihilator(form)?.map_err(|other| {
                    let (form, ring, other) = (self.text(form), self.ring_text(), self.text(&other));
                    Error::domain(format!(
                        "{form} is not invertible in {ring}: it is a zero divisor, as its product with {other} is 0"
                    ))
                })
            }
            Err(error) => Err(error),
        }
    }

    fn not_invertible(&self, form: &Form, common: &Form) -> Error {
        let (form, ring, common) = (self.text(form), self.ring_text(), self.text(common));
        Error::domain(format!(
            "{form} is not invertible in {ring}: it shares the factor {common} with the modulus"
        ))
    }
}
