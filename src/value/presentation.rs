//! A number field as `Q[t]/(T)`: the hand-over from forms to the typed algorithms, and back.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::domain::Domain;
use super::form::{Atom, Form, Var};
use super::forms::Forms;
use super::number_tower::{Presentation, Step};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::factor::{self, cyclotomic};
use crate::field::{Algebraic, NumberField};
use crate::num::ball::{Ball, Balls};
use crate::num::{Int, Rational};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::poly::{Poly, PolyRing, integer};
use crate::ring::{Field, Ring};

/// The largest degree of a field that is built.
const MAX_DEGREE: usize = 4096;

impl Presentation {
    pub(crate) fn rationals() -> Self {
        Self {
            steps: Vec::new(),
            modulus: vec![Int::ZERO, Int::ONE],
            generator: Form::ZERO,
            images: Vec::new(),
        }
    }

    /// The field that some numbers generate.
    pub(crate) fn of_numbers(forms: &Forms<'_>, numbers: &[Form]) -> Result<Self> {
        let mut field = Self::rationals();
        numbers.iter().try_for_each(|number| field.adjoin(forms, number))?;
        Ok(field)
    }

    /// The field that some number atoms generate, with those that they are made of.
    pub(crate) fn of_atoms(forms: &Forms<'_>, atoms: &[Var]) -> Result<Self> {
        let (mut merged, mut degrees) = (Vec::new(), BTreeMap::<Form, (u64, bool)>::new());
        for var in Var::numbers_within(atoms) {
            let Some(Atom::Root { radicand, degree, exact }) = var.atom() else {
                merged.push(var);
                continue;
            };
            let (known, is_exact) = degrees.entry(radicand.clone()).or_insert((1, true));
            (*known, *is_exact) = (known.lcm(degree), *exact && *is_exact);
            require_small(*known as usize)?;
        }
        let root = |(radicand, (degree, exact))| Var::of_atom(Atom::Root { radicand, degree, exact });
        merged.extend(degrees.into_iter().map(root));
        let mut merged: Vec<Form> = merged.into_iter().map(Form::of_var).collect();
        merged.sort_by_cached_key(|atom| (atom.depth(), atom.vars()[0].is_exact_root()));
        Self::of_numbers(forms, &merged)
    }

    /// The coefficients of `T`, rising.
    pub(crate) fn modulus(&self) -> &[Int] {
        &self.modulus
    }

    pub(crate) fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub(crate) fn generator(&self) -> &Form {
        &self.generator
    }

    pub(crate) fn field<'b>(&self, budget: &'b Budget) -> NumberField<'b> {
        NumberField::new(&self.modulus, budget)
    }

    /// Adjoins a number.
    fn adjoin(&mut self, forms: &Forms<'_>, number: &Form) -> Result<()> {
        if self.evaluate(forms, number)?.is_some() {
            return Ok(());
        }
        let minimal = self.minimal_polynomial_of(forms, number)?;
        self.extend(forms, number, minimal)
    }

    /// Adjoins an element whose minimal polynomial over the field is known.
    pub(super) fn extend(
        &mut self,
        forms: &Forms<'_>,
        element: &Form,
        minimal: Poly<Algebraic>,
    ) -> Result<()> {
        let field = self.field(forms.budget);
        if minimal.degree() == 1 {
            self.images.push((element.clone(), field.neg(&minimal.coefficients()[0])));
            return Ok(());
        }
        require_small(self.degree() * minimal.degree())?;
        let extension = field.extend(&minimal)?;
        let above = NumberField::new(&extension.modulus, forms.budget);
        for (_, image) in &mut self.images {
            *image = above.evaluate(image, &extension.old_generator)?;
        }
        self.images.push((element.clone(), extension.root));
        let (scale, shift) = (extension.scale, extension.shift);
        self.generator = forms
            .dot(&[scale.clone().into(), shift.clone().into()], &[element.clone(), self.generator.clone()])?;
        let below = std::mem::replace(&mut self.modulus, extension.modulus);
        self.steps.push(Step { element: element.clone(), below, minimal, scale, shift });
        Ok(())
    }

    /// The monic minimal polynomial of a number over this field, which lies in CC.
    pub(crate) fn minimal_polynomial_of(&self, forms: &Forms<'_>, number: &Form) -> Result<Poly<Algebraic>> {
        let field = self.field(forms.budget);
        let polys = PolyRing::new(field.clone());
        let mut binomial = None;
        if let Some(Atom::Root { radicand, degree, .. }) = number.as_var().and_then(Var::atom)
            && *radicand != Form::from(-1)
            && let Some(value) = self.evaluate(forms, radicand)?
        {
            let power = polys.shifted_up(&polys.one(), require_small(*degree as usize)?);
            binomial = Some(polys.sub(&power, &polys.constant(value))?);
        }
        let is_binomial = binomial.is_some();
        let multiple = match binomial {
            Some(binomial) => binomial,
            None => {
                polys.monic(&polys.reduced(&with_stack(|| rational_minimal_polynomial(forms, number))?))?
            }
        };
        let is_independent = |element: &Form| element.as_var().is_some_and(Var::is_exact_root);
        let is_new_radical = is_independent(number)
            && self
                .images
                .iter()
                .all(|(element, _)| is_independent(element) && radicand(element) != radicand(number));
        if is_new_radical || (self.degree() == 1 && !is_binomial) {
            return Ok(multiple);
        }
        let factors = field.factor(&multiple)?.into_iter().map(|(factor, _)| factor).collect();
        vanishing(forms, factors, &self.generator, number)
    }

    /// The element that a form is, if it is written with the elements that were adjoined.
    fn evaluate(&self, forms: &Forms<'_>, form: &Form) -> Result<Option<Algebraic>> {
        if let Some((_, image)) = self.images.iter().find(|(element, _)| element == form) {
            return Ok(Some(image.clone()));
        }
        let field = self.field(forms.budget);
        let image = |var: &Var| {
            self.images.iter().find_map(|(element, image)| match (element.as_var()?, var.atom()) {
                (known, _) if known == var => Some(Ok(image.clone())),
                (known, Some(Atom::Root { radicand, degree, .. })) => match known.atom()? {
                    Atom::Root { radicand: same, degree: multiple, .. }
                        if same == radicand && multiple % degree == 0 =>
                    {
                        Some(field.pow(image, &(multiple / degree).into()))
                    }
                    _ => None,
                },
                _ => None,
            })
        };
        let Some(point) = form.vars().iter().map(image).collect::<Option<Result<Vec<_>>>>().transpose()?
        else {
            return Ok(None);
        };
        let ring = SparseRing::new(field.clone(), point.len());
        let value = |poly: &Sparse<Int>| ring.evaluate(&ring.map(poly, |c| field.int(c)), &point);
        field.div(&value(&form.numerator())?, &value(&form.denominator())?).map(Some)
    }

    /// The element that a scalar is, if it lies in the field.
    pub(crate) fn lower(&self, forms: &Forms<'_>, form: &Form) -> Result<Option<Algebraic>> {
        if let Some(element) = self.evaluate(forms, form)? {
            return Ok(Some(element));
        }
        let field = self.field(forms.budget);
        if let Some(generator) = form.vars().iter().find(|var| forms.domain.generator(var).is_some()) {
            let Some(point) = self.evaluate(forms, &Form::of_var(generator.clone()))? else {
                return Ok(None);
            };
            let coefficients = forms.dense(form, generator)?;
            let lowered = coefficients.coefficients().iter().map(|c| self.lower(forms, c));
            let polys = PolyRing::new(field);
            return lowered
                .collect::<Result<Option<_>>>()?
                .map(|all| polys.evaluate(&polys.poly(all), &point))
                .transpose();
        }
        if !form.is_number() || self.degree() == 1 {
            return Ok(None);
        }
        let minimal = rational_minimal_polynomial(forms, form)?;
        if self.degree().is_multiple_of(minimal.degree()) {
            for root in field.roots(&PolyRing::new(field.clone()).reduced(&minimal))? {
                if forms.sub(&self.lift(forms, &root)?, form)?.is_zero() {
                    return Ok(Some(root));
                }
            }
        }
        Ok(None)
    }

    /// The same, for a scalar that must lie in the field.
    pub(crate) fn element(&self, forms: &Forms<'_>, form: &Form) -> Result<Algebraic> {
        let outside = || Error::domain(format!("{} is not in {}", forms.text(form), forms.ring_text()));
        self.lower(forms, form)?.ok_or_else(outside)
    }

    /// An element as a polynomial in those that were adjoined, each below its degree.
    pub(crate) fn lift(&self, forms: &Forms<'_>, a: &Algebraic) -> Result<Form> {
        lift(forms, &self.steps, a)
    }

    /// `QQ[t]/(T)`, under a name that no one can type, and the image there of a polynomial over the field.
    pub(crate) fn abstracted(&self, forms: &Forms<'_>, form: &Form) -> Result<(Domain, Form)> {
        let (t, plain) = (Var::Symbol("?".into()), Forms::new(Domain::UNNAMED, forms.budget));
        let in_t = |coefficients: &[Int]| {
            plain.of_integer_dense(&integer::ring(forms.budget).poly(coefficients.to_vec()), &t)
        };
        let vars = Forms::common_vars([form].into_iter());
        let (free, grouped) = (forms.free_vars(&vars), forms.regroup(&vars, &form.numerator())?);
        let image = SparseRing::new(plain, free.len()).try_map(&grouped, |c| {
            let c = self.element(forms, &forms.div(c, &forms.denominator(form)?)?)?;
            plain.div(&in_t(c.numerator())?, &c.denominator().clone().into())
        })?;
        let modulus = PolyRing::new(plain).poly(self.modulus.iter().cloned().map(Form::from).collect());
        Ok((Domain::simple_extension(&t, modulus), plain.ungroup(&free, &image)?))
    }

    /// The norm down to Q of a polynomial over the field.
    pub(crate) fn norm(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        let (domain, image) = self.abstracted(forms, form)?;
        Forms::new(&domain, forms.budget).norm(&image, 0)
    }
}

fn radicand(element: &Form) -> Option<&Form> {
    element.as_var()?.atom()?.arguments().next()
}

fn require_small(degree: usize) -> Result<usize> {
    if degree > MAX_DEGREE {
        return Err(Error::limit(format!("a number field of degree above {MAX_DEGREE} would be needed")));
    }
    Ok(degree)
}

fn lift(forms: &Forms<'_>, steps: &[Step], a: &Algebraic) -> Result<Form> {
    let (Some((step, lower)), 2..) = (steps.split_last(), a.numerator().len()) else {
        let numerator = a.numerator().first().cloned().unwrap_or_default();
        return Ok(Rational::new(numerator, a.denominator().clone(), forms.budget)?.into());
    };
    let field = NumberField::new(&step.below, forms.budget);
    let polys = PolyRing::new(field.clone());
    let generator =
        polys.poly(vec![field.mul(&field.int(&step.shift), &field.generator())?, field.int(&step.scale)]);
    let mut relative = Poly::ZERO;
    for c in a.numerator().iter().rev() {
        forms.budget.poll()?;
        let next = polys.add(&polys.mul(&relative, &generator)?, &polys.int(c))?;
        relative = polys.rem(&next, &step.minimal)?;
    }
    let (mut power, mut terms) = (Form::ONE, Vec::new());
    for (k, c) in relative.coefficients().iter().enumerate() {
        if k > 0 {
            power = forms.mul(&power, &step.element)?;
        }
        terms.push(forms.mul(&lift(forms, lower, c)?, &power)?);
    }
    forms.div(&forms.sum(terms.iter())?, &a.denominator().clone().into())
}

/// The one of some coprime polynomials that vanishes at `number`, where their field's generator has a value.
fn vanishing(
    forms: &Forms<'_>,
    mut factors: Vec<Poly<Algebraic>>,
    generator: &Form,
    number: &Form,
) -> Result<Poly<Algebraic>> {
    let mut precision = 128;
    while factors.len() > 1 {
        let balls = Balls::new(precision, forms.budget);
        let (t, x) = (forms.enclose_number(generator, &balls)?, forms.enclose_number(number, &balls)?);
        let int = |n: &Int| balls.rational(&n.clone().into());
        let horner = |sum: Ball, point: &Ball, next: Ball| balls.add(&balls.mul(&sum, point)?, &next);
        let element = |a: &Algebraic| {
            let top =
                a.numerator().iter().rev().try_fold(int(&Int::ZERO)?, |sum, c| horner(sum, &t, int(c)?))?;
            balls.div(&top, &int(a.denominator())?)
        };
        for factor in std::mem::take(&mut factors) {
            let value = factor
                .coefficients()
                .iter()
                .rev()
                .try_fold(int(&Int::ZERO)?, |sum, c| horner(sum, &x, element(c)?))?;
            factors.extend((!value.excludes_zero()).then_some(factor));
        }
        precision *= 4;
    }
    factors.pop().ok_or_else(|| Error::unsupported(format!("placing {} in a field", forms.text(number))))
}

/// The minimal polynomial of a number, primitive in `Z[x]`.
pub(crate) fn rational_minimal_polynomial(forms: &Forms<'_>, number: &Form) -> Result<Poly<Int>> {
    let (budget, polys) = (forms.budget, integer::ring(forms.budget));
    let plain = Forms::new(Domain::UNNAMED, budget);
    match number.as_var().map(|var| (var.atom(), var.circular())) {
        Some((Some(Atom::RootOf(set, _)), _)) => return Ok(polys.poly(set.polynomial.clone())),
        Some((Some(Atom::Root { radicand, degree, .. }), _)) if *radicand == Form::from(-1) => {
            return cyclotomic::polynomial(2 * require_small(*degree as usize)?, budget);
        }
        Some((_, Some((name, _, n)))) => {
            let rationals = PolyRing::new(NumberField::new(&[Int::ZERO, Int::ONE], budget));
            let factors = factor::over_integers(
                &circular_polynomial(name, require_small(n as usize)?, budget)?,
                budget,
            )?;
            let factors = factors.iter().map(|(factor, _)| rationals.reduced(factor)).collect();
            let factor = vanishing(&plain, factors, &Form::ZERO, number)?;
            return Ok(polys.map(&factor, |c| c.numerator().first().cloned().unwrap_or_default()));
        }
        _ => {}
    }
    if number.vars().iter().all(Var::is_exact_root) {
        return plain.cleared(&plain.minimal_polynomial(number, &plain)?);
    }
    let ambient = match number.as_var().and_then(Var::atom) {
        // Adjoining the radicand's atoms first lets this one be found from its binomial.
        Some(Atom::Root { radicand, .. }) => {
            let mut below = Presentation::of_atoms(&plain, radicand.vars())?;
            below.adjoin(&plain, number)?;
            below
        }
        _ => Presentation::of_atoms(&plain, number.vars())?,
    };
    let minimal = ambient.field(budget).minimal_polynomial(&ambient.element(&plain, number)?)?;
    plain.cleared(&PolyRing::new(plain).poly(minimal.into_iter().map(Form::from).collect()))
}

/// A polynomial that vanishes at the sine, cosine or tangent of every multiple of `π/n`.
fn circular_polynomial(name: &str, n: usize, budget: &Budget) -> Result<Poly<Int>> {
    let polys = integer::ring(budget);
    // u(k + 1) = p·u(k) − q·u(k − 1) gives sin(kθ)/sin θ in cos θ, and Im (1 + it)^k in t.
    let (p, q, first, count) = match name {
        "tan" => (polys.int(&2.into()), polys.poly(vec![1.into(), 0.into(), 1.into()]), polys.x(), n),
        _ => (
            polys.poly(vec![0.into(), 2.into()]),
            polys.one(),
            polys.one(),
            if name == "cos" { n } else { 2 * n },
        ),
    };
    let mut pair = (Poly::ZERO, first);
    for _ in 1..count {
        budget.poll()?;
        let next = polys.sub(&polys.mul(&p, &pair.1)?, &polys.mul(&q, &pair.0)?)?;
        pair = (pair.1, next);
    }
    Ok(pair.1)
}
