//! `isomorphism` and `is_isomorphic`, for each kind of structure.

use super::abelian::Quotient;
use super::algebra::{Poly, Role};
use super::division::attempt;
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::permutations::{Listed, require_isomorphism};
use super::reader::{Ground, Reader};
use super::text::{arguments, children, exactly, is_word, parse, require, truth};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};

impl Session<'_> {
    /// `has_map` tells `isomorphism` from `is_isomorphic`.
    pub(super) fn isomorphism(
        &mut self,
        text: &str,
        sides: &[Expr; 2],
        answer: &Expr,
        has_map: bool,
    ) -> Result<String> {
        let (budget, goal) = (self.budget, format!("the map of {text} is bijective"));
        let exists = if has_map { !is_word(answer, "none") } else { truth(answer)? };
        let ring = &mut Reader::new(budget);
        let abelian = attempt(Quotient::of(&sides[0], ring))?.zip(attempt(Quotient::of(&sides[1], ring))?);
        let is_morphism = arguments(answer, "morphism").is_some();
        match abelian {
            Some((a, b)) if !has_map || !exists => {
                require(
                    (self.invariants(&a)? == self.invariants(&b)?) == exists,
                    "the invariants say otherwise",
                )?;
                self.computed(&format!("the invariants decide {text}"))?;
                return Ok(format!(
                    "the invariants of the groups {}",
                    if exists { "agree" } else { "differ" }
                ));
            }
            Some(groups) if !is_morphism => return self.abelian_isomorphism(&goal, groups.into(), answer),
            _ if exists && !has_map => {
                let Proof::Map { map } =
                    self.demand(&format!("there is a map for {text}"), Goal::Isomorphic(sides))?
                else {
                    return wrong_proof();
                };
                return self.isomorphism(text, sides, &parse(&map, budget)?, true).and_then(|meaning| {
                    require(!is_word(&parse(&map, budget)?, "none"), "there is no map").map(|()| meaning)
                });
            }
            _ => {}
        }
        let rings =
            attempt(Reader::of_ring(&sides[0], budget))?.zip(attempt(Reader::of_ring(&sides[1], budget))?);
        let differs = match rings {
            Some(rings) if exists => return self.ring_isomorphism(&goal, rings.into(), answer),
            Some((a, b)) => {
                a.algebra.characteristic != b.algebra.characteristic
                    || matches!((degree(&a), degree(&b)), (Some(m), Some(n)) if m != n)
            }
            None => {
                let groups = [Listed::of(&sides[0], budget)?, Listed::of(&sides[1], budget)?];
                if exists {
                    require_isomorphism(&groups, answer, budget)?;
                    return self.computed(&goal).map(|()| "the map is an isomorphism of groups".into());
                }
                groups[0].census(budget)? != groups[1].census(budget)?
            }
        };
        let goal = format!("there is no map for {text}");
        if differs {
            self.computed(&goal)?
        } else {
            self.open(goal)?
        }
        Ok("no isomorphism exists".into())
    }

    /// A morphism from a field is injective, and so bijective if the degrees agree.
    fn ring_isomorphism(
        &mut self,
        goal: &str,
        [from, mut to]: [Reader<'_>; 2],
        answer: &Expr,
    ) -> Result<String> {
        let parts = arguments(answer, "morphism")
            .filter(|parts| parts.len() >= 2)
            .ok_or_else(|| Error::domain("the answer is no morphism"))?;
        for (ring, stated) in [&from, &to].into_iter().zip(&parts) {
            require(
                degree(ring).is_some(),
                "the checker knows isomorphisms of fields that are given by moduli only",
            )?;
            let stated = Reader::of_ring(stated, self.budget)?;
            require(
                degree(&stated).is_some() && stated.field_text()? == ring.field_text()?,
                "the map joins other rings",
            )?;
        }
        let is_alike =
            from.algebra.characteristic == to.algebra.characteristic && degree(&from) == degree(&to);
        require(
            is_alike && parts.len() - 2 == from.algebra.vars.len(),
            "the rings or the images differ in number",
        )?;
        let (count, mut images) = (to.algebra.vars.len(), Vec::new());
        for (generator, part) in from.algebra.vars.iter().zip(&parts[2..]) {
            let [name, image] = exactly(children(part))?;
            require(
                matches!(part.node(), Node::Equal(_)) && is_word(&name, &generator.name),
                "an image is missing",
            )?;
            images.push(to.polynomial(&image)?);
        }
        require(to.algebra.vars.len() == count, "an image lies outside the target")?;
        for var in from.generators() {
            let modulus: Poly = from.algebra.modulus(var)?.unwrap_or_default();
            require(
                to.algebra.substitute(&modulus, |var| images[var].clone())?.is_zero(),
                "an image is no root of its modulus",
            )?;
        }
        if !images.is_empty() {
            self.field(&from)?;
        }
        self.computed(goal).map(|()| "the map is an isomorphism of rings".into())
    }
}

/// The rank over QQ or ZZ/n of a ring that generators and moduli give.
fn degree(ring: &Reader<'_>) -> Option<u64> {
    let is_presented = ring.algebra.vars.iter().all(|var| var.role == Role::Generator)
        && matches!(ring.ground, Ground::Rationals | Ground::Residues | Ground::Galois);
    ring.algebra.dimension(&ring.generators()).filter(|_| is_presented)
}
