factoring-method-finite = by removing repeated factors, then separating the others with the Frobenius map
factoring-method-rational = by removing repeated factors, factoring modulo a prime, lifting and recombining
factoring-constant = { $shown } is a constant: there is nothing to factor.
factoring-numerator = The numerator:
factoring-denominator = The denominator:
factoring-question = We factor { $poly } over { $field }.
factoring-monic = We take out the leading coefficient { $unit }, which leaves a monic polynomial:
factoring-content = We take out the constant { $unit }, which leaves coprime integer coefficients, the leading one positive:
factoring-linear = { $poly } has degree 1, so it is irreducible.
factoring-part = We factor the squarefree part { $poly }.
factoring-answer = Here is the factorisation into irreducibles; expanding the right side gives back the left:
factoring-answer-irreducible = So { $poly } is irreducible over { $field }.
factoring-answer-unchanged = So { $poly } is already factored.

squarefree-method = by gcds with derivatives
squarefree-question = We look for the squarefree decomposition of { $poly } over { $field }.
squarefree-itself = So the polynomial is its own squarefree decomposition.
squarefree-already = A repeated factor of { $poly } would divide its derivative. The two are coprime, so `P` is squarefree:
squarefree-repeated = The repeated factors of { $poly } are those that it shares with its derivative. Here there are some:
squarefree-table = Call this gcd `D`. Then `W = P/D` is the product of the distinct irreducible factors{ $field ->
        [finite] {" "}whose multiplicity is not a multiple of the characteristic
       *[rational] {""}
    }. In row `m`, the quotient `W/G` gathers those of multiplicity `m`; the next row starts from `G` and `D/G`:
squarefree-zero-derivative = The derivative of { $poly } is zero: it is a polynomial in { $power }. Raising to the power
    { $p } is an automorphism of the field and respects sums, so we take the root term by term:
squarefree-remaining-power = What remains of `D` is { $poly }, a polynomial in { $power }. Raising to the power { $p }
    is an automorphism of the field and respects sums, so we take the root term by term:
squarefree-result = The squarefree decomposition is:

berlekamp-theorem = As { $poly } is squarefree, Berlekamp's theorem applies: modulo `P`, the map `S` that sends `V` to
    { $image } is linear over { $field }, and the number of irreducible factors of `P` is the dimension `r` of the
    kernel of `S - I`.
berlekamp-powers = We compute the images of the basis { $basis }:
berlekamp-power = power
berlekamp-remainder = remainder modulo `P`
berlekamp-matrix = Their coefficients, by rising powers, are the rows of the matrix `M` of `S`:
berlekamp-kernel = Elimination shows that `M - I` has rank { $rank }, so { $dimension }: { $count ->
        [one] the kernel holds only the constants, and `P` is irreducible.
       *[other] `P` has { $count } irreducible factors. The rows `v` with `v*(M - I) = 0`, read as polynomials, have this basis:
    }
berlekamp-constants = { $v } is in the kernel and is not constant modulo { $f }. So `F` is the product of the
    `gcd(F, V - alpha)` for `alpha` in the field; we stop once their degrees add up to that of `F`:
berlekamp-character = { $v } is in the kernel and is not constant modulo { $f }. The field is too large to try every
    `gcd(F, V - alpha)`. But `V` is a constant modulo each irreducible factor, and the factors where `V + alpha` is
    a non-zero square are those that divide { $w }. We try values of `alpha` until this splits `F`:
berlekamp-trace = { $v } is in the kernel and is not constant modulo { $f }. The field is too large to try every
    `gcd(F, V - alpha)`. But modulo each irreducible factor the trace { $w } is 0 or 1. We try values of `alpha`
    until this splits `F`:
berlekamp-again = In the same way, we split { $f } with { $v }:
berlekamp-complete = We have { $count } factors, as many as the dimension of the kernel, so each is irreducible:

roots-zero = The constant term is zero, so { $x } is a factor:
roots-too-many = The rational root theorem leaves too many candidates to try by hand, so we go on to the general method.
roots-theorem = By the rational root theorem, a root of { $poly }, in lowest terms, has a numerator that divides the
    constant term { $constant } and a denominator that divides the leading coefficient { $leading }. We try each candidate:
roots-candidates = { $list }, and their negatives.
roots-found = { $count ->
        [0] There is no rational root, and so no factor of degree 1.
        [one] The only rational root is { $roots }.
       *[other] The rational roots are { $roots }.
    }
roots-divide = { $count ->
        [one] It gives a factor of degree 1, which we divide out:
       *[other] Each gives a factor of degree 1, which we divide out:
    }
roots-low-degree = { $poly } has degree { $degree } and no rational root. Any factorisation would have a factor of degree 1,
    so it is irreducible.

lifting-prime = By Gauss's lemma, it is enough to look for factors of { $poly } with integer coefficients. The prime { $p }
    does not divide the leading coefficient, and `P` stays squarefree modulo { $p }, where it factors as follows:
lifting-irreducible = A factorisation over the integers would give one modulo { $p } with the same degrees. There is none,
    so `P` is irreducible.
lifting-bound = The coefficients of `P` have Euclidean norm { $norm }. By Mignotte's bound, a proper factor, scaled to
    the leading coefficient of `P`, has coefficients of absolute value at most { $bound }. So it is enough to know it
    modulo { $power }, the first power of { $p } above `2*B`.
lifting-hensel = The factors modulo { $p } are pairwise coprime, so by Hensel's lemma they lift in just one way to monic
    factors modulo each power of { $p }:
lifting-modulus = modulus
lifting-combine = Modulo { $modulus }, each true factor is, up to a constant, a product of some of these. We multiply each
    product by the leading coefficient, take the residues nearest to 0, and try the division. Products of at most half
    of the remaining factors are enough:
lifting-product = product
lifting-candidate = candidate
lifting-divides = divides `P`?
lifting-none = No candidate divides `P`, so it is irreducible.
lifting-found = The shortest products came first, so the factors found are irreducible. So is the quotient { $rest }:
