//! Rules, and the text of one.
//!
//! ```text
//! function NAME, …
//! rule  NAME: LEFT -> RIGHT [if E != E, …]     proved when loaded; `<->` applies both ways
//! axiom NAME: LEFT -> RIGHT [if E != E, …]     trusted
//! ```

use std::ops::Range;
use std::sync::OnceLock;

use super::laws::Law;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Name, Node};
use crate::syntax::{Meaning, Names, parse_pattern};
use crate::value::function_arity;

/// They are proved by a test, which spares every run the wait.
pub(super) const BUILT_IN: [&str; 2] =
    [include_str!("../../rules/algebra.rules"), include_str!("../../rules/functions.rules")];

#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub(super) name: Name,
    /// The axioms that it rests on.
    pub(super) axioms: Vec<Name>,
    pub(super) left: Expr,
    pub(super) right: Expr,
    /// What must not be zero.
    pub(super) conditions: Vec<Expr>,
}

/// What a user's files have declared.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
    pub(super) functions: Vec<Name>,
    pub(super) rules: Vec<Rule>,
    pub(super) laws: Vec<Law>,
}

impl Rules {
    pub(crate) fn declares(&self, name: &str) -> bool {
        self.functions.iter().any(|declared| declared == name)
    }
}

impl Names for Rules {
    fn meaning(&self, name: &str) -> Meaning {
        if self.declares(name) || function_arity(name).is_some() {
            Meaning::Function
        } else {
            Meaning::Unknown
        }
    }

    fn suggest(&self, _: &str) -> Option<Name> {
        None
    }
}

/// The rules that come with the engine, read on first use.
pub(super) fn built_in() -> Result<&'static [Rule]> {
    static RULES: OnceLock<Result<Vec<Rule>>> = OnceLock::new();
    let all = || {
        let lines = BUILT_IN.iter().flat_map(|text| statements(text));
        let read =
            lines.map(|(_, line, word)| read_rule(line, word.end, &Rules::default(), Budget::UNLIMITED));
        Ok(read.collect::<Result<Vec<_>>>()?.concat())
    };
    RULES.get_or_init(all).as_deref().map_err(Error::clone)
}

/// Each line that is not blank or a comment: its number, its text, and where its first word lies.
pub(super) fn statements(text: &str) -> impl Iterator<Item = (usize, &str, Range<usize>)> {
    text.lines().zip(1..).filter_map(|(line, number)| {
        let line = line.split('#').next().unwrap_or_default().trim_end();
        let start = line.len() - line.trim_start().len();
        let end = line[start..].find(char::is_whitespace).map_or(line.len(), |length| start + length);
        (!line.is_empty()).then_some((number, line, start..end))
    })
}

/// The rule from byte `start` of a line on, followed by its reverse if it applies both ways.
///
/// Spans count bytes of the line.
pub(super) fn read_rule(line: &str, start: usize, names: &Rules, budget: &Budget) -> Result<Vec<Rule>> {
    let line = line.replace('\t', " ");
    let find = |within: Range<usize>, sign: &str| {
        line[within.clone()].find(sign).map(|at| within.start + at..within.start + at + sign.len())
    };
    let colon = find(start..line.len(), ":").filter(|colon| !line[start..colon.start].trim().is_empty());
    let colon = colon.ok_or_else(|| Error::syntax("expected a name and a colon").at(start..line.len()))?;
    let name = line[start..colon.start].split_whitespace().collect::<Vec<_>>().join(" ");
    let keyword = find(colon.end..line.len(), " if ").unwrap_or(line.len()..line.len());
    let sides = colon.end..keyword.start;
    let (arrow, both_ways) = [("<->", true), ("↔", true), ("->", false), ("→", false)]
        .into_iter()
        .find_map(|(sign, both_ways)| Some((find(sides.clone(), sign)?, both_ways)))
        .ok_or_else(|| Error::syntax("expected -> or <->").at(sides.clone()))?;
    let parse = |at: usize, text: &str| {
        parse_pattern(&(" ".repeat(at) + text), names, budget).and_then(require_arities)
    };
    let list = parse(keyword.end - 1, &format!("[{}]", &line[keyword.end..]))?;
    let condition = |&id| match list.graph().node(id) {
        Node::NotEqual(a, b) => Ok(Expr::build(|graph| {
            let [a, b] = [a, b].map(|side| graph.import(&list.at(side)));
            if matches!(graph.node(b), Node::Number(n) if n.is_zero()) {
                return a;
            }
            let negated = graph.add(Node::Neg(b));
            graph.add(Node::Add(&[a, negated]))
        })),
        _ => Err(Error::syntax("a condition has the form E != 0, and a decimal has a point, not a comma")
            .at(keyword.end..line.len())),
    };
    let conditions = list.graph().children(list.root()).iter().map(condition).collect::<Result<_>>()?;
    let left = parse(sides.start, &line[sides.start..arrow.start])?;
    let right = parse(arrow.end, &line[arrow.end..sides.end])?;
    let rule = Rule { name: name.into(), axioms: Vec::new(), left, right, conditions };
    let reversed =
        both_ways.then(|| Rule { left: rule.right.clone(), right: rule.left.clone(), ..rule.clone() });
    std::iter::once(rule).chain(reversed).map(require_bound_wildcards).collect()
}

fn require_arities(pattern: Expr) -> Result<Expr> {
    let graph = pattern.graph();
    for id in graph.ids() {
        if let Node::Call(name, arguments) = graph.node(id)
            && !function_arity(name).unwrap_or(1..=usize::MAX).contains(&arguments.len())
        {
            let error = Error::syntax(format!("{name} cannot take {} arguments", arguments.len()));
            return Err(error.at(graph.span(id).unwrap_or_default()));
        }
    }
    Ok(pattern)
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
