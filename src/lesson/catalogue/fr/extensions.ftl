minimal-method = par l'algèbre linéaire dans un corps de nombres
minimal-question = Cherchons le polynôme minimal de { $number } sur { $field }, c'est-à-dire le polynôme unitaire irréductible
    dont `alpha` est racine.
minimal-rational = Le nombre `alpha` est rationnel : il est racine de { $poly }.
minimal-powers = Développons les puissances de `alpha` :
minimal-relation = Les termes irrationnels disparaissent dans la combinaison suivante, donc `alpha` est racine de { $poly } :
minimal-vanishes = On vérifie par substitution que `alpha` est racine de { $poly } :
minimal-angles = Écrivons `alpha = cos(theta)`, de sorte que { $multiple }. La formule de l'angle multiple en fait une équation
    polynomiale en `alpha`, dont le premier membre se factorise :
minimal-among = La valeur approchée de `alpha` écarte tous les facteurs sauf un, donc `alpha` est racine de { $poly } :
minimal-irreducible = Ce polynôme est irréductible sur `QQ`.
minimal-stays = Il reste irréductible sur { $field }.
minimal-splits = Le polynôme minimal sur { $field } le divise. Sur ce corps, ses facteurs irréductibles sont :
minimal-factor = On garde celui qui s'annule en `alpha` :
minimal-answer = Le polynôme minimal de `alpha` sur { $field } est donc { $answer }, et `alpha` est de degré { $degree }.

tower-method = en factorisant sur chaque corps de la tour
tower-law = Calculons [{ $large } : { $small }] par la multiplicativité des degrés dans une tour de corps : l'adjonction d'un
    élément a pour degré celui de son polynôme minimal.
tower-over-rationals = Degré de { $field } sur `QQ`.
tower-step = Sur { $below }, le polynôme minimal de { $number } est { $poly }, de degré { $degree }.
tower-quotient-step = Sur { $below }, la classe { $number } est racine de { $poly }, qui est irréductible et de degré { $degree }.
tower-inside = Le nombre { $number } appartient déjà à { $below } : il n'ajoute rien.
tower-not-real = En effet { $below } est contenu dans `RR` et { $number } n'est pas réel, donc son degré n'est pas 1.
tower-coprime = Son degré sur `QQ` est { $degree }, premier avec le degré { $other } du corps de base. Tous deux divisent le
    degré total, donc le polynôme reste irréductible.
tower-squares = Si { $number } appartenait à { $below }, qui est engendré par des racines carrées, l'un des nombres suivants serait
    le carré d'un rationnel (critère de Kummer), ce qui n'est pas : { $products }.
tower-irreducible = Sa factorisation sur { $below } montre qu'il y est irréductible.
tower-factored = C'est l'un des facteurs irréductibles, sur { $below }, du polynôme minimal sur `QQ` :
tower-product = Le degré de { $field } sur `QQ` est donc { $value }.
tower-quotient = Par multiplicativité des degrés, [{ $large } : { $small }] est le quotient des deux : { $value }.

primitive-method = en essayant des combinaisons des générateurs
primitive-theorem = L'extension { $field } de `QQ` est finie et séparable. D'après le théorème de l'élément primitif, elle est
    engendrée par un seul élément, et presque toute combinaison des générateurs convient. Essayons { $candidate }.
primitive-generators = En développant les puissances de `theta` puis en résolvant un système linéaire, on écrit chaque générateur
    comme un polynôme en `theta` :
primitive-answer = Le corps engendré par `theta` contient donc tous les générateurs, et { $element } est un élément primitif de { $field }.
primitive-check = Vérification : son polynôme minimal { $poly } est de degré { $degree }, qui est le degré du corps.

constructible-method = d'après l'ordre d'un groupe de Galois
constructible-question = Le nombre { $number } est-il constructible à la règle et au compas ? D'après le théorème de Wantzel, il
    l'est si et seulement s'il appartient à une tour d'extensions quadratiques de `QQ`.
constructible-transcendental = Tout élément d'une telle tour est algébrique. Or `alpha` est transcendant, d'après les théorèmes de
    Lindemann et de Gelfond et Schneider : il n'est donc pas constructible.
constructible-degree = Le polynôme minimal de `alpha` est { $poly }, de degré { $degree }.
constructible-quadratic = Ainsi `alpha` demande au plus une racine carrée : il est constructible.
constructible-wantzel = Par multiplicativité des degrés, le degré d'un nombre constructible est une puissance de 2. Ce n'est pas le
    cas de { $degree }, donc `alpha` n'est pas constructible.
constructible-criterion = Le degré est une puissance de 2, ce qui est nécessaire mais ne suffit pas : l'ordre du groupe de Galois du
    polynôme minimal doit en être une aussi.
constructible-yes = Cet ordre vaut { $order }, une puissance de 2. Un tel groupe admet une suite de sous-groupes, chacun d'indice 2
    dans le précédent, dont les corps fixes forment une tour d'extensions quadratiques. Donc `alpha` est constructible.
constructible-no = Cet ordre vaut { $order }, qui n'est pas une puissance de 2. Donc `alpha` n'est pas constructible.
