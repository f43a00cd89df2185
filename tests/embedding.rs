//! The library as a host program uses it.

use bezout::{Answer, BigRational, Engine, Error, ErrorKind, Expression, Head, Result, Settings};

fn answer(source: &str) -> Answer {
    Engine::default().evaluate(source).unwrap()
}

fn symbol(name: &str) -> Expression {
    Expression::symbol(name).unwrap()
}

#[test]
fn public_types_cross_threads() {
    fn crosses<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    let (engine, x, _, _) =
        crosses((Engine::default(), symbol("x"), answer("1"), Error::new(ErrorKind::Domain, "")));
    let degrees = std::thread::scope(|scope| {
        let (engine, x) = (&engine, &x);
        [2, 3]
            .map(|n| scope.spawn(move || engine.call("degree", [(x + 1).pow(n)])))
            .map(|task| task.join().unwrap())
    });
    assert_eq!(degrees.map(|degree| degree.unwrap().text().to_string()), ["2", "3"]);
}

#[test]
fn built_expressions_print_as_they_compute() -> Result<()> {
    let (x, y, half) = (symbol("x"), symbol("y"), BigRational::new((-1).into(), 2.into()));
    for built in [
        &x - (&y - 1),
        &x / (&y * 2) * (1 / &x),
        (-&x).pow(2) - x.pow(-2).pow(3),
        Expression::from(half.clone()).pow(3) * &x / half.clone() + y.pow(half),
        -(&x + &y) * -&y,
    ] {
        assert_eq!(
            Engine::default().evaluate_expression(&built)?.text(),
            answer(&built.to_string()).text(),
            "{built}"
        );
    }
    Ok(())
}

#[test]
fn results_come_as_data() {
    let ratio = |n: i64, d: i64| BigRational::new(n.into(), d.into());
    assert_eq!(answer("2^70").to_integer(), Some(bezout::BigInt::from(2).pow(70)));
    assert_eq!((answer("1/2").to_integer(), answer("is_prime(7)").to_bool()), (None, Some(true)));
    assert_eq!(answer("[[1, 1/2]]").to_matrix(), Some(vec![vec![ratio(1, 1), ratio(1, 2)]]));
    assert_eq!(answer("[[1], [2, 3]]").to_matrix(), None);
    let polynomial = answer("(x + y/2)^2").to_polynomial().unwrap();
    assert_eq!((polynomial.variables().len(), polynomial.terms().len()), (2, 3));
    assert_eq!([[0, 2], [1, 0]].map(|term| polynomial.coefficient(&term)), [ratio(1, 4), ratio(0, 1)]);
    assert_eq!(answer("1/x").to_polynomial(), None);
    assert_eq!(answer("xgcd(4, 6)").items().unwrap()[1].to_integer(), Some((-1).into()));
    assert_eq!(answer("x^2 = x").counterexample_values()[0].1.to_integer(), Some(2.into()));
    assert!(answer("crt([0, 1], [2, 4])").is_none());
}

#[test]
fn an_answer_keeps_its_ring_and_its_conditions() -> Result<()> {
    let (engine, poly) = (Engine::default(), answer("x^2 + 1 over GF(5)").expression().unwrap());
    assert_eq!(engine.call("factor", [&poly])?.text(), "(x + 2)*(x + 3)");
    assert_eq!(engine.call("factor", [poly.to_string().parse::<Expression>()?])?.text(), "(x + 2)*(x + 3)");
    let quotient = answer("(x^2 - 1)/(x - 1)").expression().unwrap();
    assert_eq!(engine.call("subs", [quotient, symbol("x").equals(1)]).unwrap_err().kind(), ErrorKind::Domain);
    Ok(())
}

#[test]
fn the_host_adds_operators() -> Result<()> {
    let mut engine = Engine::new(Settings::default());
    engine.define_operator("twice", |arguments| match arguments {
        [only] => Ok(only.expression().unwrap() * 2),
        _ => Err(Error::new(ErrorKind::Domain, "one argument, please")),
    })?;
    engine.define_operator("forever", |_| Expression::call("forever", []))?;
    engine.define("P", &(symbol("x") + 3))?;
    assert_eq!(engine.evaluate("twice(twice(P)) over GF(5)")?.text(), "4*x + 2");
    assert_eq!(engine.evaluate("twice(1, 2)").unwrap_err().message(), "one argument, please");
    assert_eq!(engine.evaluate("forever(1)").unwrap_err().kind(), ErrorKind::Limit);
    assert!(engine.define_operator("sin", |_| Ok(0.into())).is_err());
    assert!(engine.undefine("twice") && engine.evaluate("twice(1)").is_err());
    Ok(())
}

#[test]
fn storing_keeps_sharing_and_depth_is_no_danger() -> Result<()> {
    let doubled = (0..200).fold(symbol("x"), |e, _| Expression::call("f", [e.clone(), e]).unwrap());
    let deep = (0..100_000).fold(symbol("x"), |e, _| -e);
    for (expression, most) in [(&doubled, 10_000), (&deep, 3_000_000)] {
        let json = serde_json::to_string(expression).unwrap();
        assert!(json.len() < most && serde_json::from_str::<Expression>(&json).unwrap() == *expression);
        assert_eq!(expression.substitute(&[(symbol("x"), symbol("y"))]).symbols(), ["y"]);
    }
    assert_eq!(Engine::default().evaluate_expression(&deep)?.text(), "x");
    Ok(())
}

#[test]
fn version_1_opens_and_faulty_tables_are_refused() {
    let read = |version: u32, nodes: &str| {
        serde_json::from_str::<Expression>(&format!(r#"{{"version":{version},"nodes":[{nodes}]}}"#))
    };
    let stored = r#"["symbol","x",[]],["number","3/2",[]],["neg","",[1]],["pow","",[0,2]],["call","sin",[3]],["not_equal","",[4,0]]"#;
    assert_eq!(read(1, stored).unwrap().to_string(), "sin(x^(-3/2)) != x");
    assert!(read(2, stored).unwrap_err().to_string().contains("version 2"));
    for nodes in [
        "",
        r#"["neg","",[0]]"#,
        r#"["number","1/0",[]]"#,
        r#"["symbol","a b",[]]"#,
        r#"["symbol","x",[]],["pow","",[0]]"#,
        r#"["root","",[]]"#,
    ] {
        assert!(read(1, nodes).is_err(), "{nodes}");
    }
    assert!(Expression::new(Head::Add, []).is_err());
}

#[test]
fn a_long_list_has_the_values_of_its_items() {
    let item = |k: usize| format!("(x + {})^2 - x^2 + degree(x^3 + 1)", k % 7);
    let items: Vec<String> = (0..1500).map(item).collect();
    let mut engine = Engine::default();
    let each: Vec<String> = items.iter().map(|item| engine.evaluate(item).unwrap().text().into()).collect();
    assert_eq!(
        engine.evaluate(&format!("[{}]", items.join(", "))).unwrap().text(),
        format!("[{}]", each.join(", "))
    );
}
