factoring-method-finite = en isolant les facteurs multiples, puis en séparant les autres grâce au morphisme de Frobenius
factoring-method-rational = en isolant les facteurs multiples, puis par factorisation modulo un nombre premier, relèvement et recombinaison
factoring-constant = { $shown } est une constante : il n'y a rien à factoriser.
factoring-numerator = Le numérateur :
factoring-denominator = Le dénominateur :
factoring-question = On factorise { $poly } sur { $field }.
factoring-monic = On met en facteur le coefficient dominant { $unit } pour se ramener à un polynôme unitaire :
factoring-content = On met { $unit } en facteur pour se ramener à un polynôme primitif de coefficient dominant positif :
factoring-linear = { $poly } est de degré 1, donc irréductible.
factoring-part = On factorise la partie sans facteur carré { $poly }.
factoring-answer = D'où la décomposition en facteurs irréductibles, que l'on vérifie en développant :
factoring-answer-irreducible = Ainsi, { $poly } est irréductible sur { $field }.
factoring-answer-unchanged = Ainsi, { $poly } est déjà sous forme factorisée.

squarefree-method = par des pgcd avec les dérivées
squarefree-question = On cherche la décomposition sans facteur carré de { $poly } sur { $field }.
squarefree-itself = Le polynôme est donc sa propre décomposition sans facteur carré.
squarefree-already = Un facteur multiple de { $poly } diviserait sa dérivée. Or ils sont premiers entre eux, donc `P` est
    sans facteur carré :
squarefree-repeated = Les facteurs multiples de { $poly } sont ceux qui divisent aussi sa dérivée. Ici, il y en a :
squarefree-table = Notons `D` ce pgcd. Alors `W = P/D` est le produit des facteurs irréductibles distincts{ $field ->
        [finite] {" "}dont la multiplicité n'est pas un multiple de la caractéristique
       *[rational] {""}
    }. À la ligne `m`, le quotient `W/G` réunit ceux de multiplicité `m` ; la ligne suivante repart de `G` et de `D/G` :
squarefree-zero-derivative = La dérivée de { $poly } est nulle : c'est un polynôme en { $power }. L'élévation à la puissance
    { $p } est additive, et bijective sur le corps ; on extrait donc la racine terme à terme :
squarefree-remaining-power = Il reste de `D` le facteur { $poly }, qui est un polynôme en { $power }. L'élévation à la puissance
    { $p } est additive, et bijective sur le corps ; on extrait donc la racine terme à terme :
squarefree-result = La décomposition sans facteur carré est donc :

berlekamp-theorem = Comme { $poly } est sans facteur carré, le théorème de Berlekamp s'applique : modulo `P`, l'application `S`
    qui à `V` associe { $image } est linéaire sur { $field }, et le nombre de facteurs irréductibles de `P` est la
    dimension `r` du noyau de `S - I`.
berlekamp-powers = On calcule les images de la base { $basis } :
berlekamp-power = puissance
berlekamp-remainder = reste modulo `P`
berlekamp-matrix = Leurs coefficients, par puissances croissantes, forment les lignes de la matrice `M` de `S` :
berlekamp-kernel = Le pivot de Gauss montre que `M - I` est de rang { $rank }, d'où { $dimension } : { $count ->
        [one] le noyau est réduit aux constantes, et `P` est irréductible.
       *[other] `P` a { $count } facteurs irréductibles. Les lignes `v` telles que `v*(M - I) = 0`, lues comme des polynômes,
            ont pour base :
    }
berlekamp-constants = { $v } est dans le noyau et n'est pas constant modulo { $f }. Donc `F` est le produit des
    `gcd(F, V - alpha)`, où `alpha` parcourt le corps ; on s'arrête dès que la somme des degrés atteint celui de `F` :
berlekamp-character = { $v } est dans le noyau et n'est pas constant modulo { $f }. Le corps est trop grand pour calculer tous
    les `gcd(F, V - alpha)`. Mais `V` est constant modulo chaque facteur irréductible, et ceux pour lesquels `V + alpha`
    est un carré non nul sont ceux qui divisent { $w }. On fait varier `alpha` jusqu'à obtenir un facteur non trivial :
berlekamp-trace = { $v } est dans le noyau et n'est pas constant modulo { $f }. Le corps est trop grand pour calculer tous
    les `gcd(F, V - alpha)`. Mais, modulo chaque facteur irréductible, la trace { $w } vaut 0 ou 1. On fait varier
    `alpha` jusqu'à obtenir un facteur non trivial :
berlekamp-again = On recommence avec { $f } et { $v } :
berlekamp-complete = On a obtenu { $count } facteurs, autant que la dimension du noyau : ils sont donc irréductibles.

roots-zero = Le coefficient constant est nul, donc { $x } se met en facteur :
roots-too-many = Les racines rationnelles possibles sont trop nombreuses pour être testées à la main : on passe à la méthode générale.
roots-theorem = Si une fraction irréductible est racine de { $poly }, son numérateur divise le coefficient constant
    { $constant } et son dénominateur divise le coefficient dominant { $leading }. On teste chaque candidat :
roots-candidates = { $list }, ainsi que leurs opposés.
roots-found = { $count ->
        [0] Il n'y a pas de racine rationnelle, donc pas de facteur de degré 1.
        [one] La seule racine rationnelle est { $roots }.
       *[other] Les racines rationnelles sont { $roots }.
    }
roots-divide = { $count ->
        [one] Elle fournit un facteur de degré 1, par lequel on divise :
       *[other] Chacune fournit un facteur de degré 1, par lequel on divise :
    }
roots-low-degree = { $poly } est de degré { $degree } et sans racine rationnelle. Toute factorisation ferait apparaître un
    facteur de degré 1 : il est donc irréductible.

lifting-prime = D'après le lemme de Gauss, il suffit de chercher les facteurs de { $poly } à coefficients entiers. Le nombre
    premier { $p } ne divise pas le coefficient dominant, et `P` reste sans facteur carré modulo { $p }, où il se décompose ainsi :
lifting-irreducible = Une factorisation à coefficients entiers en donnerait une modulo { $p }, avec les mêmes degrés. Il n'y en
    a pas, donc `P` est irréductible.
lifting-bound = La norme euclidienne des coefficients de `P` vaut { $norm }. D'après la borne de Mignotte, les coefficients d'un
    facteur strict, ramené au coefficient dominant de `P`, sont majorés en valeur absolue par { $bound }. Il suffit donc de
    les connaître modulo { $power }, première puissance de { $p } qui dépasse `2*B`.
lifting-hensel = Les facteurs modulo { $p } sont deux à deux premiers entre eux : d'après le lemme de Hensel, ils se relèvent de
    façon unique en facteurs unitaires modulo chaque puissance de { $p }.
lifting-modulus = modulo
lifting-combine = Modulo { $modulus }, tout facteur de `P` est, à une constante près, un produit de certains d'entre eux. On
    multiplie chaque produit par le coefficient dominant, on prend les représentants les plus proches de 0 et on tente la
    division. Il suffit de prendre au plus la moitié des facteurs restants :
lifting-product = produit
lifting-candidate = candidat
lifting-divides = divise `P` ?
lifting-none = Aucun candidat ne divise `P`, qui est donc irréductible.
lifting-found = Les produits les plus courts ayant été testés d'abord, les facteurs trouvés sont irréductibles, de même que le
    quotient { $rest } :
