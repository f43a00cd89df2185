field-method = by testing the modulus with the Frobenius map
field-prime = As { $p } is prime, every non-zero residue modulo { $p } has an inverse, by Bézout's identity. The field is
    therefore the ring of integers modulo { $p }: we add and multiply integers, and keep the remainder.
field-plan = Since { $count }, we build the field as the polynomials over { $below } modulo an irreducible polynomial of
    degree { $n }. We take { $modulus }.
field-no-root = If `P` were reducible, then, being of degree { $n }, it would have a factor of degree 1, and so a root in
    { $below }. It has none:
field-no-linear-factor = If `P` were reducible, it would have an irreducible factor of degree at most { $half }. It has none
    of degree 1, as it has no root in { $below }:
field-divisions = Nor is it divisible by a monic irreducible polynomial of degree { $half ->
        [2] 2
       *[other] 2 to { $half }
    }, as each leaves a remainder:
field-gcds = If `P` were reducible, it would have an irreducible factor of { $half ->
        [1] degree `d = 1`
       *[other] some degree `d`, at most { $half }
    }, and that factor
    would divide { $product }. We compute the remainder `R` of { $frobenius } modulo `P`, and find no common factor:
field-basis = So `P` is irreducible, and the quotient is a field. Write { $a } for the class of { $x }. Each class holds
    exactly one polynomial of degree less than { $n }, so { $basis } is a basis over { $below }, and there are { $count }
    elements.
field-rule = Sums are taken coordinate by coordinate. In a product, the relation { $vanishing } brings { $powers ->
        [one] the square
       *[other] the higher powers
    } back to the basis:
field-product = Each entry of the table is found in this way. For example:
field-expand = expand, with coefficients in { $below }
field-reduce = apply the relation

quotient-inverse-method = by the extended Euclidean algorithm
quotient-inverse-plan = We invert { $unit }, where { $lift }. The modulus { $modulus } satisfies { $vanishing }, so a Bézout
    identity between `A` and `B` over { $below } will give the inverse.
quotient-inverse-answer = We evaluate this identity at { $a }. The term in `A` vanishes, which leaves { $product }:
quotient-inverse-check = Check: we expand the product, and reduce it by the modulus.

morphism-method = by finding a root of the first modulus in the second field
morphism-plan = The field { $source } is generated over { $below } by { $a }, a root of { $modulus }. A morphism `F` into
    { $target } fixes { $below }, so it is determined by the image of { $a }, which must again be a root of `P`.
morphism-search = `P` has no root in { $below }, so we try the other elements in turn, and find the root { $beta }:
morphism-root = Factoring `P` over the second field gives the root { $beta }. Indeed:
morphism-define = For every polynomial `Q` over { $below }, we set { $rule }. Multiples of `P` go to 0, so `F` is well defined,
    and as an evaluation it respects sums and products. On the basis:
morphism-bijective = A morphism of fields is injective. Both fields have { $size } elements, so `F` is an isomorphism.
morphism-injective = A morphism of fields is injective, so the image of `F` is the subfield of { $size } elements.
morphism-check = Check on one product, computed in each field:

conjugates-method = by looking for the first linear relation among the powers of the element
conjugates-principle = We look for the minimal polynomial of { $a } over the field of { $q } elements. The Frobenius map, which
    sends { $z } to { $power }, fixes exactly that field. So it takes a root of the polynomial to another root.
conjugates-orbit = We raise to the power { $q } until { $a } comes back. { $count ->
        [one] It does at once, so it lies in that field:
       *[other] This gives { $count } conjugates:
    }
conjugates-product = { $count ->
        [one] Its minimal polynomial therefore has degree 1. It is { $answer }:
       *[other] The Frobenius map permutes them, so the monic polynomial with these roots has its coefficients in the
            subfield. It is the minimal polynomial, { $answer }:
    }
conjugates-check = Check: the element is a root.

field-order-question = We look for the order of { $a } in the multiplicative group of { $field }.
field-order-theorem = The field has { $size } elements, so by Lagrange's theorem the order divides { $count }.
field-order-answer = No factor can be removed from { $order }, which is therefore the order. So { $a } { $outcome ->
        [generator] generates
       *[other] does not generate
    } the multiplicative group.

count-question = We count the monic irreducible polynomials of degree `n` over the field of `q` elements, where `q` is { $q } and
    `n` is { $n }. Call their number `N_n`.
count-theorem = The polynomial `x^(q^n) - x` is the product of the monic irreducible polynomials whose degree divides `n`. Comparing
    degrees, `q^n` is the sum of the `d*N_d` over the divisors `d` of `n`.
count-inversion = By Möbius inversion, `n*N_n` is the sum of the `moebius(d)*q^(n/d)`. Only the squarefree divisors of { $n } count:
count-answer = The number of these polynomials is therefore:
