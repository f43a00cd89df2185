//! A scheme as a function of floating-point numbers, in Rust, C or Python.

use indexmap::IndexMap;
use num_traits::ToPrimitive;
use rustc_hash::FxHashSet;

use super::program::Operation;
use super::search::Scheme;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::Name;
use crate::num::Rational;

/// A longer expression gets a name, which keeps lines short and brackets shallow.
const LONGEST_INLINED: usize = 44;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Rust,
    C,
    Python,
}

impl Target {
    /// The keywords, and the names that the code itself or its header uses.
    fn reserved(self) -> &'static str {
        match self {
            Self::Rust => {
                "Self None Some Ok Err abstract as async await become box break const continue crate do dyn else enum \
                 extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
                 return self static struct super trait true try type typeof unsafe unsized use virtual where while yield"
            }
            Self::C => {
                "alignas alignof asm auto bool break case char const constexpr continue default do double else enum \
                 extern false float for goto if inline int long nullptr register restrict return short signed sizeof \
                 static static_assert struct switch thread_local true typedef typeof typeof_unqual union unsigned void \
                 volatile while cbrt cos exp fabs log pow sin sqrt tan out I INFINITY NAN NULL linux unix i386 \
                 math_errhandling MAXFLOAT"
            }
            Self::Python => {
                "False None True and as assert async await break class continue def del elif else except finally for \
                 from global if import in is lambda nonlocal not or pass raise return try while with yield math"
            }
        }
    }

    fn is_reserved(self, name: &str) -> bool {
        let is_macro =
            self == Self::C && ["M_", "FP_", "HUGE_", "MATH_"].iter().any(|prefix| name.starts_with(prefix));
        (is_macro && !name.ends_with('_'))
            || self.reserved().split_ascii_whitespace().any(|word| word == name)
    }

    fn function(self, name: &str) -> Result<String> {
        let name = match (self, name) {
            (Self::Rust, "log") => "ln",
            (Self::Rust, "pow") => "powf",
            (Self::C | Self::Python, "abs") => "fabs",
            (_, "sin" | "cos" | "tan" | "exp" | "log" | "sqrt" | "cbrt" | "abs" | "pow") => name,
            _ => return Err(Error::unsupported(format!("code for the function {name}"))),
        };
        Ok([["f64::", "", "math."][self as usize], name].concat())
    }
}

/// How tightly some code binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Sum,
    Product,
    Signed,
    Atom,
}

/// Hands out identifiers that are valid and distinct.
struct Identifiers {
    target: Target,
    taken: FxHashSet<String>,
}

impl Identifiers {
    fn fresh(&mut self, wanted: &str) -> String {
        let spell = |c: char| {
            if c.is_ascii_alphanumeric() || c == '_' { c.into() } else { format!("u{:x}", u32::from(c)) }
        };
        let mut name: String = wanted.chars().map(spell).collect();
        if name.starts_with('_') {
            name.insert(0, 'v');
        }
        while self.target.is_reserved(&name) || !self.taken.insert(name.clone()) {
            name.push('_');
        }
        name
    }
}

/// The nearest double, written so that it is read as one.
fn literal(n: &Rational) -> Result<String> {
    let nearest = n.to_big().to_f64().filter(|x| x.is_finite() && (*x != 0.0 || n.is_zero()));
    nearest
        .map(|x| format!("{x:?}"))
        .ok_or_else(|| Error::limit("a number lies outside the range of a double"))
}

/// The source of a function `f` of `variables`. It returns an array if `is_list`.
pub(crate) fn function(
    scheme: &Scheme,
    variables: &[Name],
    is_list: bool,
    target: Target,
    budget: &Budget,
) -> Result<String> {
    let program = &scheme.program;
    let mut identifiers = Identifiers { target, taken: FxHashSet::default() };
    let mut parameters: IndexMap<&Name, (String, bool)> =
        variables.iter().map(|name| (name, (identifiers.fresh(name), false))).collect();
    let mut uses = vec![0; program.instructions.len()];
    program
        .instructions
        .iter()
        .flat_map(|(_, operands)| operands)
        .chain(&program.results)
        .for_each(|&k| uses[k] += 1);

    let (mut texts, mut bindings) = (Vec::<(String, Level)>::new(), Vec::new());
    for (k, (operation, operands)) in program.instructions.iter().enumerate() {
        budget.poll_at(k)?;
        let operand = |place: usize, least: Level| match &texts[operands[place]] {
            (text, level) if *level < least => format!("({text})"),
            (text, _) => text.clone(),
        };
        let call = |name: &str| -> Result<_> {
            let arguments: Vec<String> =
                (0..operands.len()).map(|place| operand(place, Level::Sum)).collect();
            Ok((format!("{}({})", target.function(name)?, arguments.join(", ")), Level::Atom))
        };
        // Floating-point arithmetic commutes, so the operand that would need brackets may go first.
        let commuted = |level| usize::from(texts[operands[1]].1 == level && texts[operands[0]].1 != level);
        let infix = |first: usize, sign: &str, level, tighter| {
            (format!("{} {sign} {}", operand(first, level), operand(1 - first, tighter)), level)
        };
        let (text, level) = match operation {
            Operation::Number(n) => (literal(n)?, if n.is_negative() { Level::Signed } else { Level::Atom }),
            Operation::Symbol(name) => match (parameters.get_mut(name), name.as_str()) {
                (Some((identifier, is_used)), _) => {
                    *is_used = true;
                    (identifier.clone(), Level::Atom)
                }
                (None, "pi") => (
                    ["std::f64::consts::PI", "3.141592653589793", "math.pi"][target as usize].into(),
                    Level::Atom,
                ),
                (None, _) => {
                    return Err(Error::unsupported(format!(
                        "code computes with real numbers, which {name} is not"
                    )));
                }
            },
            Operation::Add => infix(commuted(Level::Sum), "+", Level::Sum, Level::Product),
            Operation::Subtract => infix(0, "-", Level::Sum, Level::Product),
            Operation::Multiply => infix(commuted(Level::Product), "*", Level::Product, Level::Signed),
            Operation::Divide => infix(0, "/", Level::Product, Level::Signed),
            Operation::Negate => (format!("-{}", operand(0, Level::Atom)), Level::Signed),
            Operation::Raise => call("pow")?,
            Operation::Call(name) => call(name)?,
        };
        let is_long = text.len() > LONGEST_INLINED && !program.results.contains(&k);
        if !operands.is_empty() && (uses[k] > 1 || is_long) {
            let name = identifiers.fresh(&format!("t{}", bindings.len()));
            texts.push((name.clone(), Level::Atom));
            bindings.push((name, text));
        } else {
            texts.push((text, level));
        }
    }
    let results = program.results.iter().map(|&k| texts[k].0.as_str()).collect();
    let body = Body { parameters: parameters.into_values().collect(), bindings, results, is_list };
    let lines = match target {
        Target::Rust => body.rust(),
        Target::C => body.c(),
        Target::Python => body.python(),
    };
    Ok(lines.join("\n"))
}

struct Body<'a> {
    /// Each with whether it is used.
    parameters: Vec<(String, bool)>,
    bindings: Vec<(String, String)>,
    results: Vec<&'a str>,
    is_list: bool,
}

impl Body<'_> {
    fn declared(&self, declare: impl Fn(&str, bool) -> String) -> Vec<String> {
        self.parameters.iter().map(|(name, is_used)| declare(name, *is_used)).collect()
    }

    /// The lines of the result, after `keyword`.
    fn returned(&self, keyword: &str) -> Vec<String> {
        if !self.is_list {
            return vec![format!("    {keyword}{}", self.results.concat())];
        }
        let items = self.results.iter().map(|result| format!("        {result},"));
        [format!("    {keyword}[")].into_iter().chain(items).chain(["    ]".into()]).collect()
    }

    fn rust(&self) -> Vec<String> {
        let is_unusual = |(name, _): &(String, bool)| {
            name.contains(|c: char| c.is_ascii_uppercase()) || name.contains("__")
        };
        let mut lines =
            Vec::from_iter(self.parameters.iter().any(is_unusual).then(|| "#[allow(non_snake_case)]".into()));
        let parameters =
            self.declared(|name, is_used| format!("{}{name}: f64", if is_used { "" } else { "_" }));
        let result = if self.is_list { format!("[f64; {}]", self.results.len()) } else { "f64".into() };
        lines.push(format!("pub fn f({}) -> {result} {{", parameters.join(", ")));
        lines.extend(self.bindings.iter().map(|(name, value)| format!("    let {name} = {value};")));
        [lines, self.returned(""), vec!["}".into()]].concat()
    }

    fn c(&self) -> Vec<String> {
        let mut parameters = self.declared(|name, _| format!("double {name}"));
        parameters.extend(self.is_list.then(|| format!("double out[{}]", self.results.len())));
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        let result = if self.is_list { "void" } else { "double" };
        let mut lines =
            vec!["#include <math.h>".into(), String::new(), format!("{result} f({parameters}) {{")];
        lines.extend(
            self.parameters
                .iter()
                .filter(|(_, is_used)| !is_used)
                .map(|(name, _)| format!("    (void){name};")),
        );
        lines.extend(self.bindings.iter().map(|(name, value)| format!("    const double {name} = {value};")));
        for (k, result) in self.results.iter().enumerate() {
            lines.push(if self.is_list {
                format!("    out[{k}] = {result};")
            } else {
                format!("    return {result};")
            });
        }
        lines.push("}".into());
        lines
    }

    fn python(&self) -> Vec<String> {
        let mut lines = vec![format!("def f({}):", self.declared(|name, _| name.into()).join(", "))];
        lines.extend(self.bindings.iter().map(|(name, value)| format!("    {name} = {value}")));
        lines.extend(self.returned("return "));
        if lines.iter().any(|line| line.contains("math.")) {
            lines.insert(0, "import math\n\n".into());
        }
        lines
    }
}
