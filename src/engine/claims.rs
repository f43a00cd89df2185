//! Evaluating a chain of equalities.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::scope::{Mode, Scope};
use crate::budget::with_stack;
use crate::error::{ErrorKind, Result};
use crate::expr::{Expr, Id, Node};
use crate::ops::{self, Host};
use crate::syntax::quote;
use crate::value::{Conditions, Forms, Scalar, Value, Verdict};
use crate::{lesson, rewrite};

impl Scope<'_> {
    pub(super) fn claim(&self, sides: &[Id], mode: Mode) -> Result<Value> {
        let link = |k: usize| {
            let link = Expr::build(|graph| {
                let pair = [k, k + 1].map(|k| graph.import(&self.context.expr.at(sides[k])));
                graph.add(Node::Equal(&pair))
            });
            format!("link {}, {},", k + 1, quote(&link, self.budget()))
        };
        let early = match self.has_large_power(sides).then(|| self.without_expanding(sides, mode, &link)) {
            Some(Ok(decided)) => decided,
            // Whatever is wrong with the sides, evaluating them says so better.
            Some(Err(error)) if error.kind() == ErrorKind::Limit => self.budget().poll().map(|()| None)?,
            _ => None,
        };
        let ((verdict, fault), is_identity) = match early {
            Some(decided) => (decided, true),
            None => {
                let is_result =
                    |&side: &Id| matches!(self.graph().node(side), Node::Call(..) | Node::Index(..));
                let faces_result = sides.len() == 2 && sides.iter().any(is_result);
                let values = sides
                    .iter()
                    .map(|&side| {
                        if faces_result {
                            self.with_whole_numbers(side, mode)
                        } else {
                            self.operand(side, mode)
                        }
                    })
                    .collect::<Result<SmallVec<[Value; 2]>>>()?;
                let mut is_identity = false;
                if self.teacher().is_some() && values.iter().all(|value| matches!(value, Value::Scalar(_))) {
                    // A side that is a bare number, or has its own working, leaves nothing to transform.
                    let start = self.context.step_count();
                    for (&side, value) in sides.iter().zip(&values) {
                        let before = self.context.step_count();
                        self.teach_residue(side, value)?;
                        is_identity |= self.context.step_count() == before
                            && !matches!(self.graph().node(side), Node::Number(_));
                    }
                    is_identity |= self.context.step_count() == start;
                }
                (ops::compare(&values, &link, self)?, is_identity)
            }
        };
        if let Some(teacher) = self.teacher().filter(|_| is_identity) {
            let typed = self.quote_all(sides, mode);
            let steps = typed.and_then(|(typed, domain, _)| {
                let (domain, known) = ops::hypotheses(self, &domain)?;
                lesson::identity::teach_claim(teacher, &typed, &domain, &known, &verdict, fault)
            });
            self.context.add_steps(teacher.within_limits(steps)?);
        }
        Ok(Value::Verdict(Arc::new(verdict)))
    }

    /// A side whose bare numbers are not reduced yet. Each takes the ring of what it is compared with, so
    /// that the multiplicities in `factors(P) = [[x, 3]] over GF(2)` stay integers.
    fn with_whole_numbers(&self, id: Id, mode: Mode) -> Result<Value> {
        match self.graph().node(id) {
            Node::Number(_) => self.operand(id, Mode::Count),
            Node::List(items) if !self.frame.ring.is_unnamed() => {
                let items = items.iter().map(|&item| with_stack(|| self.with_whole_numbers(item, mode)));
                Value::list(items.collect::<Result<Vec<_>>>()?)
            }
            _ => self.operand(id, mode),
        }
    }

    /// Whether the arithmetic of the sides raises more than a bare name or number to a power that may be high.
    fn has_large_power(&self, sides: &[Id]) -> bool {
        const LARGE_EXPONENT: i64 = 16;
        let (graph, mut pending) = (self.graph(), SmallVec::<[Id; 32]>::from_slice(sides));
        let mut seen = FxHashSet::default();
        while let Some(id) = pending.pop() {
            match graph.node(id) {
                _ if graph.is_shared(id) && graph.height(id) > 2 && !seen.insert(id) => {}
                Node::Pow(base, exponent) => match (graph.node(base), graph.node(exponent)) {
                    (Node::Number(_), _) => {}
                    (Node::Symbol(name), _) if self.lookup(name).is_none() => {}
                    (_, Node::Number(n)) if *n.numerator() < LARGE_EXPONENT => pending.push(base),
                    _ => return true,
                },
                Node::Add(_) | Node::Mul(_) | Node::Neg(_) | Node::Div(..) => {
                    pending.extend_from_slice(graph.children(id))
                }
                _ => {}
            }
        }
        false
    }

    /// Decides the claim with its large powers held whole, if that is enough.
    fn without_expanding(
        &self,
        sides: &[Id],
        mode: Mode,
        link: &dyn Fn(usize) -> String,
    ) -> Result<Option<(Verdict, usize)>> {
        let (typed, domain, given) = self.quote_all(sides, mode)?;
        if domain.ideal().is_some() {
            return Ok(None);
        }
        let Some((forms, found)) = rewrite::held_forms(&Forms::new(&domain, self.budget()), &typed)? else {
            return Ok(None);
        };
        let conditions = Conditions::union([&given, &found]);
        let side = |form| Value::from(Scalar::new(form, &domain).under(conditions.clone()));
        let decided = ops::compare(&forms.into_iter().map(side).collect::<Vec<_>>(), link, self)?;
        Ok(decided.0.truth.is_some().then_some(decided))
    }
}
