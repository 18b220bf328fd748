import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`absence alinéa amélioration an analyse année annexe aperçu application apport approche argument article aspect
    attention augmentation auteur avantage avenir avis base besoin biais but cadre caractère caractéristique cas catégorie
    cause cf changement chapitre chiffre choix chose circonstance colonne combinaison commentaire comparaison complexité
    compte concept conclusion condition connaissance conséquence considération contenu contexte contribution côté cours
    critère date début décennie défi définition degré démarche description détail détermination développement différence
    difficulté diminution discussion document domaine donnée durée édition effet efficacité effort égard élaboration
    élément enjeu ensemble estimation étape étude évaluation événement évolution exception exemple exigence existence
    expérience explication façon facteur fait fig. figure fin fois fonction forme genre graphique groupe guide heure idée
    identification illustration impact importance inconvénient indication influence information initiative intention
    intérêt introduction jour lecteur lieu limite liste littérature majorité manière manque matière maximum mesure
    méthode méthodologie minimum minute mise mois moitié moment monde mot moyen moyenne nature nécessité niveau nom
    nombre note notion numéro objectif objet observation occasion œuvre oeuvre option ordre page paragraphe part
    participation partie période personne perspective phénomène photo place plan plupart point possibilité pourcentage
    pratique préparation présence présentation principe priorité prise problématique problème procédure processus
    programme progrès projet proportion proposition publication qualité quantité question raison rapport réalisation
    réalité recherche recommandation référence relation remarque réponse reste résultat résumé réunion rôle schéma
    section sein sélection semaine sens série situation solution sorte source stratégie succès suite sujet synthèse
    tableau tâche taille technique temps tendance terme texte thème théorie titre total travail type usage utilisation
    valeur variation version vue janvier février mars avril mai juin juillet août septembre octobre novembre décembre
    lundi mardi mercredi jeudi vendredi samedi dimanche`),
  modifiers:
    words(`acceptable accru actuel adapté adéquat ancien applicable approprié associé autre basé beau bon bref capable
    certain ci-dessous ci-dessus clair classique commun comparable complémentaire complet complexe concerné concret connu
    considérable considéré constant correct correspondant courant crucial dernier détaillé deuxième différent difficile
    disponible distinct divers donné efficace égal élevé énorme entier essentiel étudié éventuel évident exact excellent
    existant facile faible favorable final fondamental fort fréquent futur général global grand gros habituel idéal
    identique important impossible indispensable inférieur initial insuffisant intéressant large léger lié limité majeur
    mauvais meilleur même moderne moindre multiple nécessaire nombreux normal nouveau nouvelle observé obtenu optimal
    parfait particulier pertinent petit possible potentiel précédent précis premier présent prévu principal prochain
    proche proposé propre raisonnable récent réel régulier relatif requis respectif satisfaisant second semblable sérieux
    seul significatif similaire simple souhaité spécial spécifique suffisant suivant supérieur supplémentaire
    susceptible susmentionné tel total traditionnel troisième typique ultérieur unique utile utilisé véritable vrai`),
  ending: WESTERN_ENDING,
};
