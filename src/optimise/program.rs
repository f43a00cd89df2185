//! Straight-line programs. Their length is the cost that the search lowers.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::net::{Net, Part, Signed};
use super::pairs;
use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::expr::Name;
use crate::num::Rational;

/// Powers up to this one may be written out as repeated factors, to be paired with others.
const HIGHEST_UNROLLED_POWER: u64 = 4;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    Number(Rational),
    Symbol(Name),
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Raise,
    Call(Name),
}

/// An operation, and the earlier instructions that are its operands.
pub(super) type Instruction = (Operation, Vec<usize>);

pub(super) struct Program {
    pub(super) instructions: IndexSet<Instruction, FxBuildHasher>,
    pub(super) results: Vec<usize>,
}

impl Program {
    /// Computes `roots`, with each repeated sum, product and power computed once.
    pub(super) fn new(net: &mut Net<'_>, roots: &[Signed], unrolls: bool) -> Result<Self> {
        let uses = net.uses(roots);
        let mut plan = Planner {
            net,
            uses,
            unrolls,
            steps: Vec::new(),
            planned: FxHashMap::default(),
            powers: FxHashMap::default(),
        };
        let roots = roots.iter().map(|&root| plan.signed(root)).collect::<Result<Vec<_>>>()?;
        let mut steps = plan.steps;
        let work = share(&mut steps, Kind::Sum, net.budget)? + share(&mut steps, Kind::Product, net.budget)?;
        net.spend(work + steps.len())?;
        let mut emitter = Emitter::new(&steps, net.budget);
        let results = roots.into_iter().map(|root| emitter.exactly(root)).collect::<Result<_>>()?;
        Ok(Self { instructions: emitter.instructions, results })
    }

    pub(super) fn cost(&self) -> usize {
        self.instructions.iter().filter(|(_, operands)| !operands.is_empty()).count()
    }
}

#[derive(Clone, PartialEq)]
enum Kind {
    Sum,
    /// Its opposite operands divide.
    Product,
    Power(u64),
    Plain(Operation),
}

type Step = (Kind, Vec<Signed>);

/// Lists the steps, with each sum that is used once merged into the sum that uses it.
struct Planner<'a, 'b> {
    net: &'a Net<'b>,
    uses: FxHashMap<usize, usize>,
    unrolls: bool,
    steps: Vec<Step>,
    planned: FxHashMap<usize, usize>,
    powers: FxHashMap<(usize, u64), usize>,
}

impl Planner<'_, '_> {
    fn signed(&mut self, part: Signed) -> Result<Signed> {
        if !self.planned.contains_key(&part.index) {
            self.net.budget.poll_at(self.steps.len())?;
            let step = with_stack(|| self.step(part.index))?;
            self.planned.insert(part.index, self.steps.len());
            self.steps.push(step);
        }
        Ok(Signed { index: self.planned[&part.index], ..part })
    }

    fn all(&mut self, parts: &[Signed]) -> Result<Vec<Signed>> {
        parts.iter().map(|&part| self.signed(part)).collect()
    }

    fn step(&mut self, index: usize) -> Result<Step> {
        let net = self.net;
        Ok(match net.part(index) {
            Part::Number(n) => (Kind::Plain(Operation::Number(n.clone())), Vec::new()),
            Part::Symbol(name) => (Kind::Plain(Operation::Symbol(name.clone())), Vec::new()),
            Part::Power(pair) => (Kind::Plain(Operation::Raise), self.all(pair)?),
            Part::Call(name, arguments) => (Kind::Plain(Operation::Call(name.clone())), self.all(arguments)?),
            Part::Sum(terms) => {
                let (mut flat, mut pending) = (Vec::new(), terms.clone());
                while let Some(term) = pending.pop() {
                    match net.part(term.index) {
                        Part::Sum(inner) if self.uses[&term.index] == 1 => {
                            pending.extend(inner.iter().map(|inner| inner.flipped_if(term.is_opposite)));
                        }
                        _ => flat.push(term),
                    }
                }
                flat.reverse();
                (Kind::Sum, self.all(&flat)?)
            }
            Part::Product(factors) => {
                let mut operands = Vec::new();
                for &(base, exponent) in factors {
                    let (base, count) = (self.signed(Signed::plain(base))?.index, exponent.unsigned_abs());
                    let is_unrolled = count == 1 || (self.unrolls && count <= HIGHEST_UNROLLED_POWER);
                    let (index, times) =
                        if is_unrolled { (base, count as usize) } else { (self.power(base, count), 1) };
                    operands.extend(std::iter::repeat_n(Signed { index, is_opposite: exponent < 0 }, times));
                }
                (Kind::Product, operands)
            }
        })
    }

    fn power(&mut self, base: usize, exponent: u64) -> usize {
        *self.powers.entry((base, exponent)).or_insert_with(|| {
            self.steps.push((Kind::Power(exponent), vec![Signed::plain(base)]));
            self.steps.len() - 1
        })
    }
}

/// Gives the repeated pairs among the steps of one kind steps of their own. Returns the work done.
fn share(steps: &mut Vec<Step>, kind: Kind, budget: &Budget) -> Result<usize> {
    let places: Vec<usize> = (0..steps.len()).filter(|&k| steps[k].0 == kind).collect();
    let mut lists: Vec<_> = places.iter().map(|&k| std::mem::take(&mut steps[k].1)).collect();
    let (shared, work) = pairs::share(&mut lists, steps.len(), budget)?;
    places.into_iter().zip(lists).for_each(|(k, list)| steps[k].1 = list);
    steps.extend(shared.into_iter().map(|pair| (kind.clone(), pair.into())));
    Ok(work)
}

/// Writes instructions. A step may be computed with the opposite sign, where that saves a negation.
struct Emitter<'a> {
    steps: &'a [Step],
    budget: &'a Budget,
    instructions: IndexSet<Instruction, FxBuildHasher>,
    /// The instruction of each step, or of its opposite.
    emitted: Vec<Option<Signed>>,
    /// For each base, the exponents that are needed, and the instructions of those that are computed.
    needed: FxHashMap<usize, BTreeSet<u64>>,
    chains: FxHashMap<usize, BTreeMap<u64, usize>>,
}

impl<'a> Emitter<'a> {
    fn new(steps: &'a [Step], budget: &'a Budget) -> Self {
        let mut needed: FxHashMap<usize, BTreeSet<u64>> = FxHashMap::default();
        for (kind, operands) in steps {
            if let Kind::Power(exponent) = kind {
                needed.entry(operands[0].index).or_default().insert(*exponent);
            }
        }
        Self {
            steps,
            budget,
            instructions: IndexSet::default(),
            emitted: vec![None; steps.len()],
            needed,
            chains: FxHashMap::default(),
        }
    }

    fn push(&mut self, operation: Operation, mut operands: Vec<usize>) -> usize {
        if matches!(operation, Operation::Add | Operation::Multiply) {
            operands.sort_unstable();
        }
        self.instructions.insert_full((operation, operands)).0
    }

    fn exactly(&mut self, step: Signed) -> Result<usize> {
        let value = self.up_to_sign(step)?;
        Ok(if value.is_opposite { self.push(Operation::Negate, vec![value.index]) } else { value.index })
    }

    /// An instruction for a signed step: for that very value if it is free, and else for its opposite.
    fn up_to_sign(&mut self, step: Signed) -> Result<Signed> {
        if let (Kind::Plain(Operation::Number(n)), _) = &self.steps[step.index] {
            let n = if step.is_opposite { n.neg() } else { n.clone() };
            return Ok(Signed::plain(self.push(Operation::Number(n), Vec::new())));
        }
        let value = match self.emitted[step.index] {
            Some(value) => value,
            None => with_stack(|| self.emit(step))?.flipped_if(step.is_opposite),
        };
        self.emitted[step.index] = Some(value);
        Ok(value.flipped_if(step.is_opposite))
    }

    fn emit(&mut self, step: Signed) -> Result<Signed> {
        self.budget.poll_at(step.index)?;
        let (kind, operands) = &self.steps[step.index];
        Ok(match kind {
            Kind::Plain(operation) => {
                let operands =
                    operands.iter().map(|&operand| self.exactly(operand)).collect::<Result<_>>()?;
                Signed { index: self.push(operation.clone(), operands), ..step }
            }
            Kind::Power(exponent) => {
                let is_odd = exponent % 2 == 1;
                let base = self.up_to_sign(operands[0].flipped_if(is_odd && step.is_opposite))?;
                for needed in self.needed.remove(&operands[0].index).unwrap_or_default() {
                    self.power(base.index, needed);
                }
                let index = self.power(base.index, *exponent);
                Signed { index, is_opposite: if is_odd { base.is_opposite } else { step.is_opposite } }
            }
            Kind::Sum => self.sum(operands, step.is_opposite)?,
            Kind::Product => self.product(operands, step.is_opposite)?,
        })
    }

    fn sum(&mut self, terms: &[Signed], is_negated: bool) -> Result<Signed> {
        let mut values = Vec::new();
        for &term in terms {
            values.push(self.up_to_sign(term.flipped_if(is_negated))?);
        }
        let first = values.remove(values.iter().position(|value| !value.is_opposite).unwrap_or(0));
        let index = values.into_iter().fold(first.index, |total, value| {
            let operation =
                if value.is_opposite == first.is_opposite { Operation::Add } else { Operation::Subtract };
            self.push(operation, vec![total, value.index])
        });
        Ok(Signed { index, ..first })
    }

    fn product(&mut self, factors: &[Signed], is_negated: bool) -> Result<Signed> {
        let mut factors = factors.to_vec();
        // A number comes last, to take the sign that no other factor has.
        factors.sort_by_key(|factor| matches!(self.steps[factor.index].0, Kind::Plain(Operation::Number(_))));
        let (mut is_opposite, mut sides) = (is_negated, [None, None]);
        for factor in factors {
            let value = self.up_to_sign(Signed { index: factor.index, is_opposite })?;
            is_opposite = value.is_opposite;
            let side = &mut sides[usize::from(factor.is_opposite)];
            *side = Some(
                side.map_or(value.index, |total| self.push(Operation::Multiply, vec![total, value.index])),
            );
        }
        let [above, below] = sides;
        let above = above.unwrap_or_else(|| {
            let unit = Rational::from(if std::mem::take(&mut is_opposite) { -1 } else { 1 });
            self.push(Operation::Number(unit), Vec::new())
        });
        Ok(Signed {
            index: below.map_or(above, |below| self.push(Operation::Divide, vec![above, below])),
            is_opposite,
        })
    }

    /// The product of two known powers if there are such, and else by squaring.
    fn power(&mut self, base: usize, exponent: u64) -> usize {
        let chain = self.chains.entry(base).or_insert_with(|| BTreeMap::from([(1, base)]));
        if let Some(&known) = chain.get(&exponent) {
            return known;
        }
        let mut known = chain.range(exponent.div_ceil(2)..exponent).rev().map(|(&high, _)| high);
        let by_squaring = if exponent.is_multiple_of(2) { exponent / 2 } else { exponent - 1 };
        let high = known.find(|high| chain.contains_key(&(exponent - high))).unwrap_or(by_squaring);
        let operands = vec![self.power(base, high), self.power(base, exponent - high)];
        let power = self.push(Operation::Multiply, operands);
        self.chains.entry(base).or_default().insert(exponent, power);
        power
    }
}
