field-method = en testant le polynôme de définition à l'aide du morphisme de Frobenius
field-prime = Comme { $p } est premier, toute classe non nulle modulo { $p } est inversible, d'après le théorème de Bézout. Ce
    corps est donc l'anneau des entiers modulo { $p } : on calcule sur les entiers, puis on prend le reste.
field-plan = Puisque { $count }, on construit le corps comme quotient de l'anneau des polynômes sur { $below } par un polynôme
    irréductible de degré { $n }. Prenons { $modulus }.
field-no-root = Si `P` était réductible, il aurait, étant de degré { $n }, un facteur de degré 1, donc une racine dans
    { $below }. Or il n'en a pas :
field-no-linear-factor = Si `P` était réductible, il aurait un facteur irréductible de degré au plus { $half }. Il n'en a pas
    de degré 1, car il n'a pas de racine dans { $below } :
field-divisions = Il n'est pas non plus divisible par un polynôme irréductible unitaire de degré { $half ->
        [2] 2
       *[other] compris entre 2 et { $half }
    }, car aucun reste n'est nul :
field-gcds = Si `P` était réductible, il aurait un facteur irréductible de degré { $half ->
        [1] `d = 1`
       *[other] `d` au plus égal à { $half }
    }, lequel
    diviserait { $product }. On calcule le reste `R` de { $frobenius } modulo `P`, et l'on ne trouve aucun facteur commun :
field-basis = Ainsi `P` est irréductible, et le quotient est un corps. Notons { $a } la classe de { $x }. Chaque classe
    contient un unique polynôme de degré strictement inférieur à { $n } : les éléments { $basis } forment donc une base sur
    { $below }, et le corps a bien { $count } éléments.
field-rule = L'addition se fait coordonnée par coordonnée. Dans un produit, la relation { $vanishing } permet d'exprimer { $powers ->
        [one] le carré
       *[other] les puissances suivantes
    } dans cette base :
field-product = Chaque case de la table se calcule ainsi. Par exemple :
field-expand = on développe, les coefficients étant dans { $below }
field-reduce = on utilise la relation

quotient-inverse-method = par l'algorithme d'Euclide étendu
quotient-inverse-plan = On cherche l'inverse de { $unit }, où { $lift }. Le polynôme { $modulus } qui définit le quotient vérifie
    { $vanishing } : une relation de Bézout entre `A` et `B` sur { $below } fournira donc l'inverse.
quotient-inverse-answer = On évalue cette relation en { $a }. Le terme en `A` s'annule, et il reste { $product } :
quotient-inverse-check = Vérification : on développe le produit, puis on le réduit modulo `A`.

morphism-method = en cherchant dans le second corps une racine du polynôme qui définit le premier
morphism-plan = Le corps { $source } est engendré sur { $below } par { $a }, racine de { $modulus }. Un morphisme `F` à valeurs
    dans { $target } fixe { $below } : il est donc déterminé par l'image de { $a }, qui doit être encore une racine de `P`.
morphism-search = Comme `P` n'a pas de racine dans { $below }, on essaie tour à tour les autres éléments, et l'on trouve la
    racine { $beta } :
morphism-root = En factorisant `P` sur le second corps, on trouve la racine { $beta }. En effet :
morphism-define = Pour tout polynôme `Q` à coefficients dans { $below }, on pose { $rule }. Les multiples de `P` ont pour image 0,
    donc `F` est bien défini ; c'est une évaluation, donc il respecte les sommes et les produits. Sur la base :
morphism-bijective = Un morphisme de corps est injectif. Les deux corps ayant { $size } éléments, `F` est un isomorphisme.
morphism-injective = Un morphisme de corps est injectif : l'image de `F` est donc le sous-corps à { $size } éléments.
morphism-check = Vérification sur un produit, calculé dans chacun des deux corps :

conjugates-method = en cherchant la première relation linéaire entre les puissances de l'élément
conjugates-principle = On cherche le polynôme minimal de { $a } sur le corps à { $q } éléments. Ce corps est l'ensemble des points
    fixes du morphisme de Frobenius, qui à { $z } associe { $power } ; l'image d'une racine du polynôme en est donc encore une.
conjugates-orbit = On élève à la puissance { $q } jusqu'à retrouver { $a }. { $count ->
        [one] On le retrouve aussitôt, donc il appartient à ce corps :
       *[other] On obtient { $count } conjugués :
    }
conjugates-product = { $count ->
        [one] Son polynôme minimal est donc de degré 1 ; c'est { $answer } :
       *[other] Le morphisme de Frobenius les permute, donc le polynôme unitaire dont ils sont les racines est à coefficients
            dans le sous-corps. C'est le polynôme minimal cherché, { $answer } :
    }
conjugates-check = Vérification : l'élément en est bien racine.

field-order-question = On cherche l'ordre de { $a } dans le groupe multiplicatif de { $field }.
field-order-theorem = Le corps a { $size } éléments ; d'après le théorème de Lagrange, l'ordre divise donc { $count }.
field-order-answer = On ne peut retirer aucun facteur à { $order }, qui est donc l'ordre cherché. Ainsi, { $a } { $outcome ->
        [generator] engendre
       *[other] n'engendre pas
    } le groupe multiplicatif.

count-question = On compte les polynômes irréductibles unitaires de degré `n` sur le corps à `q` éléments, où `q` vaut { $q } et
    `n` vaut { $n }. Notons `N_n` leur nombre.
count-theorem = Le polynôme `x^(q^n) - x` est le produit des polynômes irréductibles unitaires dont le degré divise `n`. En
    comparant les degrés, on voit que `q^n` est la somme des `d*N_d`, où `d` parcourt les diviseurs de `n`.
count-inversion = Par inversion de Möbius, `n*N_n` est la somme des `moebius(d)*q^(n/d)`. Seuls interviennent les diviseurs de
    { $n } sans facteur carré :
count-answer = Le nombre de ces polynômes est donc :
