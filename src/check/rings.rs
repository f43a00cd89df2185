//! The rings and hypotheses that stand around a statement.

use std::collections::BTreeSet;

use super::algebra::{Poly, Role};
use super::dense::{Dense, Residues};
use super::reader::{Ground, Reader};
use super::text::{children, decimal, require};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::num::Int;

/// A statement taken apart.
#[derive(Clone, Debug)]
pub(crate) struct Claim<'b> {
    pub(crate) reader: Reader<'b>,
    pub(crate) body: Expr,
    pub(crate) hypotheses: Vec<Expr>,
    /// Whether it ends in `mod P`, under which operators work before the reduction.
    pub(super) is_reduced: bool,
}

impl<'b> Claim<'b> {
    pub(super) fn of(statement: &Expr, budget: &'b Budget) -> Result<Self> {
        let (reader, body) = (Reader::new(budget), statement.clone());
        let mut claim = Self { reader, body, hypotheses: Vec::new(), is_reduced: false };
        loop {
            let parts = children(&claim.body);
            let is_open = claim.reader.ground == Ground::Unnamed && !claim.is_reduced;
            match claim.body.node() {
                Node::Over(..) if is_open => claim.reader = Reader::of_ring(&parts[1], budget)?,
                Node::Mod(..) if !claim.is_reduced => {
                    let modulus = claim.reader.polynomial(&parts[1])?;
                    match modulus.as_integer() {
                        Some(n) if is_open => claim.reader = Reader::of_residues(n, budget)?,
                        _ => claim.is_reduced = claim.reader.divide_ring(&modulus).map(|()| true)?,
                    }
                }
                Node::Given(..) => claim.hypotheses.extend_from_slice(&parts[1..]),
                Node::Call(name, [_]) if name == "verify" => {}
                _ => return Ok(claim),
            }
            claim.body = parts[0].clone();
        }
    }
}

impl<'b> Reader<'b> {
    pub(crate) fn of_residues(n: Int, budget: &'b Budget) -> Result<Self> {
        require(n.abs() > 1, "a modulus is at least 2")?;
        let mut reader = Self::new(budget);
        (reader.ground, reader.algebra.characteristic) = (Ground::Residues, n.abs());
        Ok(reader)
    }

    pub(crate) fn of_ring(ring: &Expr, budget: &'b Budget) -> Result<Self> {
        let (parts, unknown) = (children(ring), || Error::domain("the checker does not know this ring"));
        let base = || with_stack(|| Self::of_ring(&parts[0], budget));
        match ring.node() {
            Node::Symbol(name) => {
                let grounds = [
                    ("ZZ", Ground::Integers),
                    ("QQ", Ground::Rationals),
                    ("RR", Ground::Reals),
                    ("CC", Ground::Complexes),
                ];
                let (_, ground) = grounds.into_iter().find(|ground| ground.0 == name).ok_or_else(unknown)?;
                Ok(Self { ground, ..Self::new(budget) })
            }
            Node::Call(name, [_] | [_, _]) if name == "GF" => match parts.get(1).map(Expr::node) {
                None => Self::of_galois_field(Self::integer(&parts[0], budget)?, "a", budget),
                Some(Node::Symbol(name)) => {
                    Self::of_galois_field(Self::integer(&parts[0], budget)?, name, budget)
                }
                _ => Err(unknown()),
            },
            Node::Index(..) | Node::Adjoin(..) => base()?.extended(ring, false),
            Node::Div(..) => {
                let mut reader = match parts[0].node() {
                    Node::Index(inner, _) => {
                        with_stack(|| Self::of_ring(&ring.at(inner), budget))?.extended(&parts[0], true)?
                    }
                    _ => base()?,
                };
                let is_integers = reader.ground == Ground::Integers && reader.algebra.vars.is_empty();
                let modulus = reader.polynomial(&parts[1])?;
                match modulus.as_integer() {
                    Some(n) if is_integers => Self::of_residues(n, budget),
                    _ => reader.divide_ring(&modulus).map(|()| reader),
                }
            }
            _ => Err(unknown()),
        }
    }

    /// `K[…]` or `K(…)`. Before a modulus, `i` is a name like any other.
    fn extended(mut self, ring: &Expr, declares_i: bool) -> Result<Self> {
        let role = if matches!(ring.node(), Node::Index(..)) { Role::Free } else { Role::Parameter };
        for element in &children(ring)[1..] {
            let is_number = |name: &str| {
                self.algebra.characteristic.is_zero() && (name == "pi" || (name == "i" && !declares_i))
            };
            match element.node() {
                Node::Symbol(name) if !is_number(name) => {
                    require(!self.algebra.index.contains_key(name.as_str()), "a ring declares a name twice")?;
                    self.algebra.variable(name, role);
                }
                _ => {
                    let number = self.polynomial(element)?;
                    require(
                        number.vars().iter().all(|&var| self.algebra.vars[var].role == Role::Number),
                        "only numbers and names are adjoined",
                    )?;
                    self.adjoined.push(number);
                }
            }
        }
        Ok(self)
    }

    /// Makes the first variable of `modulus`, in the alphabet, a generator.
    pub(super) fn divide_ring(&mut self, modulus: &Poly) -> Result<()> {
        let algebra = &mut self.algebra;
        let free = modulus.vars().into_iter().filter(|&var| algebra.vars[var].role == Role::Free);
        let var = free
            .min_by_key(|&var| &algebra.vars[var].name)
            .ok_or_else(|| Error::domain("a modulus has no variable"))?;
        let tails = algebra.vars.iter().filter_map(|other| Some(&other.relation.as_ref()?.1));
        require(!algebra.closure(tails).contains(&var), "the relations of the ring form no tower")?;
        require(
            modulus.vars().iter().all(|&var| algebra.vars[var].role != Role::Atom),
            "a modulus is no polynomial",
        )?;
        let (degree, leading) =
            (modulus.degree(var), modulus.collect(|other| other == var).pop_last().unwrap_or_default().1);
        let monic = algebra.mul(modulus, &algebra.inverse(&leading)?)?;
        algebra.vars[var].relation = Some((degree, algebra.sub(Poly::power_of(var, degree), &monic)?));
        algebra.vars[var].role = Role::Generator;
        Ok(())
    }

    /// The modulus is the monic irreducible polynomial whose value at p is least.
    fn of_galois_field(mut p: Int, generator: &str, budget: &'b Budget) -> Result<Self> {
        require(p > 1, "a field has at least 2 elements")?;
        let (mut degree, mut k) = (1, 2);
        while k < p.bits() {
            budget.poll()?;
            match p.exact_root(k, budget)? {
                Some(root) => (p, degree) = (root, degree * k),
                None => k += 1,
            }
        }
        let mut reader = Self { ground: Ground::Galois, ..Self::of_residues(p.clone(), budget)? };
        if degree == 1 {
            return Ok(reader);
        }
        let mut f = vec![Int::ZERO; degree as usize];
        f.push(Int::ONE);
        // No x^n + c is irreducible unless each prime of n, and 4 if that divides n, divides p - 1.
        let order = &p - 1;
        let has_binomials = order.pow_mod(&degree.into(), &degree.into(), budget)?.is_zero();
        if !has_binomials || (degree.is_multiple_of(4) && &order % 4 != 0) {
            f[1] = Int::ONE;
        }
        while !Dense(&Residues(&p, budget)).is_irreducible(&f, &p)? {
            let place = f.iter().position(|c| *c != order).filter(|&place| place + 1 < f.len());
            let place = place.ok_or_else(|| Error::domain("no field has this size"))?;
            f[..place].fill(Int::ZERO);
            f[place] += &Int::ONE;
        }
        let var = reader.algebra.variable(generator, Role::Free);
        let f = f.into_iter().map(|c| reader.algebra.constant(c)).collect::<Result<Vec<_>>>()?;
        reader.divide_ring(&reader.algebra.horner(&f, &Poly::power_of(var, 1))?).map(|()| reader)
    }

    pub(crate) fn generators(&self) -> BTreeSet<usize> {
        (0..self.algebra.vars.len()).filter(|&var| self.algebra.vars[var].role == Role::Generator).collect()
    }

    /// The name and the modulus of each generator.
    pub(super) fn presentation(&self) -> Result<Vec<(String, String)>> {
        let algebra = &self.algebra;
        let pair = |var: usize| {
            Ok((algebra.vars[var].name.clone(), algebra.text(&algebra.modulus(var)?.unwrap_or_default())?))
        };
        self.generators().into_iter().map(pair).collect()
    }

    /// Whether this ring has the characteristic and the generators of `lower`, and leaves its parameters free.
    pub(super) fn extends(&self, lower: &Self) -> Result<bool> {
        let (own, algebra) = (self.presentation()?, &self.algebra);
        let mut parameters = lower.algebra.vars.iter().filter(|var| var.role == Role::Parameter);
        Ok(algebra.characteristic == lower.algebra.characteristic
            && lower.presentation()?.iter().all(|pair| own.contains(pair))
            && parameters.all(|var| {
                algebra.index.get(&var.name).is_some_and(|&k| algebra.vars[k].role == Role::Parameter)
            }))
    }

    /// The field of scalars, as goals name it.
    pub(crate) fn field_text(&self) -> Result<String> {
        let mut text = match self.ground {
            Ground::Residues | Ground::Galois => {
                format!("GF({})", decimal(&self.algebra.characteristic, self.budget())?)
            }
            Ground::Reals => "RR".into(),
            Ground::Complexes => "CC".into(),
            _ => "QQ".into(),
        };
        for number in &self.adjoined {
            text += &format!("({})", self.algebra.text(number)?);
        }
        Ok(self
            .presentation()?
            .iter()
            .fold(text, |text, (name, modulus)| format!("{text}[{name}]/({modulus})")))
    }
}
