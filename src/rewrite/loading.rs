//! Loading a rule file: each rule is proved before it is kept.

use super::laws::Law;
use super::prove::decide;
use super::rules::{Rule, Rules, read_rule, statements};
use super::saturate::read_defined;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Name, Node};
use crate::ring::Ring;
use crate::syntax::{parse_pattern, plain_text, usual_name};
use crate::value::{
    Conditions, Domain, Finding, Form, Forms, Hypotheses, Instance, Value, Var, function_arity,
};

impl Rules {
    /// Adds what a file declares. `is_taken` tells the names that cannot become functions.
    pub(crate) fn load(
        &mut self,
        file: &str,
        text: &str,
        is_taken: fn(&str) -> bool,
        budget: &Budget,
    ) -> Result<()> {
        for (number, line, word) in statements(&plain_text(text)) {
            let outcome = budget.poll().and_then(|()| match &line[word.clone()] {
                "function" => line[word.end..].split(',').try_for_each(|name| {
                    budget.poll().and_then(|()| self.declare(name.trim(), is_taken, budget))
                }),
                kind @ ("rule" | "axiom") => {
                    self.add(&read_rule(line, word.end, self, budget)?, kind == "axiom", budget)
                }
                _ => {
                    Err(Error::syntax("expected function, rule or axiom; a title or a comment begins with #"))
                }
            });
            outcome.map_err(|error| {
                let at = error.span().map_or(word.start, |span| span.start);
                let column = line.char_indices().take_while(|&(k, _)| k < at).count() + 1;
                error.within(&format!("{file}, line {number}, column {column}"))
            })?;
        }
        Ok(())
    }

    fn declare(&mut self, text: &str, is_taken: fn(&str) -> bool, budget: &Budget) -> Result<()> {
        if function_arity(usual_name(text).unwrap_or(text)).is_some() || self.declares(text) {
            return Ok(());
        }
        let expr = parse_pattern(text, self, budget).ok();
        match expr.as_ref().map(Expr::node) {
            Some(Node::Symbol(name))
                if is_taken(usual_name(name).unwrap_or(name))
                    || matches!(name.as_str(), "i" | "pi")
                    || Value::of_word(name).is_some() =>
            {
                Err(Error::domain(format!("{name} has a meaning already")).with_hint("choose another name"))
            }
            Some(Node::Symbol(name)) if !name.starts_with('?') => {
                self.functions.push(name.clone());
                Ok(())
            }
            _ => Err(Error::syntax("expected the names of functions, with commas between")),
        }
    }

    fn add(&mut self, rules: &[Rule], is_axiom: bool, budget: &Budget) -> Result<()> {
        let (forms, rule) = (Forms::new(Domain::UNNAMED, budget), &rules[0]);
        let ([left, right], mut defined) =
            ([&rule.left, &rule.right].map(|side| read_defined(&forms, side)), Vec::new());
        let ((left, before), (right, after)) = (left?, right?);
        for condition in &rule.conditions {
            let (form, conditions) = read_defined(&forms, condition)?;
            defined.extend([&[form], conditions.as_slice()].concat());
        }
        let nonzero = [before.as_slice(), after.as_slice(), &defined].concat();
        let mut law =
            Law { name: rule.name.clone(), axioms: vec![rule.name.clone()], sides: [left, right], nonzero };
        if !is_axiom {
            let instances = self.proof(&forms, &law)?;
            let conditions = Conditions::union(instances.iter().map(|instance| &instance.conditions));
            law.nonzero.extend_from_slice(conditions.as_slice());
            law.axioms = Instance::axioms(&instances);
        }
        // Each direction needs what makes its result defined, unless its input shows that.
        for (rule, evident) in rules.iter().zip([before, after]) {
            let hidden = law
                .nonzero
                .iter()
                .filter(|form| !evident.as_slice().contains(form) || defined.contains(form));
            let conditions = hidden.map(|form| forms.expr(form)).collect::<Result<_>>()?;
            self.rules.push(Rule { axioms: law.axioms.clone(), conditions, ..rule.clone() });
        }
        if !law.axioms.is_empty() {
            let symbols = forms.symbols_of(law.sides.iter().chain(&law.nonzero));
            let renamed = symbols.iter().filter_map(|var| {
                let name = var.name().filter(|name| name.starts_with('?'))?;
                Some((var.clone(), Form::of_var(Var::Symbol(Name::from(format!("?{name}"))))))
            });
            let renamed: Vec<_> = renamed.collect();
            self.laws.push(law.map(|form| forms.substitute(form, &renamed))?);
        }
        Ok(())
    }

    /// The instances of earlier axioms that prove a rule.
    fn proof(&self, forms: &Forms<'_>, law: &Law) -> Result<Vec<Instance>> {
        let (name, gap) = (&law.name, forms.sub(&law.sides[0], &law.sides[1])?);
        let known = Hypotheses { zero: Vec::new(), nonzero: law.nonzero.clone() };
        match decide(forms, &gap, &known, &forms.symbols_of(law.sides.iter().chain(&law.nonzero)), self)? {
            (Finding::Proved, instances) => Ok(instances),
            (Finding::Refuted(example), _) => {
                let values = example.describe(forms.budget)?;
                let values: Vec<String> =
                    values.iter().map(|(name, value)| format!("{name} = {value}")).collect();
                let shown = if values.is_empty() {
                    String::new()
                } else {
                    format!("; counterexample: {}", values.join(", "))
                };
                let error = Error::domain(format!("the rule {name} is false{shown}"));
                Err(if example.functions.is_empty() {
                    error
                } else {
                    error.with_hint("if it defines the function, call it an axiom")
                })
            }
            (Finding::Vacuous, _) => {
                Err(Error::domain(format!("the conditions of the rule {name} never hold")))
            }
            (Finding::Unknown, _) => Err(Error::domain(format!(
                "the rule {name} could not be proved; to trust it, call it an axiom"
            ))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rewrite::rules::BUILT_IN;

    #[test]
    fn the_built_in_rules_are_proved() {
        let mut rules = Rules::default();
        for text in BUILT_IN {
            rules.load("built in", text, |_| false, Budget::UNLIMITED).unwrap();
        }
        assert!(rules.laws.is_empty() && rules.rules.len() > 20);
    }
}
