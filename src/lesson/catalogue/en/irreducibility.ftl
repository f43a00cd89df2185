irreducible-method = by factoring the polynomial
irreducible-question = We ask whether { $poly } is irreducible over { $field }.
irreducible-root = It has the root { $root }, and so the factor { $factor }:
irreducible-factor = It has the factor { $factor }:
irreducible-not = Neither factor is a unit, so `P` is reducible.
irreducible-unit = A unit changes nothing, so from here on `P` stands for { $poly }:
irreducible-gauss = The coefficients are coprime, so by Gauss's lemma irreducibility over `QQ` carries over to `ZZ`.
irreducible-values = We evaluate `P` at each element of { $field }:
irreducible-rootless = `P` has no root, and in degree { $degree } any factorisation would have a factor of degree 1.
irreducible-frobenius = If `P` were reducible over { $field }, it would have an irreducible factor of some degree `d` at
    most { $half }. Every irreducible polynomial of degree `d` divides { $splitter }, so we compute these gcds:
irreducible-no-small-factor = Each gcd is 1, so there is no such factor.
irreducible-reduce = The prime { $p } does not divide the leading coefficient, so we reduce modulo { $p }:
irreducible-patterns = By Gauss's lemma, a proper factor could be taken with integer coefficients. Modulo a prime that does
    not divide the leading coefficient, it keeps its degree and is a product of irreducible factors of `P`.
irreducible-pattern = The irreducible factors modulo { $p } leave these degrees possible: { $list }.
irreducible-incompatible = No degree is allowed by all these primes, so there is no proper factor.
irreducible-even = Write `P = x^4 + p*x^2 + q`, where `p` is { $p } and `q` is { $q }. Its roots come in opposite pairs, so if it
    factors at all, it is a product of two quadratics. Comparing coefficients leaves two forms.
irreducible-even-discriminant = The form `(x^2 - u)*(x^2 - v)` needs `p^2 - 4*q` to be a square, and { $discriminant } is not.
irreducible-even-constant = The form `(x^2 + a*x + s)*(x^2 - a*x + s)` needs `q = s^2`, and { $q } is not a square.
irreducible-even-square = The form `(x^2 + a*x + s)*(x^2 - a*x + s)` needs `s^2 = q` and `a^2 = 2*s - p`. So `s` is { $s } or its
    opposite, but neither value of `2*s - p` is a square: { $list }.
irreducible-cyclotomic = `P` is the cyclotomic polynomial { $name }, and every cyclotomic polynomial is irreducible over `QQ`.
irreducible-in-full = Neither Eisenstein's criterion nor reduction modulo a small prime settles it, so we look for factors.
irreducible-linear-in = `P` has degree 1 in { $x }, so in any factorisation one factor is free of { $x }.
irreducible-primitive = A factor free of { $x } divides every coefficient of `P` in { $x }. They are coprime, so it is a constant:

eisenstein-method = by testing each prime modulo which the polynomial could be a power of a linear one
eisenstein-question = We try Eisenstein's criterion on { $poly }.
eisenstein-none = No prime and no shift were found that meet its hypotheses. This does not say whether `P` is irreducible.
eisenstein-shift = Replacing { $x } by { $moved } is an automorphism, so it does not change irreducibility:
eisenstein-hypotheses = We check the hypotheses of Eisenstein's criterion at the { $kind ->
        [number] prime { $prime }.
       *[polynomial] irreducible polynomial { $prime }, for the coefficients in { $x }.
    }
eisenstein-leading = { $prime } does not divide the leading coefficient, { $leading }.
eisenstein-others = It divides every other coefficient: { $list }.
eisenstein-constant = { $square } does not divide the constant term, { $constant }.
eisenstein-conclusion = { $kind ->
        [number] By the criterion, `P` is irreducible over `QQ`.
       *[polynomial] By the criterion, in any factorisation of `P` one factor is free of { $x }.
    }

cyclotomic-method = by Möbius inversion
cyclotomic-recursion = Each root of `x^n - 1` has an order `d` that divides `n`, so `x^n - 1` is the product of the `Phi_d`
    for these `d`. This gives each cyclotomic polynomial from the earlier ones.
cyclotomic-divisions = We go through the divisors of { $n }:
cyclotomic-irreducible = By a theorem of Gauss, every cyclotomic polynomial is irreducible over `QQ`.
cyclotomic-check = Check: the degree is the number of primitive roots of unity,
cyclotomic-ramified = The characteristic { $p } divides { $n }. Raising to the power { $p } respects sums, and so:
cyclotomic-splitting = The roots of { $poly } have order { $m }, which is coprime to { $q }. Such a root lies in the
    extension of { $field } of degree `k` exactly when { $m } divides `q^k - 1`, for `q` equal to { $q }. So all the
    irreducible factors have the same degree: the order of { $q } modulo { $m }.
cyclotomic-powers = We compute the powers of { $q } modulo { $m } until we reach 1:
cyclotomic-pattern = The order is { $degree }, and { $poly } has degree { $total }. So { $count ->
        [one] it is irreducible.
       *[other] it is a product of { $count } distinct irreducible polynomials of degree { $degree }.
    }
