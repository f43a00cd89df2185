//! Substitution into forms, and carrying them from one ring to another.

use rustc_hash::FxHashMap;

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::Name;
use crate::num::Int;
use crate::num::thresholds::INT_DIVISION_BITS;
use crate::poly::sparse::Sparse;
use crate::ring::{Field, Ring};
use crate::value::form::{Atom, Form, Var};

/// What the atoms met so far have become, if they have changed.
type Images = FxHashMap<Var, Option<Form>>;

/// The image of an atom, if it changes, given the images of its arguments.
type Rebuild<'a> = &'a dyn Fn(&Atom, &[Form]) -> Result<Option<Form>>;

impl Forms<'_> {
    /// Replaces variables, all at once, inside atoms too.
    pub(crate) fn substitute(&self, form: &Form, values: &[(Var, Form)]) -> Result<Form> {
        self.substitution(values)(form)
    }

    /// The same for several forms, whose common atoms are rebuilt once.
    pub(crate) fn substitution(self, values: &[(Var, Form)]) -> impl FnMut(&Form) -> Result<Form> {
        self.interpretation(values, |_, _| Ok(None))
    }

    /// Replaces symbols, and those calls for which `functions` has a value.
    pub(crate) fn interpretation(
        self,
        values: &[(Var, Form)],
        functions: impl Fn(&Name, &[Form]) -> Result<Option<Form>>,
    ) -> impl FnMut(&Form) -> Result<Form> {
        let value = |var: &Var| values.iter().find(|pair| pair.0 == *var).map(|pair| pair.1.clone());
        self.atom_map(value, move |atom, inner| {
            if let Atom::Apply(name, _) = atom
                && let Some(value) = functions(name, inner)?
            {
                return Ok(Some(value));
            }
            self.rebuilt(atom, inner)
        })
    }

    /// Rebuilds atoms from the inside out, each once, but for the variables that have a `value`.
    pub(crate) fn atom_map(
        self,
        value: impl Fn(&Var) -> Option<Form>,
        rebuild: impl Fn(&Atom, &[Form]) -> Result<Option<Form>>,
    ) -> impl FnMut(&Form) -> Result<Form> {
        let mut known = Images::default();
        move |form| self.map_remembering(form, &value, &rebuild, &mut known)
    }

    fn map_remembering(
        &self,
        form: &Form,
        value: &dyn Fn(&Var) -> Option<Form>,
        rebuild: Rebuild<'_>,
        known: &mut Images,
    ) -> Result<Form> {
        let image = |var: &Var| {
            let given = value(var);
            let (Some(atom), None) = (var.atom(), &given) else { return Ok(given) };
            if let Some(image) = known.get(var) {
                return Ok(image.clone());
            }
            self.budget.poll_at(known.len())?;
            let inner = atom
                .arguments()
                .map(|inner| with_stack(|| self.map_remembering(inner, value, rebuild, known)));
            let image = rebuild(atom, &inner.collect::<Result<Vec<_>>>()?)?;
            known.insert(var.clone(), image.clone());
            Ok(image)
        };
        self.replace_vars(form, &form.vars().iter().map(image).collect::<Result<Vec<_>>>()?)
    }

    /// The atom at other arguments, unless they are its own.
    pub(crate) fn rebuilt(&self, atom: &Atom, inner: &[Form]) -> Result<Option<Form>> {
        if inner.iter().eq(atom.arguments()) {
            return Ok(None);
        }
        match atom {
            Atom::Apply(name, _) => self.apply(name, inner).map(Some),
            Atom::Power(..) => self.raise(&inner[0], &inner[1]).map(Some),
            Atom::Root { degree, .. } => self.root(&inner[0], *degree).map(Some),
            Atom::Held(_) => Ok(Some(inner[0].clone())),
            Atom::Pi | Atom::RootOf(..) => Ok(None),
        }
    }

    /// Replaces each variable that has an image, without looking inside atoms.
    pub(crate) fn replace_vars(&self, form: &Form, images: &[Option<Form>]) -> Result<Form> {
        if images.iter().all(Option::is_none) {
            return Ok(form.clone());
        }
        let point: Option<Vec<Int>> =
            images.iter().map(|image| image.as_ref()?.as_integer().cloned()).collect();
        let value = |poly: &Sparse<Int>| match &point {
            Some(point) => Ok(Form::from(self.sparse(point.len()).evaluate(poly, point)?)),
            None => self.replace_from(form, poly, images, 0),
        };
        self.div(&value(&form.numerator())?, &value(&form.denominator())?)
    }

    /// Replaces the variables from `first` on, in a polynomial in the variables of `form`.
    fn replace_from(
        &self,
        form: &Form,
        poly: &Sparse<Int>,
        images: &[Option<Form>],
        first: usize,
    ) -> Result<Form> {
        self.budget.poll()?;
        let next = images
            .iter()
            .enumerate()
            .skip(first)
            .find_map(|(k, image)| Some((k, image.as_ref().filter(|_| poly.degree(k) > 0)?)));
        let Some((k, image)) = next else { return self.like(form, poly.clone()) };
        let groups = self.sparse(images.len()).coefficients_in(poly, k)?;
        let groups = groups.iter().map(|(power, group)| {
            Ok((*power, with_stack(|| self.replace_from(form, group, images, k + 1))?))
        });
        self.at_point(&groups.collect::<Result<Vec<_>>>()?, image, 0)
    }

    /// The sum of `coefficient·point^(power − lowest)` over falling powers, by halves.
    fn at_point(&self, terms: &[(u64, Form)], point: &Form, lowest: u64) -> Result<Form> {
        let Some((last, _)) = terms.last() else { return Ok(Form::ZERO) };
        let value = if let [(_, only)] = terms {
            only.clone()
        } else {
            let (high, low) = terms.split_at(terms.len() / 2);
            self.add(&self.at_point(high, point, *last)?, &self.at_point(low, point, *last)?)?
        };
        self.mul(&value, &self.pow(point, &Int::from(last - lowest))?)
    }

    /// The image in this ring of a form from a ring that maps to it.
    pub(crate) fn import(&self, form: &Form) -> Result<Form> {
        self.import_remembering(form, &mut Images::default())
    }

    /// The same for several forms, whose common atoms are rebuilt once.
    pub(crate) fn importer(self) -> impl FnMut(&Form) -> Result<Form> {
        let mut known = Images::default();
        move |form| self.import_remembering(form, &mut known)
    }

    /// The image of an integer, by a division that the budget can stop if it is long.
    fn residue(&self, n: &Int) -> Result<Int> {
        let modulus = self.domain.characteristic();
        if n.bits() < *INT_DIVISION_BITS || modulus.to_u64().is_some() {
            return Ok(self.residues().int(n));
        }
        Ok(n.divide(modulus, self.budget)?.1)
    }

    fn import_remembering(&self, form: &Form, known: &mut Images) -> Result<Form> {
        if let Some(n) = form.as_integer() {
            return self.residue(n).map(Form::from);
        }
        let image = |var: &Var| {
            if let Some(image) = known.get(var) {
                return Ok(image.clone());
            }
            let mut import = |inner: &Form| with_stack(|| self.import_remembering(inner, known));
            let image = match var.atom() {
                Some(Atom::Apply(name, arguments)) => {
                    self.apply(name, &arguments.iter().map(import).collect::<Result<Vec<_>>>()?)?
                }
                Some(Atom::Held(inner)) => import(inner)?,
                Some(_) if !self.residues().is_integers() => {
                    return self.require_complex(&self.text(&Form::of_var(var.clone()))).map(|()| None);
                }
                _ => return Ok(None),
            };
            known.insert(var.clone(), Some(image.clone()));
            Ok(Some(image))
        };
        let images = form.vars().iter().map(image).collect::<Result<Vec<_>>>()?;
        let ring = self.sparse(images.len());
        let part = |poly: &Sparse<Int>| {
            self.replace_from(form, &ring.try_map(poly, |c| self.residue(c))?, &images, 0)
        };
        self.div(&part(&form.numerator())?, &part(&form.denominator())?)
    }
}
