//! Axioms as equations between forms, and their instances at the atoms of a claim.

use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::Name;
use crate::ring::{Field, Ring};
use crate::value::{Atom, Conditions, Form, Forms, Instance, Method, Var};

/// Matching steps for one law at one atom.
const MATCH_FUEL: usize = 200;
/// The most matches of one law in one round.
const MAX_MATCHES: usize = 64;

/// An axiom, or a rule that was proved from axioms. Its wildcards begin with `??`, so that a claim may
/// have wildcards of its own.
#[derive(Clone, Debug)]
pub(super) struct Law {
    pub(super) name: Name,
    /// The axioms that it rests on.
    pub(super) axioms: Vec<Name>,
    pub(super) sides: [Form; 2],
    pub(super) nonzero: Vec<Form>,
}

type Bindings = Vec<(Var, Form)>;

pub(super) fn is_wildcard(var: &Var) -> bool {
    var.name().is_some_and(|name| name.starts_with("??"))
}

fn has_wildcard(var: &Var) -> bool {
    var.any(&mut |inner| is_wildcard(inner))
}

impl Law {
    pub(super) fn map(&self, image: impl Fn(&Form) -> Result<Form>) -> Result<Self> {
        let nonzero = self.nonzero.iter().map(&image).collect::<Result<_>>()?;
        Ok(Self { sides: [image(&self.sides[0])?, image(&self.sides[1])?], nonzero, ..self.clone() })
    }

    pub(super) fn wildcards(&self) -> Vec<Var> {
        let mut all: Vec<Var> =
            self.sides.iter().chain(&self.nonzero).flat_map(Form::symbols).filter(is_wildcard).collect();
        all.sort();
        all.dedup();
        all
    }

    /// Values for the wildcards that make the atoms of one side those of the claim, `new` being one of them.
    /// A wildcard outside every atom takes each of `loose`.
    pub(super) fn matches(
        &self,
        forms: &Forms<'_>,
        side: usize,
        new: &Var,
        atoms: &[Var],
        loose: &[Form],
    ) -> Result<Vec<Bindings>> {
        let triggers: Vec<&Var> =
            self.sides[side].vars().iter().filter(|var| var.atom().is_some() && has_wildcard(var)).collect();
        let (mut matcher, mut all) =
            (Matcher { forms: *forms, fuel: MATCH_FUEL + 4 * atoms.len() }, Vec::new());
        for first in &triggers {
            let mut found = matcher.atoms(first, new, &Bindings::new())?;
            for other in &triggers {
                let mut longer = Vec::new();
                for bindings in found.into_iter().take(MAX_MATCHES) {
                    if !other.any(&mut |var| is_wildcard(var) && bindings.iter().all(|bound| bound.0 != *var))
                    {
                        longer.push(bindings);
                        continue;
                    }
                    for atom in atoms {
                        longer.extend(matcher.atoms(other, atom, &bindings)?);
                    }
                }
                found = longer;
            }
            all.extend(found);
        }
        let wildcards = self.wildcards();
        if triggers.is_empty() && side == 0 {
            all.extend(wildcards.iter().map(|wildcard| vec![(wildcard.clone(), Form::of_var(new.clone()))]));
        }
        for wildcard in &wildcards {
            let completed = all.into_iter().flat_map(|bindings: Bindings| {
                match bindings.iter().any(|bound| bound.0 == *wildcard) {
                    true => vec![bindings],
                    false => loose
                        .iter()
                        .map(|value| [bindings.clone(), vec![(wildcard.clone(), value.clone())]].concat())
                        .collect(),
                }
            });
            all = completed.take(MAX_MATCHES).collect();
        }
        Ok(all)
    }

    /// The law at these values. It is an error if a side is not defined there, or a condition fails.
    pub(super) fn instance(&self, forms: &Forms<'_>, bindings: &Bindings) -> Result<Instance> {
        let conditions =
            Conditions::new(self.nonzero.clone()).map(forms, |form| forms.substitute(form, bindings))?;
        let sides =
            [forms.substitute(&self.sides[0], bindings)?, forms.substitute(&self.sides[1], bindings)?];
        let named =
            bindings.iter().filter_map(|(var, value)| Some((Name::from(&var.name()?[1..]), value.clone())));
        let mut bindings: Vec<_> = named.collect();
        bindings.sort();
        let law = (self.sides.clone(), self.nonzero.clone());
        Ok(Instance {
            rule: self.name.clone(),
            axioms: self.axioms.clone(),
            law,
            bindings,
            sides,
            conditions,
        })
    }
}

/// Any values give a true instance, so a match only has to be a good guess.
struct Matcher<'a> {
    forms: Forms<'a>,
    fuel: usize,
}

impl Matcher<'_> {
    fn atoms(&mut self, pattern: &Var, target: &Var, bindings: &Bindings) -> Result<Vec<Bindings>> {
        let Some((pattern, target)) = pattern.atom().zip(target.atom()) else { return Ok(Vec::new()) };
        let is_alike = match (pattern, target) {
            (Atom::Apply(a, x), Atom::Apply(b, y)) => a == b && x.len() == y.len(),
            (Atom::Root { degree: a, .. }, Atom::Root { degree: b, .. }) => a == b,
            (Atom::Power(..), Atom::Power(..)) => true,
            _ => false,
        };
        if !is_alike {
            return Ok(Vec::new());
        }
        // The bare wildcards come first, since they settle the most.
        let mut pairs: Vec<_> = pattern.arguments().zip(target.arguments()).collect();
        pairs.sort_by_key(|(pattern, _)| pattern.weight());
        self.all(&pairs, bindings)
    }

    fn all(&mut self, pairs: &[(&Form, &Form)], bindings: &Bindings) -> Result<Vec<Bindings>> {
        let mut found = vec![bindings.clone()];
        for (pattern, target) in pairs {
            let longer = found.iter().map(|bindings| with_stack(|| self.forms(pattern, target, bindings)));
            found = longer.collect::<Result<Vec<_>>>()?.concat();
        }
        Ok(found)
    }

    fn forms(&mut self, pattern: &Form, target: &Form, bindings: &Bindings) -> Result<Vec<Bindings>> {
        let forms = self.forms;
        if self.fuel == 0 {
            return Ok(Vec::new());
        }
        self.fuel -= 1;
        let pattern = forms.substitute(pattern, bindings)?;
        let Some(first) = pattern.vars().iter().find(|var| has_wildcard(var)) else {
            return Ok(Vec::from_iter((pattern == *target).then(|| bindings.clone())));
        };
        if let Some(var) = pattern.as_var() {
            return match target.as_var() {
                _ if is_wildcard(var) => {
                    Ok(vec![[bindings.clone(), vec![(var.clone(), target.clone())]].concat()])
                }
                Some(atom) => self.atoms(var, atom, bindings),
                None => Ok(Vec::new()),
            };
        }
        if !pattern.is_polynomial() {
            let patterns = [forms.numerator(&pattern)?, forms.denominator(&pattern)?];
            let parts = [forms.numerator(target)?, forms.denominator(target)?];
            let is_fraction = !parts[1].is_one() || patterns[0].is_one();
            return if is_fraction {
                self.all(&[(&patterns[0], &parts[0]), (&patterns[1], &parts[1])], bindings)
            } else {
                Ok(Vec::new())
            };
        }
        let (open, fixed): (Vec<Form>, Vec<Form>) =
            forms.terms(&pattern)?.into_iter().partition(|term| term.vars().iter().any(has_wildcard));
        let target = forms.sub(target, &forms.sum(fixed.iter())?)?;
        if let [first, others @ ..] = &open[..]
            && !others.is_empty()
        {
            let (rest, mut found) = (forms.sum(others.iter())?, Vec::new());
            for part in self.summands(&target)? {
                found.extend(self.all(&[(first, &part), (&rest, &forms.sub(&target, &part)?)], bindings)?);
            }
            return Ok(found);
        }
        let (term, base) = (&open[0], Form::of_var(first.clone()));
        let exponent = term.position(first).map_or(1, |k| term.numerator().degree(k));
        let rest = forms.div(term, &forms.pow(&base, &exponent.into())?)?;
        let is_last = !rest.vars().iter().any(has_wildcard);
        if is_last && exponent == 1 {
            // `2*?x` should not halve every argument for ever.
            let value = forms.div(&target, &rest)?;
            let is_exact = forms
                .div(&forms.denominator(&target)?, &forms.denominator(&value)?)?
                .integer_denominator()
                .is_some_and(|n| n.is_one());
            return if is_exact { self.forms(&base, &value, bindings) } else { Ok(Vec::new()) };
        }
        let mut found = Vec::new();
        for part in self.factors(&target, exponent)? {
            let left = forms.div(&target, &forms.pow(&part, &exponent.into())?)?;
            if is_last || !left.is_one() {
                found.extend(self.all(&[(&base, &part), (&rest, &left)], bindings)?);
            }
        }
        Ok(found)
    }

    /// The ways to take a first part off a sum. A small multiple of one term is a sum too.
    fn summands(&self, form: &Form) -> Result<Vec<Form>> {
        let terms = self.forms.terms(form)?;
        let multiple = form.numerator().leading().filter(|c| c.bits() <= 6 && !c.is_unit()).map(|c| c.abs());
        match multiple {
            _ if terms.len() > 1 => Ok(terms),
            Some(multiple) => Ok(vec![self.forms.div(form, &multiple.into())?]),
            None => Ok(Vec::new()),
        }
    }

    /// Forms whose power by `exponent` is a factor: the greatest, then each irreducible one.
    fn factors(&self, form: &Form, exponent: u64) -> Result<Vec<Form>> {
        let forms = &self.forms;
        if form.is_zero()
            || form.term_count() > 50
            || forms.total_degree(form) > 50
            || !forms.can_factor(form)
        {
            return Ok(Vec::new());
        }
        let factorization = forms.factor(form, Method::Fastest)?;
        let (mut parts, mut greatest) = (Vec::new(), Form::ONE);
        for (factor, multiplicity) in
            factorization.factors.iter().filter(|entry| entry.1.unsigned_abs() >= exponent)
        {
            parts.push(forms.power(factor, &multiplicity.signum().into())?);
            greatest =
                forms.mul(&greatest, &forms.power(factor, &(multiplicity / exponent as i64).into())?)?;
        }
        parts.extend((exponent > 1 && !greatest.is_one()).then_some(greatest));
        parts.extend((exponent == 1 && !factorization.content.is_one()).then_some(factorization.content));
        Ok(parts)
    }
}
