//! An exercise generator: cubics with chosen roots, each with its worked solution in French.

use bezout::{Engine, Expression, Format, Language, Settings};

fn main() -> bezout::Result<()> {
    let engine = Engine::new(Settings::default().steps(true).language(Language::French));
    let x = Expression::symbol("x")?;
    for (number, roots) in (1..).zip([[1, 2, -3], [2, 2, -1]]) {
        let product: Expression = roots.iter().map(|&root| &x - root).product();
        let cubic = engine.evaluate_expression(&product)?;
        let solution = engine.call("factor", cubic.expression())?;
        println!(
            "## Exercice {number}\n\nFactoriser ${}$.\n\n{}\n",
            cubic.latex(),
            solution.render(Format::Markdown)
        );
        assert!(!solution.steps().is_empty());
        assert_eq!(solution.to_polynomial(), cubic.to_polynomial());
    }
    Ok(())
}

#[test]
fn it_runs() -> bezout::Result<()> {
    main()
}
