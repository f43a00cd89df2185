//! Equalities and their counterexamples.

use std::collections::BTreeMap;

use super::algebra::{Poly, Role};
use super::format::{Congruence, Counterexample, Instance, Proof};
use super::goals::{Goal, Link, Session, wrong_proof};
use super::reader::{Fraction, Ground, Reader};
use super::rings::Claim;
use super::text::{children, parse, require};
use crate::error::{Error, Result};
use crate::expr::{Expr, Name, Node};

/// An equality as polynomials: `gap` must vanish where all of `zero` do and none of `nonzero` does.
#[derive(Debug, Default)]
pub(crate) struct Problem {
    pub(crate) gap: Poly,
    pub(crate) zero: Vec<Poly>,
    pub(crate) nonzero: Vec<Poly>,
}

impl Reader<'_> {
    /// Keeps whole the large powers of these polynomials.
    pub(crate) fn hold_powers(&mut self, bases: &[String]) -> Result<()> {
        let bases = bases.iter().map(|base| self.read(base)).collect::<Result<Vec<_>>>()?;
        require(bases.iter().all(|base| !self.algebra.unknowns(base).is_empty()), "a base is constant")?;
        self.held = bases.into_iter().map(|base| (base, false)).collect();
        Ok(())
    }

    pub(crate) fn has_used_bases(&self) -> bool {
        !self.held.is_empty() && self.held.iter().all(|base| base.1)
    }

    fn gap(&mut self, [left, right]: [&Expr; 2]) -> Result<Poly> {
        let (left, right) = (self.value(left)?, self.value(right)?);
        self.difference(left, right)
    }

    fn suppose(&mut self, hypotheses: &[Expr], problem: &mut Problem) -> Result<()> {
        for hypothesis in hypotheses {
            let list = match hypothesis.node() {
                Node::Equal(_) => &mut problem.zero,
                Node::NotEqual(..) => &mut problem.nonzero,
                _ => return Err(Error::domain("a hypothesis is an equation or an inequation")),
            };
            for pair in children(hypothesis).windows(2) {
                list.push(self.gap([&pair[0], &pair[1]])?);
            }
        }
        Ok(())
    }

    /// The equations of the instances follow those of the hypotheses, and their conditions become divisors.
    pub(crate) fn problem(&mut self, link: Link<'_>, instances: &[Instance]) -> Result<Problem> {
        let mut problem = Problem { gap: self.gap(link.sides)?, ..Problem::default() };
        self.suppose(link.hypotheses, &mut problem)?;
        for Instance { law, values, .. } in instances {
            let (law, mut bindings) = (parse(law, self.budget())?, BTreeMap::new());
            for (wildcard, value) in values {
                require(
                    wildcard.starts_with('?') && has_symbol(&law, wildcard),
                    "a law has no such wildcard",
                )?;
                bindings.insert(Name::new(wildcard), self.value(&parse(value, self.budget())?)?);
            }
            let parts = if matches!(law.node(), Node::Given(..)) { children(&law) } else { vec![law] };
            let (outer, mut instance) = (std::mem::replace(&mut self.bindings, bindings), Problem::default());
            self.suppose(&parts, &mut instance)?;
            self.bindings = outer;
            require(
                matches!(parts[0].node(), Node::Equal(_)) && instance.zero.len() == 1,
                "a law is one equation",
            )?;
            instance.nonzero.iter().try_for_each(|condition| self.assume_nonzero(condition))?;
            problem.zero.append(&mut instance.zero);
        }
        problem.nonzero.extend(self.divisors.iter().cloned());
        let exponentials =
            self.algebra.vars.iter().enumerate().filter(|(_, var)| var.is_nonzero && var.role == Role::Atom);
        problem.nonzero.extend(exponentials.map(|(var, _)| Poly::power_of(var, 1)));
        Ok(problem)
    }

    fn combines(&mut self, mut target: Poly, cofactors: &[String], zero: &[Poly]) -> Result<bool> {
        require(cofactors.len() == zero.len(), "each equation needs one cofactor")?;
        for (cofactor, zero) in cofactors.iter().zip(zero) {
            let cofactor = self.read(cofactor)?;
            target = self.algebra.sub(target, &self.algebra.mul(&cofactor, zero)?)?;
        }
        Ok(target.is_zero())
    }

    /// The gap between each pair of arguments, if two calls are of one function.
    pub(crate) fn argument_gaps(&mut self, [left, right]: &[Expr; 2]) -> Result<Option<Vec<Poly>>> {
        match (left.node(), right.node()) {
            (Node::Call(f, a), Node::Call(g, b)) if f == g && a.len() == b.len() && f != "root" => {
                a.iter().zip(b).map(|(&a, &b)| self.gap([&left.at(a), &right.at(b)]).map(Some)).collect()
            }
            _ => Ok(None),
        }
    }

    /// A function has equal values at equal arguments.
    pub(crate) fn add_congruence(&mut self, congruence: &Congruence, zero: &mut Vec<Poly>) -> Result<()> {
        let [left, right] = &congruence.calls;
        let calls = [parse(left, self.budget())?, parse(right, self.budget())?];
        let gaps = self.argument_gaps(&calls)?.filter(|gaps| gaps.len() == congruence.cofactors.len());
        let gaps = gaps.ok_or_else(|| Error::domain("a congruence joins two calls of one function"))?;
        for (gap, cofactors) in gaps.into_iter().zip(&congruence.cofactors) {
            require(self.combines(gap, cofactors, zero)?, "two arguments are not shown to be equal")?;
        }
        self.gap([&calls[0], &calls[1]]).map(|gap| zero.push(gap))
    }

    /// `gap^power`, times the product of what does not vanish to the power `saturation`.
    pub(crate) fn target(&self, problem: &Problem, power: u64, saturation: u64) -> Result<Poly> {
        let algebra = &self.algebra;
        let gap = algebra.pow(&problem.gap, &power.into())?;
        problem
            .nonzero
            .iter()
            .try_fold(gap, |product, a| algebra.mul(&product, &algebra.pow(a, &saturation.into())?))
    }
}

fn has_symbol(expr: &Expr, name: &str) -> bool {
    expr.graph().ids().any(|id| matches!(expr.graph().node(id), Node::Symbol(symbol) if symbol == name))
}

impl<'b> Claim<'b> {
    /// The two sides of a link at a point, if that is a counterexample, with the reader that holds them.
    pub(crate) fn sides_at(&self, example: &Counterexample) -> Result<(Reader<'b>, [Fraction; 2])> {
        let (own, budget) = (&self.reader, self.reader.budget());
        let mut reader = match &example.ring {
            Some(ring) => Reader::of_ring(&parse(ring, budget)?, budget)?,
            None => own.clone(),
        };
        // What differs modulo a number differs, but what is equal there need not be equal.
        let is_image = reader.ground == Ground::Residues && reader.algebra.vars.is_empty();
        let is_rational = own.algebra.characteristic.is_zero() && own.generators().is_empty();
        let is_image = is_image && is_rational && self.hypotheses.is_empty();
        require(
            is_image || reader.extends(own)?,
            "the ring of the counterexample does not extend that of the claim",
        )?;
        let hides = |ring: &Reader<'_>, name: &str| {
            ring.algebra.vars.iter().any(|var| var.name == name && var.role != Role::Number)
        };
        require(
            ["i", "pi"].iter().all(|name| hides(&reader, name) == hides(own, name)),
            "the ring hides i or pi",
        )?;
        self.bind(&mut reader, &example.point)?;
        if is_image {
            let (graph, mut pending) = (self.body.graph(), vec![self.body.root()]);
            while let Some(id) = pending.pop() {
                let is_open =
                    matches!(graph.node(id), Node::Symbol(name) if !reader.bindings.contains_key(name));
                require(!is_open, "a variable has no value modulo the number")?;
                pending.extend(graph.children(id));
            }
        }
        let (sides, mut problem) = (children(&self.body), Problem::default());
        let pair = sides
            .windows(2)
            .nth(example.link.wrapping_sub(1))
            .ok_or_else(|| Error::domain("there is no such link"))?;
        let values = [reader.value(&pair[0])?, reader.value(&pair[1])?];
        let gap = reader.difference(values[0].clone(), values[1].clone())?;
        reader.suppose(&self.hypotheses, &mut problem)?;
        require(problem.zero.iter().all(Poly::is_zero), "the counterexample breaks a hypothesis")?;
        for value in problem.nonzero.iter().chain(&reader.divisors) {
            require(reader.algebra.is_regular(value)?, "the claim may not be defined at the counterexample")?;
        }
        let differs = if self.hypotheses.is_empty() {
            reader.algebra.is_nonzero(&gap)?
        } else {
            reader.algebra.is_regular(&gap)?
        };
        require(differs, "the sides are not shown to differ at the counterexample")?;
        Ok((reader, values))
    }

    /// Only free variables, and the arbitrary functions `f`, `g` and `h`, take values.
    fn bind(&self, reader: &mut Reader<'b>, point: &BTreeMap<String, String>) -> Result<()> {
        let (own, budget, mut bindings) = (&self.reader.algebra, reader.budget(), BTreeMap::new());
        let moduli =
            self.reader.generators().into_iter().map(|var| Poly::power_of(var, 1)).collect::<Vec<_>>();
        let tied = own.closure(&moduli);
        let mut functions = BTreeMap::new();
        for (key, value) in point {
            let (key, value) = (parse(key, budget)?, parse(value, budget)?);
            match key.node() {
                Node::Symbol(name) if has_symbol(&self.body, name) && name != "i" && name != "pi" => {
                    let declared = own.index.get(name.as_str());
                    require(
                        declared.is_none_or(|var| own.vars[*var].role == Role::Free && !tied.contains(var)),
                        "a value is given to a scalar",
                    )?;
                    bindings.insert(name.clone(), reader.value(&value)?);
                }
                Node::Call(name, _)
                    if matches!(name.as_str(), "f" | "g" | "h") && self.body.graph().mentions(name) =>
                {
                    let name_of = |parameter: &Expr| match parameter.node() {
                        Node::Symbol(name) => Ok(name.clone()),
                        _ => Err(Error::domain("a parameter is a name")),
                    };
                    functions.insert(
                        name.clone(),
                        (children(&key).iter().map(name_of).collect::<Result<_>>()?, value),
                    );
                }
                _ => return Err(Error::domain("the counterexample names what is no variable of the claim")),
            }
        }
        (reader.bindings, reader.functions) = (bindings, functions);
        Ok(())
    }
}

impl Session<'_> {
    /// A chain of equalities, or an inequation between numbers.
    pub(super) fn claim(&mut self, text: &str, claim: &Claim<'_>, is_true: bool) -> Result<()> {
        let (sides, is_chain) = (children(&claim.body), matches!(claim.body.node(), Node::Equal(_)));
        if !is_chain {
            let mut reader = claim.reader.clone();
            reader.gap([&sides[0], &sides[1]])?;
            let is_constant = (0..reader.algebra.vars.len()).all(|var| reader.algebra.is_scalar(var));
            require(
                is_constant && claim.hypotheses.is_empty(),
                "the checker decides != between constants only",
            )?;
        }
        if is_true != is_chain {
            return self.prove(format!("the sides differ in {text}"), Goal::Refuted(claim), |_, proof| {
                let Proof::Counterexample(example) = proof else { return wrong_proof() };
                let (mut reader, values) = claim.sides_at(&example)?;
                reader.bindings.clear();
                for (value, text) in values.into_iter().zip(&example.sides) {
                    let stated = reader.value(&parse(text, reader.budget())?)?;
                    require(
                        reader.difference(value, stated)?.is_zero(),
                        "a side has another value at the counterexample",
                    )?;
                }
                Ok(())
            });
        }
        for (k, pair) in sides.windows(2).enumerate() {
            let goal = if sides.len() == 2 {
                format!("the sides agree in {text}")
            } else {
                format!("link {} holds in {text}", k + 1)
            };
            self.equal(
                goal,
                &claim.reader,
                Link { sides: [&pair[0], &pair[1]], hypotheses: &claim.hypotheses },
            )?;
        }
        Ok(())
    }

    pub(super) fn equal(&mut self, text: String, ring: &Reader<'_>, link: Link<'_>) -> Result<()> {
        self.prove(text, Goal::Equal(ring, link), |session, proof| {
            let mut reader = ring.clone();
            if let Proof::Powers { bases } = &proof {
                reader.hold_powers(bases)?;
            }
            let instances =
                if let Proof::Combination { instances, .. } = &proof { &instances[..] } else { &[] };
            let mut problem = reader.problem(link, instances)?;
            let holds = match &proof {
                Proof::Computation {} => problem.gap.is_zero(),
                Proof::Powers { .. } => problem.gap.is_zero() && reader.has_used_bases(),
                Proof::Isolation { factor } => {
                    let (factor, algebra) = (reader.read(factor)?, &reader.algebra);
                    algebra.enclose(&factor)?.is_some_and(|ball| ball.excludes_zero())
                        && algebra.mul(&factor, &problem.gap)?.is_zero()
                }
                &Proof::Combination { power, saturation, ref cofactors, ref congruences, .. } => {
                    require(power > 0, "the power is zero")?;
                    require(
                        saturation == 0 || !problem.nonzero.is_empty(),
                        "there is nothing to saturate by",
                    )?;
                    if power > 1 || saturation > 0 {
                        session.field(ring)?;
                    }
                    let target = reader.target(&problem, power, saturation)?;
                    for congruence in congruences {
                        reader.add_congruence(congruence, &mut problem.zero)?;
                    }
                    reader.combines(target, cofactors, &problem.zero)?
                }
                _ => return wrong_proof(),
            };
            require(holds, "two sides are not shown to be equal")?;
            for Instance { name, law, .. } in instances {
                require(!name.contains(char::is_control), "a name holds a control character")?;
                session.assumptions.insert(format!("{name}: {law}"));
            }
            session.note_divisors(&reader)
        })
    }
}
