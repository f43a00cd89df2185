//! Algebraic numbers as polynomials in the roots of a splitting field, where fields become subgroups.
//!
//! Nothing is factored over a number field here, so the cost hardly grows with the degree.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_integer::Integer;

use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::factor::{self, cyclotomic};
use crate::galois::correspondence::{Conjugates, Expression, Monomial, Splitting};
use crate::group::permutation::PermutationGroup;
use crate::num::thresholds::{PLACEMENT_COSINES, PLACEMENT_DEGREE, PLACEMENT_QUICK_DEGREE, PLACEMENT_ROOTS};
use crate::num::{Int, Rational};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing};
use crate::ring::Ring;
use crate::value::domain::Domain;
use crate::value::form::{Atom, Form, Var};
use crate::value::forms::Forms;
use crate::value::presentation::rational_minimal_polynomial;

pub(super) struct Placement {
    pub(super) splitting: Arc<Splitting>,
    /// Those of each number times its denominator.
    pub(super) numbers: Vec<Conjugates>,
    pub(super) denominators: Vec<Int>,
    /// The roots that the numbers were written with.
    pub(super) known: BTreeMap<usize, Form>,
}

/// A coefficient, and powers of numbers that are to be roots.
type Term = (Rational, Vec<(Form, usize)>);

/// `None` where a method does not apply or passes a bound of its own, so that another may be tried.
pub(super) fn attempt<T>(result: Result<T>, budget: &Budget) -> Result<Option<T>> {
    match result {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Limit) => {
            budget.poll().map(|()| None)
        }
        other => other.map(Some),
    }
}

impl Placement {
    /// In a field that also splits some irreducible polynomials. `None` if its group is out of reach.
    pub(super) fn new(numbers: &[Form], others: Vec<IntPoly>, budget: &Budget) -> Result<Option<Self>> {
        attempt(Self::build(numbers, others, budget), budget).map(Option::flatten)
    }

    fn build(numbers: &[Form], mut factors: Vec<IntPoly>, budget: &Budget) -> Result<Option<Self>> {
        let plain = Forms::new(Domain::UNNAMED, budget);
        let mut points = BTreeMap::<Form, Vec<IntPoly>>::new();
        let mut sums = Vec::new();
        for number in numbers {
            let Some(terms) = terms(&plain, number, &mut points)? else { return Ok(None) };
            sums.push(terms);
        }
        for factor in points.values().flatten() {
            factors.extend((!factors.contains(factor)).then(|| factor.clone()));
        }
        if factors.iter().map(IntPoly::degree).sum::<usize>() > PLACEMENT_ROOTS {
            return Ok(None);
        }
        let splitting = Splitting::new(factors, budget)?;
        let index = |point: Form| Ok((point.clone(), plain.index_among(&point, &splitting.roots)?));
        let indices = points.into_keys().map(index).collect::<Result<BTreeMap<Form, usize>>>()?;
        let (mut numbers, mut denominators) = (Vec::new(), Vec::new());
        for terms in sums {
            let common =
                terms.iter().try_fold(Int::ONE, |common, (c, _)| common.lcm(c.denominator(), budget))?;
            let term = |(c, powers): &Term| {
                let monomial =
                    Monomial::new(powers.iter().map(|(point, exponent)| (indices[point], *exponent)));
                (monomial, &common / c.denominator() * c.numerator())
            };
            numbers.push(Conjugates::new(&splitting, Expression::new(terms.iter().map(term)), budget)?);
            denominators.push(common);
        }
        let known = indices.into_iter().map(|(point, index)| (index, point)).collect();
        Ok(Some(Self { splitting: splitting.into(), numbers, denominators, known }))
    }

    /// The group of the field that some of the numbers generate.
    pub(super) fn stabilizer(
        &self,
        numbers: std::ops::Range<usize>,
        budget: &Budget,
    ) -> Result<PermutationGroup> {
        let whole = self.splitting.group.clone();
        self.numbers[numbers].iter().try_fold(whole, |group, number| number.stabilizer(0, &group, budget))
    }

    /// Two fields inside CC, with the group of each.
    pub(super) fn of_pair(
        large: &Domain,
        small: &Domain,
        budget: &Budget,
    ) -> Result<Option<(Self, [PermutationGroup; 2])>> {
        let (numbers, count) = ([large.numbers(), small.numbers()].concat(), large.numbers().len());
        let Some(placement) = Self::new(&numbers, Vec::new(), budget)? else { return Ok(None) };
        let groups =
            [placement.stabilizer(0..count, budget)?, placement.stabilizer(count..numbers.len(), budget)?];
        Ok(Some((placement, groups)))
    }
}

/// The terms of a number. Each of their points is entered with the factors of a polynomial that it is a root of.
fn terms(
    plain: &Forms<'_>,
    number: &Form,
    points: &mut BTreeMap<Form, Vec<IntPoly>>,
) -> Result<Option<Vec<Term>>> {
    let (budget, poly, mut terms) = (plain.budget, number.numerator(), Vec::new());
    let Some(denominator) = number.integer_denominator() else { return Ok(None) };
    let fraction = |top: Int, bottom: u64| Rational::new(top, bottom.into(), budget);
    for (t, c) in poly.coefficients().iter().enumerate() {
        let (mut radical, mut period, mut powers) = (Form::ONE, 1, Vec::new());
        // The term has the mean of the roots of unity at these fractions of a turn as a factor.
        let mut turns = vec![Rational::ZERO];
        for (var, exponent) in number.vars().iter().zip(poly.exponents(t)).filter(|(_, e)| *e > 0) {
            let shifted = |turns: &[Rational], by: &Rational| {
                turns.iter().map(|turn| turn.add(by, budget)).collect::<Result<Vec<_>>>()
            };
            match (var.atom(), var.circular()) {
                (Some(Atom::Root { degree, exact: true, .. }), _) => {
                    radical = plain.mul(&radical, &plain.monomial(var, exponent)?)?;
                    period = period.lcm(&(degree / degree.gcd(&exponent))).min(1 << 31);
                }
                (Some(Atom::Root { radicand, degree, .. }), _) if *radicand == Form::from(-1) => {
                    turns = shifted(&turns, &fraction(exponent.into(), 2 * degree)?)?;
                }
                (_, Some((name @ ("cos" | "sin"), k, n)))
                    if u64::from(turns.len().ilog2()) + exponent <= PLACEMENT_COSINES =>
                {
                    let turn = fraction(if name == "cos" { k * 2 } else { Int::from(n) - k * 2 }, 4 * n)?;
                    for _ in 0..exponent {
                        turns = [shifted(&turns, &turn)?, shifted(&turns, &turn.neg())?].concat();
                    }
                }
                _ => {
                    let atom = Form::of_var(var.clone());
                    if !points.contains_key(&atom) {
                        points.insert(atom.clone(), vec![rational_minimal_polynomial(plain, &atom)?]);
                    }
                    powers.push((atom, exponent as usize));
                }
            }
        }
        if period > PLACEMENT_ROOTS as u64
            || turns.iter().any(|turn| *turn.denominator() > 8 * PLACEMENT_ROOTS as i64)
        {
            return Ok(None);
        }
        if period > 1 {
            let (power, polys) = (plain.pow(&radical, &period.into())?, integer::ring(budget));
            let Some(constant) = power.as_integer() else { return Ok(None) };
            let binomial =
                polys.sub(&polys.shifted_up(&polys.one(), period as usize), &polys.int(constant))?;
            let factors = factor::over_integers(&binomial, budget)?.into_iter().map(|(factor, _)| factor);
            points.insert(radical.clone(), factors.collect());
            powers.push((radical, 1));
        }
        let c = Rational::new(c.clone(), denominator * Int::from(turns.len()), budget)?;
        for turn in turns {
            let order = turn.denominator().to_u64().unwrap_or(1) as usize;
            let point = plain.unit_root(&(turn.numerator() * 2), turn.denominator())?;
            if let Some(sign) = point.as_rational() {
                terms.push((c.mul(sign, budget)?, powers.clone()));
            } else {
                points.insert(point.clone(), vec![cyclotomic::polynomial(order, budget)?]);
                terms.push((c.clone(), [&powers[..], &[(point, 1)]].concat()));
            }
        }
    }
    Ok(Some(terms))
}

/// Whether this is a root of a polynomial whose group may take a long search.
pub(super) fn is_past_the_table(var: &Var) -> bool {
    matches!(var.atom(), Some(Atom::RootOf(set, _)) if set.degree() > PLACEMENT_QUICK_DEGREE)
}

/// Whether the field of some numbers may be so large that its group is cheaper than its presentation.
fn is_large(numbers: &[Form], budget: &Budget) -> Result<bool> {
    let atoms = Forms::common_vars(numbers.iter());
    // The minimal polynomial of a nested radical needs a presentation anyway.
    let is_nested =
        |var: &Var| matches!(var.atom(), Some(Atom::Root { radicand, .. }) if !radicand.vars().is_empty());
    let is_lone = |var: &Var| {
        is_past_the_table(var) && atoms.iter().filter(|other| is_past_the_table(other)).count() == 1
    };
    Ok(atoms.len() > 1
        && !atoms.iter().any(is_lone)
        && !atoms.iter().any(is_nested)
        && Forms::new(Domain::UNNAMED, budget).degree_bound(&atoms)? > PLACEMENT_DEGREE as f64)
}

/// The degree of a field inside CC, if it is remembered or best found from a group.
pub(crate) fn degree(field: &Domain, budget: &Budget) -> Result<Option<Int>> {
    let (Some(kept), true) = (field.galois(), field.is_field_of_numbers()) else { return Ok(None) };
    let numbers = field.numbers();
    if kept.degree.get().is_none()
        && is_large(&numbers, budget)?
        && let Some(placement) = Placement::new(&numbers, Vec::new(), budget)?
    {
        let degree =
            placement.splitting.group.order() / placement.stabilizer(0..numbers.len(), budget)?.order();
        kept.degree.get_or_init(|| degree);
    }
    Ok(kept.degree.get().cloned())
}

/// Likewise, the degree of one such field over another, which is `None` if that is no subfield.
pub(crate) fn relative_degree(
    large: &Domain,
    small: &Domain,
    budget: &Budget,
) -> Result<Option<Option<Int>>> {
    let numbers = [large.numbers(), small.numbers()].concat();
    if !large.is_field_of_numbers() || !small.is_field_of_numbers() || !is_large(&numbers, budget)? {
        return Ok(None);
    }
    let groups = Placement::of_pair(large, small, budget)?;
    Ok(groups.map(|(_, [inner, outer])| inner.is_subgroup_of(&outer).then(|| outer.order() / inner.order())))
}

/// Likewise, whether such a field holds a number.
pub(crate) fn contains(field: &Domain, number: &Form, budget: &Budget) -> Result<Option<bool>> {
    let mut numbers = field.numbers();
    if !field.is_field_of_numbers() || !number.is_number() {
        return Ok(None);
    }
    if number.vars().iter().all(|var| numbers.iter().any(|own| own.as_var() == Some(var))) {
        return Ok(Some(true));
    }
    if field.presentation().get().is_some() || !is_large(&numbers, budget)? {
        return Ok(None);
    }
    let count = numbers.len();
    numbers.push(number.clone());
    let Some(placement) = Placement::new(&numbers, Vec::new(), budget)? else { return Ok(None) };
    let group = placement.stabilizer(0..count, budget)?;
    Ok(Some(group.generators().iter().all(|g| placement.numbers[count].moved(0, g) == 0)))
}

/// Likewise, a combination of its generators with small weights that generates it.
pub(crate) fn primitive_element(field: &Domain, budget: &Budget) -> Result<Option<Form>> {
    let (numbers, plain) = (field.numbers(), Forms::new(Domain::UNNAMED, budget));
    if !field.is_field_of_numbers() || !is_large(&numbers, budget)? {
        return Ok(None);
    }
    let Some(placement) = Placement::new(&numbers, Vec::new(), budget)? else { return Ok(None) };
    let (splitting, mut group) = (&placement.splitting, placement.splitting.group.clone());
    let (mut form, mut sum, mut denominator) = (Form::ZERO, Expression::new([]), Int::ONE);
    for ((number, conjugates), own) in numbers.iter().zip(&placement.numbers).zip(&placement.denominators) {
        let smaller = conjugates.stabilizer(0, &group, budget)?;
        if smaller.order() == group.order() {
            continue;
        }
        group = smaller;
        for weight in (1..).flat_map(|k: i64| [k, -k]).map(Int::from) {
            let before = sum.terms().iter().map(|(monomial, c)| (monomial.clone(), c * own));
            let added = conjugates
                .get(0)
                .terms()
                .iter()
                .map(|(monomial, c)| (monomial.clone(), c * &weight * &denominator));
            let candidate = Expression::new(before.chain(added));
            let degree = Conjugates::new(splitting, candidate.clone(), budget)?.len();
            if group.order() * Int::from(degree) == splitting.group.order() {
                form = plain.add(&form, &plain.mul(number, &weight.into())?)?;
                (sum, denominator) = (candidate, denominator * own);
                break;
            }
        }
    }
    Ok(Some(form))
}

/// Likewise, the monic minimal polynomial of a number that is written with `root(P, k)`.
pub(crate) fn minimal_polynomial(number: &Form, budget: &Budget) -> Result<Option<Poly<Form>>> {
    let numbers = std::slice::from_ref(number);
    if !number.vars().iter().any(|var| matches!(var.atom(), Some(Atom::RootOf(..))))
        || !is_large(numbers, budget)?
    {
        return Ok(None);
    }
    let Some(placement) = Placement::new(numbers, Vec::new(), budget)? else { return Ok(None) };
    let (scale, integral) = placement.numbers[0].minimal_polynomial(&placement.splitting, budget)?;
    let (scale, n) = (scale * &placement.denominators[0], integral.degree());
    let coefficient = |(k, c): (usize, &Int)| {
        Ok(Rational::new(c.clone(), scale.pow((n - k) as u64, budget)?, budget)?.into())
    };
    let coefficients = integral.coefficients().iter().enumerate().map(coefficient).collect::<Result<_>>()?;
    Ok(Some(PolyRing::new(Forms::new(Domain::UNNAMED, budget)).poly(coefficients)))
}
