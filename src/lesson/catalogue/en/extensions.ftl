minimal-method = by linear algebra in a number field
minimal-question = We look for the minimal polynomial of { $number } over { $field }: the monic irreducible polynomial that
    has `alpha` as a root.
minimal-rational = The number `alpha` is rational, so it is the root of { $poly }.
minimal-powers = Expand the powers of `alpha`:
minimal-relation = The irrational terms cancel in the following combination, so `alpha` is a root of { $poly }:
minimal-vanishes = Substituting shows that `alpha` is a root of { $poly }:
minimal-angles = Write `alpha = cos(theta)`, so that { $multiple }. The multiple-angle formula turns this into a polynomial
    equation for `alpha`, whose left side factors:
minimal-among = The numerical value of `alpha` rules out every factor but one, so `alpha` is a root of { $poly }:
minimal-irreducible = This polynomial is irreducible over `QQ`.
minimal-stays = It stays irreducible over { $field }.
minimal-splits = The minimal polynomial over { $field } divides it. Over that field, its irreducible factors are:
minimal-factor = The one to keep is the one that vanishes at `alpha`:
minimal-answer = The minimal polynomial of `alpha` over { $field } is therefore { $answer }, and `alpha` has degree { $degree }.

tower-method = by factoring over each field of the tower
tower-law = We compute [{ $large } : { $small }] by the tower law: degrees multiply along a tower of fields, and adjoining one
    element gives the degree of its minimal polynomial.
tower-over-rationals = The degree of { $field } over `QQ`.
tower-step = Over { $below }, the minimal polynomial of { $number } is { $poly }, of degree { $degree }.
tower-quotient-step = Over { $below }, the class { $number } is a root of { $poly }, which is irreducible and of degree { $degree }.
tower-inside = The number { $number } already lies in { $below }, so it adds nothing.
tower-not-real = Indeed { $below } lies in `RR` and { $number } is not real, so its degree is not 1.
tower-coprime = Its degree over `QQ` is { $degree }, which is coprime to the degree { $other } of the field below. Both divide the
    degree of the whole, so the polynomial stays irreducible.
tower-squares = If { $number } lay in { $below }, which square roots generate, then by Kummer's criterion one of these would be
    the square of a rational number, and none is: { $products }.
tower-irreducible = Factoring over { $below } shows that it is irreducible there.
tower-factored = It is one of the irreducible factors, over { $below }, of the minimal polynomial over `QQ`:
tower-product = Hence the degree of { $field } over `QQ` is { $value }.
tower-quotient = By the tower law, [{ $large } : { $small }] is the quotient of the two: { $value }.

primitive-method = by trying combinations of the generators
primitive-theorem = The extension { $field } of `QQ` is finite and separable, so by the primitive element theorem one element
    generates it, and almost every combination of the generators will do. Try { $candidate }.
primitive-generators = Expanding the powers of `theta` and solving a linear system gives each generator as a polynomial in `theta`:
primitive-answer = So the field that `theta` generates contains every generator, and { $element } is a primitive element of { $field }.
primitive-check = Check: its minimal polynomial { $poly } has degree { $degree }, which is the degree of the field.

constructible-method = from the order of a Galois group
constructible-question = Can { $number } be constructed by ruler and compass? By Wantzel's theorem, it can exactly when it lies in
    a tower of quadratic extensions of `QQ`.
constructible-transcendental = Every element of such a tower is algebraic. But `alpha` is transcendental, by the theorems of
    Lindemann and of Gelfond and Schneider, so it is not constructible.
constructible-degree = The minimal polynomial of `alpha` is { $poly }, of degree { $degree }.
constructible-quadratic = So `alpha` takes at most one square root, and it is constructible.
constructible-wantzel = By the tower law, the degree of a constructible number is a power of 2. As { $degree } is not, `alpha` is
    not constructible.
constructible-criterion = The degree is a power of 2, which is necessary but not enough: the order of the Galois group of the
    minimal polynomial must be one too.
constructible-yes = The order is { $order }, a power of 2. Such a group has a chain of subgroups, each of index 2 in the last, whose
    fixed fields form a tower of quadratic extensions. So `alpha` is constructible.
constructible-no = The order is { $order }, which is not a power of 2. So `alpha` is not constructible.
