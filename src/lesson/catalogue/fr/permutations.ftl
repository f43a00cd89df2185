permutations-method = en comparant des invariants, puis en cherchant les images de générateurs
permutations-plan = Un isomorphisme est une bijection compatible avec le produit : il conserve donc tout ce qui se définit par le seul
    produit. Comparons ces deux groupes :
permutations-infinite = L'un est fini et l'autre non. Il n'existe donc aucune bijection entre eux : ils ne sont pas isomorphes.
permutations-order = `G` est d'ordre { $a } et `H` est d'ordre { $b }. Il n'existe donc aucune bijection entre eux : ils ne sont pas
    isomorphes.
permutations-commutation = Le groupe { $second } est abélien, car ses générateurs commutent. Or deux éléments de { $first } ne
    commutent pas, donc les groupes ne sont pas isomorphes :
permutations-elements = Un isomorphisme conserve l'ordre de chaque élément. Or `G` { $a ->
        [0] n'a aucun élément
        [1] a un élément
       *[other] a { $a } éléments
    } d'ordre { $order }, et `H` { $b ->
        [0] n'en a aucun
        [1] en a un
       *[other] en a { $b }
    } : ils ne sont donc pas isomorphes.
permutations-center = Un isomorphisme envoie le centre sur le centre. Or celui de `G` est d'ordre { $a } et celui de `H` est d'ordre
    { $b } : ils ne sont donc pas isomorphes.
permutations-derived = Un isomorphisme envoie les commutateurs sur les commutateurs, donc il conserve la suite dérivée. Or { $depth ->
        [1] le sous-groupe dérivé
       *[other] le sous-groupe dérivé { $depth } fois
    } est d'ordre { $a } dans `G` et d'ordre { $b } dans `H` : ils ne sont donc pas isomorphes.
permutations-map = Tous deux sont d'ordre { $order }. Les images ci-dessous vérifient les mêmes relations que les générateurs de `G` :
    elles définissent donc un morphisme `f`. Comme elles engendrent `H`, ce morphisme est surjectif, et c'est un isomorphisme.
