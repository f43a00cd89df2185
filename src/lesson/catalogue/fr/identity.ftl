identity-method = en comparant les formes canoniques des membres
identity-method-rules = par réécriture, à l'aide de règles admises
identity-method-counterexample = en trouvant des valeurs pour lesquelles les membres diffèrent
identity-question = On cherche à savoir si l'on a :
identity-question-in = On cherche à savoir si l'on a, sur { $ring } :
identity-conditions = Pour que tout soit défini, on suppose { $list }.
identity-link = Égalité { $k } : { $link }.
identity-same-text = Les deux membres s'écrivent de la même façon.
identity-reaches = On part du membre de { $side ->
        [left] gauche pour arriver à celui de droite :
       *[right] droite pour arriver à celui de gauche :
    }
identity-side = On transforme le membre de { $side ->
        [left] gauche
       *[right] droite
    } :
identity-side-value = Le membre de { $side ->
        [left] gauche
       *[right] droite
    } vaut alors :
identity-same-form = Les deux membres sont égaux à { $form }.
identity-rules = Le calcul algébrique ne suffit plus. La dernière égalité découle de règles admises, non démontrées ici ({ $rules }) :
identity-axiom = D'après { $rule } :
identity-instance = D'après { $rule }, avec { $values } :
identity-ideal = Leur différence appartient à l'idéal par lequel l'anneau est quotienté :
identity-rewritten = La dernière égalité découle des règles sur les exposants, en écrivant les sinus et les cosinus par
    les formules d'Euler. Le détail n'est pas montré :
identity-forms-differ = Les formes { $left } et { $right } sont distinctes, mais pourraient prendre les mêmes valeurs.
identity-counterexample = Un contre-exemple suffit. Prenons { $point }.
identity-counterexample-in = Un contre-exemple suffit, et les variables parcourent toutes les extensions du corps. Dans { $ring },
    prenons { $point }.
identity-relations = On calcule avec { $relations }.
identity-values-differ = Les deux valeurs sont distinctes : { $values }.
identity-true = L'énoncé est donc vrai.
identity-true-where-defined = L'énoncé est donc vrai partout où ses membres sont définis.
identity-true-by-rules = L'énoncé est donc vrai, si l'on admet ces règles.
identity-false = L'énoncé est donc faux.
identity-unknown = On n'a trouvé ni démonstration ni contre-exemple : on ne peut pas conclure.

simplify-method = en cherchant la plus courte parmi des formes égales
simplify-question = On simplifie { $typed }.
simplify-already = On n'a pas trouvé de forme plus courte que { $typed }.
simplify-chain = On transforme l'expression pas à pas :
simplify-check = Vérification, en repartant du résultat :
simplify-answer = La forme la plus courte trouvée est { $result }.

reason-arguments = on simplifie les arguments et les exposants
reason-functions = on évalue les fonctions et les racines
reason-negative-powers = une puissance négative est un inverse
reason-monomials = on effectue les produits
reason-arithmetic = on calcule
reason-collect = on réduit les termes semblables
reason-fraction-products = on multiplie les fractions
reason-fraction-quotients = diviser, c'est multiplier par l'inverse
reason-common-denominator = on réduit au même dénominateur
reason-powers = on développe les puissances
reason-distribute = on développe
reason-residues = on réduit les coefficients modulo { $modulus }
reason-relations = car { $relations }
reason-common-factor = on met { $factor } en facteur
reason-cancel = on simplifie, car { $condition }
reason-order = on ordonne les termes
reason-denominator = on développe le dénominateur
reason-normalise = on simplifie
reason-factor = on factorise
reason-regroup = on regroupe
reason-rules = par des règles de réécriture, admises ici

given-hypotheses = Les hypothèses, une fois tout passé à gauche, sont :
given-not-needed = Les hypothèses ne servent pas ici :
given-functions = L'égalité découle des hypothèses et des propriétés des racines et des fonctions. Le détail n'est pas montré.
given-difference = Montrons que la différence des deux membres est nulle :
given-numerator = La différence des deux membres est une fraction ; montrons que son numérateur { $goal } est nul :
given-combination = Combinons les hypothèses. Cette identité se vérifie en développant ses deux membres :
given-vanishes = D'après les hypothèses, chaque terme de droite est nul, donc le membre de gauche aussi.
given-multiplier = On peut diviser par { $multiplier }, qui n'est pas nul.
given-power = Une puissance n'est nulle que si sa base l'est, donc { $goal } est nul.
given-met = Les hypothèses y sont vérifiées : { $values }.
