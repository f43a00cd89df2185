//! Rule files.
//!
//! ```text
//! function NAME, …
//! rule  NAME: LEFT -> RIGHT [if E != 0, …]     proved when loaded; `<->` applies both ways
//! axiom NAME: LEFT -> RIGHT [if E != 0, …]     trusted
//! ```

use std::sync::OnceLock;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Name, Node};
use crate::ring::Ring;
use crate::syntax::{Meaning, Names, parse_pattern};
use crate::value::{Domain, Forms, function_arity};

const FILES: [(&str, &str); 2] = [
    ("algebra.rules", include_str!("../../rules/algebra.rules")),
    ("functions.rules", include_str!("../../rules/functions.rules")),
];

#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub(super) name: Name,
    pub(super) is_axiom: bool,
    pub(super) left: Expr,
    pub(super) right: Expr,
    /// What must not be zero.
    pub(super) conditions: Vec<Expr>,
}

/// The rules that come with the engine, loaded on first use.
pub(super) fn built_in() -> Result<&'static [Rule]> {
    static RULES: OnceLock<Result<Vec<Rule>>> = OnceLock::new();
    let all = || {
        Ok(FILES
            .iter()
            .map(|(file, text)| load(file, text, Budget::UNLIMITED))
            .collect::<Result<Vec<_>>>()?
            .concat())
    };
    RULES.get_or_init(all).as_deref().map_err(Error::clone)
}

/// The functions declared so far.
struct Declared(Vec<Name>);

impl Names for Declared {
    fn meaning(&self, name: &str) -> Meaning {
        if self.0.iter().any(|declared| declared == name) { Meaning::Function } else { Meaning::Unknown }
    }

    fn suggest(&self, _: &str) -> Option<Name> {
        None
    }
}

fn load(file: &str, text: &str, budget: &Budget) -> Result<Vec<Rule>> {
    let (mut declared, mut rules) = (Declared(Vec::new()), Vec::new());
    for (number, line) in text.lines().enumerate() {
        let line = line.split('#').next().unwrap_or_default().trim();
        let outcome = match line.split_once(char::is_whitespace) {
            _ if line.is_empty() => Ok(()),
            Some(("function", names)) => names.split(',').map(str::trim).try_for_each(|name| {
                declared.0.push(name.into());
                function_arity(name)
                    .map(drop)
                    .ok_or_else(|| Error::syntax(format!("{name} is not a function")))
            }),
            Some((kind @ ("rule" | "axiom"), rest)) => {
                read_rule(rest, kind == "axiom", &declared, budget).map(|read| rules.extend(read))
            }
            _ => Err(Error::syntax("expected function, rule or axiom")),
        };
        outcome.map_err(|error| Error::syntax(format!("{file}, line {}: {error}", number + 1)))?;
    }
    Ok(rules)
}

fn read_rule(text: &str, is_axiom: bool, declared: &Declared, budget: &Budget) -> Result<Vec<Rule>> {
    let pattern = |text: &str| parse_pattern(text, declared, budget);
    let (name, body) = text.split_once(':').ok_or_else(|| Error::syntax("expected a name and a colon"))?;
    let (sides, conditions) = body.split_once(" if ").unwrap_or((body, ""));
    let both_ways = sides.contains("<->");
    let (left, right) = sides
        .split_once(if both_ways { "<->" } else { "->" })
        .ok_or_else(|| Error::syntax("expected -> or <->"))?;
    let condition = |text: &str| {
        pattern(
            text.trim_end().strip_suffix("!= 0").ok_or_else(|| Error::syntax("a condition ends in != 0"))?,
        )
    };
    let conditions = conditions.split_terminator(',').map(condition).collect::<Result<_>>()?;
    let rule =
        Rule { name: name.trim().into(), is_axiom, left: pattern(left)?, right: pattern(right)?, conditions };
    let forms = Forms::new(Domain::UNNAMED, budget);
    let read = |side: &Expr| forms.read(side.graph(), side.root());
    if !is_axiom && !forms.sub(&read(&rule.left)?, &read(&rule.right)?)?.is_zero() {
        return Err(Error::domain(format!("the rule {} is not an identity", rule.name)));
    }
    let reversed =
        both_ways.then(|| Rule { left: rule.right.clone(), right: rule.left.clone(), ..rule.clone() });
    std::iter::once(rule).chain(reversed).map(require_bound_wildcards).collect()
}

fn require_bound_wildcards(rule: Rule) -> Result<Rule> {
    let wildcards = |expr: &Expr| -> Vec<Name> {
        let names = expr.graph().ids().filter_map(|id| {
            if let Node::Symbol(name) = expr.graph().node(id) { Some(name.clone()) } else { None }
        });
        names.filter(|name| name.starts_with('?')).collect()
    };
    let bound = wildcards(&rule.left);
    let unbound =
        rule.conditions.iter().chain([&rule.right]).flat_map(wildcards).find(|name| !bound.contains(name));
    match unbound {
        Some(name) => Err(Error::syntax(format!("{name} does not occur on the side that is matched"))),
        None => Ok(rule),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::Rational;
    use crate::num::ball::Balls;
    use crate::value::{Form, Var};

    #[test]
    fn faulty_rules_are_refused_with_their_line() {
        let refusal = |text| load("test.rules", text, Budget::UNLIMITED).unwrap_err().to_string();
        assert_eq!(
            refusal("\nrule dream: (?a + ?b)^2 -> ?a^2 + ?b^2"),
            "test.rules, line 2: the rule dream is not an identity"
        );
        assert!(refusal("rule zero: 0*?a <-> 0").contains("?a does not occur"));
        assert!(refusal("axiom odd: sin(?x) -> 1").contains("unknown function sin"));
    }

    #[test]
    fn axioms_hold_at_complex_points() {
        let (forms, balls) =
            (Forms::new(Domain::UNNAMED, Budget::UNLIMITED), Balls::new(200, Budget::UNLIMITED));
        let number =
            |re: i32, im: i32| forms.add(&re.into(), &forms.mul(&im.into(), &Form::i()).unwrap()).unwrap();
        for rule in built_in().unwrap().iter().filter(|rule| rule.is_axiom) {
            let read = |side: &Expr| forms.read(side.graph(), side.root()).unwrap();
            let gap = forms.sub(&read(&rule.left), &read(&rule.right)).unwrap();
            for (x, y) in [(number(2, 0), number(-3, 0)), (number(-1, 5), number(-2, -4))] {
                let value = forms
                    .substitute(&gap, &[(Var::Symbol("?x".into()), x), (Var::Symbol("?y".into()), y)])
                    .unwrap();
                let bounds = balls.bounds(&forms.enclose(&value, &balls).unwrap().unwrap()).unwrap().unwrap();
                let tiny = Rational::from(1u64 << 60).inverse().unwrap();
                assert!(bounds.iter().flatten().all(|end| end.abs() < tiny), "{}", rule.name);
            }
        }
    }
}
