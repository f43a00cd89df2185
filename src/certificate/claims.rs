//! Proofs of equalities, and counterexamples.

use std::collections::BTreeSet;

use super::oracle::Oracle;
use super::span::annihilator;
use crate::budget::Budget;
use crate::check::algebra::{Algebra, Poly, Role};
use crate::check::claims::Problem;
use crate::check::division::attempt;
use crate::check::reader::{Reader, is_large};
use crate::check::text::{children, parse};
use crate::check::{Claim, Congruence, Counterexample, Instance, Link, Proof};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::num::thresholds::CERTIFIED_EXPONENT;
use crate::num::{Int, Rational};
use crate::poly::groebner;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::syntax::print;
use crate::value::{self, Domain, Form, Forms, Verdict};

/// Powers of the gap and of what does not vanish, in the order in which they are tried.
const POWERS: [(u64, u64); 12] =
    [(1, 0), (1, 1), (2, 0), (3, 0), (1, 2), (2, 2), (4, 0), (1, 4), (8, 0), (4, 4), (16, 0), (64, 0)];
/// A higher power of the gap than the fourth is not tried if it may have more terms.
const MOST_TERMS: f64 = 1e4;
/// The calls among which congruences are sought.
const MOST_CALLS: usize = 24;
/// Primes modulo which huge values are told apart.
const MODULI: [&str; 2] = ["ZZ/1000000007", "ZZ/2305843009213693951"];

/// The base and the exponent of each large power in a graph.
fn large_powers(expr: &Expr) -> Vec<[Expr; 2]> {
    let power = |id| match expr.graph().node(id) {
        Node::Pow(base, exponent) if is_large(&expr.at(exponent)) => Some([expr.at(base), expr.at(exponent)]),
        _ => None,
    };
    expr.graph().ids().filter_map(power).collect()
}

pub(super) fn equality(
    oracle: &Oracle<'_>,
    ring: &Reader<'_>,
    link: Link<'_>,
    verdict: &Verdict,
) -> Result<Option<Proof>> {
    if let Some(proof) = attempt(by_powers(oracle, ring, link))?.flatten() {
        return Ok(Some(proof));
    }
    let mut reader = ring.clone();
    let problem = reader.problem(link, &[])?;
    if problem.gap.is_zero() {
        return Ok(Some(Proof::Computation {}));
    }
    if let Some(factor) = isolating_factor(&reader.algebra, &problem.gap)? {
        return Ok(Some(Proof::Isolation { factor: reader.algebra.text(&factor)? }));
    }
    let forms = Forms::new(&verdict.domain, oracle.budget);
    let mut instances =
        verdict.instances.iter().map(|found| instance(&forms, found)).collect::<Result<Vec<_>>>()?;
    loop {
        let mut reader = ring.clone();
        let mut problem = reader.problem(link, &instances)?;
        let (end, mut congruences) = (problem.zero.len(), Vec::new());
        let (power, saturation, cofactors) = loop {
            if let Some(found) = attempt(combination(&reader, &problem))?.flatten() {
                break found;
            }
            let Some(congruence) = next_congruence(&mut reader, &problem.zero, &congruences)? else {
                return Ok(None);
            };
            reader.add_congruence(&congruence, &mut problem.zero)?;
            congruences.push(congruence);
        };
        let cofactors = texts(&reader.algebra, &cofactors)?;
        let rows = || congruences.iter().flat_map(|congruence| &congruence.cofactors).chain([&cofactors]);
        let count = instances.len();
        let mut is_used = (end - count..end).map(|k| rows().any(|row| row[k] != "0"));
        instances.retain(|_| is_used.next() == Some(true));
        if instances.len() == count {
            return Ok(Some(Proof::Combination { power, saturation, cofactors, instances, congruences }));
        }
    }
}

fn texts(algebra: &Algebra<'_>, polys: &[Poly]) -> Result<Vec<String>> {
    polys.iter().map(|poly| algebra.text(poly)).collect()
}

/// Two calls, not yet joined, whose arguments the equations make equal.
fn next_congruence(
    reader: &mut Reader<'_>,
    zero: &[Poly],
    known: &[Congruence],
) -> Result<Option<Congruence>> {
    let (budget, atoms) = (reader.budget(), reader.algebra.vars.iter().filter(|var| var.role == Role::Atom));
    let names: Vec<String> = atoms.map(|var| var.name.clone()).take(MOST_CALLS).collect();
    'pairs: for (left, right) in
        names.iter().enumerate().flat_map(|(k, a)| names[..k].iter().map(move |b| (a, b)))
    {
        let calls = [left.clone(), right.clone()];
        if known.iter().any(|congruence| congruence.calls == calls) {
            continue;
        }
        let Some(gaps) = reader.argument_gaps(&[parse(left, budget)?, parse(right, budget)?])? else {
            continue;
        };
        let mut cofactors = Vec::new();
        for gap in gaps {
            let Some(row) = attempt(cofactors_of(&reader.algebra, &gap, zero))?.flatten() else {
                continue 'pairs;
            };
            cofactors.push(texts(&reader.algebra, &row)?);
        }
        return Ok(Some(Congruence { calls, cofactors }));
    }
    Ok(None)
}

fn by_powers(oracle: &Oracle<'_>, ring: &Reader<'_>, link: Link<'_>) -> Result<Option<Proof>> {
    let mut bases = BTreeSet::new();
    for [base, _] in link.sides.into_iter().flat_map(large_powers) {
        let mut reader = ring.clone();
        let value = reader.value(&base)?;
        for part in [value.top, value.bottom] {
            if part.0.len() > 1 && !reader.algebra.unknowns(&part).is_empty() {
                match attempt(oracle.factors(&reader, &part))?.filter(|factors| !factors.is_empty()) {
                    Some(factors) => bases.extend(factors),
                    None => drop(bases.insert(reader.algebra.unsigned_text(&part)?)),
                }
            }
        }
    }
    if bases.is_empty() {
        return Ok(None);
    }
    let (mut reader, bases) = (ring.clone(), Vec::from_iter(bases));
    reader.hold_powers(&bases)?;
    if !reader.problem(link, &[])?.gap.is_zero() {
        return Ok(None);
    }
    let bases: Vec<String> =
        bases.into_iter().zip(&reader.held).filter(|(_, held)| held.1).map(|pair| pair.0).collect();
    Ok((!bases.is_empty()).then_some(Proof::Powers { bases }))
}

/// A number that is not zero and whose product with `gap` reduces to zero. If `t^k·q(t)` annihilates a
/// coefficient that is zero, `q` of that coefficient is such a number.
fn isolating_factor(algebra: &Algebra<'_>, gap: &Poly) -> Result<Option<Poly>> {
    let mut factor = Poly::one();
    for c in gap.collect(|var| algebra.vars[var].role != Role::Number).values() {
        let c = algebra.mul(c, &factor)?;
        if c.as_rational().is_some_and(|c| !c.is_zero()) {
            return Ok(None);
        }
        let Some(relation) = annihilator(algebra, &c)? else { return Ok(None) };
        let mut coefficients = algebra.coefficients(&relation, 0)?;
        coefficients.drain(..coefficients.iter().take_while(|c| c.is_zero()).count());
        factor = algebra.primitive(&algebra.mul(&factor, &algebra.horner(&coefficients, &c)?)?)?;
    }
    let is_nonzero = algebra.enclose(&factor)?.is_some_and(|ball| ball.excludes_zero());
    Ok((is_nonzero && algebra.mul(&factor, gap)?.is_zero()).then_some(factor))
}

fn instance(forms: &Forms<'_>, found: &value::Instance) -> Result<Instance> {
    let text = |form: &Form| Ok(print(&forms.expr(form)?, forms.budget)?.replace("??", "?"));
    let ([left, right], nonzero) = &found.law;
    let mut law = format!("{} = {}", text(left)?, text(right)?);
    for (k, condition) in nonzero.iter().enumerate() {
        law += &format!("{} {} != 0", if k == 0 { " given" } else { "," }, text(condition)?);
    }
    let name = match found.axioms == [found.rule.clone()] {
        true => format!("axiom {}", found.rule),
        false => format!("rule {} (from {})", found.rule, found.axioms.join(", ")),
    };
    let values = found.bindings.iter().map(|(wildcard, value)| Ok((wildcard.to_string(), text(value)?)));
    Ok(Instance { name, law, values: values.collect::<Result<_>>()? })
}

/// The power, the saturation and the cofactors.
fn combination(reader: &Reader<'_>, problem: &Problem) -> Result<Option<(u64, u64, Vec<Poly>)>> {
    for (power, saturation) in POWERS {
        let size = (problem.gap.0.len() as f64).powi(power.min(reader.algebra.vars.len() as u64) as i32);
        if problem.zero.is_empty()
            || (saturation > 0 && problem.nonzero.is_empty())
            || (power > 4 && size > MOST_TERMS)
        {
            continue;
        }
        let target = reader.target(problem, power, saturation)?;
        if let Some(cofactors) = cofactors_of(&reader.algebra, &target, &problem.zero)? {
            return Ok(Some((power, saturation, cofactors)));
        }
    }
    Ok(None)
}

/// The relations of the algebra are further generators, whose cofactors the checker does not need.
fn cofactors_of(algebra: &Algebra<'_>, target: &Poly, zero: &[Poly]) -> Result<Option<Vec<Poly>>> {
    let (budget, count, mut generators) = (algebra.budget, algebra.vars.len().max(1), zero.to_vec());
    let domain = match algebra.characteristic.is_zero() {
        true => Domain::default(),
        false => value::residues(&algebra.characteristic, budget)?,
    };
    let ring = SparseRing::new(Forms::new(&domain, budget), count);
    for var in 0..algebra.vars.len() {
        generators.extend(algebra.modulus(var)?);
    }
    let generators = generators.iter().map(|f| to_sparse(&ring, count, f)).collect::<Result<Vec<_>>>()?;
    let found = groebner::cofactors(&ring, &generators, &to_sparse(&ring, count, target)?)?;
    found
        .map(|found| found[..zero.len()].iter().map(|f| algebra.reduce(from_sparse(f, budget)?)).collect())
        .transpose()
}

fn to_sparse(ring: &SparseRing<Forms<'_>>, count: usize, f: &Poly) -> Result<Sparse<Form>> {
    ring.collect(f.0.iter().map(|(monomial, c)| {
        let mut exponents = vec![0; count];
        monomial.iter().for_each(|&(var, exponent)| exponents[var] = exponent);
        (exponents, Form::from(c.clone()))
    }))
}

fn from_sparse(f: &Sparse<Form>, budget: &Budget) -> Result<Poly> {
    let mut poly = Poly::default();
    for (k, c) in f.coefficients().iter().enumerate() {
        budget.poll_at(k)?;
        let powers: Vec<_> = f.exponents(k).enumerate().filter(|power| power.1 > 0).collect();
        let c: &Rational = c.as_rational().ok_or_else(|| Error::unsupported("a cofactor is not rational"))?;
        poly.0.insert(powers.into_iter().rev().collect(), c.clone());
    }
    Ok(poly)
}

pub(super) fn counterexample(claim: &Claim<'_>, verdict: &Verdict) -> Result<Option<Proof>> {
    let budget = claim.reader.budget();
    let (mut point, mut ring) = (Vec::new(), None);
    if let Some(example) = &verdict.counterexample {
        point = example.describe(budget)?;
        ring =
            (example.domain != verdict.domain).then(|| print(&example.domain.name(), budget)).transpose()?;
    }
    let is_huge = |[_, exponent]: &[Expr; 2]| {
        Reader::integer(exponent, budget).is_ok_and(|e: Int| e.abs() > CERTIFIED_EXPONENT)
    };
    let moduli = if large_powers(&claim.body).iter().any(is_huge) { &MODULI[..] } else { &[] };
    for ring in moduli.iter().map(|&modulus| Some(modulus.into())).chain([ring]) {
        for link in 1..children(&claim.body).len() {
            let (ring, point) = (ring.clone(), point.iter().cloned().collect());
            let example = Counterexample { link, ring, point, sides: Default::default() };
            if let Some((reader, [left, right])) = attempt(claim.sides_at(&example))? {
                let sides = [reader.text(&left)?, reader.text(&right)?];
                return Ok(Some(Proof::Counterexample(Counterexample { sides, ..example })));
            }
        }
    }
    Ok(None)
}
