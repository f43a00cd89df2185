crt-method = by Chinese remaindering on a product tree
crt-question = We solve the system:
crt-theorem = The moduli are pairwise coprime. By the Chinese remainder theorem there is exactly one solution modulo
    their product, { $product }.
crt-garner = Garner's method writes the solution in a mixed radix, so that each congruence fixes one more digit:
crt-garner-digits = We find the digits in turn.
crt-garner-first = Modulo { $modulus } only the first digit is left, so { $result }.
crt-garner-next = Next we need { $equation }. Bézout's identity gives { $inverse } as the inverse of { $radix },
    so { $result }:
crt-sum = Putting the digits back:
crt-table = We add one congruence at a time, with its residue `a` and its modulus `m`. If { $unknown } solves the earlier
    ones modulo `N`, and `u*m + v*N = 1`, then { $update } solves them all modulo `N*m`:
crt-bezout-identities = Each modulus `m` is coprime to the product `M` of the others, so there is a Bézout identity
    `u*M + v*m = 1`:
crt-bezout-table = Then `e = u*M` is 1 modulo `m`, and 0 modulo every other modulus:
crt-bezout-sum = So the sum of the products `a*e`, where `a` is the residue, is a solution:
crt-not-coprime = The moduli { $m } and { $n } share the factor { $gcd }, so the Chinese remainder theorem does not apply
    as it stands. We merge the congruences two at a time.
crt-pair-theorem = Let `u*m + v*n = d` be a Bézout identity for the gcd `d` of `m` and `n`. The residues `a` modulo `m`
    and `b` modulo `n` are compatible exactly when `d` divides `b - a`. Then `a + m*u*(b - a)/d` is the only solution
    modulo `m*n/d`.
crt-pair = We merge { $first } and { $second }.
crt-pair-gcd = The gcd of the moduli is { $d }:
crt-pair-clash = The difference { $difference } is not divisible by { $d }, so these two contradict each other.
crt-pair-fits = The difference { $difference } is divisible by { $d }, with quotient { $turns }. A solution is:
crt-pair-merged = The two congruences amount to { $result }.
crt-none = The system has no solution.
crt-answer = The solutions are therefore:
crt-check = Check:
interpolate-question = We look for the polynomial `P` of least degree with { $values }.
interpolate-theorem = The value of `P` at `a` is its remainder modulo `x - a`. The points are distinct, so these moduli
    are pairwise coprime, and by the Chinese remainder theorem the system below has exactly one solution of degree less
    than { $count }:
interpolate-answer = The interpolating polynomial is:
interpolate-check = Check, at each point:
