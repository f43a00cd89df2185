identity-method = by comparing the canonical forms of the sides
identity-method-rules = by rewriting with rules that are taken as axioms
identity-method-counterexample = by finding values at which the sides differ
identity-question = We decide whether this holds:
identity-question-in = We decide whether this holds over { $ring }:
identity-conditions = For everything to be defined, we assume { $list }.
identity-link = Equality { $k }: { $link }.
identity-same-text = The two sides are written alike.
identity-reaches = We start from the { $side ->
        [left] left side, and reach the right:
       *[right] right side, and reach the left:
    }
identity-side = We transform the { $side ->
        [left] left
       *[right] right
    } side:
identity-side-value = The { $side ->
        [left] left
       *[right] right
    } side is then:
identity-same-form = Both sides are equal to { $form }.
identity-rules = Algebra alone goes no further. The last equality follows from rules that are assumed, not proved here ({ $rules }):
identity-axiom = By { $rule }:
identity-instance = By { $rule }, with { $values }:
identity-ideal = The difference of these lies in the ideal that the ring is divided by:
identity-rewritten = The last equality follows from the laws of exponents, with sines and cosines written by Euler's
    formulas. The detail is not shown:
identity-forms-differ = The forms { $left } and { $right } are not the same, but they might still have the same values.
identity-counterexample = One counterexample is enough. Take { $point }.
identity-counterexample-in = One counterexample is enough, and variables range over every extension of the field. In { $ring },
    take { $point }.
identity-relations = We compute with { $relations }.
identity-values-differ = The two values differ: { $values }.
identity-true = So the claim is true.
identity-true-where-defined = So the claim is true wherever its sides are defined.
identity-true-by-rules = So the claim is true, if those rules are granted.
identity-false = So the claim is false.
identity-unknown = Neither a proof nor a counterexample was found: the claim is undecided.

simplify-method = by searching among equal forms for the shortest
simplify-question = We simplify { $typed }.
simplify-already = No form shorter than { $typed } was found.
simplify-chain = We transform it step by step:
simplify-check = Check, by working back from the result:
simplify-answer = The shortest form found is { $result }.

reason-arguments = simplify the arguments and exponents
reason-functions = evaluate the functions and roots
reason-negative-powers = a negative power is an inverse
reason-monomials = work out the products
reason-arithmetic = compute
reason-collect = collect like terms
reason-fraction-products = multiply the fractions
reason-fraction-quotients = to divide, multiply by the inverse
reason-common-denominator = use a common denominator
reason-powers = expand the powers
reason-distribute = multiply out
reason-residues = reduce the coefficients modulo { $modulus }
reason-relations = since { $relations }
reason-common-factor = bring out the factor { $factor }
reason-cancel = cancel, as { $condition }
reason-order = order the terms
reason-denominator = expand the denominator
reason-normalise = simplify
reason-factor = factor
reason-regroup = regroup
reason-rules = by rewriting rules, not proved here

given-hypotheses = The hypotheses, with everything on the left, are:
given-not-needed = The hypotheses are not needed here:
given-functions = The equality follows from the hypotheses and the laws of roots and functions. The detail is not shown.
given-difference = We show that the difference of the sides is zero:
given-numerator = The difference of the sides is a fraction, and we show that its numerator { $goal } is zero:
given-combination = We combine the hypotheses. Expanding both sides checks this identity:
given-vanishes = By the hypotheses each term on the right is zero, and so the left side is.
given-multiplier = We may divide by { $multiplier }, which is not zero.
given-power = A power is zero only if its base is, so { $goal } is zero.
given-met = The hypotheses hold there: { $values }.
