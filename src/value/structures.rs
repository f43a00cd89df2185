//! Building rings, and finding the ring in which two values can meet.

use super::domain::{Base, Domain, Generator, Tower};
use super::factorization::Method;
use super::form::{Atom, Form, Var};
use super::forms::Forms;
use super::presentation::rational_minimal_polynomial;
use crate::arith::{is_prime, prime_power};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::num::Int;
use crate::poly::{Poly, PolyRing, extension};
use crate::ring::{Residues, Ring};

/// ZZ/n. It is ZZ when `n` is 0.
pub(crate) fn residues(n: &Int, budget: &Budget) -> Result<Domain> {
    let name = Expr::build(|graph| {
        let (integers, n) = (graph.symbol("ZZ"), graph.number(n.abs()));
        graph.add(Node::Div(integers, n))
    });
    // Arithmetic modulo a huge number should not wait for a primality test that it does not need.
    let integral =
        (n.bits() <= 4096).then(|| is_prime(&n.abs(), budget)).transpose()?.map(|prime| prime || n.is_zero());
    let base = if n.is_zero() { Base::Integers } else { Base::Residues };
    Ok(Domain::new(Tower { base, characteristic: n.abs(), integral, ..Tower::default() }, name))
}

/// GF(q), whose generator is `a` unless named.
pub(crate) fn finite_field(q: &Int, generator: Option<&Name>, budget: &Budget) -> Result<Domain> {
    let Some((p, degree)) = prime_power(q, budget)? else {
        let q = Forms::new(Domain::UNNAMED, budget).text(&Form::from(q.clone()));
        return Err(Error::domain(format!("no field has {q} elements: {q} is not a power of a prime")));
    };
    let name = Expr::build(|graph| {
        let prime = graph.number(p.clone());
        let size = if q.bits() <= 10 { graph.number(q.clone()) } else { graph.power(prime, degree) };
        let arguments: Vec<Id> =
            std::iter::once(size).chain(generator.map(|name| graph.symbol(name))).collect();
        graph.call("GF", &arguments)
    });
    let mut tower =
        Tower { base: Base::Residues, characteristic: p.clone(), integral: Some(true), ..Tower::default() };
    if degree > 1 {
        let (field, forms) = (Residues::new(&p, budget), PolyRing::new(Forms::new(Domain::UNNAMED, budget)));
        let modulus = match field.as_word() {
            Some(words) => forms
                .map(&extension::least_irreducible(&PolyRing::new(words), degree as usize)?, |&c| c.into()),
            None => forms.reduced(&extension::least_irreducible(&PolyRing::new(field), degree as usize)?),
        };
        tower
            .generators
            .push(Generator { var: Var::Symbol(generator.cloned().unwrap_or_else(|| "a".into())), modulus });
    }
    Ok(Domain::new(tower, name))
}

impl Domain {
    /// ZZ[i].
    pub(crate) fn gaussian_integers() -> Self {
        let name = Expr::build(|graph| {
            let (integers, i) = (graph.symbol("ZZ"), graph.symbol("i"));
            graph.add(Node::Index(integers, &[i]))
        });
        Self::new(
            Tower { base: Base::Integers, gaussian: true, integral: Some(true), ..Tower::default() },
            name,
        )
    }

    /// `self[x, …]`, or with `fractions`, `self(x, …)`.
    pub(crate) fn with_variables(&self, names: &[Name], fractions: bool, budget: &Budget) -> Result<Self> {
        let (mut tower, mut graph) = (self.tower().clone(), Graph::default());
        for (k, name) in names.iter().enumerate() {
            if self.declares(name) || names[..k].contains(name) {
                return Err(Error::domain(format!("{name} is already in use in this ring"))
                    .with_hint("choose another name"));
            }
        }
        if fractions && self.ideal().is_some() {
            return Err(Error::unsupported("the fractions of a quotient in several variables"));
        }
        if fractions && self.is_integral() == Some(false) {
            let ring = Forms::new(self, budget).ring_text();
            return Err(Error::domain(format!("{ring} has zero divisors, so it has no field of fractions")));
        }
        if fractions {
            tower.parameters.append(&mut tower.variables);
            tower.base = tower.base.max(Base::Rationals);
        }
        let declared = if fractions { &mut tower.parameters } else { &mut tower.variables };
        declared.extend(names.iter().cloned().map(Var::Symbol));
        let (base, names) =
            (self.write(&mut graph), names.iter().map(|name| graph.symbol(name)).collect::<Vec<_>>());
        let root = graph.add(if fractions { Node::Adjoin(base, &names) } else { Node::Index(base, &names) });
        Ok(Self::new(tower, Expr::new(graph, root)))
    }

    /// `self[a, …]`, or with `fractions`, `self(a, …)`, for complex numbers and the way to write each.
    pub(crate) fn with_numbers(
        &self,
        numbers: &[(Form, Expr)],
        fractions: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let (forms, mut tower, mut graph) =
            (Forms::new(self, budget), self.tower().clone(), Graph::default());
        forms.require_complex("adjoining a number")?;
        if !self.generators().is_empty() || !self.variables().is_empty() {
            return Err(Error::unsupported(format!("adjoining a number to {}", forms.ring_text()))
                .with_hint("adjoin the numbers first, as in QQ(sqrt(2))[x]"));
        }
        (tower.numbers, tower.gaussian) = (self.numbers(), false);
        if fractions || tower.base == Base::Unnamed {
            tower.base = tower.base.max(Base::Rationals);
        }
        for (number, _) in numbers {
            match tower.base {
                Base::Rationals if fractions && number.as_var().and_then(Var::atom) == Some(&Atom::Pi) => {
                    tower.parameters.extend(number.vars().iter().filter(|pi| !self.is_scalar(pi)).cloned());
                }
                _ if !number.is_number() => {
                    return Err(Error::unsupported(format!(
                        "adjoining {}, which is not an algebraic number",
                        forms.text(number)
                    )));
                }
                Base::Reals if forms.real_sign(number)?.is_none() => tower.base = Base::Complexes,
                Base::Reals | Base::Complexes => {}
                Base::Rationals if number.as_rational().is_some() => {}
                _ if number.as_integer().is_some() || tower.numbers.contains(number) => {}
                _ => tower.numbers.push(number.clone()),
            }
        }
        if tower.base == Base::Integers && !tower.numbers.is_empty() {
            let minimal = rational_minimal_polynomial(&forms, &tower.numbers[0])?;
            if tower.numbers.len() > 1 || !minimal.leading().is_some_and(Int::is_one) {
                return Err(Error::unsupported(
                    "a subring of CC that is not generated by one algebraic integer",
                ));
            }
            tower.gaussian = tower.numbers.pop_if(|number| *number == Form::i()).is_some();
        }
        let base = self.write(&mut graph);
        let names: Vec<Id> = numbers.iter().map(|(_, written)| graph.import(written)).collect();
        let root = graph.add(if fractions { Node::Adjoin(base, &names) } else { Node::Index(base, &names) });
        Ok(Self::new(tower, Expr::new(graph, root)))
    }

    /// The field that some algebraic numbers generate.
    pub(crate) fn generated_by(numbers: &[Form], budget: &Budget) -> Result<Self> {
        let (plain, rationals) = (Forms::new(Self::UNNAMED, budget), Self::named("QQ").unwrap_or_default());
        let irrational = numbers.iter().filter(|number| number.as_rational().is_none());
        let written =
            irrational.map(|number| Ok((number.clone(), plain.expr(number)?))).collect::<Result<Vec<_>>>()?;
        if written.is_empty() { Ok(rationals) } else { rationals.with_numbers(&written, true, budget) }
    }
}

/// The quotient of `ring[var]` by a polynomial of that ring.
pub(crate) fn quotient(ring: &Domain, var: &Var, modulus: &Form, budget: &Budget) -> Result<Domain> {
    let forms = Forms::new(ring, budget);
    if ring.ideal().is_some() {
        return Err(Error::unsupported(format!("a remainder in {}", forms.ring_text())));
    }
    if !forms.is_polynomial_in(modulus, var) || modulus.position(var).is_none() {
        return Err(Error::domain(format!(
            "the modulus {} is not a non-constant polynomial",
            forms.text(modulus)
        )));
    }
    let dense = forms.dense(modulus, var)?;
    let leading = dense.leading().filter(|leading| forms.free_vars(leading.vars()).is_empty());
    let unit = leading
        .filter(|leading| ring.base() != Base::Integers || leading.as_integer().is_some_and(Int::is_unit));
    let Some(unit) = unit.map(|unit| forms.inverse(unit)).transpose()?.flatten() else {
        return Err(Error::unsupported(format!(
            "a quotient by {}, whose leading coefficient is not invertible",
            forms.text(modulus)
        )));
    };
    let monic = PolyRing::new(forms).scale(&dense, &unit)?;
    let mut writer = forms.writer();
    let (mut base, divisor) = (ring.write(&mut writer.graph), writer.form(modulus)?);
    if !ring.variables().contains(var) {
        let name = writer.power(var, 1)?;
        base = writer.graph.add(Node::Index(base, &[name]));
    }
    let root = writer.graph.add(Node::Div(base, divisor));
    let mut tower = ring.tower().clone();
    tower.integral = stays_integral(&forms, modulus, var, &monic)?;
    tower.variables.retain(|other| other != var);
    tower.generators.push(Generator { var: var.clone(), modulus: monic });
    Ok(Domain::quotient_of(ring, tower, writer.finish(root)))
}

/// Whether a quotient has no zero divisors, where that is quick to tell.
fn stays_integral(forms: &Forms<'_>, modulus: &Form, var: &Var, dense: &Poly<Form>) -> Result<Option<bool>> {
    const MAX_TESTED_DEGREE: usize = 600;
    if forms.domain.is_integral() != Some(true) || dense.degree() == 1 {
        return Ok(forms.domain.is_integral());
    }
    if dense.degree() > MAX_TESTED_DEGREE
        || *forms.free_vars(modulus.vars()) != [var.clone()]
        || !forms.can_factor(modulus)
    {
        return Ok(None);
    }
    Ok(Some(forms.factor(modulus, Method::Fastest)?.is_irreducible()))
}

/// The least ring that both map to. Of two that hold the same scalars, the second is taken.
pub(crate) fn join(a: &Domain, b: &Domain, budget: &Budget) -> Result<Domain> {
    if a.is_unnamed() || a == b {
        return Ok(b.clone());
    }
    if maps_to(a, b) {
        return Ok(b.clone());
    }
    if b.is_unnamed() || maps_to(b, a) {
        return Ok(a.clone());
    }
    let is_inside_complexes = |ring: &Domain| {
        ring.characteristic().is_zero() && ring.generators().is_empty() && ring.parameters().is_empty()
    };
    if is_inside_complexes(a)
        && is_inside_complexes(b)
        && a.variables().is_empty()
        && b.variables().is_empty()
    {
        let (large, small) = if a.base() > b.base() { (a, b) } else { (b, a) };
        let plain = Forms::new(Domain::UNNAMED, budget);
        let written =
            small.numbers().into_iter().map(|number| plain.expr(&number).map(|expr| (number, expr)));
        return large.with_numbers(&written.collect::<Result<Vec<_>>>()?, true, budget);
    }
    // `E mod P` names no base, and takes that of the other value.
    if let Some((floating, other)) =
        [(a, b), (b, a)].into_iter().find(|(floating, _)| floating.base() == Base::Unnamed)
    {
        return floating.generators().iter().try_fold(other.clone(), |ring, generator| {
            let modulus = Forms::new(Domain::UNNAMED, budget).of_dense(&generator.modulus, &generator.var)?;
            match ring.generator(&generator.var) {
                Some(_) if Forms::new(&ring, budget).import(&modulus)?.is_zero() => Ok(ring),
                Some(_) => Err(no_common_ring(a, b, budget)),
                None => quotient(&ring, &generator.var, &Forms::new(&ring, budget).import(&modulus)?, budget),
            }
        });
    }
    Err(no_common_ring(a, b, budget))
}

fn no_common_ring(a: &Domain, b: &Domain, budget: &Budget) -> Error {
    let (a, b) = (Forms::new(a, budget).ring_text(), Forms::new(b, budget).ring_text());
    Error::domain(format!("an element of {a} cannot be combined with one of {b}"))
}

/// Whether elements of `from` have a natural image in `to`.
pub(super) fn maps_to(from: &Domain, to: &Domain) -> bool {
    let (m, n) = (from.characteristic(), to.characteristic());
    let bases = if m.is_zero() { from.base() <= to.base() } else { !n.is_zero() && (m % n).is_zero() };
    let relations =
        from.generators().is_empty() || (m == n && to.generators().starts_with(from.generators()));
    let imaginary =
        to.base() == Base::Complexes || from.numbers().iter().all(|number| to.numbers().contains(number));
    bases
        && imaginary
        && relations
        && from.ideal().is_none_or(|ideal| to.ideal() == Some(ideal))
        && from.parameters().iter().all(|parameter| to.parameters().contains(parameter))
}
