//! Proofs that a ring is a field, and that a number lies in one.

use std::collections::BTreeSet;

use super::algebra::{Algebra, Poly, Role};
use super::dense::{Dense, Residues};
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::reader::{Ground, Reader};
use super::text::{parse, require};
use crate::error::{Error, Result};

impl Reader<'_> {
    /// The generators, and what the adjoined numbers are made of.
    pub(crate) fn scalars(&self) -> BTreeSet<usize> {
        let generators: Vec<Poly> = self.generators().into_iter().map(|var| Poly::power_of(var, 1)).collect();
        self.algebra.closure(generators.iter().chain(&self.adjoined))
    }

    /// The ring with a root of `f` as one more generator.
    pub(crate) fn with_root(&self, f: &Poly) -> Result<Self> {
        let mut ring = self.clone();
        f.vars()
            .into_iter()
            .filter(|&var| !self.algebra.is_scalar(var))
            .for_each(|var| ring.algebra.vars[var].role = Role::Free);
        ring.divide_ring(f).map(|()| ring)
    }
}

/// Rabin's test of `f`, a polynomial in `var` over the finite field that `scalars` generate.
pub(super) fn passes_rabin(
    algebra: &Algebra<'_>,
    f: &Poly,
    var: usize,
    scalars: &BTreeSet<usize>,
) -> Result<bool> {
    let (p, budget) = (&algebra.characteristic, algebra.budget);
    let is_over = algebra.closure([f]).iter().all(|other| *other == var || scalars.contains(other));
    let degree = algebra
        .dimension(scalars)
        .filter(|_| is_over)
        .ok_or_else(|| Error::domain("the field is not finite"))?;
    if scalars.is_empty() {
        return Dense(&Residues(p, budget)).is_irreducible(&algebra.integer_coefficients(f, var)?, p);
    }
    Dense(algebra).is_irreducible(&algebra.coefficients(f, var)?, &p.pow(degree, budget)?)
}

impl Session<'_> {
    /// The scalars of a ring form a field, or have one of fractions.
    pub(super) fn field(&mut self, ring: &Reader<'_>) -> Result<()> {
        let (algebra, generators) = (&ring.algebra, ring.generators());
        if !algebra.characteristic.is_zero() {
            self.auxiliary_prime(&algebra.characteristic)?;
        }
        if generators.is_empty() {
            return Ok(());
        }
        self.prove(format!("{} is a field", ring.field_text()?), Goal::Field(ring), |session, proof| {
            if algebra.characteristic.is_zero() {
                require(
                    !matches!(ring.ground, Ground::Reals | Ground::Complexes),
                    "the checker builds no field on RR or CC",
                )?;
                return session.primitive_element(ring, proof);
            }
            require(proof == Proof::Computation {}, "a finite field is checked by computation")?;
            for &var in &generators {
                let (modulus, lower) =
                    (algebra.modulus(var)?.unwrap_or_default(), generators.range(..var).copied().collect());
                require(passes_rabin(algebra, &modulus, var, &lower)?, "a modulus is reducible")?;
            }
            Ok(())
        })
    }

    /// An algebra of dimension n over QQ is a field if it holds a root of an irreducible polynomial of degree n.
    pub(super) fn primitive_element(&mut self, ring: &Reader<'_>, proof: Proof) -> Result<()> {
        let Proof::PrimitiveElement { element, polynomial } = proof else { return wrong_proof() };
        let (mut ring, mut rationals) = (ring.clone(), Reader::new(self.budget));
        let (scalars, element) = (ring.scalars(), ring.read(&element)?);
        let (x, f) = (rationals.algebra.variable("x", Role::Free), rationals.read(&polynomial)?);
        let fits = element.vars().is_subset(&scalars)
            && f.vars() == BTreeSet::from([x])
            && ring.algebra.dimension(&scalars) == Some(f.degree(x));
        require(
            fits && ring.algebra.horner(&rationals.algebra.coefficients(&f, x)?, &element)?.is_zero(),
            "the element is not primitive",
        )?;
        self.irreducible(&rationals, &f)
    }

    /// Each coefficient of `f` lies in the field of the ring.
    pub(super) fn has_coefficients(&mut self, ring: &Reader<'_>, f: &Poly) -> Result<()> {
        let algebra = &ring.algebra;
        require(f.vars().iter().all(|&var| algebra.vars[var].role != Role::Atom), "expected a polynomial")?;
        for c in f
            .collect(|var| algebra.vars[var].role != Role::Number)
            .values()
            .filter(|c| c.as_rational().is_none())
        {
            let is_real = algebra.enclose(c)?.is_some_and(|ball| ball.is_real());
            if ring.ground == Ground::Complexes || (ring.ground == Ground::Reals && is_real) {
                continue;
            }
            self.prove(
                format!("{} lies in {}", algebra.text(c)?, ring.field_text()?),
                Goal::Member(ring, c),
                |session, proof| {
                    let Proof::Polynomial { polynomial } = proof else { return wrong_proof() };
                    let mut names = Reader::new(session.budget);
                    for k in 1..=ring.adjoined.len() {
                        names.algebra.variable(&format!("t{k}"), Role::Free);
                    }
                    let g = names.polynomial(&parse(&polynomial, session.budget)?)?;
                    let is_closed = names.algebra.vars.len() == ring.adjoined.len();
                    require(
                        is_closed && algebra.substitute(&g, |k| ring.adjoined[k].clone())? == *c,
                        "a number is not shown to lie in the field",
                    )
                },
            )?;
        }
        Ok(())
    }
}
