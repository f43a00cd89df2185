structure-method = par échanges de pgcd et de ppcm, ou par une forme de Smith
structure-question = On écrit { $group } comme somme de groupes cycliques dont chaque ordre divise le suivant.
structure-span = Il est engendré par { $generators }. Les relations entre ces éléments forment le noyau de l'application qui
    envoie une liste d'entiers sur leur combinaison.
structure-free = Il n'y en a aucune, donc chaque générateur donne un facteur `ZZ`.
structure-relations = Le groupe a { $width ->
        [one] un générateur
       *[other] { $width } générateurs
    }, et chaque ligne de `M` est une relation :
structure-smith = Les opérations sur les lignes changent les relations sans changer le sous-groupe qu'elles engendrent ; celles
    sur les colonnes changent les générateurs. Elles amènent `M` à sa forme de Smith `D = U*M*V`, où `U` et `V` sont de
    déterminant 1 ou `-1` :
structure-diagonal = Sur les nouveaux générateurs, les relations sont les lignes de `D`. L'application qui envoie une ligne `x`
    sur `x*V` est donc un isomorphisme sur { $sum } ; un générateur sans relation donne `ZZ`.
structure-trivial = Ainsi { $group } est le groupe trivial.
structure-answer = Ainsi { $group } est isomorphe à { $sum }.
structure-reduced = La somme { $sum } est donc réduite.
structure-generators = En remontant ces isomorphismes, on obtient un générateur de chaque facteur :
structure-generator = générateur
structure-generator-order = ordre
structure-infinite = Il a un facteur `ZZ`, donc il est infini.
structure-order = Son ordre est le produit des ordres des facteurs : { $order }.
structure-unbounded = Il a un facteur `ZZ`, donc aucun entier strictement positif n'annule tous ses éléments.
structure-exponent = Chaque ordre divise le dernier, donc l'exposant vaut { $answer }.
structure-rank = Le rang est le nombre de facteurs `ZZ`, soit { $answer }.
structure-cyclic = Le nombre de facteurs de cette forme est le nombre minimal de générateurs. Il vaut ici { $count }, donc le
    groupe { $count ->
        [one] est
       *[other] n'est pas
    } cyclique.
structure-elementary = D'après le théorème chinois, chaque facteur fini se scinde selon ses puissances de nombres premiers. On
    obtient { $answer }.

units-remainders = Comme { $factored }, c'est, d'après le théorème chinois, le produit des groupes des inversibles modulo ces
    puissances de nombres premiers.
units-theorem = Les inversibles modulo une puissance d'un nombre premier impair forment un groupe cyclique, de même que modulo 2
    et 4. Modulo une puissance supérieure de 2, ils sont engendrés par `-1` et 5.
units-two = Modulo 2, le seul inversible est 1.
units-cyclic = Modulo { $modulus }, le groupe est cyclique d'ordre { $totient }, engendré par { $root }.
units-even = Modulo { $modulus }, l'élément `-1` est d'ordre 2 et 5 est d'ordre { $order }, ce qui donne { $sum }.
units-sum = Le groupe est donc isomorphe à { $sum }.
units-field = Les inversibles d'un corps fini forment un groupe cyclique. Ce corps a { $size } éléments, donc { $order }
    inversibles.

exchange-none = Chaque ordre divise déjà le suivant.
exchange-theorem = D'après le théorème d'échange, `ZZ/a*ZZ/b` est isomorphe à `ZZ/gcd(a, b)*ZZ/lcm(a, b)`, comme groupe et comme
    anneau.
exchange-zero = L'ordre 0 représente `ZZ`. Tout entier le divise.
exchange-table = On prend les facteurs de gauche à droite et on fait passer chacun vers la gauche par des échanges, jusqu'à ce que
    chaque ordre divise le suivant :
exchange-pair = couple
exchange-gcd = pgcd
exchange-lcm = ppcm
exchange-orders = ordres
exchange-ones = Un facteur d'ordre 1 est trivial : on l'omet.
exchange-one = De { $from } vers { $to } :
exchange-swap = Les deux facteurs changent seulement de place.
exchange-split = Des calculs de pgcd donnent les factorisations bi-étrangères { $a } et { $b } : chaque premier facteur est
    premier à chaque second facteur. En échangeant les premiers facteurs, on obtient { $gcd } et { $lcm }.
exchange-forward = Les termes des relations de Bézout { $first } et { $second } forment les lignes de l'isomorphisme :
exchange-backward = Ceux de { $first } et { $second } forment les lignes de sa réciproque :

element-method = à partir de la forme de Hermite des relations
element-question = On cherche l'ordre de { $g } dans { $group } : le plus petit entier `k` strictement positif qui l'annule.
element-coordinates = Multiplié par `V`, l'élément devient { $image }.
element-theorem = L'ordre d'un élément d'une somme directe est le ppcm des ordres de ses composantes. Dans `ZZ/n`, l'ordre de `x`
    est `n/gcd(x, n)`.
element-zero = Dans `ZZ`, la composante 0 est d'ordre 1.
element-free = Dans `ZZ`, la composante { $x } est d'ordre infini.
element-cyclic = Modulo { $n }, la composante { $x } est d'ordre { $equality }.
element-infinite = Ainsi { $g } est d'ordre infini.
element-answer = Ainsi { $g } est d'ordre { $order }.

comparison-method = en comparant les facteurs invariants, par de simples calculs de pgcd
comparison-question = Notons `A` le groupe { $a } et `B` le groupe { $b }. D'après le théorème de structure, ils sont isomorphes si
    et seulement s'ils ont la même forme réduite : une somme de groupes cycliques non triviaux dont chaque ordre divise le
    suivant.
comparison-reduce = Forme réduite de { $name } :
comparison-same = Les formes réduites sont identiques, donc les groupes sont isomorphes.
comparison-differ = Les formes réduites diffèrent, donc les groupes ne sont pas isomorphes.
comparison-rank = En effet, un isomorphisme conserve le rang, c'est-à-dire le nombre de facteurs `ZZ`. Il vaut { $a } pour `A` et
    { $b } pour `B`.
comparison-size = En effet, le nombre d'éléments{ $kind ->
        [torsion] { " " }d'ordre fini
       *[finite] { "" }
    } vaut { $a } dans `A` et { $b } dans `B`.
comparison-exponent = En effet, un isomorphisme conserve l'ordre de chaque élément. Le plus grand { $kind ->
        [torsion] ordre fini
       *[finite] ordre
    } vaut { $a } dans `A` et { $b } dans `B`.
comparison-solutions = En effet, l'équation `k*x = 0` a `gcd(k, n)` solutions dans `ZZ/n`. Ainsi { $equation } a { $a } solutions
    dans `A`, et { $b } dans `B`.
comparison-generators = On envoie le générateur de chaque facteur cyclique de `A` sur celui du même facteur de `B`. Cet
    isomorphisme a pour matrice :

explicit-method = Chaque échange est un isomorphisme d'anneaux explicite. On écrit les applications comme des matrices qui agissent
    sur des colonnes ; chaque ligne se lit modulo l'ordre de son facteur.
explicit-reduce = De { $name } vers { $sum } :
explicit-composed = On insère chaque matrice dans une matrice identité, à la place de son couple, et on multiplie. Sans les
    facteurs triviaux, l'application et sa réciproque sont :
explicit-answer = En passant par la forme réduite, on obtient l'isomorphisme `Phi = Psi_B*Phi_A` de `A` sur `B` et sa
    réciproque `Psi = Psi_A*Phi_B`. Une somme qui ne demande aucun échange perd seulement ses facteurs triviaux.
explicit-check = Vérification :
explicit-rows = Chaque ligne contient des idempotents orthogonaux de somme 1, et l'ordre d'un facteur annule sa colonne. Les deux
    applications sont donc des morphismes d'anneaux.
explicit-inverse = Le produit `P = Psi*Phi` est l'identité, une fois ses lignes réduites modulo les ordres de `A` :

map-method = en vérifiant la matrice ligne par ligne
map-question = On examine si la matrice `M` définit une application de { $a } dans { $b } :
map-defined = L'application est bien définie si et seulement si chaque coefficient, multiplié par l'ordre de sa colonne, est nul
    dans le facteur de sa ligne.
map-idempotents = Elle respecte le produit et l'unité si et seulement si les coefficients de chaque ligne sont des idempotents
    deux à deux orthogonaux de somme 1.
map-row = Ligne { $row }, dans { $ring } :
map-fails = On trouve { $value } au lieu de { $wanted }.
map-yes = Ainsi `M` définit un morphisme { $kind ->
        [rings] d'anneaux
       *[groups] de groupes
    }.
map-no = Ainsi `M` ne définit pas un morphisme { $kind ->
        [rings] d'anneaux
       *[groups] de groupes
    }.
