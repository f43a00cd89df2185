use super::{Algebraic, NumberField, belabas, ideal, trager};
use crate::budget::Budget;
use crate::error::Result;
use crate::factor::cyclotomic;
use crate::num::{Int, Random, Rational};
use crate::poly::sparse::{SparseRing, gcd};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::axioms::{check_field, for_seeds, some_int};
use crate::ring::{Field, Rationals, Ring, euclid};

const BUDGET: &Budget = Budget::UNLIMITED;
const MODULI: [&[i64]; 6] = [
    &[-3, 1],
    &[7, 1, 1],
    &[-2, 0, 0, 1],
    &[1, 0, -10, 0, 1],
    &[3, -6, 0, 0, 0, 1],
    &[108, 0, 0, 0, 0, 0, 1],
];

fn ints(f: &[i64]) -> Vec<Int> {
    f.iter().map(|&c| c.into()).collect()
}

fn field(modulus: &[i64]) -> NumberField<'static> {
    NumberField::new(&ints(modulus), BUDGET)
}

fn some_field(random: &mut Random) -> NumberField<'static> {
    field(MODULI[random.below(6) as usize])
}

fn draw(field: &NumberField, random: &mut Random, bits: u64) -> Result<Algebraic> {
    let numerator = (0..random.below(field.degree() as u64 + 2)).map(|_| some_int(random, bits)).collect();
    field.element(numerator, some_int(random, bits).abs() + 1)
}

fn draw_monic(field: &NumberField, random: &mut Random, degree: u64) -> Result<Poly<Algebraic>> {
    let lower = (0..degree).map(|_| draw(field, random, 6));
    Ok(PolyRing::new(field.clone()).poly(lower.chain([Ok(field.one())]).collect::<Result<_>>()?))
}

fn poly(field: &NumberField, f: &[Int]) -> Poly<Algebraic> {
    PolyRing::new(field.clone()).poly(f.iter().map(|c| field.int(c)).collect())
}

fn binomial(degree: usize, constant: i64) -> Vec<Int> {
    [vec![Int::from(-constant)], vec![Int::ZERO; degree - 1], vec![Int::ONE]].concat()
}

fn degrees(field: &NumberField, f: &[Int]) -> Result<Vec<usize>> {
    let factors: Vec<_> = field.factor(&poly(field, f))?.into_iter().map(|(g, _)| g).collect();
    assert_eq!(PolyRing::new(field.clone()).product_of(&factors)?, poly(field, f));
    Ok(factors.iter().map(Poly::degree).collect())
}

/// Adjoins a root of each binomial in turn.
fn tower(binomials: &[(usize, i64)]) -> Result<NumberField<'static>> {
    binomials.iter().try_fold(field(&[0, 1]), |below, &(degree, constant)| {
        Ok(NumberField::new(&below.extend(&poly(&below, &binomial(degree, constant)))?.modulus, BUDGET))
    })
}

#[test]
fn fields_obey_the_axioms() {
    for field in MODULI.map(field) {
        check_field(&field, |random| draw(&field, random, 70));
    }
}

#[test]
fn products_match_those_of_fractions() {
    for_seeds(12, |random| {
        // Eisenstein's criterion holds at 2.
        let middle = (0..random.below(60)).map(|_| some_int(random, 9) * 2);
        let modulus: Vec<Int> = [Int::from(2)].into_iter().chain(middle).chain([Int::ONE]).collect();
        let (field, polys) = (NumberField::new(&modulus, BUDGET), PolyRing::new(Rationals(BUDGET)));
        let naive = Quotient::new(&polys, polys.reduced(&field.order.modulus))?;
        let (a, b) = (draw(&field, random, 80)?, draw(&field, random, 80)?);
        let product = naive.mul(&polys.poly(a.coordinates(BUDGET)?), &polys.poly(b.coordinates(BUDGET)?))?;
        assert_eq!(field.mul(&a, &b)?, Algebraic::of_rationals(product.coefficients(), BUDGET)?);
        Ok(())
    });
}

#[test]
fn minimal_polynomials_give_norms_and_traces() {
    for_seeds(60, |random| {
        let field = some_field(random);
        let a = draw(&field, random, 40)?;
        let f = field.minimal_polynomial(&a)?;
        let (degree, copies) = (f.len() - 1, field.degree() / (f.len() - 1));
        let constant = if degree % 2 == 1 { f[0].neg() } else { f[0].clone() };
        assert_eq!(field.norm(&a)?, constant.pow(copies as u64, BUDGET)?);
        let r =
            Algebraic::from_parts((0..degree).map(|_| some_int(random, 30)).collect(), Int::from(6), BUDGET)?;
        assert_eq!(field.express(&field.evaluate(&r, &a)?, &a)?, Some(r.coordinates(BUDGET)?));
        Ok(())
    });
    let field = field(MODULI[3]);
    let square = field.element(ints(&[0, 0, 1]), Int::ONE).unwrap();
    assert_eq!(field.minimal_polynomial(&square).unwrap(), [1, -10, 1].map(Rational::from));
    assert_eq!(field.express(&field.generator(), &square).unwrap(), None);
}

#[test]
fn extensions_hold_the_old_generator_and_the_root() {
    for_seeds(30, |random| {
        let (field, degree) = (some_field(random), 1 + random.below(3));
        let g = field.factor(&draw_monic(&field, random, degree)?)?.pop().unwrap().0;
        let extension = field.extend(&g)?;
        let larger = NumberField::new(&extension.modulus, BUDGET);
        assert_eq!(larger.degree(), field.degree() * g.degree());
        let (polys, old) = (PolyRing::new(larger.clone()), &extension.old_generator);
        assert!(larger.is_zero(&polys.evaluate(&poly(&larger, field.modulus()), old)?));
        assert!(
            larger
                .is_zero(&polys.evaluate(&polys.try_map(&g, |c| larger.evaluate(c, old))?, &extension.root)?)
        );
        let weights = [&extension.scale, &extension.shift].map(|n| larger.int(n));
        assert_eq!(larger.dot(&weights, &[extension.root.clone(), old.clone()])?, larger.generator());
        Ok(())
    });
    assert_eq!(tower(&[(2, 2), (2, 3)]).unwrap().modulus(), ints(MODULI[3]));
}

#[test]
fn planted_factors_are_found() {
    for_seeds(40, |random| {
        let field = some_field(random);
        let (polys, mut expected) = (PolyRing::new(field.clone()), Vec::new());
        for _ in 0..=random.below(3) {
            let degree = 1 + random.below(3);
            for (g, power) in field.factor(&draw_monic(&field, random, degree)?)? {
                assert_eq!(trager::split(&field, &g)?.len(), 1);
                expected.extend(vec![g; (power + random.below(4) / 3) as usize]);
            }
        }
        let found = field.factor(&polys.product_of(&expected)?)?;
        expected.sort_by_key(|g| (g.len(), g.coefficients().to_vec()));
        assert_eq!(
            found.into_iter().flat_map(|(g, power)| vec![g; power as usize]).collect::<Vec<_>>(),
            expected
        );
        Ok(())
    });
}

#[test]
fn known_polynomials_split_as_they_should() -> Result<()> {
    let radical = NumberField::new(&binomial(12, 3), BUDGET);
    assert_eq!(degrees(&radical, radical.modulus())?, [1, 1, 2, 2, 2, 2, 2]);
    let roots_of_unity = NumberField::new(cyclotomic::polynomial(15, BUDGET)?.coefficients(), BUDGET);
    assert_eq!(degrees(&roots_of_unity, cyclotomic::polynomial(35, BUDGET)?.coefficients())?, [6; 4]);
    assert_eq!(degrees(&field(MODULI[4]), &ints(MODULI[4]))?, [1, 4]);
    assert_eq!(field(MODULI[5]).automorphisms()?.len(), 6);
    // No prime keeps these factors whole.
    let roots = tower(&[(2, 2), (2, 3), (2, 5), (2, 7), (2, 11)])?;
    assert_eq!(degrees(&field(MODULI[3]), roots.modulus())?, [8; 4]);
    assert_eq!(degrees(&field(MODULI[1]), roots.modulus())?, [32]);
    assert_eq!(degrees(&roots, &binomial(2, 330))?, [1, 1]);
    Ok(())
}

#[test]
fn polynomials_in_several_variables_factor_and_have_gcds() -> Result<()> {
    let field = field(MODULI[2]);
    let ring = SparseRing::new(field.clone(), 3);
    let (t, one) = (field.generator(), field.one());
    let half = field.div(&t, &field.int(&2.into()))?;
    let a = ring.collect([([1, 0, 0], one.clone()), ([0, 1, 0], t.clone()), ([0, 0, 2], half.clone())])?;
    let b = ring.collect([([2, 1, 0], one.clone()), ([0, 1, 1], half), ([0, 0, 0], t)])?;
    let c = ring.collect([([3, 0, 0], one), ([0, 3, 0], field.int(&2.into()))])?;
    assert_eq!(gcd::field_gcd(&ring, &ring.mul(&a, &b)?, &ring.mul(&b, &c)?)?, b);
    let f = ring.mul(&ring.mul(&a, &b)?, &ring.mul(&b, &c)?)?;
    let factors = field.factor_multivariate(&f)?;
    assert!(factors.len() == 4 && factors.contains(&(b, 2)));
    assert_eq!(
        factors.iter().try_fold(ring.one(), |all, (g, k)| ring.mul(&all, &ring.pow(g, &(*k).into())?))?,
        f
    );
    Ok(())
}

#[test]
fn lifting_agrees_with_norms() {
    for_seeds(40, |random| {
        let field = field(MODULI[1 + random.below(5) as usize]);
        let polys = PolyRing::new(field.clone());
        // Polynomials in x² often have more factors modulo every prime.
        let even = |g: Poly<Algebraic>| {
            polys.poly(g.coefficients().iter().flat_map(|c| [c.clone(), field.zero()]).collect())
        };
        let f = polys.mul(&even(draw_monic(&field, random, 2)?), &draw_monic(&field, random, 3)?)?;
        if euclid::gcd(&polys, &f, &polys.derivative(&f)?)?.degree() == 0 {
            let mut expected = trager::split(&field, &f)?;
            let local = ideal::choose(&field, &f)?.unwrap();
            let mut found = belabas::split(&field, &f, field.length_bits(&f), &local)?;
            [&mut expected, &mut found]
                .into_iter()
                .for_each(|all| all.sort_by_key(|g| g.coefficients().to_vec()));
            assert_eq!(found, expected);
        }
        Ok(())
    });
}

fn subfield_polynomials(field: &NumberField) -> Result<Vec<Vec<Int>>> {
    let subfields = field.subfields()?;
    for (k, subfield) in subfields.iter().enumerate() {
        let expected: Vec<_> = subfield.polynomial.iter().cloned().map(Rational::from).collect();
        assert_eq!(field.minimal_polynomial(&subfield.generator)?, expected);
        for other in subfields[..k].iter().filter(|other| other.polynomial.len() == expected.len()) {
            assert_eq!(field.express(&other.generator, &subfield.generator)?, None);
        }
    }
    Ok(subfields.into_iter().map(|subfield| subfield.polynomial).collect())
}

#[test]
fn subfields_are_all_found_with_small_polynomials() -> Result<()> {
    let radical = subfield_polynomials(&NumberField::new(&binomial(36, 3), BUDGET))?;
    assert_eq!(radical[1..], [2, 3, 4, 6, 9, 12, 18, 36].map(|degree| binomial(degree, 3)));
    let roots = subfield_polynomials(&tower(&[(2, 2), (2, -3), (2, 5)])?)?;
    assert_eq!(roots.len(), 16);
    assert_eq!(roots[1..8], [2, -3, 5, -6, 10, -15, -30].map(|d| binomial(2, d)));
    let dihedral = subfield_polynomials(&tower(&[(4, 2), (2, -1)])?)?;
    assert!(dihedral.len() == 10 && dihedral[..9].iter().flatten().all(|c| c.bits() <= 4));
    // The powers of this generator span an order of a huge index.
    let cubic = field(&[-1, -1, 0, 1]);
    let scaled = cubic.element(ints(&[7, 360, 1001]), Int::ONE)?;
    let g = PolyRing::new(cubic.clone()).poly(vec![scaled, cubic.zero(), cubic.one()]);
    let inside = subfield_polynomials(&NumberField::new(&cubic.extend(&g)?.modulus, BUDGET))?;
    assert!(inside.len() == 3 && inside[1].iter().all(|c| c.bits() <= 1));
    let counts = MODULI.map(|modulus| subfield_polynomials(&field(modulus)).unwrap().len());
    assert_eq!(counts, [1, 2, 2, 5, 2, 6]);
    Ok(())
}
