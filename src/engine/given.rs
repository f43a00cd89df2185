//! Evaluating under hypotheses.

use std::sync::Arc;

use super::scope::{Frame, Mode, Scope};
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::ops::{self, Host};
use crate::ring::Ring;
use crate::value::{Assumption, Form, Scalar, Solved, Value};

impl Scope<'_> {
    /// `inner given hypotheses`: a claim is decided under them, and an expression is reduced by them.
    pub(super) fn given(&self, inner: Id, hypotheses: &[Id], mode: Mode) -> Result<Value> {
        // Each `given` around this one holds a copy of the hypotheses around it.
        self.budget().reserve_items((self.frame.assumptions.len() as u64).pow(2), size_of::<Assumption>())?;
        let (mut assumptions, mut named) = (self.frame.assumptions.to_vec(), Vec::new());
        for &hypothesis in hypotheses {
            self.quietly().assume(hypothesis, &mut assumptions, &mut named)?;
        }
        let is_inherited = |new: &Assumption| {
            let is_same = |old: &Assumption| {
                (old.is_zero, &old.gap.form, &old.gap.domain) == (new.is_zero, &new.gap.form, &new.gap.domain)
            };
            new.gap.conditions.as_slice().is_empty() && self.frame.assumptions.iter().any(is_same)
        };
        assumptions.extract_if(self.frame.assumptions.len().., |new| is_inherited(new)).for_each(drop);
        let scope =
            Scope::new(self.context, Frame { assumptions: Arc::from(assumptions), ..self.frame.clone() });
        let node = self.graph().node(inner);
        if !matches!(node, Node::Equal(_)) {
            ops::under_hypotheses(&scope, Scalar::from(Form::ZERO))?;
        }
        let value = scope.evaluate(inner, mode)?;
        if matches!(node, Node::Call(name, _) if name == "simplify") {
            return Ok(value);
        }
        value.expanded(self.budget())?.map_scalars(self.budget(), &|scalar| scope.reduced(scalar, &named))
    }

    /// Reads one hypothesis, or a list of them. Those like `y = x^2` are also noted in `named`.
    fn assume(&self, id: Id, assumptions: &mut Vec<Assumption>, named: &mut Vec<[Scalar; 2]>) -> Result<()> {
        let node = self.graph().node(id);
        let parts = self.graph().children(id);
        if let Node::List(items) = node {
            return items.iter().try_for_each(|&item| with_stack(|| self.assume(item, assumptions, named)));
        }
        if !matches!(node, Node::Equal(_) | Node::NotEqual(..)) {
            return Err(Error::domain("a hypothesis is an equation or an inequation")
                .at(self.graph().span(id).unwrap_or_default())
                .with_hint("write it like x + y = 1 or x != 0"));
        }
        let is_zero = matches!(node, Node::Equal(_));
        let sides =
            parts.iter().map(|&side| self.operand(side, Mode::Element)).collect::<Result<Vec<_>>>()?;
        let mut pending: Vec<_> =
            sides.windows(2).rev().map(|pair| (pair[0].clone(), pair[1].clone())).collect();
        while let Some(pair) = pending.pop() {
            if let ((Value::List(a, _), Value::List(b, _)), true) = (&pair, is_zero)
                && a.len() == b.len()
            {
                pending.extend(a.iter().cloned().zip(b.iter().cloned()).rev());
                continue;
            }
            let mut pair = [pair.0.into_scalar()?, pair.1.into_scalar()?];
            let gap = Scalar::combine(&mut pair, self.budget(), |forms, pair| {
                forms.sub(&pair[0].form, &pair[1].form)
            })?;
            assumptions.push(Assumption { gap, is_zero });
            named.extend(is_zero.then_some(pair));
        }
        Ok(())
    }

    /// The value with each named symbol replaced, then in normal form. It keeps its shape if nothing changes.
    fn reduced(&self, scalar: Scalar, named: &[[Scalar; 2]]) -> Result<Scalar> {
        let (scalar, mut known) = ops::under_hypotheses(self, scalar)?;
        let (forms, mut solved) = (scalar.forms(self.budget()), Solved::default());
        for [name, value] in named {
            let value =
                solved.put_into(&forms, &value.clone().into_domain(&scalar.domain, self.budget())?.form)?;
            let is_new =
                |var: &&_| !value.symbols().contains(var) && solved.0.iter().all(|pair| pair.0 != **var);
            let symbol =
                name.form.as_var().filter(|var| var.name().is_some() && !scalar.domain.is_scalar(var));
            solved.0.extend(symbol.filter(is_new).cloned().map(|symbol| (symbol, value)));
        }
        for form in known.zero.iter_mut().chain(&mut known.nonzero) {
            *form = solved.put_into(&forms, form)?;
        }
        let form = known.reductions(&forms, &solved.put_into(&forms, &scalar.form)?)?.swap_remove(0);
        Ok(if form == scalar.form { scalar } else { scalar.with_form(form) })
    }
}
