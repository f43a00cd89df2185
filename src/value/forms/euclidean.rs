//! Forms as elements of ZZ, ZZ[i] or K[x]: the hand-over to the one Euclid and the one CRT.

use super::arithmetic::Forms;
use super::typed::{FieldTask, Typed};
use crate::error::{Error, Result};
use crate::num::thresholds::DENSE_GCD_SPARSITY;
use crate::num::{Int, Rational};
use crate::poly::{PolyRing, integer};
use crate::ring::crt::{self, Congruence, Outcome};
use crate::ring::{Euclidean, Field, FiniteField, Gaussian, GaussianIntegers, Integers, Ring, euclid};
use crate::value::form::{Form, Var};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum EuclideanRing {
    Integers,
    Gaussian,
    /// Polynomials in one variable. Any other symbol is part of their coefficients.
    Polynomials(Var),
}

#[derive(Clone, Copy)]
enum Task {
    Divide,
    Gcd,
    Xgcd,
    /// The inputs are residues and moduli in turn.
    Crt,
}

/// The results of a task, or the two congruences that clash.
type Results<E> = std::result::Result<Vec<E>, (usize, usize)>;

fn run<R: Euclidean>(
    ring: &R,
    task: Task,
    inputs: &[&Form],
    lower: impl Fn(&Form) -> Result<R::Elem>,
    raise: impl Fn(&R::Elem) -> Result<Form>,
) -> Result<Results<Form>> {
    let inputs = inputs.iter().map(|input| lower(input)).collect::<Result<Vec<_>>>()?;
    let outputs = match task {
        Task::Divide => <[_; 2]>::from(ring.div_rem(&inputs[0], &inputs[1])?).to_vec(),
        Task::Gcd => vec![euclid::gcd(ring, &inputs[0], &inputs[1])?],
        Task::Xgcd => {
            euclid::xgcd(ring, &inputs[0], &inputs[1]).map(|bezout| vec![bezout.gcd, bezout.u, bezout.v])?
        }
        Task::Crt => {
            let system: Vec<_> = inputs
                .chunks(2)
                .map(|pair| Congruence { residue: pair[0].clone(), modulus: pair[1].clone() })
                .collect();
            match crt::solve(ring, &system)? {
                Outcome::Solved(solution) => vec![solution.residue, solution.modulus],
                Outcome::Clash(i, j) => return Ok(Err((i, j))),
            }
        }
    };
    Ok(Ok(outputs.iter().map(raise).collect::<Result<_>>()?))
}

/// A task on polynomials in one variable over a finite field.
struct Univariate<'a>(Task, &'a [&'a Form], &'a Var);

impl FieldTask for Univariate<'_> {
    type Output = Results<Form>;

    fn run<F: FiniteField>(self, typed: &Typed<'_, F>) -> Result<Self::Output> {
        let Self(task, inputs, var) = self;
        run(&typed.polys(), task, inputs, |form| typed.dense(form, var), |poly| typed.of_dense(poly, var))
    }
}

impl Forms<'_> {
    pub(crate) fn as_gaussian(&self, form: &Form) -> Option<Gaussian> {
        let is_gaussian =
            form.integer_denominator()?.is_one() && form.vars().iter().all(|var| *var == Var::i());
        let parts =
            (is_gaussian && self.residues().is_integers()).then(|| self.integer_dense(form).ok())??;
        let part = |k| integer::ring(self.budget).coefficient(&parts, k);
        Some(Gaussian::new(part(0), part(1)))
    }

    pub(crate) fn of_gaussian(&self, z: &Gaussian) -> Result<Form> {
        self.of_integer_dense(&integer::ring(self.budget).poly(vec![z.re.clone(), z.im.clone()]), &Var::i())
    }

    fn hand_over(&self, ring: &EuclideanRing, task: Task, inputs: &[&Form]) -> Result<Results<Form>> {
        let kind = if *ring == EuclideanRing::Gaussian { "a Gaussian integer" } else { "an integer" };
        let outside = |form: &Form| Error::domain(format!("{} is not {kind}", self.text(form)));
        let var = match ring {
            EuclideanRing::Integers => {
                let lower = |form: &Form| form.as_integer().cloned().ok_or_else(|| outside(form));
                return run(&Integers(self.budget), task, inputs, lower, |n: &Int| Ok(n.clone().into()));
            }
            EuclideanRing::Gaussian => {
                let lower = |form: &Form| self.as_gaussian(form).ok_or_else(|| outside(form));
                return run(&GaussianIntegers(self.budget), task, inputs, lower, |z| self.of_gaussian(z));
            }
            EuclideanRing::Polynomials(var) => var,
        };
        if inputs.iter().all(|input| self.is_finite_univariate(input, var)) {
            let task = Univariate(task, inputs, var);
            return if is_plain(inputs, var) { self.run_over_base(task) } else { self.run_typed(task) };
        }
        run(
            &PolyRing::new(*self),
            task,
            inputs,
            |form| self.dense(form, var),
            |poly| self.of_dense(poly, var),
        )
    }

    fn results<const N: usize>(
        &self,
        ring: &EuclideanRing,
        task: Task,
        a: &Form,
        b: &Form,
    ) -> Result<[Form; N]> {
        let results = self.hand_over(ring, task, &[a, b])?.unwrap_or_default();
        Ok(std::array::from_fn(|k| results[k].clone()))
    }

    /// The quotient and the remainder.
    pub(crate) fn divide(&self, ring: &EuclideanRing, a: &Form, b: &Form) -> Result<[Form; 2]> {
        self.results(ring, Task::Divide, a, b)
    }

    /// The normalised gcd: non-negative, in the first quadrant, or monic.
    pub(crate) fn gcd_in(&self, ring: &EuclideanRing, a: &Form, b: &Form) -> Result<Form> {
        match ring {
            EuclideanRing::Polynomials(var) if is_plain(&[a, b], var) => self.monic(&self.gcd(a, b)?),
            _ => self.results(ring, Task::Gcd, a, b).map(|[gcd]| gcd),
        }
    }

    /// The monic gcd, if both are fairly dense polynomials in one variable over a finite field.
    pub(super) fn dense_finite_gcd(&self, a: &Form, b: &Form, free: &[Var]) -> Result<Option<Form>> {
        let [var] = free else { return Ok(None) };
        let limit = DENSE_GCD_SPARSITY * (a.term_count() + b.term_count()) as u64;
        if ![a, b].iter().all(|poly| self.is_finite_univariate(poly, var) && self.total_degree(poly) <= limit)
        {
            return Ok(None);
        }
        self.results(&EuclideanRing::Polynomials(var.clone()), Task::Gcd, a, b).map(|[gcd]| Some(gcd))
    }

    /// The normalised gcd `g`, and Euclid's `u` and `v` with `u·a + v·b = g`.
    pub(crate) fn xgcd(&self, ring: &EuclideanRing, a: &Form, b: &Form) -> Result<[Form; 3]> {
        // Over QQ the remainders swell, so the cofactor comes from an inverse found modulo primes.
        if let EuclideanRing::Polynomials(var) = ring
            && is_plain(&[a, b], var)
            && self.residues().is_integers()
            && !a.is_zero()
        {
            let gcd = self.gcd_in(ring, a, b)?;
            let (a_rest, b_rest) = (self.div(a, &gcd)?, self.div(b, &gcd)?);
            if b_rest.position(var).is_some()
                && let Some((u, d)) = integer::inverse_mod(
                    &self.integer_dense(&a_rest)?,
                    &self.integer_dense(&b_rest)?,
                    self.budget,
                )?
            {
                let scale = self.mul(
                    &self.denominator(&a_rest)?,
                    &Form::from(Rational::new(1.into(), d, self.budget)?),
                )?;
                let u = self.mul(&self.of_integer_dense(&u, var)?, &scale)?;
                let v = self.div(&self.sub(&gcd, &self.mul(&u, a)?)?, b)?;
                return Ok([gcd, u, v]);
            }
        }
        self.results(ring, Task::Xgcd, a, b)
    }

    pub(crate) fn crt(&self, ring: &EuclideanRing, system: &[Congruence<Form>]) -> Result<Outcome<Form>> {
        let inputs: Vec<&Form> = system.iter().flat_map(|given| [&given.residue, &given.modulus]).collect();
        Ok(match self.hand_over(ring, Task::Crt, &inputs)? {
            Ok(pair) => Outcome::Solved(Congruence { residue: pair[0].clone(), modulus: pair[1].clone() }),
            Err((i, j)) => Outcome::Clash(i, j),
        })
    }
}

/// Whether the coefficients are all in the base ring.
fn is_plain(polys: &[&Form], var: &Var) -> bool {
    polys.iter().all(|poly| poly.vars().iter().all(|other| other == var))
}
