//! Proofs from axioms: instances are gathered round by round, and then serve as hypotheses.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::laws::Law;
use crate::error::{ErrorKind, Result};
use crate::ring::Ring;
use crate::value::{Consequence, Form, Forms, Hypotheses, Instance, Var};

/// The search ends at this many instances, so that axioms that loop do.
const MAX_INSTANCES: usize = 200;
/// How much heavier than the claim an instance may be, and the bytes that its numbers may take.
const MAX_EXTRA_WEIGHT: usize = 120;
const MAX_INSTANCE_BYTES: usize = 2000;
/// Bytes for one step.
const STEP_MEMORY: u64 = 1 << 20;

struct Derivation<'a> {
    forms: Forms<'a>,
    laws: &'a [Law],
    known: &'a Hypotheses,
    goal: &'a Form,
    instances: Vec<Instance>,
    gaps: FxHashSet<Form>,
    /// The variables seen, of which the first `matched` have had their turn.
    vars: IndexSet<Var, FxBuildHasher>,
    matched: usize,
}

/// Instances from which, with the hypotheses, it follows that `goal` vanishes. None can be left out.
pub(super) fn derive(
    forms: &Forms<'_>,
    laws: &[Law],
    known: &Hypotheses,
    goal: &Form,
) -> Result<Option<Vec<Instance>>> {
    let small = forms.budget.with_memory(STEP_MEMORY);
    let forms = Forms::new(forms.domain, &small);
    // The left sides alone come first: they lead somewhere, where both sides may only wander.
    for sides in [1, 2] {
        let mut search = Derivation::new(forms, laws, known, goal)?;
        loop {
            let has_grown = search.grow(sides)?;
            match search.consequence(&search.instances)? {
                Some(Consequence::Follows) => return search.needed().map(Some),
                Some(Consequence::Open) if has_grown => search.rewritten().map(drop)?,
                _ => break,
            }
        }
    }
    Ok(None)
}

/// The lightest form that rewriting from left to right reaches, with the instances that show it equal.
pub(super) fn lightest(
    forms: &Forms<'_>,
    laws: &[Law],
    known: &Hypotheses,
    form: &Form,
) -> Result<Option<(Form, Vec<Instance>)>> {
    let small = forms.budget.with_memory(STEP_MEMORY);
    let mut search = Derivation::new(Forms::new(forms.domain, &small), laws, known, form)?;
    let mut best = (form.clone(), 0);
    while search.grow(1)? {
        if let Some(found) = search.rewritten()?.filter(|found| found.weight() < best.0.weight()) {
            best = (found, search.instances.len());
        }
    }
    let gap = forms.sub(form, &best.0)?;
    search.instances.truncate(best.1);
    let search = Derivation { goal: &gap, ..search };
    let is_proved = best.1 > 0 && search.consequence(&search.instances)? == Some(Consequence::Follows);
    is_proved.then(|| Ok((best.0.clone(), search.needed()?))).transpose()
}

fn bytes(forms: &Forms<'_>, form: &Form) -> usize {
    let mut most = forms.heap_bytes(form);
    form.any_var(&mut |var| {
        let arguments = var.atom().into_iter().flat_map(|atom| atom.arguments());
        most = arguments.map(|argument| forms.heap_bytes(argument)).fold(most, usize::max);
        false
    });
    most
}

impl<'a> Derivation<'a> {
    fn new(forms: Forms<'a>, laws: &'a [Law], known: &'a Hypotheses, goal: &'a Form) -> Result<Self> {
        let (instances, gaps, vars) = Default::default();
        let mut this = Self { forms, laws, known, goal, instances, gaps, vars, matched: 0 };
        std::iter::once(goal).chain(&known.zero).for_each(|form| this.notice(form));
        for law in laws.iter().filter(|law| law.wildcards().is_empty()) {
            this.add(law.instance(&forms, &Vec::new()))?;
        }
        this.rewritten()?;
        Ok(this)
    }

    fn notice(&mut self, form: &Form) {
        form.any_var(&mut |var| {
            self.vars.extend((!self.forms.domain.is_scalar(var)).then(|| var.clone()));
            false
        });
    }

    /// A step that cannot be taken is just left out. Only the clock ends the search.
    fn tolerating<T>(&self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if error.kind() == ErrorKind::Limit => self.forms.budget.poll().map(|()| None),
            outcome => Ok(outcome.ok()),
        }
    }

    fn add(&mut self, instance: Result<Instance>) -> Result<()> {
        let (forms, Some(instance)) = (self.forms, self.tolerating(instance)?) else { return Ok(()) };
        let Some(gap) = self.tolerating(instance.gap(&forms))? else { return Ok(()) };
        let is_small = gap.weight() <= self.goal.weight() + MAX_EXTRA_WEIGHT
            && bytes(&forms, &gap) <= MAX_INSTANCE_BYTES + bytes(&forms, self.goal);
        if gap.is_zero()
            || !is_small
            || self.instances.len() >= MAX_INSTANCES
            || !self.gaps.insert(forms.primitive(&gap)?)
        {
            return Ok(());
        }
        let conditions = instance.conditions.as_slice();
        if !conditions.is_empty() && !self.known.zero.is_empty() {
            let consequence = self.tolerating(self.known.with(&[], conditions).imply(&forms, &Form::ZERO))?;
            if consequence != Some(Consequence::Follows) {
                return Ok(());
            }
        }
        instance.sides.iter().for_each(|side| self.notice(side));
        self.instances.push(instance);
        Ok(())
    }

    /// Adds instances, about a quarter more, and says whether there were any.
    fn grow(&mut self, sides: usize) -> Result<bool> {
        let (forms, before) = (self.forms, self.instances.len());
        let loose: Vec<Form> = self.goal.vars().iter().cloned().map(Form::of_var).collect();
        while self.instances.len() <= before + before / 4
            && self.matched < self.vars.len()
            && self.instances.len() < MAX_INSTANCES
        {
            let known: Vec<Var> = self.vars.iter().cloned().collect();
            for var in &known[std::mem::replace(&mut self.matched, known.len())..] {
                // A stated value, like that of `f(0)`, ends a recursion.
                if var.atom().is_some() && self.laws.iter().any(|law| law.sides[0].as_var() == Some(var)) {
                    continue;
                }
                for (law, side) in self.laws.iter().flat_map(|law| (0..sides).map(move |side| (law, side))) {
                    forms.budget.poll()?;
                    if self.instances.len() < MAX_INSTANCES {
                        for bindings in self
                            .tolerating(law.matches(&forms, side, var, &known, &loose))?
                            .unwrap_or_default()
                        {
                            self.add(law.instance(&forms, &bindings))?;
                        }
                    }
                }
            }
        }
        Ok(self.instances.len() > before)
    }

    fn hypotheses(&self, instances: &[Instance]) -> Result<Hypotheses> {
        let zero = instances.iter().map(|instance| instance.gap(&self.forms)).collect::<Result<Vec<_>>>()?;
        let nonzero = instances.iter().flat_map(|instance| instance.conditions.as_slice());
        Ok(self.known.with(&zero, &nonzero.cloned().collect::<Vec<_>>()))
    }

    fn consequence(&self, instances: &[Instance]) -> Result<Option<Consequence>> {
        self.tolerating(self.hypotheses(instances).and_then(|all| all.imply(&self.forms, self.goal)))
    }

    /// The goal with the instances put in. Its atoms may be new.
    fn rewritten(&mut self) -> Result<Option<Form>> {
        let solved = self.hypotheses(&self.instances).and_then(|all| all.solve(&self.forms, &|_| true));
        let form = self.tolerating(solved.and_then(|(solved, _)| solved.put_into(&self.forms, self.goal)))?;
        form.iter().for_each(|form| self.notice(form));
        Ok(form)
    }

    /// Drops whole axioms, the last first, then ever shorter runs of instances, while the goal still follows.
    fn needed(&self) -> Result<Vec<Instance>> {
        let mut kept = self.instances.clone();
        let drop_if = |kept: &mut Vec<Instance>,
                       is_dropped: &dyn Fn(usize, &Instance) -> bool|
         -> Result<bool> {
            let rest = kept.iter().enumerate().filter(|(k, instance)| !is_dropped(*k, instance));
            let rest: Vec<Instance> = rest.map(|(_, instance)| instance.clone()).collect();
            let is_enough = rest.len() < kept.len() && self.consequence(&rest)? == Some(Consequence::Follows);
            if is_enough {
                *kept = rest;
            }
            Ok(is_enough)
        };
        for axiom in self.laws.iter().rev().flat_map(|law| &law.axioms) {
            drop_if(&mut kept, &|_, instance| instance.axioms.contains(axiom))?;
        }
        let mut length = kept.len().next_power_of_two();
        while length > 1 {
            length /= 2;
            for start in (0..kept.len()).step_by(length).rev() {
                drop_if(&mut kept, &|k, _| (start..start + length).contains(&k))?;
            }
        }
        Ok(kept)
    }
}
