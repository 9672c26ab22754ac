/** What the site can say before its scripts have loaded. */
interface FirstTexts {
  /** The heading of a site that has no title. */
  signIn: string;
  help: string;
  /** A script did not load, or the browser cannot run it. */
  failed: string;
}

/** One entry for each locale of the picker. They are model-written, as are the site's other texts. */
export const FIRST_TEXTS = {
  ar: {
    signIn: 'تسجيل الدخول',
    help: 'مساعدة',
    failed: 'تعذّر تحميل هذه الصفحة. أعد تحميلها أو جرّب متصفحًا آخر.',
  },
  cs: {
    signIn: 'Přihlášení',
    help: 'Nápověda',
    failed: 'Stránku se nepodařilo načíst. Načtěte ji znovu, nebo zkuste jiný prohlížeč.',
  },
  da: {
    signIn: 'Log ind',
    help: 'Hjælp',
    failed: 'Siden blev ikke indlæst. Indlæs den igen, eller prøv en anden browser.',
  },
  de: {
    signIn: 'Anmelden',
    help: 'Hilfe',
    failed:
      'Diese Seite wurde nicht geladen. Laden Sie sie neu oder versuchen Sie es mit einem anderen Browser.',
  },
  el: {
    signIn: 'Σύνδεση',
    help: 'Βοήθεια',
    failed: 'Η σελίδα δεν φορτώθηκε. Φορτώστε την ξανά ή δοκιμάστε άλλο πρόγραμμα περιήγησης.',
  },
  en: {
    signIn: 'Sign in',
    help: 'Help',
    failed: 'This page did not load. Load it again, or try another browser.',
  },
  es: {
    signIn: 'Iniciar sesión',
    help: 'Ayuda',
    failed: 'Esta página no se ha cargado. Vuelva a cargarla o pruebe con otro navegador.',
  },
  fi: {
    signIn: 'Kirjaudu sisään',
    help: 'Ohje',
    failed: 'Sivu ei latautunut. Lataa se uudelleen tai kokeile toista selainta.',
  },
  fr: {
    signIn: 'Connexion',
    help: 'Aide',
    failed: 'Cette page ne s’est pas chargée. Rechargez-la ou essayez un autre navigateur.',
  },
  he: { signIn: 'כניסה', help: 'עזרה', failed: 'הדף לא נטען. יש לטעון אותו מחדש או לנסות דפדפן אחר.' },
  hu: {
    signIn: 'Bejelentkezés',
    help: 'Súgó',
    failed: 'Az oldal nem töltődött be. Töltse be újra, vagy próbálja másik böngészővel.',
  },
  it: {
    signIn: 'Accedi',
    help: 'Aiuto',
    failed: 'La pagina non è stata caricata. Ricaricala o prova con un altro browser.',
  },
  ja: {
    signIn: 'ログイン',
    help: 'ヘルプ',
    failed: 'ページを読み込めませんでした。再読み込みするか、別のブラウザーをお試しください。',
  },
  ko: {
    signIn: '로그인',
    help: '도움말',
    failed: '페이지를 불러오지 못했습니다. 새로고침하거나 다른 브라우저를 사용해 보세요.',
  },
  nb: {
    signIn: 'Logg inn',
    help: 'Hjelp',
    failed: 'Siden ble ikke lastet inn. Last den inn på nytt, eller prøv en annen nettleser.',
  },
  nl: {
    signIn: 'Inloggen',
    help: 'Help',
    failed: 'Deze pagina is niet geladen. Laad de pagina opnieuw of probeer een andere browser.',
  },
  pl: {
    signIn: 'Logowanie',
    help: 'Pomoc',
    failed: 'Nie udało się wczytać strony. Wczytaj ją ponownie lub użyj innej przeglądarki.',
  },
  pt: {
    signIn: 'Entrar',
    help: 'Ajuda',
    failed: 'Esta página não foi carregada. Carregue-a novamente ou tente outro navegador.',
  },
  sl: {
    signIn: 'Prijava',
    help: 'Pomoč',
    failed: 'Stran se ni naložila. Naložite jo znova ali poskusite z drugim brskalnikom.',
  },
  sv: {
    signIn: 'Logga in',
    help: 'Hjälp',
    failed: 'Sidan lästes inte in. Läs in den igen eller prova en annan webbläsare.',
  },
  tr: {
    signIn: 'Oturum aç',
    help: 'Yardım',
    failed: 'Bu sayfa yüklenemedi. Yeniden yükleyin veya başka bir tarayıcı deneyin.',
  },
  uk: {
    signIn: 'Вхід',
    help: 'Довідка',
    failed: 'Сторінка не завантажилася. Завантажте її знову або спробуйте інший браузер.',
  },
  'zh-Hans': { signIn: '登录', help: '帮助', failed: '页面未能加载。请重新加载，或换用其他浏览器。' },
  'zh-Hant': { signIn: '登入', help: '說明', failed: '頁面未能載入。請重新載入，或改用其他瀏覽器。' },
} satisfies Record<string, FirstTexts>;

export type Language = keyof typeof FIRST_TEXTS;
