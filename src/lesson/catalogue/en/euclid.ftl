euclid-method = by a fast variant of Euclid's algorithm
euclid-question = We look for the gcd of the { $ring ->
        [integers] integers
       *[polynomials] polynomials
    } { $a } and { $b }.
euclid-question-extended = We look for the gcd of { $a } and { $b }, and for { $ring ->
        [integers] integers `u` and `v` with `u*a + v*b = gcd(a, b)`.
       *[polynomials] polynomials `U` and `V` with `U*A + V*B = gcd(A, B)`.
    }
euclid-both-zero = Both are zero, so their gcd is zero by convention, and 0 will do for any Bézout coefficient:
euclid-one-zero = Everything divides 0, so the common divisors are the divisors of { $other }.
euclid-signs = Signs do not change the divisors, so we work with the absolute values:
euclid-principle = { $ring ->
        [integers] We use Euclid's algorithm: if `a = q*b + r`, then `gcd(a, b) = gcd(b, r)`. The remainders decrease,
       *[polynomials] We take the coefficients in a field, so Euclid's algorithm applies: if `A = Q*B + R`,
            then `gcd(A, B) = gcd(B, R)`. The degrees of the remainders decrease,
    } so we reach 0.
euclid-divisions = The successive divisions are:
euclid-last = The last non-zero remainder is { $last }.
euclid-table = We write each remainder as { $invariant }. The first two rows are clear; each later row is the row
    two above it, minus { $q } times the row just above:
euclid-back = Substituting back through the divisions gives the same coefficients:
euclid-from-row = division of row { $k }
euclid-regroup = regroup
euclid-monic = The gcd is taken monic, so we multiply by { $unit }, the inverse of the leading coefficient:
euclid-monic-extended = The gcd is taken monic, so we multiply this remainder and its two coefficients by { $unit }:
euclid-content = That is the gcd up to a constant. We scale it to have a positive leading coefficient and the content
    { $content }, which is the gcd of the two contents.
euclid-signs-back = To return to the numbers as given, we change the sign of the coefficient of each negative one.
euclid-answer = Therefore:
euclid-answer-coprime = The two { $ring ->
        [integers] integers
       *[polynomials] polynomials
    } are therefore coprime:
euclid-bezout = The gcd is { $gcd }, and Bézout's identity holds with { $u } and { $v }:
euclid-check-divides = Check: it divides both.
euclid-check-products = Check: these two products add up to { $gcd }.
binary-question = We look for the gcd of { $a } and { $b } by the binary method.
binary-rules = A factor 2 of both numbers is a factor of the gcd, and a factor 2 of only one is not. When both are odd,
    subtracting the smaller from the larger keeps their common divisors:
binary-signs = signs do not matter
binary-both-even = both are even
binary-halve = only one is even
binary-subtract = both are odd
binary-equal = they are equal
binary-zero = everything divides 0
binary-answer = The gcd is { $gcd }.
division-method = by a fast method of division
division-integers = By the division theorem, { $a } is the sum of a multiple of { $b } and of exactly one remainder that is at least 0 and
    less than { $size }.
division-plan = We divide { $a } by { $b }: we look for `Q` and `R` with `A = Q*B + R`, where `R` has a lower degree than `B`.
division-nothing = The degree of `A` is already lower than that of `B`, so there is nothing to take away.
division-rule = The leading term of what is left, divided by that of `B`, is the next term of `Q`. We subtract its product with `B`,
    and go on until what is left is zero or has a lower degree than `B`:
division-answer = The quotient is { $q } and the remainder is { $r }. Check:
