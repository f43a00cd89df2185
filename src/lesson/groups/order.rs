//! The order of an element of a sum of cyclic groups, or of ZZ^n/L.

use super::common::{count, matrix, named, require_small, vector, written};
use super::structure::by_smith;
use crate::error::Result;
use crate::lesson::Teacher;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{require_agreement, step};
use crate::num::Int;
use crate::render::Step;
use crate::value::{AbelianGroup, Domain};

/// For an additive group. `given` is `None` for an infinite order.
pub(crate) fn teach_order(
    teacher: &Teacher<'_>,
    group: &AbelianGroup,
    element: &[Int],
    given: Option<&Int>,
) -> Result<Vec<Step>> {
    teacher.lesson("element-method", || {
        require_small([element])?;
        let (budget, whole, g) = (&teacher.budget, group.with(group.group.whole()), vector(element));
        let mut steps = vec![step!(teacher, "element-question", g, group = named(teacher, &whole)?)];
        let (orders, coordinates) = match whole.group.summands() {
            Some(orders) => (orders, element.to_vec()),
            None => {
                let (orders, change, working) = by_smith(teacher, &whole)?;
                let dot =
                    |column: &[Int]| column.iter().zip(element).fold(Int::ZERO, |sum, (a, b)| sum + a * b);
                let image: Vec<Int> = change.transposed().rows().map(dot).collect();
                let claim = (matrix([element]) * matrix(change.rows())).equals(matrix([&image[..]]));
                steps.extend(working);
                steps.push(
                    step!(teacher, "element-coordinates", image = vector(&image))
                        .claim(Domain::UNNAMED, [claim]),
                );
                (orders, image)
            }
        };
        let (mut parts, mut local_orders, mut order) = (Vec::new(), Vec::new(), Int::ONE);
        for (x, n) in coordinates.iter().zip(&orders).filter(|(_, n)| !n.is_one()) {
            // An order of 0 stands for an infinite one.
            let local = if x.is_zero() { Int::ONE } else { n / x.gcd(n, budget)? };
            parts.push(match (n.is_zero(), x.is_zero()) {
                (true, true) => step!(teacher, "element-zero"),
                (true, false) => step!(teacher, "element-free", x = x),
                _ => {
                    let equality =
                        (Formula::from(n) / Formula::call("gcd", [&x.into(), &n.into()])).equals(&local);
                    step!(teacher, "element-cyclic", x = x, n = n, equality)
                        .claim(Domain::UNNAMED, [equality])
                }
            });
            order = order.lcm(&local, budget)?;
            local_orders.push(Formula::from(&local));
        }
        require_agreement(given == Some(&order).filter(|order| !order.is_zero()))?;
        steps.push(step!(teacher, "element-theorem").substeps(parts));
        let conclusion = match given {
            None => step!(teacher, "element-infinite", g),
            Some(order) if local_orders.len() < 2 => step!(teacher, "element-answer", g, order = order),
            Some(order) => {
                let order = Formula::Call("lcm".into(), local_orders).equals(order);
                step!(teacher, "element-answer", g, order).claim(Domain::UNNAMED, [order])
            }
        };
        steps.push(
            conclusion
                .claim_in(&written(teacher, &whole)?, &Formula::call("order", [&g]).equals(count(given))),
        );
        Ok(steps)
    })
}
