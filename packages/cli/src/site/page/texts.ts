/** What the site says around the picker. */
export interface Texts {
  /** The language's name for itself. */
  name: string;
  /** The heading of a site that has no title. */
  signIn: string;
  help: string;
  privacy: string;
  /** The label of the switch. */
  language: string;
  /** What the page is for, when it is opened with no request. */
  about: string;
}

/** One entry for each locale of the picker. They are model-written. */
export const TEXTS = {
  ar: {
    name: 'العربية',
    signIn: 'تسجيل الدخول',
    help: 'مساعدة',
    privacy: 'الخصوصية',
    language: 'اللغة',
    about:
      'تساعدك هذه الصفحة على اختيار مؤسستك عند تسجيل الدخول إلى خدمة ما. انتقل إلى الخدمة التي تريد استخدامها، وابدأ تسجيل الدخول من هناك.',
  },
  cs: {
    name: 'Čeština',
    signIn: 'Přihlášení',
    help: 'Nápověda',
    privacy: 'Ochrana soukromí',
    language: 'Jazyk',
    about:
      'Na této stránce vybíráte svou instituci, když se přihlašujete ke službě. Přejděte ke službě, kterou chcete použít, a přihlaste se tam.',
  },
  da: {
    name: 'Dansk',
    signIn: 'Log ind',
    help: 'Hjælp',
    privacy: 'Privatliv',
    language: 'Sprog',
    about:
      'På denne side vælger du din institution, når du logger ind på en tjeneste. Gå til den tjeneste, du vil bruge, og log ind der.',
  },
  de: {
    name: 'Deutsch',
    signIn: 'Anmelden',
    help: 'Hilfe',
    privacy: 'Datenschutz',
    language: 'Sprache',
    about:
      'Auf dieser Seite wählen Sie Ihre Einrichtung, wenn Sie sich bei einem Dienst anmelden. Öffnen Sie den gewünschten Dienst und starten Sie die Anmeldung dort.',
  },
  el: {
    name: 'Ελληνικά',
    signIn: 'Σύνδεση',
    help: 'Βοήθεια',
    privacy: 'Απόρρητο',
    language: 'Γλώσσα',
    about:
      'Σε αυτή τη σελίδα επιλέγετε το ίδρυμά σας όταν συνδέεστε σε μια υπηρεσία. Μεταβείτε στην υπηρεσία που θέλετε και συνδεθείτε από εκεί.',
  },
  en: {
    name: 'English',
    signIn: 'Sign in',
    help: 'Help',
    privacy: 'Privacy',
    language: 'Language',
    about:
      'This page lets you choose your institution when you sign in to a service. Go to the service that you want to use, and sign in there.',
  },
  es: {
    name: 'Español',
    signIn: 'Iniciar sesión',
    help: 'Ayuda',
    privacy: 'Privacidad',
    language: 'Idioma',
    about:
      'En esta página elige su institución cuando inicia sesión en un servicio. Vaya al servicio que desea usar e inicie sesión allí.',
  },
  fi: {
    name: 'Suomi',
    signIn: 'Kirjaudu sisään',
    help: 'Ohje',
    privacy: 'Tietosuoja',
    language: 'Kieli',
    about:
      'Tällä sivulla valitset organisaatiosi, kun kirjaudut palveluun. Siirry palveluun, jota haluat käyttää, ja kirjaudu siellä.',
  },
  fr: {
    name: 'Français',
    signIn: 'Connexion',
    help: 'Aide',
    privacy: 'Confidentialité',
    language: 'Langue',
    about:
      'Cette page vous permet de choisir votre établissement lorsque vous vous connectez à un service. Rendez-vous sur le service souhaité et connectez-vous depuis celui-ci.',
  },
  he: {
    name: 'עברית',
    signIn: 'כניסה',
    help: 'עזרה',
    privacy: 'פרטיות',
    language: 'שפה',
    about: 'בדף זה בוחרים את המוסד בעת הכניסה לשירות. יש לעבור אל השירות הרצוי ולהתחיל את הכניסה משם.',
  },
  hu: {
    name: 'Magyar',
    signIn: 'Bejelentkezés',
    help: 'Súgó',
    privacy: 'Adatvédelem',
    language: 'Nyelv',
    about:
      'Ezen az oldalon választhatja ki az intézményét, amikor bejelentkezik egy szolgáltatásba. Nyissa meg a kívánt szolgáltatást, és ott jelentkezzen be.',
  },
  it: {
    name: 'Italiano',
    signIn: 'Accedi',
    help: 'Aiuto',
    privacy: 'Privacy',
    language: 'Lingua',
    about:
      'In questa pagina scegli la tua istituzione quando accedi a un servizio. Vai al servizio che vuoi usare e accedi da lì.',
  },
  ja: {
    name: '日本語',
    signIn: 'ログイン',
    help: 'ヘルプ',
    privacy: 'プライバシー',
    language: '言語',
    about:
      'このページでは、サービスにログインする際に所属機関を選択します。利用したいサービスを開き、そこからログインしてください。',
  },
  ko: {
    name: '한국어',
    signIn: '로그인',
    help: '도움말',
    privacy: '개인정보 보호',
    language: '언어',
    about:
      '이 페이지는 서비스에 로그인할 때 소속 기관을 선택하는 곳입니다. 이용하려는 서비스로 이동하여 로그인하세요.',
  },
  nb: {
    name: 'Norsk bokmål',
    signIn: 'Logg inn',
    help: 'Hjelp',
    privacy: 'Personvern',
    language: 'Språk',
    about:
      'På denne siden velger du institusjonen din når du logger inn på en tjeneste. Gå til tjenesten du vil bruke, og logg inn der.',
  },
  nl: {
    name: 'Nederlands',
    signIn: 'Inloggen',
    help: 'Help',
    privacy: 'Privacy',
    language: 'Taal',
    about:
      'Op deze pagina kies je je instelling wanneer je bij een dienst inlogt. Ga naar de dienst die je wilt gebruiken en log daar in.',
  },
  pl: {
    name: 'Polski',
    signIn: 'Logowanie',
    help: 'Pomoc',
    privacy: 'Prywatność',
    language: 'Język',
    about:
      'Na tej stronie wybierasz swoją instytucję podczas logowania do usługi. Przejdź do usługi, z której chcesz skorzystać, i tam się zaloguj.',
  },
  pt: {
    name: 'Português',
    signIn: 'Entrar',
    help: 'Ajuda',
    privacy: 'Privacidade',
    language: 'Idioma',
    about:
      'Nesta página escolhe a sua instituição ao entrar num serviço. Vá ao serviço que pretende usar e entre a partir daí.',
  },
  sl: {
    name: 'Slovenščina',
    signIn: 'Prijava',
    help: 'Pomoč',
    privacy: 'Zasebnost',
    language: 'Jezik',
    about:
      'Na tej strani izberete svojo ustanovo, ko se prijavljate v storitev. Odprite storitev, ki jo želite uporabiti, in se prijavite tam.',
  },
  sv: {
    name: 'Svenska',
    signIn: 'Logga in',
    help: 'Hjälp',
    privacy: 'Integritet',
    language: 'Språk',
    about:
      'På den här sidan väljer du din organisation när du loggar in i en tjänst. Gå till tjänsten du vill använda och logga in där.',
  },
  tr: {
    name: 'Türkçe',
    signIn: 'Oturum aç',
    help: 'Yardım',
    privacy: 'Gizlilik',
    language: 'Dil',
    about:
      'Bu sayfa, bir hizmette oturum açarken kurumunuzu seçmenizi sağlar. Kullanmak istediğiniz hizmete gidin ve oturumu oradan açın.',
  },
  uk: {
    name: 'Українська',
    signIn: 'Вхід',
    help: 'Довідка',
    privacy: 'Конфіденційність',
    language: 'Мова',
    about:
      'На цій сторінці ви вибираєте свою установу під час входу до сервісу. Перейдіть до потрібного сервісу та увійдіть звідти.',
  },
  'zh-Hans': {
    name: '简体中文',
    signIn: '登录',
    help: '帮助',
    privacy: '隐私',
    language: '语言',
    about: '登录某项服务时，您可在此页面选择所属机构。请前往要使用的服务，并从那里登录。',
  },
  'zh-Hant': {
    name: '繁體中文',
    signIn: '登入',
    help: '說明',
    privacy: '隱私權',
    language: '語言',
    about: '登入某項服務時，您可在此頁面選擇所屬機構。請前往要使用的服務，並從那裡登入。',
  },
} satisfies Record<string, Texts>;
