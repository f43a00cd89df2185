//! What each command, environment and word is.

use super::token::{Fence, Kind};
use crate::syntax::characters::is_greek_name;

/// Spacing and style, which carry no meaning.
const BLANK: &str = "quad qquad enspace thinspace medspace thickspace negthinspace space displaystyle \
    textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag allowbreak mathstrut strut hfill";

/// Commands whose argument is no part of the formula.
const ASIDES: &str = "label tag hspace vspace phantom hphantom vphantom color textcolor";

/// Commands that have a meaning, but none here.
const UNSUPPORTED: &str = "int iint iiint oint lim limsup liminf partial nabla pm mp le leq leqslant ge geq \
    geqslant lt gt ll gg nleq ngeq approx sim simeq cong propto in notin ni subset subseteq supset supseteq cup \
    cap bigcup bigcap setminus emptyset varnothing forall exists neg lnot land lor wedge vee to mapsto \
    rightarrow leftarrow Rightarrow Leftarrow Leftrightarrow leftrightarrow Longrightarrow longrightarrow \
    Longleftrightarrow implies iff therefore because dots ldots cdots vdots ddots dotsb dotsc lfloor rfloor \
    lceil rceil langle rangle lVert rVert Vert | mid nmid max min sup inf arg dim hom Pr lg arcsin arccos arctan \
    arccot arcsec arccsc vec hat widehat tilde widetilde dot ddot prime dagger star otimes bigoplus bigotimes \
    angle triangle perp parallel mathcal mathfrak mathscr overrightarrow underbrace overbrace underset \
    overset stackrel substack cancel hline not rm bf it aleph hbar $";

fn is_among(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == name)
}

pub(super) fn is_blank(name: &str) -> bool {
    matches!(name, "," | ";" | ":" | "!" | ">" | " " | "\t" | "\n" | "\r") || is_among(BLANK, name)
}

pub(super) fn is_aside(name: &str) -> bool {
    is_among(ASIDES, name)
}

pub(super) fn is_unsupported(name: &str) -> bool {
    is_among(UNSUPPORTED, name)
}

/// For a command that sizes a bracket, whether it opens (`l`), closes (`r`) or does not say.
pub(super) fn size_side(name: &str) -> Option<&str> {
    match name {
        "left" | "mleft" => Some("l"),
        "right" | "mright" => Some("r"),
        _ => ["bigg", "Bigg", "big", "Big"]
            .iter()
            .find_map(|size| name.strip_prefix(size))
            .filter(|side| matches!(*side, "" | "l" | "r" | "m")),
    }
}

/// The kind of what a font command encloses.
pub(super) fn font(name: &str) -> Option<Kind> {
    match name {
        "mathrm" | "mathit" | "mathsf" | "mathtt" | "mathbf" | "boldsymbol" | "bm" => Some(Kind::Upright),
        "text" | "textrm" | "textit" | "textbf" | "textnormal" | "mbox" => Some(Kind::Prose),
        "operatorname" => Some(Kind::Function),
        "mathbb" | "Bbb" => Some(Kind::Blackboard),
        _ => None,
    }
}

pub(super) fn keyword(word: &str) -> Option<Kind> {
    match word {
        "mod" | "modulo" => Some(Kind::Mod),
        "over" | "in" | "sur" => Some(Kind::Over),
        "given" | "sachant" => Some(Kind::Given),
        _ => None,
    }
}

pub(super) fn environment(name: &str) -> Option<Fence> {
    match name.trim_end_matches('*') {
        "equation" | "displaymath" | "math" | "align" | "aligned" | "gather" | "gathered" | "split"
        | "multline" | "eqnarray" | "flalign" => Some(Fence::Math),
        "matrix" | "pmatrix" | "bmatrix" | "Bmatrix" | "vmatrix" | "smallmatrix" | "array" => {
            Some(Fence::Matrix)
        }
        _ => None,
    }
}

/// The token of a command that takes nothing with it.
pub(super) fn command(name: &str) -> Option<(Kind, &str)> {
    let kind = match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Kind::Fraction,
        "binom" | "dbinom" | "tbinom" => Kind::Binomial,
        "over" => Kind::InfixFraction,
        "choose" => Kind::InfixBinomial,
        "sqrt" => Kind::Root,
        "overline" | "bar" => Kind::Overline,
        "sum" | "prod" => Kind::Series,
        "infty" => Kind::Infinity,
        "cdot" | "times" | "ast" | "cdotp" | "oplus" => Kind::Times,
        "div" => Kind::Slash,
        "equiv" => Kind::Equal,
        "ne" | "neq" => Kind::NotEqual,
        "coloneqq" | "coloneq" => Kind::Define,
        "pmod" => Kind::BracketedMod,
        "bmod" | "mod" => Kind::Mod,
        "%" => Kind::Percent,
        "circ" | "degree" => Kind::Degree,
        "top" | "intercal" => Kind::Transpose,
        "\\" | "cr" | "newline" => Kind::Break,
        "{" | "lbrace" => Kind::Open(Fence::Curly),
        "}" | "rbrace" => Kind::Close(Fence::Curly),
        "lbrack" => Kind::Open(Fence::Square),
        "rbrack" => Kind::Close(Fence::Square),
        "lvert" => Kind::Open(Fence::Bar),
        "rvert" => Kind::Close(Fence::Bar),
        "vert" => Kind::Bar,
        "(" | "[" => Kind::Open(Fence::Math),
        ")" => return Some((Kind::Close(Fence::Math), "(")),
        "]" => return Some((Kind::Close(Fence::Math), "[")),
        "sin" | "cos" | "tan" | "cot" | "sec" | "csc" | "sinh" | "cosh" | "tanh" | "coth" | "exp" | "log"
        | "ln" | "gcd" | "lcm" | "det" | "deg" | "ker" | "Re" | "Im" => Kind::Function,
        "ell" => Kind::Letter,
        "imath" => return Some((Kind::Letter, "i")),
        _ => {
            let letter = name.strip_prefix("var").filter(|&letter| letter != "pi").unwrap_or(name);
            return is_greek_name(letter).then_some((Kind::Letter, letter));
        }
    };
    Some((kind, name))
}

/// The token of one character, already in its plain form.
pub(super) fn sign(c: char) -> Option<Kind> {
    Some(match c {
        '{' => Kind::Open(Fence::Brace),
        '}' => Kind::Close(Fence::Brace),
        '(' => Kind::Open(Fence::Round),
        ')' => Kind::Close(Fence::Round),
        '[' => Kind::Open(Fence::Square),
        ']' => Kind::Close(Fence::Square),
        '|' => Kind::Bar,
        '+' => Kind::Plus,
        '-' => Kind::Minus,
        '*' => Kind::Times,
        '/' => Kind::Slash,
        '^' => Kind::Caret,
        '_' => Kind::Underscore,
        '!' => Kind::Bang,
        '.' => Kind::Point,
        ',' => Kind::Comma,
        '=' | '≡' => Kind::Equal,
        '≠' | '≢' => Kind::NotEqual,
        '&' => Kind::Ampersand,
        '√' => Kind::Root,
        '∞' => Kind::Infinity,
        '°' => Kind::Degree,
        _ => return None,
    })
}
