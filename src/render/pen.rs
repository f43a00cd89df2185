//! The marks of a formula, each written in LaTeX or in MathML.

use std::mem::take;

use super::document::Format;
use super::escape::escape;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::syntax::output::Output;
use crate::syntax::{Language, greek_letter, is_greek_name};

/// A longer number may be broken between groups of digits.
const LONGEST_WHOLE_NUMBER: usize = 40;
const DIGIT_GROUP: usize = 10;

/// One mark in LaTeX, and the same in MathML.
pub(super) type Mark<'a> = [&'a str; 2];

pub(super) struct Pen<'a> {
    pub(super) out: Output<'a>,
    pub(super) format: Format,
    /// What lets a line end here, if the formula is long enough to need it.
    pub(super) line_break: &'a str,
    /// How many fractions, scripts and growing brackets are open. No line ends inside one.
    pub(super) depth: usize,
    /// Whether the next minus sign is a sum's operator, and so is spaced.
    subtracts: bool,
    /// Whether the next minus sign has been written already, before a fraction bar.
    sign_is_written: bool,
}

/// `x_1` and `x1` are both `x` with the subscript `1`.
fn split_subscript(name: &str) -> (&str, &str) {
    match name.split_once('_') {
        Some((stem, subscript)) if !subscript.is_empty() => (stem, subscript),
        _ => name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len()),
    }
}

/// Whether a name is set as upright letters, which must not touch their neighbours in a product.
pub(super) fn is_word(name: &str) -> bool {
    let stem = split_subscript(name).0;
    stem.chars().nth(1).is_some() && !is_greek_name(stem)
}

impl<'a> Pen<'a> {
    pub(super) fn new(format: Format, language: Language, budget: &'a Budget) -> Self {
        let out = Output::new(language, budget);
        Self { out, format, line_break: "", depth: 0, subtracts: false, sign_is_written: false }
    }

    pub(super) fn is_mathml(&self) -> bool {
        self.format == Format::Html
    }

    pub(super) fn put(&mut self, mark: Mark<'_>) {
        self.out.push(mark[usize::from(self.is_mathml())]);
    }

    pub(super) fn allow_break(&mut self) {
        if self.depth == 0 {
            self.out.push(self.line_break);
        }
    }

    /// An operator or a relation, after which LaTeX breaks lines unasked.
    pub(super) fn sign(&mut self, [latex, sign]: Mark<'_>) {
        if self.is_mathml() {
            self.out.text.extend(["<mo form=\"infix\">", sign, "</mo>"]);
            self.allow_break();
        } else {
            self.out.push(latex);
        }
    }

    pub(super) fn comma(&mut self) {
        self.put([", ", "<mo>,</mo>"]);
        self.allow_break();
    }

    /// A bracket that does not grow.
    pub(super) fn bracket(&mut self, [latex, bracket]: Mark<'_>) {
        self.put([latex, &format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{bracket}</mo>")]);
    }

    /// What stands before a later term of a sum. A signed term's own sign serves as the operator.
    pub(super) fn join_term(&mut self, is_signed: bool) {
        self.subtracts = is_signed;
        if !is_signed {
            self.sign([" + ", "+"]);
        }
    }

    pub(super) fn minus(&mut self) {
        if take(&mut self.sign_is_written) {
        } else if take(&mut self.subtracts) {
            self.sign([" - ", "−"]);
        } else {
            self.put(["-", "<mo form=\"prefix\">−</mo>"]);
        }
    }

    /// Writes now the minus sign that the coming operand begins with.
    pub(super) fn early_minus(&mut self) {
        self.minus();
        self.sign_is_written = true;
    }

    pub(super) fn integer(&mut self, n: &Int) -> Result<()> {
        let start = self.out.text.len();
        self.out.integer(n)?;
        if self.is_mathml() || !self.line_break.is_empty() {
            let digits = self.out.text.split_off(start);
            self.digits(&digits);
        }
        Ok(())
    }

    pub(super) fn digits(&mut self, mut digits: &str) {
        let size = if digits.len() > LONGEST_WHOLE_NUMBER { DIGIT_GROUP } else { LONGEST_WHOLE_NUMBER };
        loop {
            let (group, rest) = digits.split_at_checked(size).unwrap_or((digits, ""));
            self.put([group, &format!("<mn>{group}</mn>")]);
            if rest.is_empty() {
                return;
            }
            self.allow_break();
            digits = rest;
        }
    }

    /// Prose inside a formula.
    pub(super) fn words(&mut self, words: &str) {
        let mathml = escape(&words.replace(' ', "\u{a0}"), Format::Html);
        self.put([
            &format!(r"\text{{{}}}", escape(words, Format::Latex)),
            &format!("<mtext>{mathml}</mtext>"),
        ]);
    }

    pub(super) fn symbol(&mut self, name: &str) {
        match name {
            "ZZ" => self.put([r"\mathbb{Z}", "<mi>ℤ</mi>"]),
            "QQ" => self.put([r"\mathbb{Q}", "<mi>ℚ</mi>"]),
            "RR" => self.put([r"\mathbb{R}", "<mi>ℝ</mi>"]),
            "CC" => self.put([r"\mathbb{C}", "<mi>ℂ</mi>"]),
            "infinity" => self.put([r"\infty", "<mi>∞</mi>"]),
            "true" | "false" | "unknown" | "none" => self.words(self.out.language.word(name)),
            _ if name.len() == 2 && name.ends_with('\'') => {
                self.part(&name[..1]);
                self.put(["'", "<mo lspace=\"0\" rspace=\"0\">′</mo>"]);
            }
            _ => match split_subscript(name) {
                (stem, "") => self.part(stem),
                (stem, subscript) => {
                    self.put(["", "<msub>"]);
                    self.part(stem);
                    self.put(["_{", ""]);
                    self.part(subscript);
                    self.put(["}", "</msub>"]);
                }
            },
        }
    }

    fn part(&mut self, part: &str) {
        if part.bytes().all(|digit| digit.is_ascii_digit()) {
            self.put([part, &format!("<mn>{part}</mn>")]);
        } else if let Some(letter) = greek_letter(part) {
            let variant = if letter.is_uppercase() { " mathvariant=\"normal\"" } else { "" };
            self.put([&format!(r"\{part}"), &format!("<mi{variant}>{letter}</mi>")]);
        } else if part.len() == 1 && part != "_" {
            self.put([part, &format!("<mi>{}</mi>", escape(part, Format::Html))]);
        } else {
            self.word(r"\mathrm", part);
        }
    }

    fn word(&mut self, command: &str, word: &str) {
        // Accented letters exist in text mode only.
        let command = if word.is_ascii() { command } else { r"\text" };
        let latex = format!("{command}{{{}}}", escape(word, Format::Latex));
        self.put([&latex, &format!("<mi>{}</mi>", escape(word, Format::Html))]);
    }

    pub(super) fn function(&mut self, name: &str) {
        match self.out.language.function(name) {
            name @ ("sin" | "cos" | "tan" | "exp" | "log" | "gcd" | "det") => {
                self.put([&format!(r"\{name}"), &format!("<mi>{name}</mi>")]);
            }
            "degree" => self.put([r"\deg", "<mi>deg</mi>"]),
            "kernel" => self.put([r"\ker", "<mi>ker</mi>"]),
            "totient" => self.put([r"\varphi", "<mi>φ</mi>"]),
            "moebius" => self.symbol("mu"),
            "re" => self.word(r"\operatorname", "Re"),
            "im" => self.word(r"\operatorname", "Im"),
            name if is_word(name) => self.word(r"\operatorname", name),
            name => self.symbol(name),
        }
    }
}
