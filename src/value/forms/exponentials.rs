//! Circular functions and powers as rational functions of a few exponentials.
//!
//! The arguments span a vector space over QQ. With one exponential for each element of a basis, every
//! identity that comes from `exp(a + b) = exp(a)·exp(b)` becomes one of rational functions. Each step holds
//! on the principal branches, wherever the form is defined.

use rustc_hash::FxHashMap;

use super::arithmetic::Forms;
use super::span::Span;
use crate::arith;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::thresholds::DEEP_NESTING;
use crate::num::{Int, Rational};
use crate::poly::integer;
use crate::ring::{Field, Ring};
use crate::value::factorization::Method;
use crate::value::form::{Atom, Form, Var};

/// How often the basis may be made finer, as for `sin(x/2)` after `sin(x)`.
const MAX_REFINEMENTS: usize = 256;
/// Integers under a logarithm are factored up to this size.
const FACTORED_BITS: u64 = 100;

type Powers = Vec<(Var, Int)>;

/// The exponential of an element of the basis.
enum Generator {
    /// The element is the logarithm of this, so every rational multiple has an exponential.
    Base(Form),
    /// An atom, and its number among those. Only integer multiples have one.
    Atom(Form, usize),
}

pub(crate) struct Exponentials<'a> {
    forms: Forms<'a>,
    /// Whether arguments are rewritten too.
    is_deep: bool,
    span: Span,
    generators: Vec<Generator>,
    /// What the argument of each new atom is divided by.
    divisors: Vec<Int>,
    atoms: usize,
    /// Set when a divisor has grown, so that the work must start again.
    is_stale: bool,
    images: FxHashMap<Var, Form>,
    /// The roots that stand for absolute values.
    moduli: Vec<Var>,
    /// How many atoms are around the one being rewritten.
    level: usize,
}

impl<'a> Exponentials<'a> {
    /// For each form, a polynomial that vanishes exactly where it does.
    pub(crate) fn numerators(forms: &Forms<'a>, all: &[Form]) -> Result<Vec<Form>> {
        if !forms.residues().is_integers() {
            return all.iter().map(|form| forms.numerator(form)).collect();
        }
        let tops = all.iter().map(|form| forms.numerator(form)).collect::<Result<Vec<_>>>()?;
        let images = Self::run(forms, true, |this| {
            // The deepest goes first: the others may be its parts, and are then not taken for its outer end.
            if let Some(deepest) =
                tops.iter().filter(|top| top.depth() > DEEP_NESTING).max_by_key(|top| top.depth())
            {
                this.images_of(deepest)?;
            }
            tops.iter().map(|top| this.images_of(top)).collect::<Result<Vec<_>>>()
        })?;
        tops.iter().zip(images).map(|(top, images)| forms.replaced_numerator(top, &images)).collect()
    }

    /// An equal form, in which the arguments of other atoms are left as they are.
    pub(super) fn shallow(forms: &Forms<'a>, form: &Form) -> Result<Form> {
        forms.replace_vars(form, &Self::run(forms, false, |this| this.images_of(form))?)
    }

    fn run<T>(forms: &Forms<'a>, is_deep: bool, task: impl Fn(&mut Self) -> Result<T>) -> Result<T> {
        let mut divisors = Vec::new();
        for _ in 0..MAX_REFINEMENTS {
            let (span, generators, images, moduli) = Default::default();
            let mut this = Self {
                forms: *forms,
                is_deep,
                span,
                generators,
                divisors,
                atoms: 0,
                is_stale: false,
                images,
                moduli,
                level: 0,
            };
            this.span.push(forms, forms.mul(&Form::i(), &Form::of_atom(Atom::Pi))?)?;
            this.generators.push(Generator::Base(Form::from(-1)));
            let outcome = task(&mut this);
            if !this.is_stale {
                return outcome;
            }
            divisors = this.divisors;
        }
        Err(Error::limit("these angles have too many denominators"))
    }

    fn images_of(&mut self, form: &Form) -> Result<Vec<Option<Form>>> {
        let image = |var: &Var| {
            let Some(atom) = var.atom().filter(|_| !var.is_number()) else { return Ok(None) };
            if !self.images.contains_key(var) {
                let image = with_stack(|| self.image(atom))?.unwrap_or_else(|| Form::of_var(var.clone()));
                self.images.insert(var.clone(), image);
            }
            Ok(self.images.get(var).filter(|image| image.as_var() != Some(var)).cloned())
        };
        form.vars().iter().map(image).collect()
    }

    fn image(&mut self, atom: &Atom) -> Result<Option<Form>> {
        let forms = self.forms;
        forms.budget.poll()?;
        let mut inner: Vec<Form> = atom.arguments().cloned().collect();
        self.level += 1;
        for argument in inner.iter_mut().take(if self.is_deep { usize::MAX } else { 0 }) {
            *argument = forms.replace_vars(argument, &self.images_of(argument)?)?;
        }
        self.level -= 1;
        // Only the ends of a long chain are rewritten, or the basis would grow with it.
        if self.level > DEEP_NESTING && inner.iter().any(|argument| argument.depth() > DEEP_NESTING) {
            return forms.rebuilt(atom, &inner);
        }
        let half = |form: Form| forms.div(&form, &2.into());
        Ok(Some(match (atom, &inner[..]) {
            (Atom::Power(..), [base, exponent]) => {
                let logarithm = self.log(base)?;
                self.exp(&forms.mul(exponent, &logarithm)?)?
            }
            (Atom::Root { degree, .. }, [radicand]) if self.is_deep => self.root(radicand, *degree)?,
            (Atom::Apply(name, _), [u]) => match name.as_str() {
                "exp" => self.exp(u)?,
                "log" => self.log(u)?,
                "sin" | "cos" | "tan" => {
                    let turn = self.exp(&forms.mul(u, &Form::i())?)?;
                    let back = forms.reciprocal(&turn)?;
                    let cos = half(forms.add(&turn, &back)?)?;
                    let sin = half(forms.mul(&forms.sub(&back, &turn)?, &Form::i())?)?;
                    match name.as_str() {
                        "sin" => sin,
                        "cos" => cos,
                        _ => forms.div(&sin, &cos)?,
                    }
                }
                _ if !self.is_deep => return Ok(None),
                "conjugate" => self.conjugate(u)?,
                "re" => half(forms.add(u, &self.conjugate(u)?)?)?,
                "im" => half(forms.mul(&forms.sub(&self.conjugate(u)?, u)?, &Form::i())?)?,
                "abs" => self.abs(u)?,
                "cbrt" => {
                    let (scale, rest) = self.positive_root(u, 3)?;
                    forms.mul(&scale, &forms.apply("cbrt", &[rest])?)?
                }
                _ => return forms.rebuilt(atom, &inner),
            },
            _ => return forms.rebuilt(atom, &inner),
        }))
    }

    fn exp(&mut self, u: &Form) -> Result<Form> {
        let forms = self.forms;
        for var in u.vars() {
            let logarithm = Form::of_var(var.clone());
            if let Some(base) = var.argument_of("log")
                && self.span.coordinates(&forms, &logarithm)?.is_none()
            {
                self.span.push(&forms, logarithm)?;
                self.generators.push(Generator::Base(base.clone()));
            }
        }
        let mut factors = Vec::new();
        for term in forms.terms(u)? {
            let Some(coordinates) = self.span.coordinates(&forms, &term)? else {
                factors.push(self.new_exponential(&term)?);
                continue;
            };
            for (k, multiple) in coordinates {
                factors.push(match &self.generators[k] {
                    Generator::Atom(_, number) if multiple.as_integer().is_none() => {
                        self.divisors[*number] = &self.divisors[*number] * multiple.denominator();
                        self.is_stale = true;
                        return Err(Error::limit("the basis is too coarse"));
                    }
                    Generator::Atom(base, _) | Generator::Base(base) => {
                        forms.raise(base, &multiple.into())?
                    }
                });
            }
        }
        forms.product(factors.iter())
    }

    fn new_exponential(&mut self, u: &Form) -> Result<Form> {
        self.divisors.resize(self.divisors.len().max(self.atoms + 1), Int::ONE);
        let multiple = &self.divisors[self.atoms] * if u.is_negative() { -1 } else { 1 };
        let argument = self.forms.div(u, &multiple.clone().into())?;
        let atom = self.forms.atom(Atom::Apply("exp".into(), vec![argument.clone()]))?;
        self.span.push(&self.forms, argument)?;
        self.generators.push(Generator::Atom(atom.clone(), self.atoms));
        self.atoms += 1;
        self.forms.power(&atom, &multiple)
    }

    /// A rational number and powers of atoms, all positive, that come out of a form; and what is left.
    fn positive_part(&self, form: &Form) -> Result<(Rational, Powers, Form)> {
        let (forms, parts) = (&self.forms, [form.numerator(), form.denominator()]);
        let [top, bottom] = parts.each_ref().map(|part| integer::content(part.coefficients(), forms.budget));
        let content = Rational::new(top?, bottom?, forms.budget)?;
        let [above, below] = parts.map(|part| forms.sparse(form.vars().len()).monomial_content(&part));
        let (mut powers, mut rest) = (Vec::new(), forms.div(form, &content.clone().into())?);
        for (k, var) in form.vars().iter().enumerate().filter(|&(k, _)| above[k] != below[k]) {
            let (base, exponent) = (Form::of_var(var.clone()), Int::from(above[k]) - Int::from(below[k]));
            if self.moduli.contains(var) || forms.real_sign(&base)?.is_some_and(|sign| sign.is_one()) {
                rest = forms.div(&rest, &forms.power(&base, &exponent)?)?;
                powers.push((var.clone(), exponent));
            }
        }
        Ok((content, powers, rest))
    }

    /// A positive factor changes no argument, so its logarithm comes apart.
    fn log(&mut self, form: &Form) -> Result<Form> {
        let forms = self.forms;
        if form.is_zero() {
            return Err(Error::domain("log(0) is not defined"));
        }
        let (content, powers, rest) = self.positive_part(form)?;
        let mut factors = vec![(rest, Int::ONE)];
        factors.extend(powers.into_iter().map(|(var, exponent)| (Form::of_var(var), exponent)));
        for (n, sign) in [(content.numerator(), 1), (content.denominator(), -1)] {
            let primes = if n.bits() <= FACTORED_BITS {
                arith::factor(n, forms.budget)?
            } else {
                vec![(n.clone(), 1)]
            };
            factors
                .extend(primes.into_iter().map(|(p, exponent)| (Form::from(p), Int::from(exponent) * sign)));
        }
        let term = |(factor, exponent): (Form, Int)| {
            forms.mul(&with_stack(|| self.log_of_factor(&factor))?, &exponent.into())
        };
        forms.sum(factors.into_iter().map(term).collect::<Result<Vec<_>>>()?.iter())
    }

    fn log_of_factor(&mut self, factor: &Form) -> Result<Form> {
        let forms = self.forms;
        if let Some(Atom::Root { radicand, degree, .. }) = factor.as_var().and_then(Var::atom) {
            return forms.div(&self.log(radicand)?, &(*degree).into());
        }
        if let Some(u) = factor.as_var().and_then(|var| var.argument_of("exp")).filter(|u| forms.is_real(u)) {
            return Ok(u.clone());
        }
        if factor.is_number() && !forms.real_sign(factor)?.is_some_and(|sign| sign.is_one()) {
            for twelfths in (-11..=12).rev().map(Int::from) {
                let turned = forms.mul(factor, &forms.unit_root(&-&twelfths, &12.into())?)?;
                if forms.real_sign(&turned)?.is_some_and(|sign| sign.is_one()) {
                    let angle = forms
                        .product([&twelfths.into(), &Form::i(), &Form::of_atom(Atom::Pi)].into_iter())?;
                    return forms.add(&self.log(&turned)?, &forms.div(&angle, &12.into())?);
                }
            }
        }
        forms.apply("log", std::slice::from_ref(factor))
    }

    /// The root of the positive part of a form, and what is left of the form.
    fn positive_root(&mut self, form: &Form, degree: u64) -> Result<(Form, Form)> {
        if form.is_zero() {
            return Ok((Form::ONE, Form::ZERO));
        }
        let (forms, (content, powers, rest)) = (self.forms, self.positive_part(form)?);
        let mut root = forms.root(&content.into(), degree)?;
        for (var, exponent) in powers {
            let share = Form::from(Rational::new(exponent, degree.into(), forms.budget)?);
            let factor = match var.argument_of("exp").filter(|u| forms.is_real(u)) {
                Some(u) => self.exp(&forms.mul(u, &share)?)?,
                None => forms.raise(&Form::of_var(var), &share)?,
            };
            root = forms.mul(&root, &factor)?;
        }
        Ok((root, rest))
    }

    fn root(&mut self, radicand: &Form, degree: u64) -> Result<Form> {
        let (scale, rest) = self.positive_root(radicand, degree)?;
        self.forms.mul(&scale, &self.forms.root(&rest, degree)?)
    }

    fn conjugate(&mut self, form: &Form) -> Result<Form> {
        let forms = self.forms;
        let image = |var: &Var| match (var.argument_of("conjugate"), var.argument_of("exp")) {
            _ if self.moduli.contains(var) => Ok(None),
            (Some(inner), _) => Ok(Some(inner.clone())),
            (_, Some(u)) => with_stack(|| self.conjugate(u)).and_then(|u| self.exp(&u)).map(Some),
            _ => forms.apply("conjugate", &[Form::of_var(var.clone())]).map(Some),
        };
        forms.replace_vars(form, &form.vars().iter().map(image).collect::<Result<Vec<_>>>()?)
    }

    /// The product of `sqrt(f·conjugate(f))` over the factors `f`.
    fn abs(&mut self, form: &Form) -> Result<Form> {
        let forms = self.forms;
        let mut factors = vec![(form.clone(), 1)];
        if !form.is_zero() && forms.can_factor(form) {
            let factorization = forms.factor(form, Method::Fastest)?;
            factors = [factorization.factors, vec![(factorization.content, 1)]].concat();
        }
        let mut product = Form::ONE;
        for (factor, exponent) in factors {
            let modulus = match factor.as_var().and_then(|var| var.argument_of("exp")) {
                Some(u) => {
                    let twice = forms.mul(&forms.add(u, &self.conjugate(u)?)?, &exponent.into())?;
                    product = forms.mul(&product, &self.exp(&forms.div(&twice, &2.into())?)?)?;
                    continue;
                }
                None if forms.is_real(&factor) => forms.apply("abs", &[factor])?,
                None => {
                    let modulus = forms.root(&forms.mul(&factor, &self.conjugate(&factor)?)?, 2)?;
                    if let Some(var) =
                        self.positive_part(&modulus)?.2.as_var().filter(|var| forms.is_radical(var))
                    {
                        self.moduli.push(var.clone());
                    }
                    modulus
                }
            };
            product = forms.mul(&product, &forms.power(&modulus, &exponent.into())?)?;
        }
        Ok(product)
    }
}

impl Forms<'_> {
    /// The numerator after a replacement. Numbers stand aside as symbols, since gcds over ZZ are far quicker.
    fn replaced_numerator(&self, poly: &Form, images: &[Option<Form>]) -> Result<Form> {
        if images.iter().all(Option::is_none) {
            return Ok(poly.clone());
        }
        let vars = Self::common_vars(images.iter().flatten().chain([poly]));
        let numbers = vars.iter().filter(|var| var.is_number()).enumerate();
        let aside: Vec<(Var, Form)> =
            numbers.map(|(k, var)| (Var::auxiliary("number", k), Form::of_var(var.clone()))).collect();
        let symbol = |var: &Var| {
            aside.iter().find(|pair| pair.1.as_var() == Some(var)).map(|pair| Form::of_var(pair.0.clone()))
        };
        let image = |(var, image): (&Var, &Option<Form>)| match image {
            Some(image) => {
                self.replace_vars(image, &image.vars().iter().map(symbol).collect::<Vec<_>>()).map(Some)
            }
            None => Ok(symbol(var)),
        };
        let images = poly.vars().iter().zip(images).map(image).collect::<Result<Vec<_>>>()?;
        self.numerator(&self.substitute(&self.numerator(&self.replace_vars(poly, &images)?)?, &aside)?)
    }
}
