//! A canonical form with what it remembers: its ring, its conditions, and perhaps a shape.

use std::sync::Arc;

use super::conditions::Conditions;
use super::domain::{Base, Domain};
use super::factorization::Factorization;
use super::form::{Form, Var};
use super::forms::Forms;
use super::structures::join;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::num::Int;
use crate::ring::{Field, Ring};

#[derive(Clone, Debug)]
pub(crate) struct Scalar {
    pub(crate) form: Form,
    pub(crate) domain: Domain,
    pub(crate) conditions: Conditions,
    shape: Option<Arc<Shape>>,
}

/// How a value prints, where that is not its canonical form. Arithmetic forgets it.
#[derive(Debug)]
struct Shape {
    expr: Expr,
    factorization: Option<Factorization>,
}

impl Scalar {
    pub(crate) fn new(form: Form, domain: &Domain) -> Self {
        Self { form, domain: domain.clone(), conditions: Conditions::default(), shape: None }
    }

    /// Another form in the same ring, under the same conditions.
    pub(crate) fn with_form(&self, form: Form) -> Self {
        Self { form, domain: self.domain.clone(), conditions: self.conditions.clone(), shape: None }
    }

    pub(crate) fn under(self, conditions: Conditions) -> Self {
        Self { conditions, ..self }
    }

    pub(crate) fn with_shape(self, expr: Expr) -> Self {
        Self { shape: Some(Arc::new(Shape { expr, factorization: None })), ..self }
    }

    pub(crate) fn with_factorization(self, factorization: Factorization, budget: &Budget) -> Result<Self> {
        let expr = factorization.expr(&self.forms(budget))?;
        Ok(Self { shape: Some(Arc::new(Shape { expr, factorization: Some(factorization) })), ..self })
    }

    pub(crate) fn forms<'a>(&'a self, budget: &'a Budget) -> Forms<'a> {
        Forms::new(&self.domain, budget)
    }

    pub(crate) fn shape(&self) -> Option<&Expr> {
        self.shape.as_ref().map(|shape| &shape.expr)
    }

    pub(crate) fn factorization(&self) -> Option<&Factorization> {
        self.shape.as_ref()?.factorization.as_ref()
    }

    pub(crate) fn expr(&self, budget: &Budget) -> Result<Expr> {
        self.shape().map_or_else(|| self.forms(budget).expr(&self.form), |shape| Ok(shape.clone()))
    }

    /// The shape if it is made of arithmetic and functions alone, else the canonical form.
    pub(crate) fn arithmetic_expr(&self, budget: &Budget) -> Result<Expr> {
        let is_arithmetic = |shape: &&Expr| {
            shape.graph().ids().all(|id| !matches!(shape.graph().node(id), Node::Decimal(_) | Node::Mod(..)))
        };
        self.shape()
            .filter(is_arithmetic)
            .map_or_else(|| self.forms(budget).expr(&self.form), |shape| Ok(shape.clone()))
    }

    /// The value as an ordinary integer, which a residue is not.
    pub(crate) fn as_integer(&self) -> Option<&Int> {
        self.form.as_integer().filter(|_| self.domain.characteristic().is_zero())
    }

    /// The residue and the modulus of an element of ZZ/n.
    pub(crate) fn as_residue(&self) -> Option<(&Int, &Int)> {
        let is_residue = self.domain.is_finite() && self.domain.is_prime_ring();
        self.form.as_integer().filter(|_| is_residue).map(|residue| (residue, self.domain.characteristic()))
    }

    /// The image in a ring that this one maps to.
    pub(crate) fn into_domain(self, domain: &Domain, budget: &Budget) -> Result<Self> {
        if self.domain == *domain {
            return Ok(self);
        }
        let forms = Forms::new(domain, budget);
        if self.domain.ideal().is_some_and(|ideal| domain.ideal() != Some(ideal)) {
            let from = self.forms(budget).ring_text();
            return Err(Error::domain(format!("an element of {from} has no image in {}", forms.ring_text())));
        }
        if self.domain.characteristic() == domain.characteristic()
            && self.domain.generators() == domain.generators()
        {
            return Ok(Self {
                shape: self.shape.filter(|shape| shape.factorization.is_none()).clone(),
                domain: domain.clone(),
                ..self
            });
        }
        let conditions = self.conditions.map(&forms, forms.importer())?;
        Ok(Self { form: forms.import(&self.form)?, domain: domain.clone(), conditions, shape: None })
    }

    /// Brings values into the least ring that holds them all, and returns it.
    pub(crate) fn unify(scalars: &mut [Self], budget: &Budget) -> Result<Domain> {
        let mut domain = scalars.first().map_or_else(Domain::default, |first| first.domain.clone());
        if scalars.iter().any(|scalar| scalar.domain != domain) {
            for scalar in scalars.iter() {
                domain = join(&domain, &scalar.domain, budget)?;
            }
            for scalar in scalars.iter_mut() {
                *scalar = scalar.clone().into_domain(&domain, budget)?;
            }
        }
        Ok(domain)
    }

    /// Computes with the forms of several values, in their common ring and under all their conditions.
    pub(crate) fn combine(
        scalars: &mut [Self],
        budget: &Budget,
        compute: impl FnOnce(&Forms<'_>, &[Self]) -> Result<Form>,
    ) -> Result<Self> {
        let domain = Self::unify(scalars, budget)?;
        let form = compute(&Forms::new(&domain, budget), scalars)?;
        Ok(Self {
            form,
            domain,
            conditions: Conditions::union(scalars.iter().map(|scalar| &scalar.conditions)),
            shape: None,
        })
    }

    /// The same value, defined only where `form` does not vanish.
    pub(crate) fn assuming_nonzero(mut self, form: &Form, budget: &Budget) -> Result<Self> {
        self.conditions =
            Conditions::union([&self.conditions, &Conditions::nonzero(&self.forms(budget), form)?]);
        Ok(self)
    }

    pub(crate) fn divide(self, divisor: Self, budget: &Budget) -> Result<Self> {
        let mut pair = [self, divisor];
        let quotient = Self::combine(&mut pair, budget, |forms, pair| {
            // With zero divisors there are no fractions, but a monic polynomial may still divide exactly.
            let vars = Forms::common_vars(pair.iter().map(|scalar| &scalar.form));
            if forms.domain.is_integral() == Some(false) && forms.domain.is_prime_ring() && !vars.is_empty() {
                let (top, bottom) =
                    (forms.numerator_in(&pair[0].form, &vars)?, forms.numerator_in(&pair[1].form, &vars)?);
                if let Some(leading) = bottom.leading()
                    && forms.residues().inverse(leading)?.is_some()
                    && let Some(quotient) = forms.sparse(vars.len()).divide_exact(&top, &bottom)?
                {
                    return forms.polynomial(&vars, quotient);
                }
            }
            forms.div(&pair[0].form, &pair[1].form)
        })?;
        quotient.assuming_nonzero(&pair[1].form, budget)
    }

    /// The exponent stays outside the ring of the base.
    pub(crate) fn raise(&self, exponent: &Self, budget: &Budget) -> Result<Self> {
        if !exponent.domain.characteristic().is_zero() {
            return Err(Error::domain(format!(
                "an exponent cannot be an element of {}",
                exponent.forms(budget).ring_text()
            )));
        }
        if let Some((ideal, n)) = self.domain.ideal().zip(exponent.as_integer().filter(|n| !n.is_negative()))
        {
            return Ok(self.with_form(ideal.power(&self.forms(budget), &self.form, n)?));
        }
        let mut power = self.with_form(self.forms(budget).raise(&self.form, &exponent.form)?);
        power.conditions = Conditions::union([&self.conditions, &exponent.conditions]);
        if exponent.form.as_rational().is_some_and(|value| !value.is_negative()) {
            return Ok(power);
        }
        power.assuming_nonzero(&self.form, budget)
    }

    pub(crate) fn apply(name: &str, arguments: &mut [Self], budget: &Budget) -> Result<Self> {
        let inner =
            |arguments: &[Self]| arguments.iter().map(|argument| argument.form.clone()).collect::<Vec<_>>();
        let value =
            Self::combine(arguments, budget, |forms, arguments| forms.apply(name, &inner(arguments)))?;
        match value.forms(budget).call_condition(name, &inner(arguments))? {
            Some(condition) => value.assuming_nonzero(&condition, budget),
            None => Ok(value),
        }
    }

    /// Replaces symbols, all at once. It is an error to land where the value is not defined.
    pub(crate) fn substitute(&self, symbols: &[Var], values: Vec<Self>, budget: &Budget) -> Result<Self> {
        let mut all = [vec![self.clone()], values].concat();
        let domain = Self::unify(&mut all, budget)?;
        let forms = Forms::new(&domain, budget);
        if let Some(generator) = symbols.iter().find(|symbol| domain.generator(symbol).is_some()) {
            let name = forms.text(&Form::of_var(generator.clone()));
            return Err(Error::domain(format!(
                "{name} is a fixed element of {}, not a variable",
                forms.ring_text()
            )));
        }
        let pairs: Vec<(Var, Form)> =
            symbols.iter().cloned().zip(all[1..].iter().map(|value| value.form.clone())).collect();
        let mut image = forms.substitution(&pairs);
        all[0].conditions = all[0].conditions.map(&forms, &mut image)?;
        Self::combine(&mut all, budget, |_, all| image(&all[0].form))
    }

    /// Fails unless the value lies in its ring, as `1/2` does not in ZZ, nor `1/x` in `QQ[x]`.
    pub(crate) fn require_membership(&self, budget: &Budget) -> Result<()> {
        let (form, domain, forms) = (&self.form, &self.domain, self.forms(budget));
        let below = |var: &Var| {
            !form.is_polynomial() && form.position(var).is_some_and(|k| form.denominator().degree(k) > 0)
        };
        let fractional =
            || form.integer_denominator().is_some_and(|n| !n.is_one()) && domain.parameters().is_empty();
        let has_numbers = form.vars().iter().any(Var::is_number);
        let is_outside = |var: &Var| var.is_number() && !(domain.is_gaussian() && *var == Var::i());
        let member = match domain.base() {
            _ if domain.has_numbers() && !domain.is_gaussian() => {
                (!has_numbers && domain.base() != Base::Integers) || forms.has_coefficients_inside(form)?
            }
            Base::Integers => !fractional() && !form.vars().iter().any(is_outside),
            Base::Rationals => !form.vars().iter().any(is_outside),
            Base::Reals => !has_numbers || forms.sub(form, &forms.conjugate_coefficients(form)?)?.is_zero(),
            _ => true,
        };
        if member && !domain.variables().iter().any(below) {
            return Ok(());
        }
        Err(Error::domain(format!("{} is not in {}", forms.text(form), forms.ring_text())))
    }
}

impl<T: Into<Form>> From<T> for Scalar {
    fn from(form: T) -> Self {
        Self::new(form.into(), Domain::UNNAMED)
    }
}
