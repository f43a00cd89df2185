//! The calls that have a notation of their own.

use super::extent::is_structure;
use super::pen::Mark;
use crate::expr::{Graph, Id, Node};
use crate::syntax::Language;
use crate::syntax::output::Level;

pub(super) const SQUARE_ROOT: Mark<'_> = [r"\sqrt{#0}", "<msqrt>#0</msqrt>"];

/// English and French abbreviations of operators.
const ABBREVIATIONS: [(&str, [&str; 2]); 18] = [
    ("adjugate", ["adj", "adj"]),
    ("center", ["Z", "Z"]),
    ("characteristic", ["char", "car"]),
    ("content", ["cont", "cont"]),
    ("degrees", ["degrees", "degrés"]),
    ("derived_subgroup", ["D", "D"]),
    ("discriminant", ["disc", "disc"]),
    ("galois_group", ["Gal", "Gal"]),
    ("image", ["Im", "Im"]),
    ("minpoly", ["Irr", "Irr"]),
    ("norm", ["N", "N"]),
    ("order", ["ord", "ord"]),
    ("rank", ["rank", "rg"]),
    ("resultant", ["Res", "Res"]),
    ("roots", ["roots", "racines"]),
    ("signature", ["sgn", "sgn"]),
    ("stabilizer", ["Stab", "Stab"]),
    ("trace", ["Tr", "Tr"]),
];

pub(super) enum Notation<'a> {
    /// The name, and the arguments in brackets.
    Plain,
    /// The same under another name.
    Function(&'static str),
    /// Marks around the arguments, as `Typesetter::fill` reads them.
    Template(Mark<'static>, Level),
    /// The sign of a sum or of a product, and its general term.
    Series(Mark<'static>, Id),
    Generated(&'a [Id]),
    Cycles(&'a [Id]),
    DirectSum(&'a [Id]),
}

impl Notation<'_> {
    pub(super) fn level(&self) -> Level {
        match self {
            Self::Template(_, level) => *level,
            Self::Series(..) | Self::DirectSum([_, _, ..]) => Level::Sum,
            Self::DirectSum(_) | Self::Cycles([_, _, ..]) => Level::Product,
            _ => Level::Atom,
        }
    }
}

/// Whether a symbol is one that `name` gives to a group, like `C2`.
pub(super) fn names_group(name: &str) -> bool {
    let family = name.trim_end_matches(|c: char| c.is_ascii_digit());
    family != name && matches!(family, "A" | "C" | "D" | "Dic" | "F" | "Q" | "S" | "V")
}

/// Outside a document, only the notation that the `latex` syntax reads back is used.
pub(super) fn of_call<'a>(
    graph: &'a Graph,
    name: &str,
    arguments: &'a [Id],
    is_in_document: bool,
    language: Language,
) -> Notation<'a> {
    let of_document = || is_in_document.then(|| of_course(graph, name, arguments, language)).flatten();
    of_document().or_else(|| universal(name, arguments)).unwrap_or(Notation::Plain)
}

fn universal<'a>(name: &str, arguments: &[Id]) -> Option<Notation<'a>> {
    let (atom, power) =
        (|mark| Notation::Template(mark, Level::Atom), |mark| Notation::Template(mark, Level::Power));
    Some(match (name, arguments) {
        ("sqrt", [_]) => power(SQUARE_ROOT),
        ("cbrt", [_]) => power([r"\sqrt[3]{#0}", "<mroot>#0<mn>3</mn></mroot>"]),
        ("factorial", [_]) => power(["@0!", "@0<mo lspace=\"0\" rspace=\"0\">!</mo>"]),
        ("abs", [_]) => atom([r"\left|#0\right|", "<mrow><mo>|</mo>#0<mo>|</mo></mrow>"]),
        ("conjugate", [_]) => {
            atom([r"\overline{#0}", "<mrow style=\"border-top:1px solid;padding-top:.1em\">#0</mrow>"])
        }
        ("zeta", [_]) => atom([r"\zeta_{#0}", "<msub><mi>ζ</mi>#0</msub>"]),
        ("GF", [_]) => atom([r"\mathbb{F}_{#0}", "<msub><mi>𝔽</mi>#0</msub>"]),
        ("binomial", [_, _]) => atom([
            r"\binom{#0}{#1}",
            "<mrow><mo>(</mo><mfrac linethickness=\"0\">#0#1</mfrac><mo>)</mo></mrow>",
        ]),
        ("legendre" | "jacobi", [_, _]) => {
            atom([r"\left(\frac{#0}{#1}\right)", "<mrow><mo>(</mo><mfrac>#0#1</mfrac><mo>)</mo></mrow>"])
        }
        ("sum", &[body, _, _, _]) => Notation::Series(
            [r"\sum_{#1=#2}^{#3} ", "<munderover><mo>∑</mo><mrow>#1<mo>=</mo>#2</mrow>#3</munderover>"],
            body,
        ),
        ("product", &[body, _, _, _]) => Notation::Series(
            [r"\prod_{#1=#2}^{#3} ", "<munderover><mo>∏</mo><mrow>#1<mo>=</mo>#2</mrow>#3</munderover>"],
            body,
        ),
        _ => return None,
    })
}

fn of_course<'a>(
    graph: &'a Graph,
    name: &str,
    arguments: &'a [Id],
    language: Language,
) -> Option<Notation<'a>> {
    let (atom, power) =
        (|mark| Notation::Template(mark, Level::Atom), |mark| Notation::Template(mark, Level::Power));
    let is_list = |&id: &Id| matches!(graph.node(id), Node::List(_));
    let is_field = |id: Id| {
        is_structure(graph, id)
            || matches!(graph.node(id), Node::Symbol(name) if name.starts_with(['E', 'F', 'K', 'L', 'M']))
    };
    let is_french = language == Language::French;
    Some(match (name, arguments) {
        ("perm", []) => atom([r"\mathrm{id}", "<mi>id</mi>"]),
        ("perm", _) if arguments.iter().all(is_list) => Notation::Cycles(arguments),
        ("group", []) => atom([r"\{\mathrm{id}\}", "<mrow><mo>{</mo><mi>id</mi><mo>}</mo></mrow>"]),
        ("group", _) => Notation::Generated(arguments),
        ("subgroup", [_, list]) if is_list(list) => Notation::Generated(graph.children(*list)),
        ("abelian", []) => atom([r"\{0\}", "<mrow><mo>{</mo><mn>0</mn><mo>}</mo></mrow>"]),
        ("abelian", _) if !arguments.iter().any(is_list) => Notation::DirectSum(arguments),
        ("symmetric", [_]) => atom(["S_{#0}", "<msub><mi>S</mi>#0</msub>"]),
        ("alternating", [_]) => atom(["A_{#0}", "<msub><mi>A</mi>#0</msub>"]),
        ("dihedral", [_]) => atom(["D_{#0}", "<msub><mi>D</mi>#0</msub>"]),
        ("cyclic", [_]) => atom(["C_{#0}", "<msub><mi>C</mi>#0</msub>"]),
        ("identity", [_]) => atom(["I_{#0}", "<msub><mi>I</mi>#0</msub>"]),
        ("cyclotomic", [_]) => atom([r"\Phi_{#0}", "<msub><mi mathvariant=\"normal\">Φ</mi>#0</msub>"]),
        ("GF", [_, _]) => atom([r"\mathbb{F}_{#0}", "<msub><mi>𝔽</mi>#0</msub>"]),
        ("units", [_]) => power([r"@0^{\times}", "<msup>@0<mo>×</mo></msup>"]),
        ("inverse", [_]) => power(["@0^{-1}", "<msup>@0<mn>−1</mn></msup>"]),
        ("transpose", [_]) => power([r"@0^{\mathsf{T}}", "<msup>@0<mi mathvariant=\"normal\">T</mi></msup>"]),
        ("surd", [_, _]) => power([r"\sqrt[{#1}]{#0}", "<mroot>#0#1</mroot>"]),
        ("size" | "order", &[group]) if name == "size" || is_structure(graph, group) => {
            universal("abs", arguments)?
        }
        ("degree", &[_, small]) if is_field(small) => atom([
            "[#0 : #1]",
            "<mrow><mo stretchy=\"false\">[</mo>#0<mo lspace=\"0.25em\" rspace=\"0.25em\">:</mo>#1<mo stretchy=\"false\">]</mo></mrow>",
        ]),
        ("root", [_, _]) if is_french => power([
            r"\operatorname{racine}_{#1}(#0)",
            "<msub><mi>racine</mi>#1</msub><mrow><mo stretchy=\"false\">(</mo>#0<mo stretchy=\"false\">)</mo></mrow>",
        ]),
        ("root", [_, _]) => power([
            r"\operatorname{root}_{#1}(#0)",
            "<msub><mi>root</mi>#1</msub><mrow><mo stretchy=\"false\">(</mo>#0<mo stretchy=\"false\">)</mo></mrow>",
        ]),
        ("diff", [_, _]) => Notation::Template(
            [r"\frac{\partial}{\partial #1} @0", "<mfrac><mi>∂</mi><mrow><mi>∂</mi>#1</mrow></mfrac>@0"],
            Level::Product,
        ),
        _ => {
            let (_, names) = ABBREVIATIONS.iter().find(|(operator, _)| *operator == name)?;
            Notation::Function(names[usize::from(is_french)])
        }
    })
}
