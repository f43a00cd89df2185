//! The hand-over from a finite domain to the quickest concrete field that is isomorphic to it.

use std::sync::Arc;

use super::arithmetic::Forms;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::{Poly, PolyRing, Quotient, SmallField, Tables};
use crate::ring::{FiniteField, Ring, WideResidues};
use crate::value::domain::Embedding;
use crate::value::form::{Form, Var};

/// Work that is written once for every finite field. It is compiled for each, so it should be a whole operator.
pub(crate) trait FieldTask {
    type Output;

    fn run<F: FiniteField>(self, typed: &Typed<'_, F>) -> Result<Self::Output>;
}

/// A concrete field, with the maps from the domain's scalars and back.
pub(crate) struct Typed<'a, F: Ring> {
    pub(crate) forms: Forms<'a>,
    pub(crate) field: F,
    pub(crate) lower: &'a dyn Fn(&Form) -> Result<F::Elem>,
    pub(crate) raise: &'a dyn Fn(&F::Elem) -> Result<Form>,
}

impl<F: FiniteField> Typed<'_, F> {
    pub(crate) fn polys(&self) -> PolyRing<F> {
        PolyRing::new(self.field.clone())
    }

    /// A polynomial in `var` over the scalars.
    pub(crate) fn dense(&self, form: &Form, var: &Var) -> Result<Poly<F::Elem>> {
        if form.vars().iter().all(|other| other == var) {
            return Ok(self.polys().reduced(&self.forms.integer_dense(form)?));
        }
        self.polys().try_map(&self.forms.dense(form, var)?, self.lower)
    }

    pub(crate) fn of_dense(&self, poly: &Poly<F::Elem>, var: &Var) -> Result<Form> {
        let forms = self.forms;
        let raised = PolyRing::new(forms).try_map(poly, self.raise)?;
        match forms.integral(&raised) {
            Some(integers) => forms.of_integer_dense(&integers, var),
            None => forms.of_dense(&raised, var),
        }
    }
}

impl Forms<'_> {
    /// Whether the domain is finite and `form` is a polynomial in `var` and the generators alone.
    pub(crate) fn is_finite_univariate(&self, form: &Form, var: &Var) -> bool {
        self.domain.is_finite()
            && form.is_polynomial()
            && !self.domain.is_scalar(var)
            && form.vars().iter().all(|other| other == var || self.domain.generator(other).is_some())
    }

    /// Runs a task over the scalars of a finite domain.
    pub(crate) fn run_typed<T: FieldTask>(&self, task: T) -> Result<T::Output> {
        let (forms, residues, generators) = (*self, self.residues(), self.domain.generators());
        if generators.is_empty() {
            return self.run_over_base(task);
        }
        if let Some(embedding) = self.embedding()? {
            let field = SmallField::new(embedding.tables.clone(), self.budget);
            return task.run(&Typed {
                forms,
                lower: &|scalar| self.at_roots(&field, &embedding.roots, scalar),
                raise: &|&c| self.element(&u32::from(embedding.numbers[usize::from(c)]).into()),
                field: field.clone(),
            });
        }
        if let ([generator], Some(true)) = (generators, self.domain.is_integral())
            && let Some(modulus) = self.integral(&generator.modulus)
        {
            if let Some(words) = residues.as_word() {
                return self.run_extension(words, &|&c| c.into(), &modulus, &generator.var, task);
            } else if let Some(wide) = WideResidues::new(residues.modulus(), self.budget)? {
                return self.run_extension(
                    wide.clone(),
                    &|c| wide.modulus().decode(c),
                    &modulus,
                    &generator.var,
                    task,
                );
            }
        }
        self.run_on_forms(task)
    }

    /// Runs a task over ZZ/n, which suffices if it never leaves that subring.
    pub(super) fn run_over_base<T: FieldTask>(&self, task: T) -> Result<T::Output> {
        if let Some(words) = self.residues().as_word() {
            return self.run_prime(words, &|&c| c.into(), task);
        }
        match WideResidues::new(self.domain.characteristic(), self.budget)? {
            Some(wide) => self.run_prime(wide.clone(), &|c| wide.modulus().decode(c), task),
            None => self.run_on_forms(task),
        }
    }

    fn run_on_forms<T: FieldTask>(&self, task: T) -> Result<T::Output> {
        task.run(&Typed { forms: *self, field: *self, lower: &|c| Ok(c.clone()), raise: &|c| Ok(c.clone()) })
    }

    fn run_prime<F: FiniteField, T: FieldTask>(
        &self,
        field: F,
        lift: &dyn Fn(&F::Elem) -> Int,
        task: T,
    ) -> Result<T::Output> {
        task.run(&Typed {
            forms: *self,
            lower: &|c| Ok(field.int(c.as_integer().ok_or_else(|| self.not_a_scalar(c))?)),
            raise: &|c| Ok(lift(c).into()),
            field: field.clone(),
        })
    }

    fn run_extension<F: FiniteField, T: FieldTask>(
        &self,
        base: F,
        lift: &dyn Fn(&F::Elem) -> Int,
        modulus: &Poly<Int>,
        generator: &Var,
        task: T,
    ) -> Result<T::Output> {
        let polys = PolyRing::new(base);
        task.run(&Typed {
            forms: *self,
            field: Quotient::new(&polys, polys.reduced(modulus))?,
            lower: &|c| match c.vars().iter().all(|var| var == generator) {
                true => Ok(polys.reduced(&self.integer_dense(c)?)),
                false => Err(self.not_a_scalar(c)),
            },
            raise: &|c| self.of_integer_dense(&PolyRing::new(self.residues()).map(c, lift), generator),
        })
    }

    fn not_a_scalar(&self, form: &Form) -> Error {
        Error::domain(format!("{} is not in {}", self.text(form), self.ring_text()))
    }

    /// The tables of a small field that is not prime, built when first needed.
    fn embedding(&self) -> Result<Option<&Embedding>> {
        let Some(cache) = self.domain.embedding() else { return Ok(None) };
        if let Some(known) = cache.get() {
            return Ok(Some(known));
        }
        let (prime, generators) =
            (self.characteristic().to_u64().unwrap_or(u64::MAX), self.domain.generators());
        let size = u32::try_from(self.degree()).ok().and_then(|degree| prime.checked_pow(degree));
        let coefficients = generators.iter().flat_map(|generator| generator.modulus.coefficients());
        let is_field = self.domain.is_integral() == Some(true)
            && coefficients.flat_map(Form::vars).all(|var| self.domain.generator(var).is_some());
        let Some(size) = size.filter(|&size| is_field && prime < size && size <= Tables::MAX_SIZE) else {
            return Ok(None);
        };
        let tables = Arc::new(Tables::new(prime as u32, self.degree() as usize, self.budget)?);
        let polys = PolyRing::new(SmallField::new(tables.clone(), self.budget));
        let (field, mut roots, mut basis) = (&polys.base, Vec::new(), vec![1]);
        for generator in generators {
            let modulus = polys.try_map(&generator.modulus, |c| self.at_roots(field, &roots, c))?;
            let mut elements = (0..size).map(|c| c as u16);
            let Some(root) = elements.find(|c| matches!(polys.evaluate(&modulus, c), Ok(0))) else {
                return Ok(None);
            };
            for k in 0..basis.len() * (modulus.degree() - 1) {
                basis.push(field.mul(&basis[k], &root)?);
            }
            roots.push(root);
        }
        // The image of every scalar, in the domain's own numbering.
        let (mut images, mut numbers) = (vec![0], vec![0; size as usize]);
        for vector in basis {
            for k in 0..images.len() * (prime as usize - 1) {
                images.push(field.add(&images[k], &vector)?);
            }
        }
        images.into_iter().enumerate().for_each(|(k, image)| numbers[usize::from(image)] = k as u16);
        Ok(Some(cache.get_or_init(|| Embedding { tables, roots, numbers })))
    }

    /// The value of a scalar when the first generators are sent to `roots`.
    fn at_roots(&self, field: &SmallField<'_>, roots: &[u16], scalar: &Form) -> Result<u16> {
        let root = |var: &Var| {
            let found = self.domain.generators().iter().zip(roots).find(|(other, _)| other.var == *var);
            found.map(|(_, &root)| root).ok_or_else(|| self.not_a_scalar(scalar))
        };
        let (point, poly) = (scalar.vars().iter().map(root).collect::<Result<Vec<_>>>()?, scalar.numerator());
        poly.coefficients().iter().enumerate().try_fold(0, |sum, (k, c)| {
            let mut powers = point.iter().zip(poly.exponents(k));
            let term =
                powers.try_fold(field.int(c), |term, (x, e)| field.mul(&term, &field.pow(x, &e.into())?));
            field.add(&sum, &term?)
        })
    }
}
