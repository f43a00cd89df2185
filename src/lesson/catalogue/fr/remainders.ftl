crt-method = par restes chinois sur un arbre de produits
crt-question = On résout le système :
crt-theorem = Les modules sont deux à deux premiers entre eux. D'après le théorème chinois, il y a une unique solution
    modulo leur produit, { $product }.
crt-garner = La méthode de Garner écrit la solution en base mixte, de sorte que chaque congruence fixe un chiffre de plus :
crt-garner-digits = On détermine les chiffres l'un après l'autre.
crt-garner-first = Modulo { $modulus }, il ne reste que le premier chiffre, donc { $result }.
crt-garner-next = Il faut ensuite { $equation }. Une relation de Bézout donne { $inverse } pour inverse de { $radix },
    d'où { $result } :
crt-sum = En reportant les chiffres :
crt-table = On ajoute les congruences une à une, chacune avec son reste `a` et son module `m`. Si { $unknown } vérifie les
    précédentes modulo `N` et si `u*m + v*N = 1`, alors { $update } les vérifie toutes modulo `N*m` :
crt-bezout-identities = Chaque module `m` est premier avec le produit `M` des autres, d'où une relation de Bézout
    `u*M + v*m = 1` :
crt-bezout-table = Alors `e = u*M` vaut 1 modulo `m`, et 0 modulo chacun des autres modules :
crt-bezout-sum = La somme des produits `a*e`, où `a` est le reste, est donc une solution :
crt-not-coprime = Les modules { $m } et { $n } ont le facteur commun { $gcd } : le théorème chinois ne s'applique pas tel
    quel. On regroupe les congruences deux par deux.
crt-pair-theorem = Soit `u*m + v*n = d` une relation de Bézout, où `d` est le pgcd de `m` et `n`. Les restes `a` modulo `m`
    et `b` modulo `n` sont compatibles si et seulement si `d` divise `b - a`. Dans ce cas, `a + m*u*(b - a)/d` est
    l'unique solution modulo `m*n/d`.
crt-pair = On regroupe { $first } et { $second }.
crt-pair-gcd = Le pgcd des modules est { $d } :
crt-pair-clash = La différence { $difference } n'est pas divisible par { $d } : ces deux congruences sont incompatibles.
crt-pair-fits = La différence { $difference } est divisible par { $d }, avec pour quotient { $turns }. Une solution est :
crt-pair-merged = Les deux congruences équivalent à { $result }.
crt-none = Le système n'a pas de solution.
crt-answer = Les solutions sont donc :
crt-check = Vérification :
interpolate-question = On cherche le polynôme `P` de degré minimal tel que { $values }.
interpolate-theorem = La valeur de `P` en `a` est son reste modulo `x - a`. Les points étant distincts, ces modules sont
    deux à deux premiers entre eux ; d'après le théorème chinois, le système suivant a une unique solution de degré
    strictement inférieur à { $count } :
interpolate-answer = Le polynôme d'interpolation est :
interpolate-check = Vérification, en chaque point :
