import type { Locale } from '../i18n/locale';

/** French, model-written. */
export const fr: Locale = {
  lang: 'fr',
  dir: 'ltr',
  messages: {
    title: 'Choisissez votre établissement',
    searchLabel: 'Nom de l’établissement ou adresse e-mail',
    loading: 'Chargement…',
    loadFailed: 'La liste des établissements n’a pas pu être chargée.',
    partlyLoaded: 'Certains établissements n’ont pas pu être chargés.',
    retry: 'Réessayer',
    unknownHint:
      'L’établissement de votre lien n’est pas disponible ici, veuillez choisir le vôtre ci-dessous.',
    continueWith: 'Continuer avec {name}',
    continuing: 'Redirection vers {name}…',
    chooseAnother: 'Choisir un autre établissement',
    via: '{name} via {proxy}',
    selectFailed: 'La connexion n’a pas pu démarrer. Veuillez réessayer.',
    remembered: 'Utilisés récemment',
    suggested: 'Suggestions',
    all: 'Autres établissements',
    results: {
      one: '{count} établissement trouvé',
      many: '{count} d’établissements trouvés',
      other: '{count} établissements trouvés',
    },
    more: {
      one: '{count} autre résultat',
      many: '{count} d’autres résultats',
      other: '{count} autres résultats',
    },
    showMore: 'Afficher plus',
    noResults: 'Aucun établissement ne correspond à votre recherche.',
    notListed: 'Mon établissement n’est pas dans la liste',
    notListedHelp:
      'Essayez son nom complet, sa ville ou son adresse web. S’il reste introuvable, contactez l’assistance de ce service.',
    remember: 'Mémoriser mon choix',
    remove: 'Retirer {name}',
    removed: '{name} a été retiré',
    access: 'Accéder via votre établissement',
    accessWith: 'Accéder via {name}',
    close: 'Fermer',
    forService: 'pour continuer vers {name}',
    refusedTitle: 'Ce lien de connexion ne fonctionne pas',
    refusedHelp:
      'Revenez au service et réessayez. Si cette page réapparaît, envoyez les détails ci-dessous à son assistance.',
    refusedDetails: 'Détails techniques',
    linkUrl: 'Adresse du service',
    linkUrlInvalid: 'Saisissez une adresse complète commençant par https://',
    linkProviders: 'Établissements',
    linkProxy: 'Via un proxy (facultatif)',
    linkResult: 'Votre lien',
    linkFailed: 'Ce lien ne peut pas être créé.',
    copy: 'Copier le lien',
    copied: 'Copié',
  },
};
