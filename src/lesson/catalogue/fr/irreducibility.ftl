irreducible-method = en factorisant le polynôme
irreducible-question = On cherche à savoir si { $poly } est irréductible sur { $field }.
irreducible-root = Il a pour racine { $root }, donc pour facteur { $factor } :
irreducible-factor = Il est divisible par { $factor } :
irreducible-not = Aucun des deux facteurs n'est inversible, donc `P` est réductible.
irreducible-unit = Un facteur inversible ne change rien ; dans la suite, `P` désigne { $poly } :
irreducible-gauss = Les coefficients sont premiers entre eux : d'après le lemme de Gauss, l'irréductibilité sur `QQ`
    entraîne l'irréductibilité sur `ZZ`.
irreducible-values = On évalue `P` en chaque élément de { $field } :
irreducible-rootless = `P` n'a pas de racine ; or, en degré { $degree }, toute factorisation aurait un facteur de degré 1.
irreducible-frobenius = Si `P` était réductible sur { $field }, il aurait un facteur irréductible de degré `d` au plus égal
    à { $half }. Tout polynôme irréductible de degré `d` divise { $splitter } ; on calcule donc ces pgcd :
irreducible-no-small-factor = Tous valent 1 : un tel facteur n'existe pas.
irreducible-reduce = Le nombre premier { $p } ne divise pas le coefficient dominant ; on réduit modulo { $p } :
irreducible-patterns = D'après le lemme de Gauss, un facteur propre pourrait être pris à coefficients entiers. Modulo un
    nombre premier qui ne divise pas le coefficient dominant, il garde son degré et c'est un produit de facteurs
    irréductibles de `P`.
irreducible-pattern = Les facteurs irréductibles modulo { $p } laissent comme degrés possibles : { $list }.
irreducible-incompatible = Aucun degré ne convient pour tous ces nombres premiers : il n'y a pas de facteur propre.
irreducible-even = Écrivons `P = x^4 + p*x^2 + q`, où `p` vaut { $p } et `q` vaut { $q }. Ses racines sont deux à deux opposées ;
    s'il se factorise, c'est donc un produit de deux polynômes de degré 2. Par identification, deux formes sont possibles.
irreducible-even-discriminant = La forme `(x^2 - u)*(x^2 - v)` exige que `p^2 - 4*q` soit un carré, or { $discriminant } n'en est pas un.
irreducible-even-constant = La forme `(x^2 + a*x + s)*(x^2 - a*x + s)` exige `q = s^2`, or { $q } n'est pas un carré.
irreducible-even-square = La forme `(x^2 + a*x + s)*(x^2 - a*x + s)` exige `s^2 = q` et `a^2 = 2*s - p`. Alors `s` vaut { $s } ou son
    opposé, mais aucune des deux valeurs de `2*s - p` n'est un carré : { $list }.
irreducible-cyclotomic = `P` est le polynôme cyclotomique { $name }, et tout polynôme cyclotomique est irréductible sur `QQ`.
irreducible-in-full = Ni le critère d'Eisenstein ni la réduction modulo un petit nombre premier ne permettent de conclure ;
    on cherche donc des facteurs.
irreducible-linear-in = `P` est de degré 1 en { $x } : dans toute factorisation, l'un des facteurs ne dépend pas de { $x }.
irreducible-primitive = Un facteur qui ne dépend pas de { $x } divise tous les coefficients de `P` en { $x }. Ceux-ci étant
    premiers entre eux, c'est une constante :

eisenstein-method = en testant chaque nombre premier modulo lequel le polynôme peut être une puissance d'un polynôme de degré 1
eisenstein-question = On essaie d'appliquer le critère d'Eisenstein à { $poly }.
eisenstein-none = On n'a trouvé aucun premier ni aucune translation qui en vérifient les hypothèses. Cela ne dit pas si `P`
    est irréductible.
eisenstein-shift = Remplacer { $x } par { $moved } est un automorphisme, qui ne change donc pas l'irréductibilité :
eisenstein-hypotheses = On vérifie les hypothèses du critère d'Eisenstein pour { $kind ->
        [number] le nombre premier { $prime }.
       *[polynomial] le polynôme irréductible { $prime } et les coefficients en { $x }.
    }
eisenstein-leading = { $prime } ne divise pas le coefficient dominant, { $leading }.
eisenstein-others = Il divise tous les autres coefficients : { $list }.
eisenstein-constant = { $square } ne divise pas le terme constant, { $constant }.
eisenstein-conclusion = { $kind ->
        [number] D'après le critère, `P` est irréductible sur `QQ`.
       *[polynomial] D'après le critère, dans toute factorisation de `P`, l'un des facteurs ne dépend pas de { $x }.
    }

cyclotomic-method = par inversion de Möbius
cyclotomic-recursion = Chaque racine de `x^n - 1` a un ordre `d` qui divise `n`, donc `x^n - 1` est le produit des `Phi_d`
    pour ces `d`. On obtient ainsi chaque polynôme cyclotomique à partir des précédents.
cyclotomic-divisions = On parcourt les diviseurs de { $n } :
cyclotomic-irreducible = D'après un théorème de Gauss, tout polynôme cyclotomique est irréductible sur `QQ`.
cyclotomic-check = Vérification : le degré est le nombre de racines primitives de l'unité,
cyclotomic-ramified = La caractéristique { $p } divise { $n }. L'élévation à la puissance { $p } respecte les sommes, d'où :
cyclotomic-splitting = Les racines de { $poly } sont d'ordre { $m }, premier avec { $q }. Une telle racine appartient à
    l'extension de degré `k` de { $field } si et seulement si { $m } divise `q^k - 1`, où `q` vaut { $q }. Les facteurs
    irréductibles ont donc tous le même degré : l'ordre de { $q } modulo { $m }.
cyclotomic-powers = On calcule les puissances de { $q } modulo { $m } jusqu'à obtenir 1 :
cyclotomic-pattern = L'ordre est { $degree } et { $poly } est de degré { $total }. { $count ->
        [one] Il est donc irréductible.
       *[other] C'est donc un produit de { $count } polynômes irréductibles distincts de degré { $degree }.
    }
