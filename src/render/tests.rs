use super::escape::escape;
use super::formula::Medium;
use super::picture::picture;
use super::step::steps;
use super::*;
use crate::budget::Budget;
use crate::error::ErrorKind;
use crate::expr::{Expr, Graph, Id, Node};
use crate::num::{Int, Random, Rational};
use crate::ring::axioms::for_seeds;
use crate::syntax::tests::{expr, read, shape};
use crate::syntax::{Language, Syntax, print};

const BUDGET: &Budget = Budget::UNLIMITED;

fn latex(expr: &Expr) -> String {
    super::latex(expr, Language::English)
}

#[test]
fn text_is_printed_as_it_is_best_typed() {
    for source in [
        "x^2 - 3/2*x + 1",
        "-1/4*(x - 2)*(x + 2)",
        "(x + y)/(x*y)",
        "[x^(1/2), x^(-1), (-x)^2, -x^2, 2^(3^2), (2^3)^2]",
        "a - (b - c) - (-d) + a*(-b)",
        "[QQ[a]/(a^3 - 2), ZZ/12*ZZ/35, (ZZ/7)[x], GF(5)(t), ZZ*(ZZ^2/[[1, 2]]), (ZZ*ZZ)/H]",
        "[28 mod 105, (4*x + 2) mod (x^3 + 2*x)]",
        "a = b given a != 0, b = 1 over GF(2)",
        "[(a = b given c = 0), 20!, (n!)!, (n + 1)!]",
    ] {
        assert_eq!(print(&expr(source), BUDGET).unwrap(), source);
    }
    assert_eq!(
        print(&expr("-(2x) + ((-3)*y + (z*(a/b))) + 0.5^x"), BUDGET).unwrap(),
        "-2*x - 3*y + z*a/b + (1/2)^x"
    );
}

fn random_value(graph: &mut Graph, random: &mut Random, depth: u32) -> Id {
    let choice = if depth == 0 { random.below(2) } else { random.below(9) };
    let count = if choice < 2 { 0 } else { 2 + random.below(2) };
    let parts: Vec<Id> = (0..count).map(|_| random_value(graph, random, depth - 1)).collect();
    match choice {
        0 => graph.symbol(["x", "y", "e"][random.below(3) as usize]),
        1 => {
            let [above, below] = [9, 3].map(|bound| Int::from(1 + random.below(bound)));
            graph.number(Rational::new(above, below, BUDGET).unwrap())
        }
        2 => graph.sum(&parts),
        3 => graph.product(&parts),
        4 => graph.add(Node::Neg(parts[0])),
        5 => graph.add(Node::Div(parts[0], parts[1])),
        6 => graph.add(Node::Pow(parts[0], parts[1])),
        7 => graph.call(["f", "factorial"][random.below(2) as usize], &parts[..1]),
        _ => graph.add(match random.below(6) {
            0 => Node::List(&parts),
            1 => Node::Equal(&parts),
            2 => Node::NotEqual(parts[0], parts[1]),
            3 => Node::Given(parts[0], &parts[1..]),
            4 => Node::Over(parts[0], parts[1]),
            _ => Node::Mod(parts[0], parts[1]),
        }),
    }
}

/// A value modulo a prime, in which everything but the four operations is an arbitrary function.
fn fingerprint(graph: &Graph, id: Id) -> u64 {
    const P: u64 = 2_147_483_647;
    let inverse =
        |a: u64| (0..31).rev().fold(1, |r, k| r * r % P * if (P - 2) >> k & 1 == 1 { a } else { 1 } % P);
    let values: Vec<u64> = graph.children(id).iter().map(|&child| fingerprint(graph, child)).collect();
    let opaque = |label: &str| {
        let inputs = label.bytes().map(u64::from).chain(values.iter().copied());
        inputs.fold(7, |mixed, value| (mixed * mixed + 31 * mixed + value) % P)
    };
    match graph.node(id) {
        Node::Number(n) => n.numerator().to_u64().unwrap() * inverse(n.denominator().to_u64().unwrap()) % P,
        Node::Add(_) => values.iter().sum::<u64>() % P,
        Node::Mul(_) => values.iter().fold(1, |product, value| product * value % P),
        Node::Neg(_) => (P - values[0]) % P,
        Node::Div(..) => values[0] * inverse(values[1]) % P,
        Node::Symbol(name) | Node::Call(name, _) => opaque(name),
        node => opaque(&format!("{:?}", std::mem::discriminant(&node))),
    }
}

#[test]
fn text_parses_back_to_the_same_value() {
    for_seeds(3000, |random| {
        let original = Expr::build(|graph| random_value(graph, random, 4));
        let printed = print(&original, BUDGET)?;
        for syntax in [Syntax::Math, Syntax::Strict] {
            let parsed = read(&printed, syntax)?.expr;
            let [before, after] = [&original, &parsed].map(|e| fingerprint(e.graph(), e.root()));
            assert_eq!(before, after, "{} became {printed}", shape(&original));
        }
        let typeset = latex(&original);
        assert_eq!(typeset.matches('{').count(), typeset.matches('}').count());
        let mathml = Medium { format: Format::Html, language: Language::English }.math(&original);
        assert!(is_well_nested(&mathml), "{mathml}");
        Ok(())
    });
}

#[test]
fn latex_is_what_a_mathematician_writes() {
    for (source, expected) in [
        ("x^2 - 3/2*x + 1", r"x^{2} - \frac{3}{2} x + 1"),
        ("-1/4*(x - 2)", r"-\frac{1}{4} \left(x - 2\right)"),
        ("a + (-2*x)/y + (-1)/2/z", r"a - \frac{2 x}{y} - \frac{\frac{1}{2}}{z}"),
        ("2^3*5*(1/2)*x*(-y)", r"2^{3} \cdot 5 \cdot \frac{1}{2} x \left(-y\right)"),
        ("alpha_1*x2*rate*pi", r"\alpha_{1} x_{2} \cdot \mathrm{rate} \cdot \pi"),
        ("2*sqrt(3)*2^(1/3) + x^(1/3)", r"2 \sqrt{3} \sqrt[3]{2} + x^{\frac{1}{3}}"),
        ("(x/y)^2 + sqrt(x)^2", r"\left(\frac{x}{y}\right)^{2} + \left(\sqrt{x}\right)^{2}"),
        ("sin(x)^2*3!*f*(x + 1)", r"\sin^{2}\left(x\right) \cdot 3! f \cdot \left(x + 1\right)"),
        ("gcd(a, length(b))", r"\gcd\left(a, \operatorname{length}\left(b\right)\right)"),
        ("Z/12Z * ZZ", r"\mathbb{Z}/12\mathbb{Z} \times \mathbb{Z}"),
        ("GF(9)[b]/(b^2 + 1)", r"\mathbb{F}_{9}[b]/\left(b^{2} + 1\right)"),
        ("K[c]/(c^2 - a)", r"K[c]/\left(c^{2} - a\right)"),
        ("a = b mod 7", r"a \equiv b \pmod{7}"),
        ("28 mod 105", r"28 \bmod 105"),
        ("[true, infinity] over QQ", r"\left[\text{true}, \infty\right] \quad \text{over } \mathbb{Q}"),
        ("[[1, 2], [3, 4]]", r"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}"),
        ("[[1], []]", r"\left[\left[1\right], \left[\right]\right]"),
    ] {
        assert_eq!(latex(&expr(source)), expected);
    }
    assert!(latex(&expr("[[1,2,3,4,5,6,7,8,9,10,11]]")).contains("{array}{*{11}{c}}"));
    let special = Expr::build(|graph| {
        let (n, k) = (graph.symbol("n"), graph.symbol("k"));
        let choice = graph.call("binomial", &[n, k]);
        let size = graph.call("abs", &[choice]);
        graph.call("sum", &[size, k, n, n])
    });
    assert_eq!(latex(&special), r"\sum_{k=n}^{n} \left|\binom{n}{k}\right|");
}

#[test]
fn deep_graphs_print_and_enormous_ones_are_refused() {
    let tower = |depth, node: fn(Id) -> Node<'static>| {
        Expr::build(|graph| {
            let x = graph.symbol("x");
            (0..depth).fold(x, |below, _| graph.add(node(below)))
        })
    };
    let deep = tower(50_000, Node::Neg);
    assert!(print(&deep, BUDGET).is_ok() && latex(&deep).len() > 50_000);
    let refused = print(&tower(80, |id| Node::Div(id, id)), &BUDGET.with_memory(1 << 16));
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::Limit);
}

fn words(text: &str) -> Vec<Inline> {
    vec![Inline::Text(text.into())]
}

fn cell(source: &str) -> Vec<Inline> {
    vec![Inline::Math(expr(source))]
}

fn solution() -> Step {
    let step = |sentence, blocks, steps| Step {
        language: Language::French,
        sentence,
        blocks,
        claims: vec![],
        steps,
    };
    let table = Block::Table {
        header: vec![cell("r"), words("étape")],
        rows: vec![vec![cell("120"), words("début")], vec![cell("-3"), words("fin")]],
    };
    let chain = Block::Chain {
        first: expr("2x"),
        links: vec![(expr("x + x"), words("règle")), (expr("y"), vec![])],
    };
    let rows = vec![vec![expr("1"), expr("20")], vec![expr("-3"), expr("4")]];
    let blocks =
        vec![chain, Block::Matrix { name: Some(expr("M")), rows }, Block::System(vec![expr("x = 1")])];
    let inner = step(words("50% de a_1"), blocks, vec![]);
    let outer = step([words("Le "), cell("gcd(a, b) over ZZ")].concat(), vec![table], vec![inner]);
    Step { claims: vec![expr("gcd(4, 6) = 2 over ZZ")], ..outer }
}

#[test]
fn steps_as_text_are_indented_and_aligned() {
    let expected = "\
Le pgcd(a, b) sur ZZ
      r | étape
    ----+------
    120 | début
     -3 | fin
  50% de a_1
      2*x = x + x   (règle)
          = y
      M = [  1  20 ]
          [ -3   4 ]
      { x = 1
";
    assert_eq!(steps(&[solution()], Format::Text), expected);
}

#[test]
fn steps_as_markdown_have_pipe_tables_and_displays() {
    let expected = r"Le $\operatorname{pgcd}(a, b) \quad \text{sur } \mathbb{Z}$

| $r$ | étape |
| ---: | :--- |
| $120$ | début |
| $-3$ | fin |

- 50% de a\_1

  $$
  \begin{aligned}
  2 x &= x + x && (\text{règle}) \\
  &= y
  \end{aligned}
  $$
";
    assert_eq!(&steps(&[solution()], Format::Markdown)[..expected.len()], expected);
}

#[test]
fn steps_as_latex_are_escaped_and_nest_no_deeper_than_it_allows() {
    let deep = (0..5).fold(solution(), |inner, _| Step { steps: vec![inner], ..solution() });
    let printed = steps(&[deep], Format::Latex);
    assert_eq!([r"\begin{list}", r"\end{list}"].map(|mark| printed.matches(mark).count()), [4, 4]);
    for part in [r"50\% de a\_1", r"$r$ & étape \\ \hline", r"M = \begin{pmatrix}", r"\begin{cases}"] {
        assert!(printed.contains(part), "{part}");
    }
    assert_eq!(
        escape(r"[π] \ ≤", Format::Latex),
        r"{[}\ensuremath{\pi}{]} \textbackslash{} \ensuremath{\leq}"
    );
}

#[test]
fn a_step_serialises_with_its_claims_untranslated() {
    let step = solution();
    let json = serde_json::to_value(&step).unwrap();
    assert_eq!(json["claims"], serde_json::json!(["gcd(4, 6) = 2 over ZZ"]));
    assert_eq!(json["latex"], step.latex());
    assert_eq!(json["steps"][0]["text"], step.steps()[0].text());
    assert!(!step.text().contains("50%"));
    assert_eq!("fr".parse(), Ok(Language::French));
}

fn is_well_nested(markup: &str) -> bool {
    let mut open = Vec::new();
    let tags = markup.split('<').skip(1).map(|rest| rest.split('>').next().unwrap());
    tags.filter(|tag| !tag.ends_with('/')).all(|tag| match tag.strip_prefix('/') {
        Some(name) => open.pop() == Some(name),
        None => {
            open.extend(tag.split(' ').next());
            true
        }
    }) && open.is_empty()
}

/// The subfields of the field with `2^n` elements.
fn divisor_lattice(n: usize) -> Lattice {
    let degrees: Vec<usize> = (1..=n).filter(|&d| n.is_multiple_of(d)).collect();
    let node = |&degree: &usize| LatticeNode {
        subgroup: Some(cell("H")),
        field: cell(&format!("GF(2^{degree})")),
        degree,
        is_normal: true,
    };
    let mut edges = Vec::new();
    for (subfield, small) in degrees.iter().enumerate() {
        for degree in [2, 3, 5, 7] {
            let field = degrees.iter().position(|&large| large == degree * small);
            edges.extend(field.map(|field| LatticeEdge { subfield, field, degree }));
        }
    }
    Lattice { nodes: degrees.iter().map(node).collect(), edges }
}

#[test]
fn a_lattice_is_drawn_twice_unless_it_is_too_large() {
    let drawn = picture(&divisor_lattice(12)).unwrap();
    let (groups, fields) = drawn.labels.split_at(6);
    assert_eq!(drawn.edges.len(), 14);
    assert!(groups[0].centre[1] < groups[5].centre[1] && fields[0].centre[1] > fields[5].centre[1]);
    assert!(groups.iter().all(|group| fields.iter().all(|field| group.centre[0] < field.centre[0])));
    assert!(picture(&divisor_lattice(5040)).is_none());
    let step = Step { blocks: vec![Block::Lattice(divisor_lattice(4))], steps: vec![], ..solution() };
    assert!(step.text().ends_with("\n        K_3 = GF(2^4)  ↔  H : degré 4, normal ; au-dessus de K_2 (2)"));
    assert!(is_well_nested(&steps(&[step], Format::Html)));
}
