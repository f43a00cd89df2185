//! Rust's operators and numbers as expressions.

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::head::Head;
use super::term::Expression;

impl From<&Self> for Expression {
    fn from(expression: &Self) -> Self {
        expression.clone()
    }
}

macro_rules! from_integer {
    ($($type:ty),*) => {$(
        impl From<$type> for Expression {
            fn from(n: $type) -> Self {
                BigRational::from(BigInt::from(n)).into()
            }
        }
    )*};
}
from_integer!(i32, i64, i128, u32, u64, usize, BigInt);

impl Neg for Expression {
    type Output = Self;

    fn neg(self) -> Self {
        Self::of(Head::Neg, vec![self])
    }
}

impl Neg for &Expression {
    type Output = Expression;

    fn neg(self) -> Expression {
        -self.clone()
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $join:expr) => {
        impl<T: Into<Expression>> $trait<T> for Expression {
            type Output = Expression;

            fn $method(self, other: T) -> Expression {
                let join: fn(Expression, Expression) -> Expression = $join;
                join(self, other.into())
            }
        }

        impl<T: Into<Expression>> $trait<T> for &Expression {
            type Output = Expression;

            fn $method(self, other: T) -> Expression {
                self.clone().$method(other)
            }
        }

        impl $trait<Expression> for i64 {
            type Output = Expression;

            fn $method(self, other: Expression) -> Expression {
                Expression::from(self).$method(other)
            }
        }

        impl $trait<&Expression> for i64 {
            type Output = Expression;

            fn $method(self, other: &Expression) -> Expression {
                Expression::from(self).$method(other)
            }
        }
    };
}
operator!(Add, add, |a, b| a.joined(Head::Add, b));
operator!(Sub, sub, |a, b| a.joined(Head::Add, -b));
operator!(Mul, mul, |a, b| a.joined(Head::Mul, b));
operator!(Div, div, |a, b| Expression::of(Head::Div, vec![a, b]));

impl std::iter::Sum for Expression {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or_else(|| 0.into())
    }
}

impl std::iter::Product for Expression {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.reduce(Mul::mul).unwrap_or_else(|| 1.into())
    }
}
