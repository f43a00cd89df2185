//! Hermite and Smith forms of matrices whose entries lie in ZZ, ZZ[i] or K[x].

use super::entries::integers;
use crate::error::{Error, Result};
use crate::linalg::{self, Matrix, Smith, integer};
use crate::poly::PolyRing;
use crate::ring::{Euclidean, GaussianIntegers, Ring};
use crate::value::domain::Base;
use crate::value::form::{Form, Var};
use crate::value::forms::{EuclideanRing, Forms};
use crate::value::properties::Property;

#[derive(Clone, Copy)]
enum Task {
    Hermite,
    HermiteTransform,
    SmithDiagonal,
    SmithTransform,
}

/// A list as a matrix of one row.
fn row<E>(entries: Vec<E>) -> Matrix<E> {
    Matrix::from_rows(entries.len(), vec![entries])
}

fn parts<E>(smith: Smith<E>) -> Vec<Matrix<E>> {
    vec![smith.left, row(smith.diagonal), smith.right]
}

fn run<R: Euclidean>(
    ring: &R,
    task: Task,
    matrix: &Matrix<Form>,
    lower: impl Fn(&Form) -> Result<R::Elem>,
    raise: impl Fn(&R::Elem) -> Result<Form>,
) -> Result<Vec<Matrix<Form>>> {
    let matrix = &matrix.try_map(ring.budget(), lower)?;
    let results = match task {
        Task::Hermite => vec![linalg::hermite(ring, matrix)?],
        Task::HermiteTransform => <[_; 2]>::from(linalg::hermite_transform(ring, matrix)?).into(),
        Task::SmithDiagonal => vec![row(linalg::smith_diagonal(ring, matrix)?)],
        Task::SmithTransform => parts(linalg::smith_transform(ring, matrix)?),
    };
    results.iter().map(|result| result.try_map(ring.budget(), &raise)).collect()
}

impl Forms<'_> {
    /// The Euclidean ring of the entries. A field counts as the constant polynomials.
    pub(crate) fn ring_of_entries(&self, matrix: &Matrix<Form>) -> Result<EuclideanRing> {
        if !self.has_no_zero_divisors()? {
            return Err(self.not_a_domain());
        }
        let (domain, entries) = (self.domain, Vec::from_iter(matrix.rows().flatten()));
        let free = self.free_vars(&Self::common_vars(entries.iter().copied()));
        let is_whole = domain.base() == Base::Integers;
        if free.is_empty() && domain.base() <= Base::Integers && domain.parameters().is_empty() {
            if !domain.is_gaussian() && entries.iter().all(|entry| entry.as_integer().is_some()) {
                return Ok(EuclideanRing::Integers);
            }
            return match entries.iter().find(|entry| self.as_gaussian(entry).is_none()) {
                None => Ok(EuclideanRing::Gaussian),
                Some(_)
                    if !domain.generators().is_empty() && self.has(Property::Principal)? != Some(false) =>
                {
                    Err(Error::unsupported(format!("normal forms over {}", self.ring_text())))
                }
                Some(other) => {
                    Err(Error::domain(format!("the entry {} is not in ZZ or ZZ[i]", self.text(other)))
                        .with_hint("name a field, as in `over QQ`"))
                }
            };
        }
        let var = match &*free {
            // No symbol has an empty name.
            [] => Var::Symbol("".into()),
            [var] if var.name().is_some() && !is_whole => var.clone(),
            [var] if var.name().is_some() => {
                return Err(Error::domain(
                    "polynomials with integer coefficients have no Euclidean division",
                )
                .with_hint("name a field, as in `over QQ[x]`"));
            }
            _ => {
                return Err(Error::domain("the entries must be integers, or polynomials in one variable")
                    .with_hint("make the other symbols coefficients, as in `over QQ(a)[x]`"));
            }
        };
        match entries.iter().find(|entry| !self.is_polynomial_in(entry, &var)) {
            Some(other) => Err(Error::domain(format!("the entry {} is not a polynomial", self.text(other)))),
            None => Ok(EuclideanRing::Polynomials(var)),
        }
    }

    fn normal_form<const N: usize>(&self, task: Task, matrix: &Matrix<Form>) -> Result<[Matrix<Form>; N]> {
        let (budget, outside) = (self.budget, || Error::domain("the entries are not integers"));
        let mut results = match self.ring_of_entries(matrix)? {
            EuclideanRing::Integers => {
                let matrix = &integers(matrix).ok_or_else(outside)?;
                let results = match task {
                    Task::Hermite => vec![integer::hermite(matrix, budget)?],
                    Task::HermiteTransform => {
                        <[_; 2]>::from(integer::hermite_transform(matrix, budget)?).into()
                    }
                    Task::SmithDiagonal => vec![row(integer::smith_diagonal(matrix, budget)?)],
                    Task::SmithTransform => parts(integer::smith_transform(matrix, budget)?),
                };
                results.iter().map(|result| self.of_integers(result)).collect()
            }
            EuclideanRing::Gaussian => {
                let lower = |entry: &Form| self.as_gaussian(entry).ok_or_else(outside);
                run(&GaussianIntegers(budget), task, matrix, lower, |z| self.of_gaussian(z))?
            }
            EuclideanRing::Polynomials(var) => match self.residues().as_word().map(PolyRing::new) {
                Some(polys) if matrix.rows().flatten().flat_map(Form::vars).all(|other| *other == var) => {
                    let lower = |entry: &Form| Ok(polys.reduced(&self.integer_dense(entry)?));
                    let lifts = PolyRing::new(self.residues());
                    run(&polys, task, matrix, lower, |f| {
                        self.of_integer_dense(&lifts.map(f, |&c| c.into()), &var)
                    })?
                }
                _ => run(
                    &PolyRing::new(*self),
                    task,
                    matrix,
                    |a| self.dense(a, &var),
                    |f| self.of_dense(f, &var),
                )?,
            },
        };
        Ok(std::array::from_fn(|_| results.remove(0)))
    }

    pub(crate) fn hermite(&self, matrix: &Matrix<Form>) -> Result<Matrix<Form>> {
        self.normal_form(Task::Hermite, matrix).map(|[form]| form)
    }

    /// `[U, H]` with `U·M = H`.
    pub(crate) fn hermite_transform(&self, matrix: &Matrix<Form>) -> Result<[Matrix<Form>; 2]> {
        self.normal_form(Task::HermiteTransform, matrix)
    }

    pub(crate) fn smith_diagonal(&self, matrix: &Matrix<Form>) -> Result<Vec<Form>> {
        self.normal_form(Task::SmithDiagonal, matrix).map(|[diagonal]| diagonal[0].to_vec())
    }

    pub(crate) fn smith_transform(&self, matrix: &Matrix<Form>) -> Result<Smith<Form>> {
        let [left, diagonal, right] = self.normal_form(Task::SmithTransform, matrix)?;
        Ok(Smith { left, diagonal: diagonal[0].to_vec(), right })
    }

    /// The gcd of the minors of each order.
    pub(crate) fn determinantal_divisors(&self, matrix: &Matrix<Form>) -> Result<Vec<Form>> {
        let (ring, mut product) = (self.ring_of_entries(matrix)?, self.one());
        let divisors = self.smith_diagonal(matrix)?.into_iter().map(|factor| {
            product = self.mul(&product, &factor)?;
            // Only Gaussian integers leave their quadrant when they are multiplied.
            if ring == EuclideanRing::Gaussian {
                self.gcd_in(&ring, &product, &Form::ZERO)
            } else {
                Ok(product.clone())
            }
        });
        divisors.collect()
    }
}
