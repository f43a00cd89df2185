//! Gröbner bases and normal forms.

use super::call::Call;
use super::operator::Operator;
use crate::error::{Error, Result};
use crate::poly::groebner::Order;
use crate::ring::Field;
use crate::value::{Base, Domain, Form, Forms, Ideal, Scalar, Value, Var, join};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "groebner([P, …], [x, …], order = grevlex | lex)",
        doc: "The reduced monic Gröbner basis, by falling leading terms. The first variable is the greatest; other symbols are parameters. Left out, the variables are all the symbols, alphabetically.",
        example: ["groebner([x^2 + y^2 - 1, x - y], [x, y], order = lex)", "[x - y, y^2 - 1/2]"],
        arity: [1, 2],
        options: &["order"],
        ..Operator::unary(groebner)
    },
    Operator {
        signature: "reduce(e, [P, …], [x, …], order = grevlex | lex)",
        doc: "The remainder of e by the Gröbner basis of the polynomials. It is 0 exactly when e is in their ideal.",
        example: ["reduce(x^3 + y, [x^2 - 2, y - x])", "3*y"],
        arity: [2, 3],
        options: &["order"],
        ..Operator::unary(reduce)
    },
];

/// Argument `k`: a list of scalars, or a single one.
fn scalars(call: &Call<'_>, k: usize, wanted: &str) -> Result<Vec<Scalar>> {
    let items = match call.value(k)? {
        Value::List(items, _) => &items[..],
        other => std::slice::from_ref(other),
    };
    let scalar = |item: &Value| item.clone().into_scalar().map_err(|_| call.expected(k, wanted, item));
    items.iter().map(scalar).collect()
}

/// The ideal of argument `k`, in the variables of the next, over a ring that also holds `domain`.
fn ideal(call: &Call<'_>, k: usize, domain: &Domain) -> Result<(Domain, Ideal)> {
    let (budget, generators) = (call.budget(), scalars(call, k, "a list of polynomials")?);
    let domain =
        generators.iter().try_fold(domain.clone(), |ring, poly| join(&poly.domain, &ring, budget))?;
    let forms = Forms::new(&domain, budget);
    if domain.base() == Base::Integers {
        return Err(Error::unsupported(format!("ideals over {}, which is not a field", forms.ring_text())));
    }
    let generators = generators.into_iter().map(|poly| Ok(poly.into_domain(&domain, budget)?.form));
    let generators = generators.collect::<Result<Vec<Form>>>()?;
    let mut vars = forms.symbols_of(&generators);
    if call.len() > k + 1 {
        vars.clear();
        for name in scalars(call, k + 1, "a list of variables")? {
            let is_new =
                |var: &&Var| var.name().is_some() && domain.generator(var).is_none() && !vars.contains(var);
            let var = name.form.as_var().filter(is_new).cloned();
            vars.push(var.ok_or_else(|| call.expected(k + 1, "distinct variables", &name.into()))?);
        }
    }
    for poly in &generators {
        if !forms.is_rational_function(poly) || !vars.iter().all(|var| forms.is_polynomial_in(poly, var)) {
            return Err(call.expected(k, "polynomials", &Scalar::new(poly.clone(), &domain).into()));
        }
    }
    let order = if call.choice("order", &["grevlex", "lex"])? == "lex" { Order::Lex } else { Order::Grevlex };
    let ideal = Ideal::new(&forms, &generators, vars, order)?;
    Ok((domain, ideal))
}

fn groebner(call: &Call<'_>) -> Result<Value> {
    let (domain, ideal) = ideal(call, 0, call.host.ring())?;
    let basis = ideal.basis(&Forms::new(&domain, call.budget()))?;
    Value::list(basis.into_iter().map(|poly| Scalar::new(poly, &domain)))
}

fn reduce(call: &Call<'_>) -> Result<Value> {
    let domain = Scalar::unify(&mut scalars(call, 0, "an expression")?, call.budget())?;
    let (domain, ideal) = ideal(call, 1, &domain)?;
    let forms = Forms::new(&domain, call.budget());
    call.value(0)?.clone().map_scalars(call.budget(), &|scalar| {
        let scalar = scalar.into_domain(&domain, call.budget())?;
        let remainder = |part: &Form| ideal.reduce(&forms, part);
        let conditions = scalar.conditions.map(&forms, remainder)?;
        let [top, bottom] = [forms.numerator(&scalar.form)?, forms.denominator(&scalar.form)?];
        let form = if scalar.form.is_polynomial() {
            remainder(&scalar.form)?
        } else {
            forms.div(&remainder(&top)?, &remainder(&bottom)?)?
        };
        Ok(scalar.with_form(form).under(conditions))
    })
}
