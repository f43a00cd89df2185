topic-bezout = Algorithme d'Euclide et relation de Bézout
topic-diophantine = Équations diophantiennes linéaires
topic-crt = Théorème des restes chinois
topic-crt-polynomials = Restes chinois pour les polynômes et interpolation
topic-powers = Puissances modulo n
topic-units = Inversibles modulo n
topic-reciprocity = Réciprocité quadratique
topic-primality = Tests de primalité
topic-identities = Identités algébriques
topic-factoring = Factorisation sur les rationnels
topic-irreducibility = Critères d'irréductibilité
topic-minimal-polynomials = Polynômes minimaux et degrés
topic-cyclotomic = Polynômes cyclotomiques
topic-finite-fields = Corps finis
topic-berlekamp = Algorithme de Berlekamp
topic-galois-groups = Groupes de Galois
topic-galois-correspondence = Correspondance de Galois
topic-hermite-smith = Formes normales d'Hermite et de Smith
topic-abelian-groups = Groupes abéliens de type fini
topic-isomorphisms = Isomorphismes de groupes et d'anneaux

gcd = À l'aide de l'algorithme d'Euclide, calculer le pgcd de `{ $a }` et `{ $b }`.
binary-gcd = Calculer le pgcd de `{ $a }` et `{ $b }` par l'algorithme binaire, qui n'utilise que des soustractions et
    des divisions par 2.
bezout = Calculer le pgcd `d` de `{ $a }` et `{ $b }`, puis trouver des entiers `u` et `v` tels que
    `{ $a }*u + { $b }*v = d`.
inverse = Montrer que `{ $a }` est inversible modulo `{ $n }` et calculer son inverse.
linear-congruence = Résoudre la congruence `{ $a }*x = { $b } mod { $n }`.
polynomial-gcd = Calculer le pgcd unitaire de `A = { $a }` et `B = { $b }` dans `QQ[x]`.
polynomial-bezout = Dans `{ $ring }[x]`, on pose `A = { $a }` et `B = { $b }`. Calculer leur pgcd unitaire `D`, puis
    trouver des polynômes `U` et `V` tels que `U*A + V*B = D`.

diophantine = Déterminer tous les couples d'entiers `x`, `y` tels que `{ $left } = { $c }`.
diophantine-whether = L'équation `{ $left } = { $c }` a-t-elle des solutions entières ? Si oui, les déterminer toutes.
coins = Un pays n'a que deux pièces de monnaie, de `{ $a }` et de `{ $b }` écus. Trouver toutes les façons de payer
    exactement `{ $c }` écus, le vendeur pouvant rendre la monnaie.
diophantine-system = Déterminer toutes les solutions entières `X = { $unknowns }` de :
    .display = { $system }

crt = Déterminer tous les entiers `x` qui vérifient les congruences suivantes, { $method ->
        [bezout] à l'aide d'une relation de Bézout pour chaque module
        [table] en ajoutant les congruences une à une
       *[garner] par la méthode de Garner
    }.
    .display = { $system }
crt-whether = Les modules ci-dessous ne sont pas deux à deux premiers entre eux. Le système a-t-il des solutions
    entières ? Si oui, les déterminer toutes.
    .display = { $system }
eggs = Une fermière range ses œufs par boîtes de `{ $m }` : il lui en reste `{ $a }`. Par boîtes de `{ $n }`, il lui
    en reste `{ $b }`. Combien d'œufs peut-elle avoir ?
parade = Quand une fanfare défile par rangs de `{ $l }`, de `{ $m }` puis de `{ $n }`, le nombre de musiciens qui
    restent est respectivement `{ $a }`, `{ $b }` et `{ $c }`. Quels sont les effectifs possibles de la fanfare ?
beacons = Un phare s'allume toutes les `{ $m }` secondes, et le fera dans `{ $a }` secondes. Un autre s'allume toutes
    les `{ $n }` secondes, et le fera dans `{ $b }` secondes. S'allumeront-ils en même temps ? Si oui, à quels
    instants ?
interpolation = Déterminer le polynôme `P` de `{ $ring }[x]` de plus petit degré qui prend les valeurs suivantes.
    .display = { $system }
two-remainders = Le reste de la division d'un polynôme `P` par `{ $m }` vaut `{ $a }`, et celui de sa division par
    `{ $n }` vaut `{ $b }`. Quel est le reste de sa division par le produit de ces deux polynômes ?
polynomial-crt = Déterminer tous les polynômes `P` de `{ $ring }[x]` qui vérifient les congruences suivantes.
    .display = { $system }

squaring = Calculer `{ $a }^{ $e }` modulo `{ $n }` par exponentiation rapide.
fermat-power = À l'aide du petit théorème de Fermat, déterminer le reste de la division de `{ $a }^{ $e }` par
    `{ $n }`.
euler-power = À l'aide du théorème d'Euler, calculer `{ $a }^{ $e }` modulo `{ $n }`.
last-digits = { $digits ->
        [one] Quel est le dernier chiffre
        [two] Quels sont les deux derniers chiffres
       *[three] Quels sont les trois derniers chiffres
    } de l'écriture décimale de `{ $a }^{ $e }` ?
negative-power = Montrer que `{ $a }` est inversible modulo `{ $n }`, puis calculer `{ $a }^(-{ $e })` dans
    `ZZ/{ $n }`.
rsa = Une clé publique RSA a pour module `{ $n }` et pour exposant `{ $e }`. Chiffrer le message `{ $a }`.

totient = Combien l'anneau `ZZ/{ $n }` a-t-il d'éléments inversibles ?
order = Déterminer l'ordre multiplicatif de `{ $a }` modulo `{ $n }`.
primitive-root = Déterminer la plus petite racine primitive modulo `{ $n }`.
primitive-root-whether = Le groupe des inversibles de `ZZ/{ $n }` est-il cyclique ? Si oui, en donner le plus petit
    générateur.
unit-group = Écrire le groupe des inversibles de `ZZ/{ $n }` comme un produit de groupes cycliques et donner ses
    facteurs invariants.

legendre = Calculer le symbole de Legendre `legendre({ $a }, { $p })`.
square = Calculer `legendre({ $a }, { $p })`. Le nombre `{ $a }` est-il un carré modulo le nombre premier `{ $p }` ?
jacobi = Calculer le symbole de Jacobi `jacobi({ $a }, { $n })` sans factoriser `{ $n }`.
quadratic-congruence = Le polynôme `{ $polynomial }` a pour discriminant `{ $d }`. Calculer
    `legendre({ $d }, { $p })`, qui indique s'il a des racines modulo le nombre premier `{ $p }`.

is-prime = Le nombre `{ $n }` est-il premier ? Justifier.
prime-test = Le nombre `{ $n }` passe-t-il le test de { $test ->
        [miller_rabin] Miller–Rabin
        [solovay_strassen] Solovay–Strassen
       *[fermat_test] Fermat
    } en base `{ $a }` ? Que peut-on en conclure ?
fermat-liar = Montrer que `{ $n }`, bien que composé, passe le test de Fermat en base `{ $a }`.
stronger-test = Le nombre composé `{ $n }` passe le test de Fermat en base `{ $a }`. Passe-t-il aussi le test de
    { $test ->
        [miller_rabin] Miller–Rabin
       *[solovay_strassen] Solovay–Strassen
    } dans cette base ?
carmichael = L'entier `{ $n }` est-il un nombre de Carmichael ?

identity = Démontrer l'identité suivante.
    .display = { $left } = { $right }
fraction-identity = Démontrer l'identité suivante, en précisant où elle est valable.
    .display = { $left } = { $right }
identity-whether = L'égalité suivante est-elle une identité ? La démontrer ou donner un contre-exemple.
    .display = { $left } = { $right }
identity-characteristic = L'égalité suivante est-elle vraie dans tout corps de caractéristique `{ $p }` ? La démontrer
    ou donner un contre-exemple.
    .display = { $left } = { $right }
simplify = Simplifier l'expression suivante.
    .display = { $expression }

factor = Décomposer `{ $polynomial }` en produit de polynômes irréductibles sur `QQ`.
hensel = Montrer que `{ $polynomial }` n'a pas de racine rationnelle, puis le factoriser sur `QQ` en relevant ses
    facteurs modulo un petit nombre premier.
squarefree = À l'aide de la dérivée, déterminer la décomposition sans facteur carré de `{ $polynomial }` sur
    `{ $ring }`.
irreducible-whether = Le polynôme `{ $polynomial }` est-il irréductible sur `{ $ring }` ? Justifier.
eisenstein = À l'aide du critère d'Eisenstein, montrer que `{ $polynomial }` est irréductible sur `QQ`.
eisenstein-shift = Soit `P = { $polynomial }`. Trouver un entier `a` tel que le critère d'Eisenstein s'applique à
    `P(x + a)`, et en déduire que `P` est irréductible sur `QQ`.
reduction = En le réduisant modulo un petit nombre premier, montrer que `{ $polynomial }` est irréductible sur `QQ`.
two-reductions = Factoriser `{ $polynomial }` modulo 2 et modulo 3. En déduire qu'il est irréductible sur `QQ`.

cyclotomic = Calculer le polynôme cyclotomique `Phi_{ $n }`.
cyclotomic-factors = Prévoir le degré des facteurs irréductibles du polynôme cyclotomique `Phi_{ $n }` sur
    `GF({ $p })`, puis calculer ces facteurs.
roots-of-unity = À l'aide des polynômes cyclotomiques, décomposer `{ $polynomial }` en facteurs irréductibles sur
    `QQ`.

field-table = Montrer que `{ $field }` est un corps et dresser sa table de multiplication.
field-inverse = Calculer l'inverse de `{ $element }` dans le corps `{ $field }`.
field-minimal = Dans le corps `{ $field }`, déterminer les conjugués de `{ $element }` et son polynôme minimal sur le
    sous-corps premier.
field-order = Déterminer l'ordre multiplicatif de `{ $element }` dans le corps `{ $field }`. Cet élément engendre-t-il
    le groupe multiplicatif ?
field-isomorphism = Construire un isomorphisme du corps `{ $first }` sur le corps `{ $second }`.
count-irreducible = Combien y a-t-il de polynômes irréductibles unitaires de degré `{ $n }` sur `GF({ $q })` ?
berlekamp = Factoriser `{ $polynomial }` sur `{ $ring }` par l'algorithme de Berlekamp.
berlekamp-repeated = Factoriser `{ $polynomial }` sur `{ $ring }` : séparer d'abord ses facteurs multiples, puis
    appliquer l'algorithme de Berlekamp.

minimal = Déterminer le polynôme minimal de `{ $number }` sur `QQ`.
relative-minimal = Déterminer le polynôme minimal de `{ $number }` sur `QQ`, puis sur `{ $field }`.
degree = Calculer le degré de `{ $field }` sur `QQ`.
primitive-element = Trouver un élément primitif de `{ $field }` sur `QQ` et exprimer chaque générateur comme un
    polynôme en cet élément.
constructible = Le nombre `{ $number }` est-il constructible à la règle et au compas ?
galois-group = Déterminer le groupe de Galois de `{ $polynomial }` sur `QQ`.
correspondence = Soit `L` le corps de décomposition de `{ $polynomial }` sur `QQ`. Déterminer son groupe de Galois et
    associer à chaque sous-groupe le sous-corps de `L` qu'il fixe. Lesquels de ces sous-corps sont galoisiens sur
    `QQ` ?
field-correspondence = Déterminer le groupe de Galois de `{ $field }` sur `{ $base }`. Dresser la liste de ses
    sous-groupes et donner le sous-corps fixé par chacun.

hermite = Par des opérations sur les lignes, mettre cette matrice entière sous forme normale d'Hermite.
    .display = M = { $matrix }
hermite_transform = Déterminer la forme normale d'Hermite `H` de la matrice ci-dessous, ainsi qu'une matrice `U`
    inversible sur `ZZ` telle que `H = U*M`.
    .display = M = { $matrix }
smith = Déterminer la forme normale de Smith de cette matrice entière.
    .display = M = { $matrix }
smith_transform = Déterminer la forme normale de Smith `D` de la matrice ci-dessous, ainsi que des matrices `U` et `V`
    inversibles sur `ZZ` telles que `D = U*M*V`.
    .display = M = { $matrix }
determinantal_divisors = Pour chaque `k`, déterminer le pgcd des mineurs d'ordre `k` de cette matrice, sans les
    calculer tous.
    .display = M = { $matrix }
polynomial-smith = Déterminer la forme normale de Smith de cette matrice sur `QQ[x]`.
    .display = M = { $matrix }

invariants = Déterminer les facteurs invariants du groupe `{ $group }`.
elementary-divisors = Déterminer les facteurs invariants du groupe `{ $group }`, puis ses diviseurs élémentaires.
cyclic-whether = Le groupe `{ $group }` est-il cyclique ?
element-order = Déterminer l'ordre de l'élément `{ $element }` dans le groupe `{ $group }`.
presentation = Un groupe abélien est défini par les générateurs { $count ->
        [two] `a`, `b`
       *[three] `a`, `b`, `c`
    } et les relations ci-dessous. L'écrire comme un produit de groupes cycliques dont chaque ordre divise le suivant.
    .display = { $system }
quotient-order = Soit `G` le quotient de `ZZ^2` par le sous-groupe engendré par les lignes de `M`. Déterminer l'ordre
    de la classe de `{ $element }` dans `G`.
    .display = M = { $matrix }
isomorphic-whether = Les groupes `{ $first }` et `{ $second }` sont-ils isomorphes ?
ring-isomorphism = Montrer que les anneaux `{ $first }` et `{ $second }` sont isomorphes. Construire un isomorphisme
    et son inverse.
unit-groups = Les anneaux `ZZ/{ $m }` et `ZZ/{ $n }` ont le même nombre d'inversibles. Leurs groupes des inversibles
    sont-ils isomorphes ?
