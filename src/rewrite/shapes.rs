//! Shapes that operators add to a class: expanded, factored, collected, split into parts.
//!
//! Each shape is built from the classes of smaller forms, which get their own shapes in the next round.
//! Nothing here merges classes: the analysis does, if the shape really has the class's form.

use egg::Id;
use num_integer::Integer;

use super::extract::Choices;
use super::graph::Rewriter;
use super::term::Op;
use crate::error::Result;
use crate::num::Int;
use crate::poly::PolyRing;
use crate::ring::{Field, Ring};
use crate::value::{Factorization, Form, Method, Var};

/// Forms with more terms, or of a higher degree, are not factored.
const MAX_FACTORED_TERMS: usize = 3000;
const MAX_FACTORED_DEGREE: u64 = 400;
/// The work that factoring counts for, for each term.
const FACTORING_WORK: usize = 40;
/// Sums and products with more parts are not regrouped pair by pair.
const MAX_PAIRED: usize = 6;
/// How many of a form's most frequent variables it is collected in.
const COLLECTED_VARS: usize = 3;

impl Rewriter<'_> {
    /// The shapes that depend on the form alone. `best` is the size of the class's best term so far.
    pub(super) fn add_form_shapes(&mut self, form: &Form, best: u64) -> Result<()> {
        if form.term_count() as u64 <= best {
            self.add_canonical(form)?;
        }
        if form.vars().is_empty()
            || form.term_count() > MAX_FACTORED_TERMS
            || self.forms.domain.is_integral() != Some(true)
        {
            return Ok(());
        }
        if !form.integer_denominator().is_some_and(Int::is_one) {
            self.add_fraction_shapes(form)?;
        }
        if !form.is_polynomial() || form.term_count() == 1 {
            return Ok(());
        }
        let is_moderate = form.numerator().total_degree() <= MAX_FACTORED_DEGREE;
        if is_moderate || form.holds_anything() {
            self.add_factored_shapes(form, best)?;
        }
        // A form far longer than a known term will not beat it by regrouping.
        if form.term_count() as u64 <= best {
            self.add_collected_shapes(form)?;
        }
        if form.term_count() as u64 <= 4 * best {
            self.add_separated_shapes(form)?;
            self.add_completed_power(form)?;
        }
        Ok(())
    }

    fn join(&mut self, op: Op, parts: &[Form]) -> Result<Id> {
        let is_neutral =
            |part: &&Form| if op == Op::Add { part.is_zero() } else { op == Op::Mul && part.is_one() };
        let classes = parts
            .iter()
            .filter(|part| !is_neutral(part))
            .map(|part| self.class_of(part))
            .collect::<Result<Vec<_>>>()?;
        self.add(op, &classes)
    }

    fn add_fraction_shapes(&mut self, form: &Form) -> Result<()> {
        let forms = self.forms;
        let (top, bottom) = (forms.numerator(form)?, forms.denominator(form)?);
        self.join(Op::Div, &[top.clone(), bottom.clone()])?;
        if form.is_negative() {
            self.join(Op::Div, &[forms.neg(&top), forms.neg(&bottom)])?;
        }
        if bottom.term_count() == 1 && top.term_count() <= 4 * MAX_PAIRED {
            let parts =
                forms.terms(&top)?.iter().map(|term| forms.div(term, &bottom)).collect::<Result<Vec<_>>>()?;
            self.join(Op::Add, &parts)?;
        } else if let [var] = form.vars()
            && !form.is_polynomial()
            && forms.total_degree(&top).max(forms.total_degree(&bottom)) <= MAX_FACTORED_DEGREE
        {
            let whole = forms.of_dense(
                &PolyRing::new(forms).divide(&forms.dense(&top, var)?, &forms.dense(&bottom, var)?)?.0,
                var,
            )?;
            self.join(Op::Add, &[forms.sub(form, &whole)?, whole])?;
        }
        Ok(())
    }

    /// The full factorisation where there is a method, and else the factors that derivatives reveal.
    fn factorization(&self, form: &Form) -> Result<Factorization> {
        let forms = self.forms;
        if forms.can_factor(form) && !form.holds_anything() {
            return forms.factor(form, Method::Fastest);
        }
        let (mut pending, mut factors) = (vec![forms.primitive(form)?], Vec::<(Form, i64)>::new());
        let mut content = form.clone();
        'pending: while let Some(poly) = pending.pop() {
            let lowest = forms.sparse(poly.vars().len()).monomial_content(&poly.numerator());
            for (k, var) in poly
                .vars()
                .iter()
                .enumerate()
                .filter(|(_, var)| !forms.domain.is_scalar(var) && !forms.is_radical(var))
            {
                let common = match lowest[k] {
                    0 if poly.numerator().total_degree() > MAX_FACTORED_DEGREE => continue,
                    0 => forms.primitive(&forms.gcd(
                        &poly,
                        &forms.like(&poly, forms.sparse(lowest.len()).derivative(&poly.numerator(), k)?)?,
                    )?)?,
                    power => forms.monomial(var, power)?,
                };
                let rest = forms.primitive(&forms.div(&poly, &common)?)?;
                if [&common, &rest].iter().all(|part| {
                    forms.total_degree(part) > 0 && forms.total_degree(part) < forms.total_degree(&poly)
                }) {
                    pending.extend([common, rest]);
                    continue 'pending;
                }
            }
            content = forms.div(&content, &poly)?;
            match factors.iter_mut().find(|(known, _)| *known == poly) {
                Some((_, exponent)) => *exponent += 1,
                None => factors.push((poly, 1)),
            }
        }
        Ok(Factorization { content, factors })
    }

    fn add_product(&mut self, content: &Form, factors: &[(Form, i64)]) -> Result<Id> {
        let mut classes = Vec::new();
        for (factor, exponent) in factors {
            let base = self.class_of(factor)?;
            classes.push(self.add(Op::Pow(Int::from(*exponent)), &[base])?);
        }
        let magnitude = if content.is_negative() { self.forms.neg(content) } else { content.clone() };
        if !magnitude.is_one() {
            classes.push(self.class_of(&magnitude)?);
        }
        let product = self.add(Op::Mul, &classes)?;
        if content.is_negative() { self.add(Op::Neg, &[product]) } else { Ok(product) }
    }

    fn add_factored_shapes(&mut self, form: &Form, best: u64) -> Result<()> {
        let forms = self.forms;
        self.work += FACTORING_WORK * form.term_count();
        let Factorization { content, factors } = self.factorization(form)?;
        // Factors that are too long to win are kept out, or they would get shapes of their own.
        let may_win = |factors: &[(Form, i64)]| {
            2 * factors.iter().map(|(factor, _)| factor.term_count() as u64).sum::<u64>() <= best + 3
        };
        // Factors of one multiplicity multiplied out, as in (x^2 - 1)^3.
        let mut grouped: Vec<(Form, i64)> = Vec::new();
        for (factor, exponent) in &factors {
            match grouped.iter_mut().find(|(_, other)| other == exponent) {
                Some((product, _)) => *product = forms.mul(product, factor)?,
                None => grouped.push((factor.clone(), *exponent)),
            }
        }
        let mut candidates = vec![factors.clone(), grouped];
        for (factor, exponent) in factors.iter().take(if factors.len() > 2 { MAX_PAIRED } else { 0 }) {
            let rest = forms.div(form, &forms.mul(&content, &forms.pow(factor, &Int::from(*exponent))?)?)?;
            candidates.push(vec![(factor.clone(), *exponent), (rest, 1)]);
        }
        for candidate in candidates.iter().filter(|candidate| may_win(candidate)) {
            self.add_product(&content, candidate)?;
            let shared = candidate.iter().fold(0, |shared, (_, exponent)| shared.gcd(exponent));
            if shared > 1 && candidate.len() > 1 {
                let root: Vec<_> =
                    candidate.iter().map(|(factor, exponent)| (factor.clone(), exponent / shared)).collect();
                let root = self.add_product(&Form::ONE, &root)?;
                self.add_product(&content, &[(self.form(root).clone(), shared)])?;
            }
            // A factor can take in the content, or its sign.
            for k in
                (0..candidate.len().min(MAX_PAIRED)).filter(|&k| candidate[k].1 % 2 == 1 && !content.is_one())
            {
                let (mut changed, scale) = (
                    candidate.clone(),
                    if content.is_negative() { forms.int(&Int::from(-1)) } else { content.clone() },
                );
                if content.is_negative() || candidate[k].1 == 1 {
                    changed[k].0 = forms.mul(&scale, &candidate[k].0)?;
                    self.add_product(&forms.div(&content, &scale)?, &changed)?;
                }
            }
        }
        Ok(())
    }

    fn add_collected_shapes(&mut self, form: &Form) -> Result<()> {
        let (forms, poly) = (self.forms, form.numerator());
        let occurrences = |k: usize| (0..poly.len()).filter(|&term| poly.exponent(term, k) > 0).count();
        let mut frequent: Vec<(usize, &Var)> =
            form.vars().iter().enumerate().map(|(k, var)| (occurrences(k), var)).collect();
        frequent.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
        for (_, var) in frequent.into_iter().filter(|(count, _)| *count > 1).take(COLLECTED_VARS) {
            let mut groups = Vec::new();
            for (power, coefficient) in forms.coefficients_in(form, var)? {
                groups.push(self.join(Op::Mul, &[coefficient.clone(), forms.monomial(var, power)?])?);
                if power == 0 {
                    self.join(Op::Add, &[forms.sub(form, &coefficient)?, coefficient])?;
                }
            }
            self.add(Op::Add, &groups)?;
        }
        Ok(())
    }

    /// The sum of the parts that share no variable, with the constant term apart or in any one of them.
    fn add_separated_shapes(&mut self, form: &Form) -> Result<()> {
        let forms = self.forms;
        let (mut parts, mut constant): (Vec<Form>, Form) = (Vec::new(), Form::ZERO);
        for term in forms.terms(form)? {
            if term.vars().is_empty() {
                constant = term;
                continue;
            }
            forms.budget.poll()?;
            let linked: Vec<Form> = parts
                .extract_if(.., |part| term.vars().iter().any(|var| part.position(var).is_some()))
                .collect();
            parts.push(forms.sum(linked.iter().chain([&term]))?);
        }
        if parts.len() < 2 {
            return Ok(());
        }
        for k in 0..if constant.is_zero() { 0 } else { parts.len().min(MAX_PAIRED) } {
            let mut with_constant = parts.clone();
            with_constant[k] = forms.add(&parts[k], &constant)?;
            self.join(Op::Add, &with_constant)?;
        }
        let mut completed = Vec::new();
        for part in &parts {
            completed.push(forms.sub(part, &self.excess_over_power(part)?.unwrap_or(Form::ZERO))?);
        }
        completed.push(forms.sub(form, &forms.sum(completed.iter())?)?);
        self.join(Op::Add, &completed)?;
        self.join(Op::Add, &[parts, vec![constant]].concat()).map(drop)
    }

    /// The constant `c` that gives `form − c` a repeated factor, in one variable.
    fn excess_over_power(&mut self, form: &Form) -> Result<Option<Form>> {
        let forms = self.forms;
        let [var] = form.vars() else { return Ok(None) };
        if form.term_count() < 2 || !forms.can_factor(form) || forms.total_degree(form) > MAX_FACTORED_DEGREE
        {
            return Ok(None);
        }
        self.work += FACTORING_WORK * form.term_count();
        let slope = forms.like(form, forms.sparse(1).derivative(&form.numerator(), 0)?)?;
        let factors = forms.factor(&slope, Method::Fastest)?.factors;
        let Some((factor, _)) = factors.iter().max_by_key(|(_, exponent)| *exponent) else { return Ok(None) };
        let remainder = PolyRing::new(forms).rem(&forms.dense(form, var)?, &forms.dense(factor, var)?)?;
        Ok(remainder.leading().filter(|_| remainder.degree() == 0).cloned())
    }

    fn add_completed_power(&mut self, form: &Form) -> Result<()> {
        match self.excess_over_power(form)? {
            Some(excess) => self.join(Op::Add, &[self.forms.sub(form, &excess)?, excess]).map(drop),
            None => Ok(()),
        }
    }

    /// The shapes that regroup one sum or product of the input.
    pub(super) fn add_regrouped_shapes(&mut self, op: &Op, parts: &[Id], choices: &Choices) -> Result<()> {
        let forms = self.forms;
        let merged = |this: &mut Self, parts: &[Id]| {
            let whole = this.add(op.clone(), parts)?;
            this.add_canonical_if_small(whole).map(|()| whole)
        };
        if parts.len() <= MAX_PAIRED && parts.len() > 2 {
            for (i, j) in (0..parts.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                let mut others: Vec<Id> =
                    (0..parts.len()).filter(|&k| k != i && k != j).map(|k| parts[k]).collect();
                others.push(merged(self, &[parts[i], parts[j]])?);
                self.add(op.clone(), &others)?;
            }
        }
        // Parts that are shorter than their expansion are kept, like ones together; the rest are merged.
        let is_compact = |part: &Id| {
            let form = self.form(*part);
            form.term_count() > 1
                && (*op == Op::Mul
                    || !form.is_polynomial()
                    || choices.cost(*part).is_some_and(|cost| cost.size < 4 * form.term_count() as u64 - 3))
        };
        let (compact, loose): (Vec<Id>, Vec<Id>) =
            parts.iter().map(|&part| self.egraph.find(part)).partition(is_compact);
        if compact.is_empty() || forms.domain.is_integral() != Some(true) {
            return Ok(());
        }
        let mut groups = indexmap::IndexMap::<(Form, Form), Vec<Id>>::new();
        for part in compact {
            let form = self.form(part);
            groups
                .entry((forms.primitive(form)?, forms.primitive(&forms.denominator(form)?)?))
                .or_default()
                .push(part);
        }
        let mut kept = Vec::new();
        for group in groups.into_values().chain([loose]) {
            let whole = merged(self, &group)?;
            if *op == Op::Add && group.len() > 1 && self.form(group[0]).term_count() > 1 {
                let ratio = forms.div(self.form(whole), self.form(group[0]))?;
                let ratio = self.class_of(&ratio)?;
                self.add(Op::Mul, &[ratio, group[0]])?;
            }
            kept.extend(
                (if *op == Op::Add { !self.form(whole).is_zero() } else { !self.form(whole).is_one() })
                    .then_some(whole),
            );
        }
        self.add(op.clone(), &kept).map(drop)
    }

    fn add_canonical_if_small(&mut self, class: Id) -> Result<()> {
        let form = self.form(class).clone();
        if form.term_count() <= 4 * MAX_PAIRED { self.add_canonical(&form).map(drop) } else { Ok(()) }
    }
}
