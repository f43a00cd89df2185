//! Chinese remainders, and interpolation, which is the same thing with moduli `x − a`.

use super::call::Call;
use super::euclid::{euclidean_ring, require_no_zero_divisors};
use super::operator::Operator;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::ring::Ring;
use crate::ring::crt::{Congruence, Outcome};
use crate::value::{Base, EuclideanRing, Form, Scalar, Value, Var, residues};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "crt([a, …], [m, …])",
        doc: "The solutions of x = a mod m, …, in ZZ, ZZ[i] or K[x], or none. The moduli need not be coprime. `method = garner | table | bezout` chooses the working.",
        example: ["crt([1, 3, 0], [3, 5, 7])", "28 mod 105"],
        arity: [2, 2],
        options: &["method"],
        lesson: Some(teach_crt),
        ..Operator::unary(crt)
    },
    Operator {
        signature: "interpolate([x, …], [y, …])",
        doc: "The polynomial in x of least degree through the points.",
        example: ["interpolate([0, 1, 2], [1, 2, 5])", "x^2 + 1"],
        arity: [2, 2],
        lesson: Some(teach_interpolation),
        ..Operator::unary(interpolate)
    },
];

const METHODS: &[&str] = &["garner", "table", "bezout"];

/// Two lists of one length, end to end and in one ring.
fn paired(call: &Call<'_>, lists: [&Value; 2]) -> Result<Vec<Scalar>> {
    let items = |k: usize| match lists[k] {
        Value::List(items, _) => (items.iter())
            .map(|item| call.budget().poll().and_then(|()| item.clone().into_scalar()))
            .collect::<Result<Vec<_>>>(),
        other => Err(call.expected(k, "a list", other)),
    };
    let (first, second) = (items(0)?, items(1)?);
    if first.len() != second.len() {
        return Err(Error::domain(format!(
            "the lists have different lengths, {} and {}",
            first.len(),
            second.len()
        )));
    }
    let mut all = call.budget().collect(first.into_iter().chain(second))?;
    Scalar::unify(&mut all, call.budget())?;
    Ok(all)
}

/// A system, with a zero that carries its ring and its conditions.
struct System {
    congruences: Vec<Congruence<Form>>,
    ring: EuclideanRing,
    zero: Scalar,
}

fn system(call: &Call<'_>) -> Result<System> {
    // Integer moduli stay whole under `mod n`, as in `crt([1, 3], [3, 5]) = 13 mod 15`.
    let moduli = call.count(1)?;
    let mut all = if moduli.is_plain_number() && call.host.ring().base() == Base::Residues {
        paired(call, [call.count(0)?, moduli])?
    } else if call.host.ring().is_unnamed() {
        paired(call, [call.value(0)?, moduli])?
    } else {
        paired(call, [call.value(0)?, &call.host.element(call.arguments[1])?])?
    };
    let zero = Scalar::combine(&mut all, call.budget(), |_, _| Ok(Form::ZERO))?;
    let (ring, forms) = (euclidean_ring(call, &all, usize::MAX)?, zero.forms(call.budget()));
    require_no_zero_divisors(&forms)?;
    let (residues, moduli) = all.split_at(all.len() / 2);
    if let Some(k) = moduli.iter().position(|modulus| modulus.form.is_zero()) {
        return Err(Error::domain(format!("modulus {} is zero", k + 1)));
    }
    if matches!(&ring, EuclideanRing::Polynomials(var) if !moduli.iter().any(|modulus| modulus.form.position(var).is_some()))
    {
        return Err(Error::domain("crt needs integers throughout, or polynomials as moduli"));
    }
    let congruences = residues
        .iter()
        .zip(moduli)
        .map(|(a, m)| Congruence { residue: a.form.clone(), modulus: m.form.clone() });
    Ok(System { congruences: call.budget().collect(congruences)?, ring, zero })
}

fn crt(call: &Call<'_>) -> Result<Value> {
    call.choice("method", METHODS)?;
    let System { congruences, ring, zero } = system(call)?;
    let forms = zero.forms(call.budget());
    let Congruence { residue, modulus } = match forms.crt(&ring, &congruences)? {
        Outcome::Solved(solution) => solution,
        Outcome::Clash(i, j) => {
            let text = |k: usize| {
                let bracketed = |form: &Form| {
                    if form.term_count() > 1 { format!("({})", forms.text(form)) } else { forms.text(form) }
                };
                format!("{} mod {}", bracketed(&congruences[k].residue), bracketed(&congruences[k].modulus))
            };
            let common =
                forms.text(&forms.gcd_in(&ring, &congruences[i].modulus, &congruences[j].modulus)?);
            let (a, b) = (text(i), text(j));
            return Ok(Value::None(Some(
                format!("congruences {} and {} clash: {a} and {b} differ modulo {common}", i + 1, j + 1)
                    .into(),
            )));
        }
    };
    let mut writer = forms.writer();
    let (a, m) = (writer.form(&residue)?, writer.form(&modulus)?);
    let root = writer.graph.add(Node::Mod(a, m));
    let class = match modulus.as_integer().filter(|_| ring == EuclideanRing::Integers) {
        Some(n) => Scalar::new(residue, &residues(n, call.budget())?),
        None => zero.with_form(residue),
    };
    Ok(class.with_shape(writer.finish(root)).into())
}

fn teach_crt(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let System { congruences, ring, zero } = system(call)?;
    lesson::remainders::teach(teacher, &zero.domain, &ring, &congruences, call.choice("method", METHODS)?)
}

fn points(call: &Call<'_>) -> Result<System> {
    let mut all = paired(call, [call.value(0)?, call.value(1)?])?;
    let zero = Scalar::combine(&mut all, call.budget(), |_, _| Ok(Form::ZERO))?;
    let (forms, x) = (zero.forms(call.budget()), Var::Symbol("x".into()));
    require_no_zero_divisors(&forms)?;
    if zero.domain.is_scalar(&x) || all.iter().any(|value| value.form.symbols().contains(&x)) {
        return Err(Error::domain("x is the variable of the result, so the points cannot depend on it"));
    }
    let (nodes, values) = all.split_at(all.len() / 2);
    let congruence = |(node, value): (&Scalar, &Scalar)| {
        call.budget().poll()?;
        Ok(Congruence {
            residue: value.form.clone(),
            modulus: forms.sub(&Form::of_var(x.clone()), &node.form)?,
        })
    };
    let congruences = nodes.iter().zip(values).map(congruence).collect::<Result<_>>()?;
    Ok(System { congruences, ring: EuclideanRing::Polynomials(x), zero })
}

fn interpolate(call: &Call<'_>) -> Result<Value> {
    let System { congruences, ring, zero } = points(call)?;
    match zero.forms(call.budget()).crt(&ring, &congruences)? {
        Outcome::Solved(solution) => Ok(zero.with_form(solution.residue).into()),
        Outcome::Clash(i, j) => {
            Err(Error::domain(format!("points {} and {} have the same x and different values", i + 1, j + 1)))
        }
    }
}

fn teach_interpolation(call: &Call<'_>, _: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let System { congruences, ring, zero } = points(call)?;
    lesson::remainders::teach_interpolation(teacher, &zero.domain, &ring, &congruences)
}
