//! The e-graph, and the ways into it.

use egg::{Analysis, EGraph, Id};
use rustc_hash::FxHashMap;

use super::analysis::Canonical;
use super::term::{Op, Term};
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{self, Expr, Name, Node};
use crate::num::Int;
use crate::num::thresholds::DEEP_NESTING;
use crate::value::{Conditions, Domain, Form, Forms, Readings};

/// Terms of forms past which the rest of a deep input is held unexpanded.
const MAX_DEEP_WORK: usize = 1 << 21;

pub(super) struct Rewriter<'a> {
    pub(super) egraph: EGraph<Term, Canonical<'a>>,
    pub(super) forms: Forms<'a>,
    /// What the input and the rules used need in order to be defined.
    pub(super) conditions: Vec<Conditions>,
    /// Terms of forms computed so far. The search is bounded by counts, so that the clock never changes a result.
    pub(super) work: usize,
    /// The sums and products of the input, with the brackets inside them opened.
    pub(super) typed: Vec<(Op, Vec<Id>)>,
}

/// What to do while copying an expression in.
struct Copying<'b> {
    expr: &'b Expr,
    wildcards: &'b [(Name, Id)],
    is_input: bool,
    copies: FxHashMap<expr::Id, Id>,
    exponents: Readings,
}

impl<'b> Copying<'b> {
    fn new(expr: &'b Expr, wildcards: &'b [(Name, Id)], is_input: bool) -> Self {
        Self { expr, wildcards, is_input, copies: FxHashMap::default(), exponents: Readings::default() }
    }
}

impl<'a> Rewriter<'a> {
    pub(super) fn new(forms: Forms<'a>, expanding: Forms<'a>) -> Self {
        Self {
            egraph: EGraph::new(Canonical::new(forms, expanding)),
            forms,
            conditions: Vec::new(),
            work: 0,
            typed: Vec::new(),
        }
    }

    pub(super) fn form(&self, class: Id) -> &Form {
        &self.egraph[class].data
    }

    pub(super) fn add(&mut self, op: Op, children: &[Id]) -> Result<Id> {
        self.forms.budget.poll()?;
        let mut term = Term { children: children.iter().map(|&child| self.egraph.find(child)).collect(), op };
        match (&term.op, &term.children[..]) {
            (Op::Add | Op::Mul, [only]) => return Ok(*only),
            (Op::Pow(exponent), [base]) if exponent.is_one() => return Ok(*base),
            (Op::Add | Op::Mul, []) => term.op = Op::Number(i32::from(term.op == Op::Mul).into()),
            (Op::Add | Op::Mul, _) => term.children.sort_unstable(),
            _ => {}
        }
        if let Some(known) = self.egraph.lookup(term.clone()) {
            return Ok(known);
        }
        let forms: Vec<&Form> = term.children.iter().map(|&child| self.form(child)).collect();
        let form = self.egraph.analysis.form_of(&term.op, &forms)?;
        self.work += 1 + form.term_count();
        self.egraph.analysis.incoming = Some(form);
        Ok(self.egraph.add(term))
    }

    /// The class of a form, which is written in canonically if it is new.
    pub(super) fn class_of(&mut self, form: &Form) -> Result<Id> {
        match self.egraph.analysis.classes.get(form) {
            Some(&class) => Ok(self.egraph.find(class)),
            None => self.add_canonical(form),
        }
    }

    pub(super) fn add_canonical(&mut self, form: &Form) -> Result<Id> {
        // A deep argument has its class already, as a rule, so it is not written out again.
        let mut writer = self.forms.writer();
        writer.elided = Some(Vec::new());
        let root = writer.form(form)?;
        let class = |(name, argument)| Ok((name, with_stack(|| self.class_of(&argument))?));
        let arguments = writer.elided.take().into_iter().flatten().map(class).collect::<Result<Vec<_>>>()?;
        self.instantiate(&writer.finish(root), &arguments)
    }

    /// Adds the user's expression, and records where it is defined.
    pub(super) fn add_input(&mut self, expr: &Expr) -> Result<Id> {
        self.copy(&mut Copying::new(expr, &[], true), expr.root())
    }

    /// Adds one side of a rule.
    pub(super) fn instantiate(&mut self, expr: &Expr, wildcards: &[(Name, Id)]) -> Result<Id> {
        self.copy(&mut Copying::new(expr, wildcards, false), expr.root())
    }

    pub(super) fn assume_nonzero(&mut self, form: &Form) -> Result<()> {
        self.conditions.push(Conditions::nonzero(&self.forms, form)?);
        Ok(())
    }

    fn copy(&mut self, job: &mut Copying<'_>, id: expr::Id) -> Result<Id> {
        if let Some(&class) = job.copies.get(&id) {
            return Ok(class);
        }
        let graph = job.expr.graph();
        let (op, children) = match graph.node(id) {
            Node::Number(value) => (Op::Number(value.clone()), &[][..]),
            Node::Symbol(name) => match job.wildcards.iter().find(|(wildcard, _)| wildcard == name) {
                Some(&(_, class)) => return Ok(class),
                None => (Op::Symbol(name.clone()), &[][..]),
            },
            Node::Add(terms) => (Op::Add, terms),
            Node::Mul(factors) => (Op::Mul, factors),
            Node::Neg(_) => (Op::Neg, graph.children(id)),
            Node::Div(..) => (Op::Div, graph.children(id)),
            Node::Pow(_, exponent) => {
                let plain = Forms::new(Domain::UNNAMED, self.forms.budget);
                match plain.read_keeping(graph, exponent, &mut job.exponents)?.as_integer() {
                    Some(n) => (Op::Pow(n.clone()), &graph.children(id)[..1]),
                    None => self
                        .forms
                        .require_complex("a power with this exponent")
                        .map(|()| (Op::Raise, graph.children(id)))?,
                }
            }
            Node::Call(name, arguments) => (Op::Call(name.clone()), arguments),
            _ => return Err(Error::domain("expected an expression")),
        };
        let is_deep = job.is_input && graph.height(id) > DEEP_NESTING;
        if is_deep && matches!(op, Op::Add | Op::Mul) {
            return self.copy_flat(job, id, op);
        }
        let children =
            children.iter().map(|&child| with_stack(|| self.copy(job, child))).collect::<Result<Vec<_>>>()?;
        let class = self.add(op.clone(), &children)?;
        if job.is_input {
            self.record_conditions(&op, &children)?;
            if matches!(op, Op::Add | Op::Mul) {
                let parts = self.opened(job, id)?;
                self.typed.push((op, parts));
            }
        }
        job.copies.insert(id, class);
        Ok(class)
    }

    /// A deep sum or product of the input, with its brackets opened: a class for each would repeat the terms.
    fn copy_flat(&mut self, job: &mut Copying<'_>, id: expr::Id, op: Op) -> Result<Id> {
        let (graph, mut parts, mut pending) = (job.expr.graph(), Vec::new(), vec![(id, false)]);
        while let Some((part, is_negated)) = pending.pop() {
            let is_own = part == id || !graph.is_shared(part);
            match (&op, graph.node(part)) {
                (Op::Add, Node::Add(inner)) | (Op::Mul, Node::Mul(inner)) if is_own => {
                    pending.extend(inner.iter().rev().map(|&child| (child, is_negated)));
                }
                (Op::Add, Node::Neg(inner)) if is_own => pending.push((inner, !is_negated)),
                _ => {
                    let class = with_stack(|| self.copy(job, part))?;
                    parts.push(if is_negated { self.add(Op::Neg, &[class])? } else { class });
                }
            }
        }
        self.egraph.analysis.is_full |= self.work > MAX_DEEP_WORK;
        let class = self.add(op.clone(), &parts)?;
        self.typed.push((op, parts));
        job.copies.insert(id, class);
        Ok(class)
    }

    /// The parts of a sum or product that has been copied in, through brackets and the signs before them.
    fn opened(&mut self, job: &Copying<'_>, id: expr::Id) -> Result<Vec<Id>> {
        const MAX_OPENED: usize = 64;
        let (graph, mut parts, mut opened) = (job.expr.graph(), Vec::new(), 0);
        let mut pending: Vec<_> = graph.children(id).iter().map(|&child| (child, false)).collect();
        while let Some((part, is_negated)) = pending.pop() {
            match (graph.node(id), graph.node(part)) {
                (Node::Add(_), Node::Add(inner)) | (Node::Mul(_), Node::Mul(inner))
                    if opened < MAX_OPENED =>
                {
                    opened += 1;
                    pending.extend(inner.iter().map(|&child| (child, is_negated)));
                }
                (Node::Add(_), Node::Neg(inner)) => pending.push((inner, !is_negated)),
                _ if is_negated => parts.push(self.add(Op::Neg, &[job.copies[&part]])?),
                _ => parts.push(job.copies[&part]),
            }
        }
        Ok(parts)
    }

    fn record_conditions(&mut self, op: &Op, children: &[Id]) -> Result<()> {
        let form = |k: usize| self.form(children[k]).clone();
        let divisor = match op {
            Op::Div => Some(form(1)),
            Op::Pow(exponent) if *exponent < Int::ZERO => Some(form(0)),
            Op::Raise if form(1).as_rational().is_none_or(|exponent| exponent.is_negative()) => Some(form(0)),
            Op::Call(name) => self.forms.call_condition(name, &[form(0)])?,
            _ => None,
        };
        divisor.map_or(Ok(()), |divisor| self.assume_nonzero(&divisor))
    }

    /// Restores congruence, and merges the classes whose revised forms agree.
    pub(super) fn rebuild(&mut self, any: Id) -> Result<()> {
        loop {
            self.forms.budget.poll()?;
            self.egraph.rebuild();
            let classes = self.egraph.number_of_classes();
            Canonical::modify(&mut self.egraph, any);
            if self.egraph.number_of_classes() == classes {
                return Ok(());
            }
        }
    }

    /// The classes, oldest first.
    pub(super) fn classes(&self) -> Vec<Id> {
        let mut classes: Vec<Id> = self.egraph.classes().map(|class| class.id).collect();
        classes.sort_unstable();
        classes
    }
}
