//! A statement as a sheet asks it, and its value as a sheet answers.

use super::catalogue::{Argument, Phrase, has_message, phrase};
use super::formula::printed_size;
use crate::expr::{Expr, Id, Node};
use crate::render::{Block, Inline, Item, is_structure};
use crate::syntax::Language;

/// A formula of more symbols is displayed.
const INLINE_SIZE: usize = 16;
/// What the messages call the arguments of an operator, or the items of an answer.
const NAMES: [&str; 3] = ["a", "b", "c"];

fn formula(expr: Expr) -> Argument {
    Phrase(vec![Inline::Math(expr)]).into()
}

fn arguments(expr: &Expr, ids: &[Id]) -> Vec<(&'static str, Argument)> {
    NAMES.into_iter().zip(ids.iter().map(|&id| formula(expr.at(id)))).collect()
}

/// The statement without its clause, and the sentence that the clause becomes.
fn setting(statement: &Expr) -> (Expr, Option<(&'static str, Expr)>) {
    let is_call = |id| matches!(statement.graph().node(id), Node::Call(..));
    match statement.node() {
        Node::Over(inner, ring) => (statement.at(inner), Some(("ask-setting", statement.at(ring)))),
        Node::Mod(inner, modulus) if is_call(inner) => {
            (statement.at(inner), Some(("ask-modulo", statement.at(modulus))))
        }
        _ => (statement.clone(), None),
    }
}

/// The operator of a statement, with its arguments but for the method.
fn operation(statement: &Expr) -> Option<(&str, &[Id])> {
    let (graph, Node::Call(name, all)) = (statement.graph(), statement.node()) else { return None };
    let is_method = |&id: &Id| matches!(graph.node(id), Node::Equal(&[key, _]) if matches!(graph.node(key), Node::Symbol(key) if key == "method"));
    Some((name, all.split_last().filter(|(last, _)| is_method(last)).map_or(all, |(_, rest)| rest)))
}

pub(crate) fn define(item: Item, name: &str, value: &Expr, language: Language) -> Item {
    let equality = Expr::build(|graph| {
        let sides = [graph.symbol(name), graph.import(value)];
        graph.add(Node::Equal(&sides))
    });
    item.sentence(phrase(language, "ask-let", &[("a", formula(equality))]).0)
}

pub(crate) fn ask(item: Item, statement: &Expr, language: Language) -> Item {
    let (statement, setting) = setting(statement);
    let mut sentence = Vec::new();
    if let Some((key, ring)) = setting {
        sentence = phrase(language, key, &[("a", formula(ring))]).0;
        sentence.push(Inline::Text(" ".into()));
    }
    let (key, ids, display) = request(&statement);
    sentence.extend(phrase(language, &key, &arguments(&statement, &ids)).0);
    display.into_iter().fold(item.sentence(sentence), Item::display)
}

/// The key of a question, its arguments, and what it displays.
fn request(statement: &Expr) -> (String, Vec<Id>, Option<Block>) {
    if let Some((name, ids)) = operation(statement) {
        let (key, system) =
            (format!("ask-{name}-{}", ids.len()), (name == "crt").then(|| congruences(statement, ids)));
        if has_message(&key) && !matches!(system, Some(None)) {
            return (key, ids.into(), system.flatten());
        }
    }
    let (mut inner, display) = (statement.root(), Some(Block::Formula(statement.clone())));
    while let Node::Mod(rest, _) | Node::Given(rest, _) = statement.graph().node(inner) {
        inner = rest;
    }
    match statement.graph().node(inner) {
        Node::Equal(_) | Node::NotEqual(..) => ("ask-claim".into(), Vec::new(), display),
        _ if is_structure(statement.graph(), inner) => ("ask-structure".into(), vec![statement.root()], None),
        _ if printed_size(statement, INLINE_SIZE).is_some() => {
            ("ask-short-value".into(), vec![statement.root()], None)
        }
        _ => ("ask-value".into(), Vec::new(), display),
    }
}

/// The system that `crt` solves, if its two lists are written out.
fn congruences(statement: &Expr, lists: &[Id]) -> Option<Block> {
    let items = |&id| if let Node::List(items) = statement.graph().node(id) { Some(items) } else { None };
    let (residues, moduli) = (items(lists.first()?)?, items(lists.get(1)?)?);
    let has_names = statement
        .graph()
        .ids()
        .any(|id| matches!(statement.graph().node(id), Node::Symbol(name) if name == "x"));
    let congruence = |(&residue, &modulus)| {
        Expr::build(|graph| {
            let sides =
                [graph.symbol(if has_names { "P" } else { "x" }), graph.import(&statement.at(residue))];
            let (equality, modulus) = (graph.add(Node::Equal(&sides)), graph.import(&statement.at(modulus)));
            graph.add(Node::Mod(equality, modulus))
        })
    };
    (!residues.is_empty()).then(|| Block::System(residues.iter().zip(moduli).map(congruence).collect()))
}

/// Words for a value that would say little alone: a truth, or a list whose items have roles.
pub(crate) fn reply(statement: &Expr, value: &Expr, language: Language) -> Option<Vec<Inline>> {
    let (statement, _) = setting(statement);
    let name = operation(&statement).map_or("verify", |(name, _)| name);
    let (key, items) = match value.node() {
        Node::Symbol(word) if word == "true" && name != "verify" => ("yes".into(), &[][..]),
        Node::Symbol(word) if word == "false" && name != "verify" => ("no".into(), &[][..]),
        Node::Symbol(word) => (format!("reply-{word}"), &[][..]),
        Node::List(items) => (format!("reply-{name}-{}", items.len()), items),
        Node::Call(maker, items) => (format!("reply-{maker}-{}", items.len()), items),
        _ => return None,
    };
    let mut arguments = arguments(value, items);
    // A morphism gives the image of its generator as `a = e`.
    if let (Some(Node::Equal(&[from, to])), Some(last)) =
        (items.last().map(|&id| value.graph().node(id)), arguments.last_mut())
    {
        last.1 = Phrase(vec![
            Inline::Math(value.at(from)),
            Inline::Text(" ↦ ".into()),
            Inline::Math(value.at(to)),
        ])
        .into();
    }
    has_message(&key).then(|| phrase(language, &key, &arguments).0)
}
