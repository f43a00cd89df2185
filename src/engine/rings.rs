//! The syntax of rings: `over`, `mod`, `K[x]`, `K(t)` and `K[x]/(P)`.

use super::scope::{Frame, Mode, Scope};
use crate::error::{Error, Result};
use crate::expr::{Expr, Id, Name, Node};
use crate::ops::Host;
use crate::ring::Gaussian;
use crate::value::{
    AbelianGroup, Base, Domain, EuclideanRing, Form, Forms, Scalar, Value, Var, abelian, join, quotient,
    quotient_by_ideal, residues,
};

impl Scope<'_> {
    /// Sends a scalar into the ring that `over` names here.
    pub(super) fn bring(&self, scalar: Scalar, mode: Mode) -> Result<Scalar> {
        let (ring, budget) = (&self.frame.ring, self.budget());
        if ring.is_unnamed() || mode == Mode::Count {
            return Ok(scalar);
        }
        if scalar.domain.generators().is_empty()
            && scalar.domain.parameters().is_empty()
            && scalar.domain.characteristic() == ring.characteristic()
            && ring.base() != Base::Unnamed
        {
            return scalar.into_domain(ring, budget);
        }
        let common = join(&scalar.domain, ring, budget)?;
        if common.characteristic() != ring.characteristic() && ring.base() != Base::Unnamed {
            let (from, to) = (scalar.forms(budget).ring_text(), crate::syntax::quote(&ring.name(), budget));
            return Err(Error::domain(format!("an element of {from} has no image in {to}")));
        }
        scalar.into_domain(&common, budget)
    }

    pub(super) fn bring_value(&self, value: Value, mode: Mode) -> Result<Value> {
        match &value {
            _ if self.frame.ring.is_unnamed() || mode == Mode::Count => Ok(value),
            Value::Unexpanded(large) if large.domain == self.frame.ring => Ok(value),
            _ => {
                value.expanded(self.budget())?.map_scalars(self.budget(), &|scalar| self.bring(scalar, mode))
            }
        }
    }

    pub(super) fn ring_named(&self, id: Id) -> Result<Domain> {
        self.as_ring(id, self.in_ring(Domain::UNNAMED).operand(id, Mode::Element)?)
    }

    /// The value of node `id`, which must be a ring.
    pub(super) fn as_ring(&self, id: Id, value: Value) -> Result<Domain> {
        match value {
            Value::Ring(ring) => Ok(ring),
            other => Err(Error::domain(format!("expected a ring, but found {}", other.kind()))
                .at(self.graph().span(id).unwrap_or_default())
                .with_hint("name a ring like QQ, ZZ/12, GF(7) or QQ[a]/(a^2 - 2)")),
        }
    }

    pub(super) fn over(&self, inner: Id, ring: &Domain) -> Result<Value> {
        let value = self.in_ring(ring).evaluate(inner, Mode::Element)?;
        value.for_each_scalar(&mut |scalar| scalar.require_membership(self.budget()))?;
        self.in_ring(ring).teach_residue(inner, &value)?;
        match value {
            Value::Scalar(scalar) if scalar.domain.is_unnamed() => Ok(scalar.into()),
            Value::Scalar(_) => self.bring_value(value, Mode::Element),
            other => Ok(other),
        }
    }

    pub(super) fn modulo(&self, inner: Id, modulus: Id) -> Result<Value> {
        let budget = self.budget();
        let outside = self.scalar(modulus, Mode::Count)?;
        if outside.form.is_zero() {
            return Err(Error::domain("the modulus is zero"));
        }
        if let Some(n) = outside.as_integer() {
            return self.over(inner, &residues(n, budget)?);
        }
        if outside.forms(budget).as_gaussian(&outside.form).is_some() {
            return self.gaussian_remainder(inner, &outside);
        }
        let modulus = self.scalar(modulus, Mode::Element)?;
        let forms = modulus.forms(budget);
        let Some(var) = modulus
            .domain
            .free_symbols(&modulus.form)
            .into_iter()
            .next()
            .filter(|_| forms.is_polynomial_over_scalars(&modulus.form))
        else {
            return Err(Error::domain(format!(
                "a modulus is an integer or a non-constant polynomial, not {}",
                forms.text(&modulus.form)
            )));
        };
        let ring = quotient(&modulus.domain, &var, &modulus.form, budget)?;
        let frame = Frame { ring, unreduced: Some(modulus.domain.clone()), ..self.frame.clone() };
        let scope = Scope::new(self.context, frame);
        let value = scope.operand(inner, Mode::Element)?;
        scope.teach_residue(inner, &value)?;
        // A remainder is an ordinary polynomial again.
        value.map_scalars(self.budget(), &|scalar| {
            let below = scalar.domain.below(&var).unwrap_or(&scalar.domain).clone();
            Ok(Scalar::new(scalar.form, &below).under(scalar.conditions))
        })
    }

    fn gaussian_remainder(&self, inner: Id, modulus: &Scalar) -> Result<Value> {
        let Value::Scalar(value) = self.operand(inner, Mode::Element)? else {
            return Err(Error::unsupported("reducing anything but a number modulo a Gaussian integer"));
        };
        let [_, remainder] =
            value.forms(self.budget()).divide(&EuclideanRing::Gaussian, &value.form, &modulus.form)?;
        Ok(value.with_form(remainder).into())
    }

    /// The left side of `/`, where `QQ[i]` declares a variable like any other.
    pub(super) fn dividend(&self, id: Id, mode: Mode) -> Result<Value> {
        if let Node::Index(base, names) = self.graph().node(id)
            && names.iter().any(|&name| matches!(self.graph().node(name), Node::Symbol(name) if name == "i"))
            && let Value::Ring(ring) = self.operand(base, mode)?
        {
            return self.extended_ring(&ring, names, false, true).map(Value::Ring);
        }
        self.operand(id, mode)
    }

    /// `ring[…]`, or with `fractions`, `ring(…)`.
    pub(super) fn extended_ring(
        &self,
        ring: &Domain,
        elements: &[Id],
        fractions: bool,
        declares_i: bool,
    ) -> Result<Domain> {
        let is_number = |name: &Name| match self.lookup(name) {
            Some(Value::Scalar(value)) => {
                value.form.as_rational().is_none() && value.form.symbols().is_empty()
            }
            _ => ring.characteristic().is_zero() && (name == "pi" || (name == "i" && !declares_i)),
        };
        let (mut names, mut numbers) = (Vec::new(), Vec::new());
        for &element in elements {
            match self.graph().node(element) {
                Node::Symbol(name) if !is_number(name) && Value::of_word(name).is_none() => {
                    names.push(name.clone())
                }
                _ => numbers.extend(self.in_ring(Domain::UNNAMED).quietly().numbers_at(element)?),
            }
        }
        if elements.is_empty() {
            return Err(Error::domain("no variable is named"));
        }
        let ring = if numbers.is_empty() {
            ring.clone()
        } else {
            ring.with_numbers(&numbers, fractions, self.budget())?
        };
        if names.is_empty() { Ok(ring) } else { ring.with_variables(&names, fractions, self.budget()) }
    }

    /// The numbers to adjoin, one or a list, each with the way it is written.
    fn numbers_at(&self, id: Id) -> Result<Vec<(Form, Expr)>> {
        let (value, mut numbers) = (self.operand(id, Mode::Element)?, Vec::new());
        value.for_each_scalar(&mut |number| {
            if !number.domain.characteristic().is_zero() || !number.form.symbols().is_empty() {
                let text = number.forms(self.budget()).text(&number.form);
                return Err(Error::unsupported(format!(
                    "adjoining {text}, which is neither a name nor a complex number"
                )));
            }
            numbers.push((number.form.clone(), number.arithmetic_expr(self.budget())?));
            Ok(())
        })?;
        match (&value, &mut numbers[..]) {
            (Value::Scalar(_), [(_, written)]) => *written = self.quote(id)?.expr,
            (Value::List(..), _) => {}
            _ => return Err(Error::domain(format!("{} cannot be adjoined to a ring", value.kind()))),
        }
        Ok(numbers)
    }

    /// `ring/divisor`. ZZ and ZZ/n are also groups, which have subgroups to divide by.
    pub(super) fn divided_ring(&self, ring: &Domain, divisor: Id) -> Result<Value> {
        match self.in_ring(ring).operand(divisor, Mode::Element)? {
            subgroup @ (Value::List(..) | Value::AbelianGroup(_))
                if AbelianGroup::additive(ring).is_some() =>
            {
                abelian::arithmetic::quotient(Value::Ring(ring.clone()), subgroup, self.budget())
            }
            divisor => self.quotient_ring(ring, divisor).map(Value::Ring),
        }
    }

    /// In `K[a]/(P)[b]`, the brackets bind to P but are meant for the quotient.
    pub(super) fn divided_and_extended(&self, ring: &Domain, divisor: Id) -> Result<Value> {
        if let Node::Index(modulus, names) = self.graph().node(divisor)
            && matches!(self.graph().node(modulus), Node::Add(_) | Node::Mul(_) | Node::Pow(..))
            && let Value::Ring(below) = self.divided_ring(ring, modulus)?
        {
            return self.extended_ring(&below, names, false, false).map(Value::Ring);
        }
        self.divided_ring(ring, divisor)
    }

    /// The z of `ZZ[i]/(z)`. There `i` was read as a variable, which it stays in `ZZ[i]/(i^2 + 1)`.
    fn gaussian_modulus(&self, ring: &Domain, modulus: &Form) -> Result<Option<Gaussian>> {
        let (plain, i) = (Forms::new(Domain::UNNAMED, self.budget()), Var::Symbol("i".into()));
        if ring.has_gaussian_scalars() && ring.variables().is_empty() {
            return Ok(plain.as_gaussian(modulus));
        }
        let is_gaussian =
            ring.base() == Base::Integers && ring.is_prime_ring() && ring.variables() == [i.clone()];
        if !is_gaussian || !modulus.is_polynomial() {
            return Ok(None);
        }
        let z = plain.substitute(modulus, &[(i, Form::i())])?;
        Ok(plain.as_gaussian(&z).filter(|_| !z.is_zero() || modulus.is_zero()))
    }

    fn quotient_ring(&self, ring: &Domain, divisor: Value) -> Result<Domain> {
        let budget = self.budget();
        let moduli = match divisor {
            Value::Scalar(modulus) => vec![modulus],
            Value::List(items, _) if !ring.variables().is_empty() => {
                items.iter().cloned().map(Value::into_scalar).collect::<Result<_>>()?
            }
            other => return Err(Error::unsupported(format!("the quotient of a ring by {}", other.kind()))),
        };
        if let [modulus] = &moduli[..]
            && let Some(n) = modulus.as_integer()
            && ring.base() == Base::Integers
            && ring.is_prime_ring()
            && ring.variables().is_empty()
        {
            return residues(n, budget);
        }
        if let [modulus] = &moduli[..]
            && let Some(z) = self.gaussian_modulus(ring, &modulus.form)?
        {
            return Domain::gaussian_quotient(&z, budget);
        }
        for modulus in &moduli {
            let (forms, symbols) = (modulus.forms(budget), ring.free_symbols(&modulus.form));
            let is_outside = symbols.iter().any(|symbol| !ring.variables().contains(symbol));
            let is_polynomial = forms.is_rational_function(&modulus.form) && modulus.domain == *ring;
            if ring.variables().is_empty() || is_outside || !is_polynomial {
                let (modulus, ring) = (forms.text(&modulus.form), forms.ring_text());
                return Err(Error::domain(format!("{modulus} is not a modulus in {ring}")));
            }
            modulus.require_membership(budget)?;
        }
        let moduli: Vec<Form> = moduli.into_iter().map(|modulus| modulus.form).collect();
        match (&moduli[..], &Forms::new(ring, budget).symbols_of(&moduli)[..]) {
            ([modulus], [var]) if ring.ideal().is_none() => quotient(ring, var, modulus, budget),
            ([_], []) => Err(Error::unsupported("the quotient of a polynomial ring by a constant")),
            _ => quotient_by_ideal(ring, &moduli, budget),
        }
    }
}
