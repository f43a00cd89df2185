permutations-method = by comparing invariants, and then searching for the images of generators
permutations-plan = An isomorphism is a bijection that respects products, so it preserves everything that is defined by products
    alone. We compare these two groups:
permutations-infinite = One is finite and the other is not, so there is no bijection between them: they are not isomorphic.
permutations-order = `G` has order { $a } and `H` has order { $b }, so there is no bijection between them: they are not isomorphic.
permutations-commutation = The group { $second } is abelian, since its generators commute. But two elements of { $first } do not
    commute, so the groups are not isomorphic:
permutations-elements = An isomorphism preserves the order of each element. But `G` has { $a ->
        [0] no element
        [1] one element
       *[other] { $a } elements
    } of order { $order }, and `H` has { $b ->
        [0] none
        [1] one
       *[other] { $b }
    }, so they are not isomorphic.
permutations-center = An isomorphism sends the centre onto the centre. But that of `G` has order { $a } and that of `H` has order
    { $b }, so they are not isomorphic.
permutations-derived = An isomorphism sends commutators to commutators, so it preserves the derived series. But { $depth ->
        [1] the derived subgroup
       *[other] the subgroup derived { $depth } times
    } has order { $a } in `G` and order { $b } in `H`, so they are not isomorphic.
permutations-map = Both have order { $order }. The images below satisfy the same relations as the generators of `G`, so they define a
    homomorphism `f`. They generate `H`, so `f` is onto, and is therefore an isomorphism.
