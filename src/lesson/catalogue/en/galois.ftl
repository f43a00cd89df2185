galois-method = by descending through subgroups with resolvents
galois-question = We look for the Galois group `G` of { $poly } over `QQ`, as a group of permutations of the roots.
galois-reducible = First factor `P`. The group keeps the roots of each irreducible factor together.
galois-trivial = Every root is rational, so every automorphism fixes them all.
galois-replace = Constants, repeated factors and rational roots do not change the splitting field, so we may take `P` to be { $poly }.
galois-transitive = As `P` is irreducible, `G` is a transitive subgroup of { $symmetric }, and its order is a multiple of { $degree }.
galois-square = The discriminant { $value } is a square, so `G` lies in { $alternating }.
galois-not-square = The discriminant { $value } is not the square of a rational number, so `G` does not lie in { $alternating }.
galois-cubic = The transitive subgroups of `S_3` are `A_3` and `S_3`, so `G` is { $group }.
galois-resolvent = Write `P = x^4 + a*x^3 + b*x^2 + c*x + d`. The group permutes the three numbers `x_1*x_2 + x_3*x_4`,
    `x_1*x_3 + x_2*x_4` and `x_1*x_4 + x_2*x_3`, the roots of the resolvent cubic
    `x^3 - b*x^2 + (a*c - 4*d)*x + 4*b*d - a^2*d - c^2`. Here:
galois-klein = All three roots of `R` are rational, so `G` fixes each: it is the Klein four-group.
galois-alternating-4 = As `R` has no rational root, `G` permutes its roots transitively, and 12 divides the order of `G`. So `G` is `A_4`.
galois-symmetric-4 = As `R` has no rational root, `G` permutes its roots transitively, and 12 divides the order of `G`. So `G` is `S_4`.
galois-kappe-warren = As `R` has exactly one rational root `r`, here { $root }, `G` is cyclic of order 4 or dihedral of order 8.
    By the criterion of Kappe and Warren, it is cyclic exactly when `(a^2 - 4*b + 4*r)*Delta` and `(r^2 - 4*d)*Delta` are both squares.
galois-cyclic-4 = These are { $first } and { $second }, both squares, so `G` is cyclic.
galois-dihedral-4 = These are { $first } and { $second }, not both squares, so `G` is dihedral.
galois-signs = By the intermediate value theorem, these changes of sign give at least { $count } real roots.
galois-not-all-real = The discriminant { $value } is negative, so the roots are not all real: exactly two are not.
galois-transposition = Complex conjugation swaps those two and fixes the others, so `G` contains a transposition. By Cauchy's theorem,
    it also contains an element of order { $p }, which is a cycle of that length. As { $p } is prime, the two generate { $symmetric }.
galois-dedekind = By Dedekind's theorem, if `P` has no repeated factor modulo a prime `p`, the degrees of its irreducible factors are
    the lengths of the cycles of an element of `G`.
galois-degrees = degrees of the factors
galois-prime-degree = One of these elements has a single cycle of even length, which is 2, so a power of it is a transposition. A
    transitive group of prime degree with a transposition is the whole of { $symmetric }.
galois-doubly-transitive = One of these elements fixes a root and moves the others in one cycle, so `G` is doubly transitive. Another
    has a single cycle of even length, which is 2, so a power of it is a transposition. Then `G` has every transposition, and is { $symmetric }.
galois-resolvents = To choose among the groups that remain takes resolvents of high degree, which are too long to show.
galois-cyclotomic = This is the cyclotomic polynomial { $name }, which is irreducible. Its roots are the powers of { $zeta } whose
    exponent is coprime to { $n }, so that one root generates the splitting field.
galois-units = An automorphism sends { $zeta } to any root { $power }, and is determined by `k`. Composing two of them multiplies
    the exponents, so `G` is the group of units modulo { $n }: { $list }.
galois-binomial = Put { $alpha } and { $omega }, a root of unity of order { $n }. The roots of `P` are the `omega^j*alpha`, so its
    splitting field is { $field }.
galois-affine = An automorphism sends `alpha` to some `omega^b*alpha` and `omega` to some `omega^a`, with `a` coprime to { $n }. It
    sends root number `j` to root number `a*j + b`. So `G` lies in the affine group modulo { $n }, of order { $full }.
galois-order-is-degree = The order of `G` is the degree of the splitting field, which is { $degree }.
galois-whole-affine = So `G` is the whole affine group.
galois-part-affine = So `G` has index { $index } in the affine group.
galois-product = So `G` is a subgroup of the product of the groups of the factors.
galois-splitting = The splitting field is { $field }.
galois-signs-only = Each automorphism changes the signs of some square roots, so `G` is a product of groups of order 2.
galois-extend = Its elements come from extending the identity along this tower, one generator at a time.
galois-order = The Galois group has order { $order }.
galois-answer = The Galois group is { $name }, of order { $order }.

correspondence-method = by listing the subgroups, and numbers that each one fixes
correspondence-question = The extension { $top } of { $base } is normal and separable, so it is Galois. Its group `G` has order
    { $order }, the degree of the extension.
correspondence-points = An automorphism is determined by how it permutes these numbers, and we write it as a permutation of their indices:
correspondence-frobenius = The group is cyclic, generated by the Frobenius map, which sends `z` to { $power }. It permutes in one cycle
    the conjugates of a generator of the field.
correspondence-action = Each automorphism acts on the generators of the field as follows:
correspondence-theorem = By the fundamental theorem of Galois theory, taking the field that a subgroup `H` fixes is a bijection from the
    subgroups to the intermediate fields, and it reverses inclusions. The degree of that field over { $base } is the index of `H`. The
    field is normal exactly when `H` is, and its own group is then `G/H`.
correspondence-column = { $column ->
        [subgroup] subgroup
        [generators] generated by
        [order] order
        [field] fixed field
        [degree] degree
       *[quotient] quotient
    }
correspondence-not-normal = not normal
correspondence-unnamed = of order { $order }
correspondence-picture = The two lattices, with the degree on each edge:
correspondence-answer = So there { $count ->
        [one] is one intermediate field
       *[other] are { $count } intermediate fields, the two ends included, of which { $normal } are normal over { $base }
    }. As a check, in each row the order times the degree is { $order }.

automorphisms-question = An automorphism of { $top } that fixes { $base } sends each generator to a root of its minimal polynomial that
    lies in the field, and keeps the relations between the generators.
automorphisms-galois = The group is { $name }. Its order { $order } is the degree of the extension, which is therefore Galois.
automorphisms-not-galois = The group is { $name }. Its order { $order } is less than the degree of the extension, which is therefore not Galois.
