//! Arithmetic, polynomials, finite fields, identities and matrices.

use bezout::{Engine, Settings};

use crate::support::{Random, assert_teaches, checked, for_seeds, integer, pick};

const FIELDS: [&str; 9] = [
    "",
    " over QQ",
    " over ZZ",
    " over GF(2)",
    " over GF(3)",
    " over GF(7)",
    " over GF(9)",
    " over GF(101)",
    " over GF(64)",
];

fn polynomial(random: &mut Random, degree: u64, field: &str) -> String {
    let generator = if field.contains("GF(9)") || field.contains("GF(64)") { "a" } else { "1" };
    let terms = (0..=random.below(degree + 1))
        .map(|k| format!("({})*{generator}^{}*x^{k}", integer(random, 4), random.below(3)));
    format!("({})", terms.collect::<Vec<_>>().join(" + "))
}

fn expression(random: &mut Random, depth: u32) -> String {
    if depth == 0 {
        return pick(random, &["x", "y", "a", "2", "3", "1", "(x + 1)", "(x - y)", "f(x + x)"]).into();
    }
    let (a, b) = (expression(random, depth - 1), expression(random, depth - 1));
    match random.below(8) {
        0 => format!("({a})^{}", integer(random, 3)),
        1 => format!("(-{a})"),
        _ => format!("({a} {} {b})", pick(random, &["+", "+", "-", "*", "*", "/"])),
    }
}

#[test]
fn euclid_on_random_inputs() {
    for_seeds(60, |random| {
        let bound = [1, 12, 100_000][random.below(3) as usize];
        let field = pick(random, &FIELDS);
        let [a, b, common] = [4, 3, 2].map(|degree| polynomial(random, degree, field));
        for operator in ["gcd", "xgcd"] {
            checked(&format!("{operator}({}, {})", integer(random, bound), integer(random, bound)));
            if operator == "gcd" || field != " over ZZ" {
                checked(&format!("{operator}({a}*{common}, {b}*{common}){field}"));
            }
        }
        Ok(())
    });
}

#[test]
fn factoring_on_random_inputs() {
    for_seeds(80, |random| {
        let field = pick(random, &FIELDS);
        let [a, b, c] = [5, 3, 2].map(|degree| polynomial(random, degree, field));
        let text = checked(&format!("factor({a}*{b}*{c}^{}){field}", random.below(4)));
        assert!(!text.contains("too long"), "{text}");
        Ok(())
    });
}

#[test]
fn identities_on_random_inputs() {
    for_seeds(120, |random| {
        let ring =
            pick(random, &["", "", " over GF(5)", " over GF(4)", " over QQ[a]/(a^2 - 2)", " over ZZ/6"]);
        let (left, other) = (expression(random, 2), expression(random, 1));
        let Ok(value) = Engine::default().evaluate(&format!("{left}{ring}")) else { return Ok(()) };
        let value = value.text();
        for input in
            [format!("{left} = {value}"), format!("{value} = {left} = {other}"), format!("simplify({left})")]
        {
            if Engine::default().evaluate(&format!("{input}{ring}")).is_ok() {
                checked(&format!("{input}{ring}"));
            }
        }
        Ok(())
    });
}

#[test]
fn residues_on_random_inputs() {
    for_seeds(50, |random| {
        let bound = [6, 40, 3000, 1 << 30][random.below(4) as usize];
        let (n, a, k) = (1 + random.below(bound), integer(random, bound), integer(random, bound));
        let (odd, prime) =
            (2 * n + 1, (n + 2..).find(|p| (2..*p).take_while(|d| d * d <= *p).all(|d| p % d != 0)).unwrap());
        let mut inputs = vec![
            format!("legendre({a}, {prime})"),
            format!("jacobi({a}, {})", odd - 2),
            format!("divmod({a}, {odd})"),
            format!("({a})^{} mod {odd}", k.abs() + 2),
            format!("is_prime({a})"),
            format!("is_prime({prime})"),
        ];
        inputs.extend(["totient", "primitive_root", "is_carmichael"].map(|name| format!("{name}({n})")));
        if a % odd as i64 != 0 {
            let tests = ["fermat_test", "solovay_strassen", "miller_rabin"];
            inputs.extend(tests.map(|name| format!("{name}({odd}, {a})")));
        }
        if num_integer::gcd(a, n as i64 + 1) == 1 {
            let units = [format!("order({a})"), format!("{k}/({a})"), format!("({a})^-{}", k.abs() + 1)];
            inputs.extend(units.map(|unit| format!("{unit} mod {}", n + 1)));
        }
        inputs.iter().for_each(|input| drop(checked(input)));
        Ok(())
    });
}

#[test]
fn lessons_modulo_n_show_their_methods() {
    assert_teaches("1/5 mod 12", &["12 = 2*5 + 2", "5 is invertible"]);
    assert_teaches("3^100 = 4 mod 7", &["Fermat", "100 = 16*6 + 4"]);
    assert_teaches("7^(-80) mod 100", &["Euler", "80 = 2*40 + 0"]);
    assert_teaches("2^100 mod 12", &["1100100"]);
    assert_teaches("legendre(6, 13)", &["second supplementary law", "6 is not a square modulo 13"]);
    assert_teaches("solovay_strassen(561, 2)", &["an Euler liar"]);
    assert_teaches("miller_rabin(377, 31)", &["Miller–Rabin witness"]);
    assert_teaches("is_carmichael(561)", &["Every division is exact"]);
    assert_teaches("is_prime(3215031751)", &["11 is a Miller–Rabin witness"]);
    assert_teaches("is_prime(2^89 - 1)", &["not a proof"]);
    assert_teaches("primitive_root(15)", &["none of these forms"]);
}

#[test]
fn finite_fields_on_random_inputs() {
    const PAIRS: [[&str; 2]; 8] = [
        ["GF(4)", "GF(16, b)"],
        ["GF(9)", "GF(3)[a]/(a^2 + a + 2)"],
        ["GF(2)[a]/(a^3 + a^2 + 1)", "GF(2)[x]/(x^3 + x + 1)"],
        ["GF(16)", "GF(4)[b]/(b^2 + b + a)"],
        ["GF(4, c)[a]/(a^2 + a + c)", "GF(256)"],
        ["GF(2^7)", "GF(2)[b]/(b^7 + b^3 + 1)"],
        ["GF(5^4)", "GF(5^8, b)"],
        ["GF(101^2)", "GF(101)[b]/(b^2 - 3)"],
    ];
    for [source, target] in PAIRS {
        for input in [source.into(), target.into(), format!("embedding({source}, {target})")] {
            assert!(!checked(&input).contains("too long"), "{input}");
        }
    }
    for_seeds(40, |random| {
        let field = PAIRS[random.below(8) as usize][0];
        let element = format!("a^{} + {}", random.below(200), random.below(3));
        checked(&format!("minpoly({element}) over {field}"));
        for ring in [field, "QQ[a]/(a^3 - 2)"] {
            let element = Engine::default().evaluate(&format!("{element} over {ring}"))?;
            if element.text().contains('a') {
                checked(&format!("1/({}) over {ring}", element.text()));
            }
        }
        Ok(())
    });
}

#[test]
fn a_field_is_built_only_when_it_is_the_question() {
    assert_teaches("GF(9)", &["x^2 + 1", "It has none", "a^2 = 2"]);
    assert_teaches("GF(7)", &["integers modulo 7"]);
    assert_teaches("multiplication_table(GF(8))", &["apply the relation"]);
    assert_teaches("elements(GF(16))", &["each leaves a remainder"]);
    assert_teaches("minpoly(a, GF(4)) over GF(16)", &["2 conjugates"]);
    assert_teaches("minpoly(x + 1) over GF(2)[x]/(x^3 + x + 1)", &["x^3 + x^2 + 1"]);
    assert_teaches("(x + 1)^-1 mod (x^2 + 1)", &["Bézout"]);
    for input in ["a^2 over GF(9)", "size(GF(9))", "ZZ/12"] {
        assert!(Engine::new(Settings::default().steps(true)).evaluate(input).unwrap().steps().is_empty());
    }
}

#[test]
fn lessons_show_their_methods() {
    assert_teaches("xgcd(120, 23)", &["120 = 5*23 + 5", "-9*120 + 47*23 = 1", "Substituting back"]);
    assert_teaches("gcd(2x^2 + 4x, 6x^2)", &["content 2"]);
    assert_teaches("berlekamp(x^4 + 1) over GF(3)", &["has rank 2", "2 irreducible factors"]);
    assert_teaches("factor(x^6 + 2) over GF(3)", &["derivative of x^6 + 2 is zero"]);
    assert_teaches("factor(x^4 + 1) over GF(1009)", &["non-zero square"]);
    assert_teaches("factor(x^3 + 1) over GF(64)", &["trace"]);
    assert_teaches("factor(2x^6 - 2)", &["Phi_6", "every cyclotomic polynomial"]);
    assert_teaches("factor(x^4 - 10x^2 + 1)", &["Hensel", "No candidate divides"]);
    assert_teaches("factor((2x^2 + 1)(x^3 - 2)(3x - 1))", &["root is 1/3", "factors found are irreducible"]);
    assert_teaches("factor((x^2 - 1)/(x^3 + 2x))", &["The denominator"]);
    assert_teaches("(x^2 - 1)/(x - 1) = x + 1", &["cancel, as x - 1 != 0"]);
    assert_teaches("(x + 1)^3 = x^3 + 1 over GF(3)", &["modulo 3"]);
    assert_teaches("(1 + i)^2 = 2i", &["since i^2 = -1"]);
    assert_teaches("(a + b)^2 = a^2 + b^2", &["a = 1, b = 1", "4 != 2"]);
    assert_teaches("x^5 = x over GF(5)", &["every extension"]);
}

#[test]
fn large_inputs_get_one_short_step() {
    for input in [
        "xgcd(3^5000, 2^7000 + 1)",
        "gcd(x^500 - 1, x^300 - 1)",
        "factor(x^200 + x + 1) over GF(2)",
        "(x + y + 1)^40 = (1 + y + x)^40",
    ] {
        let answer = Engine::new(Settings::default().steps(true)).evaluate(input).unwrap();
        let [step] = answer.steps() else { panic!("{input}") };
        assert!(step.text().contains("was found by") && step.text().contains("too long"), "{input}");
    }
}

#[test]
fn remainders_on_random_inputs() {
    for_seeds(60, |random| {
        let (count, method) = (1 + random.below(4), pick(random, &["garner", "table", "bezout"]));
        let mut list = |item: &dyn Fn(&mut Random, u64) -> String| {
            (0..count).map(|k| item(random, k)).collect::<Vec<_>>().join(", ")
        };
        let residues = list(&|random, _| integer(random, 40).to_string());
        let any = list(&|random, _| (integer(random, 15) | 1).to_string());
        let coprime =
            list(&|random, k| [4u64, 3, 5, 7][k as usize].pow(1 + random.below(2) as u32).to_string());
        let quadratics =
            list(&|random, _| format!("x^2 + ({})*x + ({})", integer(random, 2), integer(random, 2)));
        let nodes = list(&|_, k| format!("{k} - 1"));
        let field = pick(random, &["", " over GF(7)"]);
        for (moduli, ring) in
            [(any, ""), (coprime.clone(), ""), (coprime, " over ZZ[i]"), (quadratics, field)]
        {
            checked(&format!("crt([{residues}], [{moduli}], method = {method}){ring}"));
        }
        checked(&format!("interpolate([{nodes}], [{residues}]){field}"));
        checked(&format!("gcd({}, {}, 840, method = binary)", integer(random, 5000), integer(random, 40)));
        Ok(())
    });
}

#[test]
fn irreducibility_on_random_inputs() {
    for_seeds(60, |random| {
        let field = pick(random, &["", "", "", " over ZZ", " over GF(2)", " over GF(9)", " over GF(101)"]);
        let poly = format!("x^{} + {}", 5 + random.below(2), polynomial(random, 4, field));
        checked(&format!("is_irreducible({poly}){field}"));
        checked(&format!("is_irreducible(x^3 + {}){field}", polynomial(random, 2, field)));
        checked(&format!("squarefree(({poly})*(x + 1)^{}){field}", random.below(5)));
        checked(&format!("eisenstein(x^4 + 2*{})", polynomial(random, 3, "")));
        checked(&format!(
            "factor(cyclotomic({})) over GF({})",
            1 + random.below(24),
            pick(random, &["2", "3", "4"])
        ));
        Ok(())
    });
}

#[test]
fn irreducibility_takes_the_shortest_argument() {
    for (poly, passage) in [
        ("x^3 - x - 1", "rational root theorem"),
        ("x^5 - 6x + 3", "at the prime 3"),
        ("x^4 + 1", "Replacing x by x + 1"),
        ("x^4 + x + 1", "reduce modulo 2"),
        ("x^4 + 8x + 12", "No degree is allowed"),
        ("x^4 - x^2 + 1", "cyclotomic"),
        ("x^4 - 10x^2 + 1", "opposite pairs"),
        ("subs(x^4 - 10x^2 + 1, x = x + 1)", "Hensel"),
        ("y^3 - x(x - 1)^2", "irreducible polynomial x"),
        ("x*y + z", "degree 1 in x"),
        ("x^4 + 4", "has the factor x^2 - 2*x + 2"),
    ] {
        assert_teaches(&format!("is_irreducible({poly})"), &[passage]);
    }
}

#[test]
fn permutation_groups_are_told_apart_by_an_invariant() {
    let quaternions = "group(perm([1,2,3,4], [5,6,7,8]), perm([1,5,3,7], [2,8,4,6]))";
    let twisted = "group(perm([1,2,3,4]), perm([2,4], [5,6,7,8]))";
    assert_teaches("is_isomorphic(symmetric(3), cyclic(5))", &["order 6", "order 5"]);
    assert_teaches("isomorphism(ZZ/6, symmetric(3))", &["do not commute"]);
    assert_teaches("is_isomorphic(cyclic(2), ZZ)", &["finite"]);
    assert_teaches(&format!("is_isomorphic(dihedral(4), {quaternions})"), &["2 elements of order 4"]);
    assert_teaches("is_isomorphic(symmetric(8), alternating(7)*cyclic(16))", &["derived subgroup"]);
    assert_teaches("isomorphism(dihedral(6), symmetric(3)*cyclic(2))", &["homomorphism f"]);
    checked(&format!("is_isomorphic({twisted}, {quaternions}*cyclic(2))"));
}

#[test]
fn matrices_on_random_inputs() {
    for_seeds(25, |random| {
        let (height, width) = (1 + random.below(3), 1 + random.below(3));
        let ring =
            pick(random, &["", "", " over QQ", " over ZZ", " over GF(3)", " over ZZ[i]", " over GF(5)[x]"]);
        let unit = if ring.ends_with("[i]") {
            "i"
        } else if ring.ends_with("[x]") {
            "x"
        } else {
            "1"
        };
        let mut vector = |length: u64| {
            let entries =
                (0..length).map(|_| format!("{} + ({})*{unit}", integer(random, 3), integer(random, 1)));
            format!("[{}]", entries.collect::<Vec<_>>().join(", "))
        };
        let [matrix, square] = [width, height]
            .map(|width| format!("[{}]", (0..height).map(|_| vector(width)).collect::<Vec<_>>().join(", ")));
        for operator in ["rank", "kernel", "hermite_transform", "smith_transform", "determinantal_divisors"] {
            checked(&format!("{operator}({matrix}){ring}"));
        }
        checked(&format!("hermite({matrix}, side = column){ring}"));
        checked(&format!("diophantine({matrix}, {}){ring}", vector(height)));
        checked(&format!("det({square}){ring}"));
        checked(&format!("rref({matrix})"));
        checked(&format!("inverse({square} + 20*identity({height}))"));
        Ok(())
    });
    assert_teaches("diophantine([[6, 15]], [4])", &["divides the left-hand side but not 4"]);
    assert_teaches("smith([[2, 0], [0, 3]])", &["The pivot 2 does not divide 3"]);
    assert_teaches("invariants(ZZ^2/[[2, 4], [6, 8]])", &["this is the Smith form"]);
}

#[test]
fn long_divisions_reach_the_remainder() {
    for_seeds(30, |random| {
        let field = pick(random, &["", " over GF(2)", " over GF(7)", " over GF(9)"]);
        let (a, b) = (polynomial(random, 6, field), polynomial(random, 1, field));
        checked(&format!("divmod({a}, x^2 + {b}){field}"));
        Ok(())
    });
}
