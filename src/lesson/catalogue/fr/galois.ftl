galois-method = en descendant dans les sous-groupes à l'aide de résolvantes
galois-question = Cherchons le groupe de Galois `G` de { $poly } sur `QQ`, vu comme groupe de permutations des racines.
galois-reducible = Factorisons d'abord `P`. Le groupe permute entre elles les racines de chaque facteur irréductible.
galois-trivial = Toutes les racines sont rationnelles, donc tout automorphisme les fixe.
galois-replace = Les constantes, les facteurs répétés et les racines rationnelles ne changent pas le corps de décomposition : on peut
    remplacer `P` par { $poly }.
galois-transitive = Comme `P` est irréductible, `G` est un sous-groupe transitif de { $symmetric }, et son ordre est un multiple de { $degree }.
galois-square = Le discriminant { $value } est un carré, donc `G` est contenu dans { $alternating }.
galois-not-square = Le discriminant { $value } n'est pas le carré d'un rationnel, donc `G` n'est pas contenu dans { $alternating }.
galois-cubic = Les sous-groupes transitifs de `S_3` sont `A_3` et `S_3`, donc `G` est { $group }.
galois-resolvent = Écrivons `P = x^4 + a*x^3 + b*x^2 + c*x + d`. Le groupe permute les trois nombres `x_1*x_2 + x_3*x_4`,
    `x_1*x_3 + x_2*x_4` et `x_1*x_4 + x_2*x_3`, racines de la résolvante cubique
    `x^3 - b*x^2 + (a*c - 4*d)*x + 4*b*d - a^2*d - c^2`. Ici :
galois-klein = Les trois racines de `R` sont rationnelles, donc `G` fixe chacune d'elles : c'est le groupe de Klein.
galois-alternating-4 = Comme `R` n'a pas de racine rationnelle, `G` permute transitivement ses racines, et 12 divise l'ordre de `G`.
    Donc `G` est `A_4`.
galois-symmetric-4 = Comme `R` n'a pas de racine rationnelle, `G` permute transitivement ses racines, et 12 divise l'ordre de `G`.
    Donc `G` est `S_4`.
galois-kappe-warren = Comme `R` a une seule racine rationnelle `r`, ici { $root }, `G` est cyclique d'ordre 4 ou diédral d'ordre 8.
    D'après le critère de Kappe et Warren, il est cyclique si et seulement si `(a^2 - 4*b + 4*r)*Delta` et `(r^2 - 4*d)*Delta` sont
    tous deux des carrés.
galois-cyclic-4 = Ces nombres valent { $first } et { $second } : ce sont des carrés, donc `G` est cyclique.
galois-dihedral-4 = Ces nombres valent { $first } et { $second } : ils ne sont pas tous deux des carrés, donc `G` est diédral.
galois-signs = D'après le théorème des valeurs intermédiaires, ces changements de signe donnent au moins { $count } racines réelles.
galois-not-all-real = Le discriminant { $value } est négatif, donc les racines ne sont pas toutes réelles : deux exactement ne le sont pas.
galois-transposition = La conjugaison complexe échange ces deux racines et fixe les autres, donc `G` contient une transposition. D'après
    le théorème de Cauchy, il contient aussi un élément d'ordre { $p }, qui est un cycle de cette longueur. Comme { $p } est premier,
    ces deux éléments engendrent { $symmetric }.
galois-dedekind = D'après le théorème de Dedekind, si `P` n'a pas de facteur multiple modulo un nombre premier `p`, les degrés de ses
    facteurs irréductibles sont les longueurs des cycles d'un élément de `G`.
galois-degrees = degrés des facteurs
galois-prime-degree = L'un de ces éléments a un seul cycle de longueur paire, égale à 2 : l'une de ses puissances est une transposition.
    Or un groupe transitif de degré premier qui contient une transposition est { $symmetric } tout entier.
galois-doubly-transitive = L'un de ces éléments fixe une racine et permute circulairement les autres, donc `G` est doublement transitif.
    Un autre a un seul cycle de longueur paire, égale à 2 : l'une de ses puissances est une transposition. Ainsi `G` contient toutes les
    transpositions, et c'est { $symmetric }.
galois-resolvents = Pour choisir parmi les groupes restants, il faut des résolvantes de degré élevé, trop longues pour être écrites ici.
galois-cyclotomic = C'est le polynôme cyclotomique { $name }, qui est irréductible. Ses racines sont les puissances de { $zeta } d'exposant
    premier avec { $n } : une seule racine engendre donc le corps de décomposition.
galois-units = Un automorphisme envoie { $zeta } sur une racine quelconque { $power }, et il est déterminé par `k`. La composition
    multiplie les exposants, donc `G` est le groupe des inversibles modulo { $n } : { $list }.
galois-binomial = Posons { $alpha } et { $omega }, racine de l'unité d'ordre { $n }. Les racines de `P` sont les `omega^j*alpha`, donc son
    corps de décomposition est { $field }.
galois-affine = Un automorphisme envoie `alpha` sur un `omega^b*alpha` et `omega` sur un `omega^a`, où `a` est premier avec { $n }. Il envoie
    la racine d'indice `j` sur celle d'indice `a*j + b`. Ainsi `G` est contenu dans le groupe affine modulo { $n }, d'ordre { $full }.
galois-order-is-degree = L'ordre de `G` est le degré du corps de décomposition, qui vaut { $degree }.
galois-whole-affine = Donc `G` est le groupe affine tout entier.
galois-part-affine = Donc `G` est d'indice { $index } dans le groupe affine.
galois-product = Ainsi `G` est un sous-groupe du produit des groupes des facteurs.
galois-splitting = Le corps de décomposition est { $field }.
galois-signs-only = Chaque automorphisme change le signe de certaines racines carrées, donc `G` est un produit de groupes d'ordre 2.
galois-extend = Ses éléments s'obtiennent en prolongeant l'identité le long de cette tour, un générateur après l'autre.
galois-order = Le groupe de Galois est d'ordre { $order }.
galois-answer = Le groupe de Galois est { $name }, d'ordre { $order }.

correspondence-method = en énumérant les sous-groupes, et des nombres que chacun fixe
correspondence-question = L'extension { $top } de { $base } est normale et séparable, donc galoisienne. Son groupe `G` est d'ordre
    { $order }, le degré de l'extension.
correspondence-points = Un automorphisme est déterminé par la façon dont il permute les nombres suivants ; on le note comme une permutation
    de leurs indices :
correspondence-frobenius = Le groupe est cyclique, engendré par le morphisme de Frobenius, qui envoie `z` sur { $power }. Celui-ci permute
    circulairement les conjugués d'un générateur du corps.
correspondence-action = Voici l'action de chaque automorphisme sur les générateurs du corps :
correspondence-theorem = D'après le théorème fondamental de la théorie de Galois, associer à un sous-groupe `H` son corps fixe définit une
    bijection décroissante des sous-groupes sur les corps intermédiaires. Le degré de ce corps sur { $base } est l'indice de `H`. Il est
    normal si et seulement si `H` est distingué, et son groupe est alors `G/H`.
correspondence-column = { $column ->
        [subgroup] sous-groupe
        [generators] engendré par
        [order] ordre
        [field] corps fixe
        [degree] degré
       *[quotient] quotient
    }
correspondence-not-normal = non distingué
correspondence-unnamed = d'ordre { $order }
correspondence-picture = Voici les deux treillis, avec le degré sur chaque arête :
correspondence-answer = Il y a donc { $count ->
        [one] un seul corps intermédiaire
       *[other] { $count } corps intermédiaires, extrémités comprises, dont { $normal } sont normaux sur { $base }
    }. On vérifie que, sur chaque ligne, le produit de l'ordre par le degré vaut { $order }.

automorphisms-question = Un automorphisme de { $top } qui fixe { $base } envoie chaque générateur sur une racine de son polynôme minimal
    appartenant au corps, et respecte les relations entre les générateurs.
automorphisms-galois = Le groupe est { $name }. Son ordre { $order } est le degré de l'extension, qui est donc galoisienne.
automorphisms-not-galois = Le groupe est { $name }. Son ordre { $order } est inférieur au degré de l'extension, qui n'est donc pas galoisienne.
