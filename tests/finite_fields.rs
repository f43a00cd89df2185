//! Laws of finite rings, checked on every element of small ones.

use bezout::{Engine, ErrorKind, Truth};

fn elements(engine: &mut Engine, ring: &str) -> Vec<String> {
    let list = engine.evaluate(&format!("elements({ring})")).unwrap();
    list.text().trim_matches(['[', ']']).split(", ").map(|element| format!("({element})")).collect()
}

fn assert_holds(engine: &mut Engine, claim: &str) {
    assert_eq!(engine.evaluate(claim).map(|answer| answer.truth()), Ok(Some(Truth::True)), "{claim}");
}

#[test]
fn isomorphisms_respect_the_operations_and_parse_back() {
    for (source, target) in [
        ("GF(9)", "GF(3)[a]/(a^2 + a + 2)"),
        ("GF(16)", "GF(4)[b]/(b^2 + b + a)"),
        ("GF(4, b)[a]/(a^2 + a + b)", "GF(4)[b]/(b^2 + a*b + 1)"),
        ("GF(5)[a]/(a - 2)", "ZZ/5"),
    ] {
        let engine = &mut Engine::default();
        let map =
            engine.evaluate(&format!("F := isomorphism({source}, {target}); G := inverse(F); F")).unwrap();
        assert_holds(engine, &format!("F = {}", map.text()));
        let all = elements(engine, source);
        for u in &all {
            assert_holds(engine, &format!("G(F({u})) = {u}"));
            for v in &all {
                assert_holds(
                    engine,
                    &format!("[F({u} + {v}), F({u}*{v})] = [F({u}) + F({v}), F({u})*F({v})]"),
                );
            }
        }
    }
}

#[test]
fn minimal_polynomials_vanish_and_are_irreducible() {
    for (field, prime, degree) in [("GF(64)", 2, 6), ("GF(27)", 3, 3), ("GF(4)[b]/(b^2 + b + a)", 2, 4)] {
        let engine = &mut Engine::default();
        for u in elements(engine, field) {
            engine.evaluate(&format!("u := {u} over {field}; P := minpoly(u)")).unwrap();
            assert_holds(engine, "[P(u), is_irreducible(P)] = [0, true]");
            for (operator, fold) in [("trace", "sum"), ("norm", "product")] {
                assert_holds(engine, &format!("{operator}(u) = {fold}(u^({prime}^k), k, 1, {degree})"));
            }
        }
    }
}

#[test]
fn every_unit_inverts_and_the_rest_divide_zero() {
    for ring in [
        "(ZZ/4)[x]/(x^2 + x + 1)",
        "(ZZ/12)[x]/(x^2 + 3x + 2)",
        "(ZZ/4)[x]/(x^3 + 2)",
        "(GF(2)[a]/(a^2 + a))[x]/(x^3 + a*x + 1)",
    ] {
        let engine = &mut Engine::default();
        let table = engine.evaluate(&format!("A := {ring}; multiplication_table(A)")).unwrap();
        for (u, row) in elements(engine, "A").iter().zip(table.text().split("], [")) {
            let is_unit = row.trim_matches(['[', ']']).split(", ").any(|product| product == "1");
            assert_holds(engine, &format!("is_unit({u}) = {is_unit} over A"));
            match engine.evaluate(&format!("1/{u} over A")) {
                Ok(inverse) => assert_holds(engine, &format!("{u}*({}) = 1 over A", inverse.text())),
                Err(error) => {
                    assert!(!is_unit && error.kind() == ErrorKind::Domain, "{u} in {ring}: {error}");
                    if let Some((_, other)) = error.message().split_once("its product with ") {
                        let other = other.trim_end_matches(" is 0");
                        assert!(other != "0", "{error}");
                        assert_holds(engine, &format!("{u}*({other}) = 0 over A"));
                    }
                }
            }
        }
    }
}

#[test]
fn an_undecided_property_is_no_claim() {
    let answer = Engine::default().evaluate("is_principal(ZZ[w]/(w^5 - 7))").unwrap();
    assert_eq!((answer.text(), answer.truth()), ("unknown", None));
}
