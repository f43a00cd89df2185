use super::*;
use crate::budget::{Budget, Canceller};
use crate::error::{Error, ErrorKind, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::ring::axioms::for_seeds;

struct Sample;

impl Names for Sample {
    fn meaning(&self, name: &str) -> Meaning {
        match name {
            "n" | "L" | "uv" => Meaning::Value,
            "P" => Meaning::Callable,
            "K" => Meaning::Structure,
            "f" | "sin" | "sqrt" | "log" => Meaning::Function,
            "factor" | "factorial" | "length" | "gcd" => Meaning::Operator { takes_structures: false },
            "invariants" => Meaning::Operator { takes_structures: true },
            _ => Meaning::Unknown,
        }
    }

    fn suggest(&self, name: &str) -> Option<Name> {
        (name == "factr").then(|| "factor".into())
    }
}

pub(crate) fn read(source: &str, syntax: Syntax) -> Result<Statement> {
    parse_statement(source, &mut 0, syntax, &Sample, Budget::UNLIMITED).unwrap()
}

pub(crate) fn expr(source: &str) -> Expr {
    read(source, Syntax::Math).unwrap_or_else(|error| panic!("{source}: {error}")).expr
}

fn failure(source: &str) -> Error {
    read(source, Syntax::Math).expect_err(source)
}

/// The tree in prefix notation.
pub(crate) fn shape(expr: &Expr) -> String {
    fn write(graph: &Graph, id: Id) -> String {
        let head = match graph.node(id) {
            Node::Number(n) if n.as_integer().is_some() => return n.numerator().to_string(),
            Node::Number(n) => return format!("{}/{}", n.numerator(), n.denominator()),
            Node::Symbol(name) | Node::Decimal(name) => return name.to_string(),
            Node::Call(name, _) => name,
            Node::Add(_) => "+",
            Node::Mul(_) => "*",
            Node::Neg(_) => "-",
            Node::Div(..) => "/",
            Node::Pow(..) => "^",
            Node::List(_) => "list",
            Node::Index(..) => "index",
            Node::Adjoin(..) => "adjoin",
            Node::Equal(_) => "=",
            Node::NotEqual(..) => "!=",
            Node::Given(..) => "given",
            Node::Over(..) => "over",
            Node::Mod(..) => "mod",
        };
        let children: String =
            graph.children(id).iter().map(|&id| format!(" {}", write(graph, id))).collect();
        format!("({head}{children})")
    }
    write(expr.graph(), expr.root())
}

fn assert_shapes(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(shape(&expr(source)), *expected, "{source}");
    }
}

#[test]
fn operators_bind_by_their_precedence() {
    assert_shapes(&[
        ("a - b + (c + d)", "(+ a (- b) (+ c d))"),
        ("a*b/c*d", "(* (/ (* a b) c) d)"),
        ("-2^-3^2*x", "(* (- (^ 2 (- (^ 3 2)))) x)"),
        ("2^3!", "(^ 2 (factorial 3))"),
        ("x!=y", "(!= x y)"),
        ("3!==6", "(= (factorial 3) 6)"),
        ("a = b == c given a != 0, b = 1 over GF(2)", "(over (given (= a b c) (!= a 0) (= b 1)) (GF 2))"),
        ("x^5 mod x^2 + 1 in K", "(over (mod (^ x 5) (+ (^ x 2) 1)) K)"),
        ("a ≡ P (mod n)", "(mod (= a P) n)"),
        ("[[], f(x mod 2, y = 1)][1]", "(index (list (list) (f (mod x 2) (= y 1))) 1)"),
    ]);
}

#[test]
fn neighbours_multiply_unless_one_is_called() {
    assert_shapes(&[
        ("2x^2y", "(* 2 (^ x 2) y)"),
        ("5^(2^3)(-2)", "(* (^ 5 (^ 2 3)) (- 2))"),
        ("n(n+1) + P(2) + f(x) + f x", "(+ (* n (+ n 1)) (P 2) (f x) (* f x))"),
        ("x_1(a+b) alpha(2) pi(3)", "(* x_1 (+ a b) alpha 2 pi 3)"),
        ("length*width", "(* length width)"),
        ("pgcd(ln(2), 1)", "(gcd (log 2) 1)"),
        ("2ab^2 + a + b", "(+ (* 2 a (^ b 2)) a b)"),
        ("ab(a + b)", "(* a b (+ a b))"),
        ("uv + u + v + pi + p + i + au + ax", "(+ uv u v pi p i au ax)"),
    ]);
}

#[test]
fn numbers_are_exact() {
    assert_shapes(&[
        ("[0.50, .5, 2., 5.1e-2, 1E3, 007]", "(list 1/2 1/2 2 51/1000 1000 7)"),
        ("2e+x - 2e", "(+ (* 2 e) x (- (* 2 e)))"),
        ("1.5e-99999999999999999999", "(* 3/2 (^ 10 (- 99999999999999999999)))"),
    ]);
}

#[test]
fn typeset_input_reads_as_its_plain_form() {
    for (typeset, plain) in [
        ("x**2 − 3·x² + 4×x⁻¹÷2", "x^2 - 3*x^2 + 4*x^-1/2"),
        ("2πr + α₁β + x₁₂y + ϕ_n", "2*pi*r + alpha_1*beta + x_12*y + phi_n"),
        ("√2x + ∛(x+1)² + √-1", "sqrt(2)*x + ∛(x+1)^2 + sqrt(-1)"),
        ("\u{feff}（１２．５ｘ＋𝑦）\u{a0}≠ ½", "(12.5x+y) != 1/2"),
        ("x²ⁿ⁺¹ + e\u{301}", "x^(2n+1) + é"),
        ("[𝔽₉[x], 𝔽_p, ℚ(i), ℤ ⊕ ℤ]", "[GF(9)[x], GF(p), QQ(i), ZZ*ZZ]"),
    ] {
        assert_eq!(shape(&expr(typeset)), shape(&expr(plain)));
    }
}

#[test]
fn rings_are_read_where_they_are_meant() {
    assert_shapes(&[
        ("Z/2 + Q + R[x]", "(+ (/ Z 2) Q (index RR x))"),
        ("C over Q(i)", "(over C (adjoin QQ i))"),
        ("invariants(Z/15 × Z/21 × Z)", "(invariants (* (/ ZZ 15) (/ ZZ 21) ZZ))"),
        ("[Z/12Z, ZZ/nZZ, Z/pZ, ℤ/2^5ℤ]", "(list (/ ZZ 12) (/ ZZ n) (/ ZZ p) (/ ZZ (^ 2 5)))"),
        ("ZZ*ZZ/[[2]]", "(/ (* ZZ ZZ) (list (list 2)))"),
        ("x over Z/7[x]", "(over x (index (/ ZZ 7) x))"),
        ("[Z/7Z[x], ZZ/n[x], ZZ/L[1]]", "(list (index (/ ZZ 7) x) (index (/ ZZ n) x) (/ ZZ (index L 1)))"),
        ("GF(5)(t)[y]/(y - t)", "(/ (index (adjoin (GF 5) t) y) (+ y (- t)))"),
        ("[K(t), QQ[x](t), L[1](t)]", "(list (adjoin K t) (adjoin (index QQ x) t) (* (index L 1) t))"),
        ("1 over Q[Z]/(Z^2)", "(over 1 (/ (index QQ Z) (^ Z 2)))"),
    ]);
}

#[test]
fn doubtful_input_earns_a_note() {
    let notes = |source| read(source, Syntax::Math).unwrap().notes;
    assert_eq!(notes("1/2x"), ["1/2x was read as (1/2)*x; to divide by both, write /(2x)"]);
    assert_eq!(notes("ab + 2ab = a + b"), ["ab was read as a*b"]);
    assert_eq!(notes("2ab + a"), ["ab was read as one variable; for a product, write a*b"]);
    assert_eq!(notes("sqrt2"), ["sqrt2 was read as one variable; for the function, write sqrt(2)"]);
    assert!(notes("rate*t + 1/2*x(x + 1) + x1").is_empty());
}

#[test]
fn errors_name_their_cause_and_point_at_it() {
    for (source, message, culprit) in [
        ("(3-9)(5-15", "this `(` is never closed", "("),
        ("x +", "an expression is missing after `+`", "+"),
        ("12 3", "an operator is missing between `12` and `3`", "12 3"),
        ("0,5*x", "a decimal is written with a point, not a comma", ","),
        ("1 + factr(x)", "unknown function factr; did you mean factor?", "factr"),
        ("2sin x", "sin needs its argument in parentheses", "sin"),
        ("sin^2(x)", "sin needs its argument in parentheses", "sin"),
        ("factor x^2-1", "factor needs its argument in parentheses", "factor"),
        ("n!!", "`!!` is ambiguous", "!!"),
        ("[1)", "`[` is closed by `)`", ")"),
        ("1)", "this `)` closes no bracket", ")"),
        ("area(r) := r^2", "a definition takes no parameters", "area(r)"),
        ("ZZ := 1", "ZZ is reserved and cannot be defined", "ZZ"),
        ("in := 1", "in is reserved and cannot be defined", "in"),
        ("é + ?a", "unexpected character `?` (U+003F)", "?a"),
        ("7 mod 5 = 2", "a comparison cannot follow `over`, `in` or `mod`", "="),
    ] {
        let error = failure(source);
        assert_eq!((error.kind(), error.message()), (ErrorKind::Syntax, message));
        assert_eq!(&source[error.span().unwrap()], culprit);
    }
}

#[test]
fn strict_syntax_neither_multiplies_nor_splits() {
    for source in ["2x", "a(b + c)", "(a)(b)"] {
        assert!(read(source, Syntax::Strict).unwrap_err().hint().unwrap().contains("strict"));
    }
    assert_eq!(shape(&read("ab + a + b", Syntax::Strict).unwrap().expr), "(+ ab a b)");
    assert_eq!("strict".parse(), Ok(Syntax::Strict));
    assert_eq!("latex".parse(), Ok(Syntax::Latex));
}

#[test]
fn patterns_have_wildcards() {
    let pattern = |text| parse_pattern(text, &Sample, Budget::UNLIMITED);
    assert_eq!(shape(&pattern("sin(?x)^2 + ?rest # why").unwrap()), "(+ (^ (sin ?x) 2) ?rest)");
    assert!(["2?a", "?a; ?b", ""].into_iter().all(|text| pattern(text).is_err()));
}

#[test]
fn a_script_is_read_past_its_errors() {
    let source = "\u{feff}# (\r\nM := [1, # one\r\n 2];; 1 $ (2;\n3)\rx + y # end\n\n";
    let mut position = 0;
    let mut next = || parse_statement(source, &mut position, Syntax::Math, &Sample, Budget::UNLIMITED);
    let first = next().unwrap().unwrap();
    assert_eq!((first.target.as_deref(), first.silent), (Some("M"), true));
    assert!(next().unwrap().is_err());
    let last = next().unwrap().unwrap();
    assert_eq!((&source[last.span], last.silent), ("x + y", false));
    assert_eq!(&source[last.expr.graph().span(last.expr.root()).unwrap()], "x + y");
    assert!(next().is_none());
    assert_eq!([source, "1)", "f([1] # )"].map(|text| open_brackets(text, 0)), [0, 0, 1]);
}

#[test]
fn depth_and_length_are_bounded_by_limits_not_by_the_stack() {
    for (open, close) in [("(", ")"), ("f(", ")"), ("[", "]"), ("-", ""), ("2^", ""), ("√", ""), ("ZZ/", "")]
    {
        let nest = |depth| format!("{}x{}", open.repeat(depth), close.repeat(depth));
        assert!(read(&nest(20_000), Syntax::Math).is_ok());
        assert_eq!(failure(&nest(50_001)).kind(), ErrorKind::Limit);
    }
    let long = "x + ".repeat(200_000) + "1";
    assert!(matches!(expr(&long).node(), Node::Add(terms) if terms.len() == 200_001));
    let small = Budget::start(None, 1 << 20, Canceller::default());
    let refused = parse_statement(&long, &mut 0, Syntax::Math, &Sample, &small).unwrap();
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn any_text_gives_statements_or_errors_with_spans() {
    let pieces: Vec<&str> = "Z|ZZ|Z/|ℤ|/|a|b|ab|ａｂ|pZ|é|\u{301}|𝔽|₉|ₙ|_|α|²|⁻|ⁿ|½|√|(|)|[|]|1|.|e|-|^|!|=|:=|,|;|\n| |#|?|sin| mod | over | given "
        .split('|')
        .collect();
    for_seeds(20_000, |random| {
        let source: String =
            (0..random.below(12)).map(|_| pieces[random.below(pieces.len() as u64) as usize]).collect();
        let (mut position, mut before) = (0, 0);
        while let Some(result) =
            parse_statement(&source, &mut position, Syntax::Math, &Sample, Budget::UNLIMITED)
        {
            let span = result.map_or_else(|error| error.span().unwrap(), |statement| statement.span);
            assert!(before < position && !source[span].is_empty(), "{source}");
            before = position;
        }
        Ok(())
    });
}
