//! Divisibility in ZZ, `ZZ[i]` and polynomials over a field: Bézout's identity and systems of congruences.

use super::algebra::{Poly, Role};
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::reader::{Ground, Reader};
use super::text::{children, exactly, is_word, require};
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Expr, Node};
use crate::num::Int;

/// The Euclidean ring in which some values are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Euclidean {
    Integers,
    Gaussian,
    /// A field counts as the constant polynomials.
    Polynomials,
}

/// The norm of a Gaussian integer.
pub(super) fn norm([re, im]: [&Int; 2], budget: &Budget) -> Result<Int> {
    Ok(re.pow(2, budget)? + im.pow(2, budget)?)
}

impl Reader<'_> {
    /// The real and imaginary parts of a Gaussian integer.
    pub(super) fn gaussian(&self, a: &Poly) -> Option<[Int; 2]> {
        let mut parts = [Int::ZERO, Int::ZERO];
        for (monomial, c) in &a.0 {
            let is_i = |var: usize| {
                self.algebra.vars[var].name == "i" && self.algebra.vars[var].role == Role::Number
            };
            match monomial[..] {
                [] => parts[0] = c.as_integer()?.clone(),
                [(var, 1)] if is_i(var) => parts[1] = c.as_integer()?.clone(),
                _ => return None,
            }
        }
        Some(parts)
    }

    pub(super) fn euclidean<'a>(&self, values: impl IntoIterator<Item = &'a Poly>) -> Result<Euclidean> {
        let values: Vec<&Poly> = values.into_iter().collect();
        let parts: Option<Vec<_>> =
            values.iter().copied().chain(&self.adjoined).map(|a| self.gaussian(a)).collect();
        let is_integral =
            matches!(self.ground, Ground::Unnamed | Ground::Integers) && self.generators().is_empty();
        match parts {
            Some(parts) if is_integral && parts.iter().all(|part| part[1].is_zero()) => {
                Ok(Euclidean::Integers)
            }
            Some(_) if is_integral => Ok(Euclidean::Gaussian),
            _ => require(self.ground != Ground::Integers, "the ring is not Euclidean")
                .map(|()| Euclidean::Polynomials),
        }
    }
}

impl Euclidean {
    pub(super) fn holds(self, ring: &Reader<'_>, a: &Poly) -> bool {
        match self {
            Self::Integers => a.as_integer().is_some(),
            Self::Gaussian => ring.gaussian(a).is_some(),
            Self::Polynomials => {
                ring.algebra.is_plain(a)
                    && a.vars().iter().all(|&var| ring.algebra.vars[var].role != Role::Atom)
            }
        }
    }

    /// `a/b`, if that is found in the ring.
    pub(super) fn quotient(self, ring: &Reader<'_>, a: &Poly, b: &Poly) -> Result<Option<Poly>> {
        if a.is_zero() {
            return Ok(Some(Poly::default()));
        }
        Ok(ring.algebra.exact_quotient(a, b)?.filter(|quotient| self.holds(ring, quotient)))
    }

    /// Whether `a` is zero, positive, in the first quadrant or monic.
    pub(super) fn is_normal(self, ring: &Reader<'_>, a: &Poly) -> bool {
        a.is_zero()
            || match self {
                Self::Polynomials => ring.algebra.leading(a).1 == Poly::one(),
                _ => ring.gaussian(a).is_some_and(|[re, im]| re.is_positive() && !im.is_negative()),
            }
    }

    /// Whether `a` is a remainder by a normal `modulus`.
    pub(super) fn is_reduced(self, ring: &Reader<'_>, a: &Poly, modulus: &Poly) -> Result<bool> {
        ring.budget().poll()?;
        let norm = |a: &Poly| ring.gaussian(a).map(|[re, im]| norm([&re, &im], ring.budget())).transpose();
        Ok(match self {
            Self::Integers => {
                a.as_integer().is_some_and(|r| !r.is_negative() && Some(r) < modulus.as_integer())
            }
            Self::Gaussian => norm(a)? < norm(modulus)?,
            Self::Polynomials => a.is_zero() || ring.total_degree(a) < ring.total_degree(modulus),
        })
    }
}

impl Session<'_> {
    pub(super) fn xgcd(&mut self, ring: &mut Reader<'_>, [a, b]: [Expr; 2], answer: &Expr) -> Result<String> {
        let (a, b) = (ring.polynomial(&a)?, ring.polynomial(&b)?);
        let (kind, [g, u, v]) = (ring.euclidean([&a, &b])?, exactly(ring.list(answer)?)?);
        let algebra = &ring.algebra;
        require(
            [&a, &b, &g, &u, &v].iter().all(|value| kind.holds(ring, value)),
            "a value lies outside the ring",
        )?;
        require(algebra.add(algebra.mul(&u, &a)?, &algebra.mul(&v, &b)?)? == g, "u*a + v*b is not g")?;
        let divides = kind.quotient(ring, &a, &g)?.and(kind.quotient(ring, &b, &g)?).is_some();
        require(divides && kind.is_normal(ring, &g), "g is not a normalised common divisor")?;
        self.computed(&format!("{} is the gcd of {}", algebra.text(&g)?, algebra.list_text(&[a, b])?))?;
        Ok("the first item divides both arguments, and is their combination by the other two".into())
    }

    pub(super) fn crt(
        &mut self,
        ring: &mut Reader<'_>,
        [residues, moduli]: [Expr; 2],
        answer: &Expr,
    ) -> Result<String> {
        let (residues, moduli) = (ring.list(&residues)?, ring.list(&moduli)?);
        let kind = ring.euclidean(residues.iter().chain(&moduli))?;
        require(
            residues.len() == moduli.len() && !moduli.iter().any(Poly::is_zero),
            "each residue needs a modulus",
        )?;
        require(
            residues.iter().chain(&moduli).all(|value| kind.holds(ring, value)),
            "a value lies outside the ring",
        )?;
        if is_word(answer, "none") {
            return self
                .clash(ring, kind, [&residues, &moduli])
                .map(|()| "two of the congruences contradict each other".into());
        }
        require(matches!(answer.node(), Node::Mod(..)), "the answer is no congruence")?;
        let [x, lcm] =
            exactly(children(answer).iter().map(|part| ring.polynomial(part)).collect::<Result<_>>()?)?;
        require(
            kind.holds(ring, &x) && kind.is_normal(ring, &lcm) && kind.is_reduced(ring, &x, &lcm)?,
            "the answer is not reduced",
        )?;
        let mut quotients = Vec::new();
        for (a, m) in residues.iter().zip(&moduli) {
            require(
                kind.quotient(ring, &ring.algebra.sub(x.clone(), a)?, m)?.is_some(),
                "a congruence fails",
            )?;
            quotients.extend(kind.quotient(ring, &lcm, m)?);
        }
        require(quotients.len() == moduli.len(), "a modulus does not divide that of the answer")?;
        if moduli.is_empty() {
            quotients.push(lcm.clone());
        }
        // The quotients of a common multiple are coprime just if it is the least.
        let text = format!("{} is the lcm of {}", ring.algebra.text(&lcm)?, ring.algebra.list_text(&moduli)?);
        let Proof::Cofactors { cofactors } = self.demand(&text, Goal::Coprime(ring, &quotients))? else {
            return wrong_proof();
        };
        let mut sum = Poly::default();
        for (cofactor, quotient) in cofactors.iter().zip(&quotients) {
            let cofactor = ring.read(cofactor)?;
            require(kind.holds(ring, &cofactor), "a cofactor lies outside the ring")?;
            sum = ring.algebra.add(sum, &ring.algebra.mul(&cofactor, quotient)?)?;
        }
        require(cofactors.len() == quotients.len() && sum == Poly::one(), "the modulus is not the least")?;
        Ok("the solutions of the congruences are exactly this class".into())
    }

    fn clash(&mut self, ring: &mut Reader<'_>, kind: Euclidean, system: [&[Poly]; 2]) -> Result<()> {
        let [residues, moduli] = system;
        let text = format!(
            "nothing is {} modulo {}",
            ring.algebra.list_text(residues)?,
            ring.algebra.list_text(moduli)?
        );
        let Proof::Clash { first, second, divisor } = self.demand(&text, Goal::Clash(ring, system))? else {
            return wrong_proof();
        };
        require(0 < first && first < second && second <= moduli.len(), "there are no such congruences")?;
        let d = ring.read(&divisor)?;
        let divides =
            kind.quotient(ring, &moduli[first - 1], &d)?.and(kind.quotient(ring, &moduli[second - 1], &d)?);
        require(kind.holds(ring, &d) && divides.is_some(), "the divisor does not divide both moduli")?;
        let [quotient, rest] = ring
            .algebra
            .divide(&ring.algebra.sub(residues[first - 1].clone(), &residues[second - 1])?, &d)?;
        let is_constant = |var: &usize| ring.algebra.vars[*var].role == Role::Parameter;
        require(
            !ring.algebra.unknowns(&d).iter().any(is_constant),
            "the checker does not divide by parameters",
        )?;
        require(
            ring.algebra.is_nonzero(&rest)? || !kind.holds(ring, &quotient),
            "the two residues agree modulo the divisor",
        )
    }
}
