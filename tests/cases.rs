//! Runs every `tests/cases/*.cases` through the library.
//!
//! One case a line; `@strict ` or `@latex ` in front picks the syntax; `#` starts a comment line.
//!
//! ```text
//! INPUT  =>  TEXT    this form, up to the order of terms and factors (exactly, if it has no letter)
//! INPUT  ~>  TEXT    the same value, and no larger
//! INPUT  !>  KIND    an error of this kind
//! ```

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::time::Duration;

use bezout::{Answer, Engine, Settings, Syntax, Truth};
use num_rational::BigRational;
use num_traits::{One, Zero};

#[test]
fn every_case_holds() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let mut files: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "cases"));
    files.sort();
    let (mut count, mut failures) = (0, Vec::new());
    for path in files {
        let (name, text) = (path.file_name().unwrap().display(), fs::read_to_string(&path).unwrap());
        for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| is_case(line)) {
            count += 1;
            failures
                .extend(check(line).err().map(|why| format!("{name}:{number}: {line:.200}\n    {why:.200}")));
        }
    }
    assert!(count > 0, "no case was found");
    assert!(failures.is_empty(), "{} of {count} cases fail:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn the_relations_tell_right_from_wrong() {
    for case in ["x + y  =>  y + x", "x/2  =>  x/2", "factor(x^2 - 1)  =>  (1 + x)*(x - 1)", "2x  ~>  x + x"]
    {
        assert_eq!(check(case), Ok(()), "{case}");
    }
    for case in [
        "x - y  =>  y - x",
        "2x  =>  x + x",
        "1/2  =>  2/4",
        "[x, y]  =>  [y, x]",
        "x^2 - 1  =>  (x - 1)*(x + 1)",
        "(x + 1)^3  ~>  (x + 1)^3",
        "x  ~>  y",
        "1/0  !>  syntax",
        "1  !>  domain",
        "no relation",
    ] {
        assert!(check(case).is_err(), "{case}");
    }
}

fn is_case(line: &str) -> bool {
    !line.trim().is_empty() && !line.starts_with('#')
}

fn engine(syntax: Syntax) -> Engine {
    Engine::new(Settings::default().syntax(syntax).timeout(Duration::from_secs(20)))
}

fn check(line: &str) -> Result<(), String> {
    let (syntax, line) =
        line.strip_prefix('@').and_then(|rest| rest.split_once(' ')).unwrap_or(("math", line));
    let syntax = syntax.parse().map_err(|error| format!("{error}"))?;
    let at =
        [" => ", " ~> ", " !> "].iter().filter_map(|sign| line.rfind(sign)).max().ok_or("no relation")?;
    let (input, relation, expected) = (line[..at].trim(), &line[at + 1..at + 3], line[at + 4..].trim());
    let answer = match engine(syntax).evaluate(input) {
        Err(error) if relation == "!>" && error.kind().to_string() == expected => return Ok(()),
        Err(error) => return Err(format!("got the {} error: {error}", error.kind())),
        Ok(answer) => answer,
    };
    let got = answer.text();
    let holds = match relation {
        "!>" => false,
        _ if tokens(got) == tokens(expected) => true,
        "=>" => {
            expected.contains(|c: char| c.is_ascii_alphabetic())
                && shape(got).is_some_and(|got| Some(got) == shape(expected))
        }
        _ => {
            size(got) <= size(expected) && is_true(&mut engine(Syntax::Math), &format!("{got} = {expected}"))
        }
    };
    match holds {
        false => Err(format!("got {got}")),
        true if !parses_back(input, &answer, syntax) => Err(format!("{got} does not parse back")),
        true => Ok(()),
    }
}

fn is_true(engine: &mut Engine, claim: &str) -> bool {
    engine.evaluate(claim).is_ok_and(|answer| answer.truth() == Some(Truth::True))
}

/// Whether the text of an exact scalar, read in the ring that the value remembers, equals that value.
fn parses_back(input: &str, answer: &Answer, syntax: Syntax) -> bool {
    let text = answer.text();
    if answer.truth().is_some()
        || text.contains(['[', '.'])
        || matches!(text, "" | "none" | "infinity" | "unknown")
    {
        return true;
    }
    let (earlier, last) = (&input[..answer.span().start], &input[answer.span()]);
    // A variable whose name has since been defined cannot be typed.
    if tokens(text).iter().any(|name| earlier.contains(&format!("{name} := {name}"))) {
        return true;
    }
    let (name, text) =
        if syntax == Syntax::Latex { (r"\Omega_0", &*answer.latex()) } else { ("the_result", text) };
    is_true(&mut engine(syntax), &format!("{earlier}{name} := {last}; {name} = ({text})"))
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Words, numbers and single signs.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let word = text.find(|c| !is_word(c)).unwrap_or(text.len());
        let (token, rest) = text.split_at(word.max(first.len_utf8()));
        tokens.extend((!first.is_whitespace()).then_some(token));
        text = rest;
    }
    tokens
}

/// The number of operands and operators.
fn size(text: &str) -> usize {
    tokens(text).iter().filter(|token| !"()[],".contains(**token)).count()
}

/// A rational coefficient, and the exponents of the other factors.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Term(BigRational, BTreeMap<Factor, i64>);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Factor {
    Name(String),
    /// Sorted terms.
    Sum(Vec<Term>),
    /// A call, a list, a power or `mod`, whose parts keep their order.
    Ordered(String, Vec<Vec<Term>>),
}

impl From<Factor> for Term {
    fn from(factor: Factor) -> Self {
        Self(BigRational::one(), BTreeMap::from([(factor, 1)]))
    }
}

/// What is left of an expression once the order of terms and factors is forgotten.
///
/// It has a parser of its own, so that the engine is not the judge of its own forms.
fn shape(text: &str) -> Option<Vec<Term>> {
    let mut reader = Reader(tokens(text).into_iter().peekable());
    reader.sum().filter(|_| reader.0.next().is_none())
}

struct Reader<'a>(std::iter::Peekable<std::vec::IntoIter<&'a str>>);

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.next_if_eq(&token).is_some()
    }

    fn sum(&mut self) -> Option<Vec<Term>> {
        let mut terms = vec![self.product()?];
        // A minus sign is left for the next product, as its own.
        while self.eat("+") || self.0.peek() == Some(&"-") {
            terms.push(self.product()?);
        }
        terms.sort();
        if self.eat("mod") {
            terms = vec![Factor::Ordered("mod".into(), vec![terms, self.sum()?]).into()];
        }
        Some(terms)
    }

    fn product(&mut self) -> Option<Term> {
        let Term(mut coefficient, mut factors) = self.power()?;
        while let Some(sign) = self.0.next_if(|token| matches!(*token, "*" | "/")) {
            let (Term(number, more), exponent) = (self.power()?, if sign == "*" { 1 } else { -1 });
            coefficient *= (sign == "*" || !number.is_zero()).then(|| number.pow(exponent))?;
            for (factor, power) in more {
                *factors.entry(factor).or_default() += i64::from(exponent) * power;
            }
        }
        Some(Term(coefficient, factors))
    }

    fn power(&mut self) -> Option<Term> {
        if self.eat("-") {
            return self.power().map(|Term(coefficient, factors)| Term(-coefficient, factors));
        }
        let base = self.atom()?;
        if !self.eat("^") {
            return Some(base);
        }
        Some(Factor::Ordered("^".into(), vec![vec![base], vec![self.power()?]]).into())
    }

    fn atom(&mut self) -> Option<Term> {
        let factor = match self.0.next()? {
            "(" => match self.sum().filter(|_| self.eat(")"))? {
                mut terms if terms.len() == 1 => return terms.pop(),
                terms => Factor::Sum(terms),
            },
            "[" => Factor::Ordered("list".into(), self.items("]")?),
            word if !word.starts_with(is_word) => return None,
            word if word.starts_with(|c: char| c.is_ascii_digit()) => {
                return Some(Term(word.parse().ok()?, BTreeMap::new()));
            }
            name if self.eat("(") => Factor::Ordered(name.into(), self.items(")")?),
            name => Factor::Name(name.into()),
        };
        Some(factor.into())
    }

    fn items(&mut self, close: &str) -> Option<Vec<Vec<Term>>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return None;
            }
            items.push(self.sum()?);
        }
        Some(items)
    }
}
