//! Writing the numbers and the subfields of a splitting field: in radicals where its roots are, and shortly.

use std::collections::BTreeMap;

use num_integer::gcd;
use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Expr, Graph, Id};
use crate::field::Tidy;
use crate::galois::correspondence::{Conjugates, Expression, FixedFields, Generator, Monomial, Splitting};
use crate::group::permutation::PermutationGroup;
use crate::num::ball::{Ball, Balls};
use crate::num::thresholds::{FIXED_FIELD_INDEX, FIXED_FIELD_ROOT_DEGREE};
use crate::num::{Int, Rational};
use crate::poly::integer;
use crate::ring::{Field, Ring};
use crate::syntax;
use crate::value::domain::Domain;
use crate::value::form::{Atom, Form};
use crate::value::forms::Forms;

/// A number, and the way to write it.
pub(super) type Written = (Form, Expr);

pub(super) struct RootWriter<'a> {
    splitting: &'a Splitting,
    plain: Forms<'a>,
    roots: BTreeMap<usize, Form>,
    generators: FxHashMap<Generator, Written>,
}

impl<'a> RootWriter<'a> {
    /// Some roots may be `known` in a form of their own.
    pub(super) fn new(splitting: &'a Splitting, known: &BTreeMap<usize, Form>, budget: &'a Budget) -> Self {
        Self {
            splitting,
            plain: Forms::new(Domain::UNNAMED, budget),
            roots: known.clone(),
            generators: FxHashMap::default(),
        }
    }

    /// The field that each subgroup fixes. It remembers its degree.
    pub(super) fn fields(&mut self, subgroups: &[PermutationGroup]) -> Result<Vec<Domain>> {
        let budget = self.plain.budget;
        let (mut search, mut fields) = (FixedFields::new(self.splitting, budget)?, Vec::new());
        for subgroup in subgroups {
            budget.report("finding fixed fields", fields.len() as u64, subgroups.len() as u64);
            let (degree, mut written) = (self.splitting.group.order() / subgroup.order(), Vec::new());
            for generator in search.generators(subgroup)? {
                if !self.generators.contains_key(&generator) {
                    let number = self.generator(&generator, degree <= FIXED_FIELD_INDEX as i64)?;
                    self.generators.insert(generator.clone(), number);
                }
                written.push(self.generators[&generator].clone());
            }
            let field = field_of(&written, budget)?;
            field.galois().map(|kept| kept.degree.get_or_init(|| degree));
            fields.push(field);
        }
        Ok(fields)
    }

    /// A number that generates the same field.
    fn generator(&mut self, generator: &Generator, has_few_conjugates: bool) -> Result<Written> {
        let (plain, splitting) = (self.plain, self.splitting);
        let trace = match generator {
            Generator::SquareRoot(d) => return square_root(&plain, d),
            Generator::Trace(trace) => trace,
        };
        let lowest = self.lowest_power(trace);
        let trace = lowest.as_ref().unwrap_or(trace);
        let direct = bare(&plain, &self.value(trace)?)?;
        if let Some((moduli, turns)) = self.as_radical_sum(trace) {
            return shorter(self.radical_sum(&moduli, &turns)?, direct, plain.budget);
        }
        if trace.as_root().is_some() || !has_few_conjugates {
            return Ok(direct);
        }
        let conjugates = Conjugates::new(splitting, trace.clone(), plain.budget)?;
        if conjugates.len() > FIXED_FIELD_ROOT_DEGREE.max(splitting.roots.len()) {
            return Ok(direct);
        }
        let (scale, minimal) = conjugates.minimal_polynomial(splitting, plain.budget)?;
        let tidy = Tidy::new(minimal.into_coefficients(), plain.budget)?;
        let root = root_of(&plain, &tidy.polynomial, |balls| {
            let value =
                trace.enclose(&splitting.roots.enclose_all(balls.precision(), plain.budget)?, balls)?;
            let stretched = balls.mul(&value, &balls.int(&(&scale * &tidy.stretch))?)?;
            balls.div(&balls.sub(&stretched, &balls.int(&tidy.shift)?)?, &balls.int(&tidy.scale)?)
        })?;
        shorter(direct, root, plain.budget)
    }

    /// A power of a lone radical that generates the same field, with `2^(1/3)` in place of `2^(2/3)`.
    fn lowest_power(&self, number: &Expression) -> Option<Expression> {
        let [(monomial, _)] = number.terms() else { return None };
        let moduli = Vec::from_iter(self.splitting.polar(monomial)?.moduli.powers());
        let [(factor, exponent)] = moduli[..] else { return None };
        let period = self.splitting.factors[factor].period;
        let is_lowest = |&k: &usize| {
            gcd(k, period * self.splitting.full_turn) == 1
                && k * exponent % period == gcd(exponent, period) % period
        };
        let k = (1..4 * period).find(is_lowest)?;
        Some(Expression::new([(Monomial::new(monomial.powers().map(|(root, e)| (root, k * e))), Int::ONE)]))
    }

    /// The absolute value and the arguments of a sum of radicals of one size.
    fn as_radical_sum(&self, sum: &Expression) -> Option<(Monomial, Vec<usize>)> {
        let (first, c) = sum.terms().first()?;
        let moduli = self.splitting.polar(first)?.moduli;
        let turn = |(monomial, own): &(Monomial, Int)| {
            self.splitting
                .polar(monomial)
                .filter(|polar| polar.moduli == moduli && own == c)
                .map(|polar| polar.turn)
        };
        let mut turns = sum.terms().iter().map(turn).collect::<Option<Vec<_>>>()?;
        turns.sort_unstable();
        Some((moduli, turns))
    }

    fn modulus(&self, moduli: &Monomial) -> Result<Form> {
        let budget = self.plain.budget;
        moduli.powers().try_fold(Form::ONE, |product, (factor, exponent)| {
            let c = self.splitting.factors[factor].polynomial.coefficients();
            let ratio = Rational::new(c[0].abs(), c[c.len() - 1].clone(), budget)?;
            let exponent = Rational::new(exponent.into(), (c.len() - 1).into(), budget)?;
            self.plain.mul(&product, &self.plain.raise(&ratio.into(), &exponent.into())?)
        })
    }

    /// A multiple of that sum, as roots of unity times a real radical.
    fn radical_sum(&self, moduli: &Monomial, turns: &[usize]) -> Result<Written> {
        let (full, mut graph) = (self.splitting.full_turn, Graph::default());
        let order = |turn: usize| full / gcd(turn, full);
        let (mut turns, modulus) = (turns.to_vec(), self.modulus(moduli)?);
        if let [turn] = &mut turns[..] {
            let opposite = (*turn + full / 2) % full;
            *turn = (order(*turn), *turn).min((order(opposite), opposite)).1;
            if modulus.as_rational().is_some() {
                *turn = gcd(*turn, full) % full;
            }
        }
        let unit = |graph: &mut Graph, turn: usize| {
            let n = graph.number(Int::from(order(turn)));
            let base = match order(turn) {
                1 => return n,
                2 => return graph.number(Int::from(-1)),
                4 => graph.symbol("i"),
                _ => graph.call("zeta", &[n]),
            };
            graph.power(base, Int::from(turn / gcd(turn, full)))
        };
        let units: Vec<Id> = turns.iter().map(|&turn| unit(&mut graph, turn)).collect();
        let mut factors = Vec::from_iter((turns != [0]).then(|| graph.sum(&units)));
        if modulus.as_rational().is_none() {
            factors.push(graph.import(&bare(&self.plain, &modulus)?.1));
        }
        let root = graph.product(&factors);
        Ok((self.plain.read(&graph, root)?, Expr::new(graph, root)))
    }

    /// The sum of some roots of unity, in cosines or sines where it is real or imaginary.
    fn unit_sum(&self, turns: &[usize]) -> Result<Form> {
        let (plain, full) = (&self.plain, self.splitting.full_turn);
        let is_symmetric = |axis: usize| {
            let mut mirrored = Vec::from_iter(turns.iter().map(|turn| (full + axis - turn) % full));
            mirrored.sort_unstable();
            mirrored == turns
        };
        let name = [(0, "cos"), (full / 2, "sin")]
            .into_iter()
            .find(|&(axis, _)| is_symmetric(axis))
            .map(|(_, name)| name);
        let term = |&turn: &usize| match name {
            Some(name) => {
                let angle = Rational::new((2 * turn).into(), full.into(), plain.budget)?;
                plain.apply(name, &[plain.mul(&angle.into(), &Form::of_atom(Atom::Pi))?])
            }
            None => plain.unit_root(&(2 * turn).into(), &full.into()),
        };
        let sum = plain.sum(turns.iter().map(term).collect::<Result<Vec<_>>>()?.iter())?;
        if name == Some("sin") { plain.mul(&sum, &Form::i()) } else { Ok(sum) }
    }

    pub(super) fn value(&mut self, sum: &Expression) -> Result<Form> {
        let plain = self.plain;
        if let Some((moduli, turns)) = self.as_radical_sum(sum) {
            let factors = [self.modulus(&moduli)?, self.unit_sum(&turns)?, sum.terms()[0].1.clone().into()];
            return plain.product(factors.iter());
        }
        let mut terms = Vec::new();
        for (monomial, c) in sum.terms() {
            let mut term = Form::from(c.clone());
            if self.splitting.polar(monomial).is_some() {
                terms.push(self.value(&Expression::new([(monomial.clone(), c.clone())]))?);
                continue;
            }
            for (root, exponent) in monomial.powers() {
                term = plain.mul(&term, &plain.pow(&self.root(root)?, &exponent.into())?)?;
            }
            terms.push(term);
        }
        plain.sum(terms.iter())
    }

    fn root(&mut self, k: usize) -> Result<Form> {
        if !self.roots.contains_key(&k) {
            let factor = &self.splitting.factors[self.splitting.owners[k]];
            for (&index, root) in
                factor.roots.iter().zip(self.plain.roots_of_irreducible(factor.polynomial.coefficients())?)
            {
                self.roots.entry(index).or_insert(root);
            }
        }
        Ok(self.roots[&k].clone())
    }
}

pub(super) fn rationals() -> Domain {
    Domain::named("QQ").unwrap_or_default()
}

pub(super) fn field_of(numbers: &[Written], budget: &Budget) -> Result<Domain> {
    if numbers.is_empty() { Ok(rationals()) } else { rationals().with_numbers(numbers, true, budget) }
}

fn square_root(plain: &Forms<'_>, d: &Int) -> Result<Written> {
    let expr = Expr::build(|graph| {
        let radicand = graph.number(d.clone());
        if *d == -1 { graph.symbol("i") } else { graph.call("sqrt", &[radicand]) }
    });
    Ok((plain.read(expr.graph(), expr.root())?, expr))
}

/// An irrational number without its rational term and factor.
pub(super) fn bare(plain: &Forms<'_>, number: &Form) -> Result<Written> {
    let terms = plain.terms(&plain.numerator(number)?)?;
    let rest = plain.sum(terms.iter().filter(|term| term.as_rational().is_none()))?;
    let content = integer::content(rest.numerator().coefficients(), plain.budget)?;
    let form = plain.div(&rest, &if rest.is_negative() { -content } else { content }.into())?;
    Ok((form.clone(), plain.expr(&form)?))
}

/// The first, unless the second is shorter.
pub(super) fn shorter(first: Written, second: Written, budget: &Budget) -> Result<Written> {
    Ok(if syntax::print(&second.1, budget)?.len() < syntax::print(&first.1, budget)?.len() {
        second
    } else {
        first
    })
}

/// A generator of the field of one root of a tidy polynomial, which is known by its enclosures.
pub(super) fn root_of(
    plain: &Forms<'_>,
    f: &[Int],
    enclose: impl Fn(&Balls<'_>) -> Result<Ball>,
) -> Result<Written> {
    if let [constant, _, _] = f {
        return square_root(plain, &-constant);
    }
    let (mut roots, mut precision) = (plain.roots_of_irreducible(f)?, 64);
    while roots.len() > 1 {
        let balls = Balls::new(precision, plain.budget);
        let value = enclose(&balls)?;
        for root in std::mem::take(&mut roots) {
            roots.extend(plain.enclose_number(&root, &balls)?.overlaps(&value).then_some(root));
        }
        precision *= 2;
    }
    bare(plain, roots.first().unwrap_or(&Form::ZERO))
}
