import type { Language } from './first';

/** What the site says when it is opened with no request. */
export interface AboutTexts {
  /** What the page is for. */
  about: string;
  /** The heading of the remembered choices. */
  remembered: string;
  /** There are none. */
  nothing: string;
  /** Stands for a choice that the feed does not have. */
  unknown: string;
  /** Marks the choice that skips the page. */
  skips: string;
  /** The button that removes a choice. */
  forget: string;
}

export const ABOUT_TEXTS: Record<Language, AboutTexts> = {
  ar: {
    about:
      'تساعدك هذه الصفحة على اختيار مؤسستك عند تسجيل الدخول إلى خدمة ما. انتقل إلى الخدمة التي تريد استخدامها، وابدأ تسجيل الدخول من هناك.',
    remembered: 'محفوظ في هذا المتصفح',
    nothing: 'لا يتذكر هذا المتصفح أي مؤسسة.',
    unknown: 'مؤسسة غير معروفة',
    skips: 'يتم نقلك إليها مباشرة',
    forget: 'نسيان',
  },
  cs: {
    about:
      'Na této stránce vybíráte svou instituci, když se přihlašujete ke službě. Přejděte ke službě, kterou chcete použít, a přihlaste se tam.',
    remembered: 'Zapamatováno v tomto prohlížeči',
    nothing: 'Žádná instituce není zapamatována.',
    unknown: 'Neznámá instituce',
    skips: 'Přecházíte sem rovnou',
    forget: 'Zapomenout',
  },
  da: {
    about:
      'På denne side vælger du din institution, når du logger ind på en tjeneste. Gå til den tjeneste, du vil bruge, og log ind der.',
    remembered: 'Husket i denne browser',
    nothing: 'Ingen institution er husket.',
    unknown: 'Ukendt institution',
    skips: 'Du sendes direkte hertil',
    forget: 'Glem',
  },
  de: {
    about:
      'Auf dieser Seite wählen Sie Ihre Einrichtung, wenn Sie sich bei einem Dienst anmelden. Öffnen Sie den gewünschten Dienst und starten Sie die Anmeldung dort.',
    remembered: 'In diesem Browser gespeichert',
    nothing: 'Es ist keine Einrichtung gespeichert.',
    unknown: 'Unbekannte Einrichtung',
    skips: 'Sie werden direkt dorthin geleitet',
    forget: 'Vergessen',
  },
  el: {
    about:
      'Σε αυτή τη σελίδα επιλέγετε το ίδρυμά σας όταν συνδέεστε σε μια υπηρεσία. Μεταβείτε στην υπηρεσία που θέλετε και συνδεθείτε από εκεί.',
    remembered: 'Αποθηκευμένα σε αυτό το πρόγραμμα περιήγησης',
    nothing: 'Δεν έχει αποθηκευτεί κανένα ίδρυμα.',
    unknown: 'Άγνωστο ίδρυμα',
    skips: 'Μεταφέρεστε απευθείας εκεί',
    forget: 'Διαγραφή',
  },
  en: {
    about:
      'This page lets you choose your institution when you sign in to a service. Go to the service that you want to use, and sign in there.',
    remembered: 'Remembered in this browser',
    nothing: 'No institution is remembered.',
    unknown: 'Unknown institution',
    skips: 'You go straight there',
    forget: 'Forget',
  },
  es: {
    about:
      'En esta página elige su institución cuando inicia sesión en un servicio. Vaya al servicio que desea usar e inicie sesión allí.',
    remembered: 'Recordado en este navegador',
    nothing: 'No se recuerda ninguna institución.',
    unknown: 'Institución desconocida',
    skips: 'Se le lleva allí directamente',
    forget: 'Olvidar',
  },
  fi: {
    about:
      'Tällä sivulla valitset organisaatiosi, kun kirjaudut palveluun. Siirry palveluun, jota haluat käyttää, ja kirjaudu siellä.',
    remembered: 'Tallennettu tähän selaimeen',
    nothing: 'Yhtään organisaatiota ei ole tallennettu.',
    unknown: 'Tuntematon organisaatio',
    skips: 'Siirryt sinne suoraan',
    forget: 'Unohda',
  },
  fr: {
    about:
      'Cette page vous permet de choisir votre établissement lorsque vous vous connectez à un service. Rendez-vous sur le service souhaité et connectez-vous depuis celui-ci.',
    remembered: 'Mémorisé dans ce navigateur',
    nothing: 'Aucun établissement n’est mémorisé.',
    unknown: 'Établissement inconnu',
    skips: 'Vous y allez directement',
    forget: 'Oublier',
  },
  he: {
    about: 'בדף זה בוחרים את המוסד בעת הכניסה לשירות. יש לעבור אל השירות הרצוי ולהתחיל את הכניסה משם.',
    remembered: 'שמור בדפדפן הזה',
    nothing: 'לא נשמר אף מוסד.',
    unknown: 'מוסד לא ידוע',
    skips: 'המעבר לשם ישיר',
    forget: 'הסרה',
  },
  hu: {
    about:
      'Ezen az oldalon választhatja ki az intézményét, amikor bejelentkezik egy szolgáltatásba. Nyissa meg a kívánt szolgáltatást, és ott jelentkezzen be.',
    remembered: 'Megjegyezve ebben a böngészőben',
    nothing: 'Nincs megjegyzett intézmény.',
    unknown: 'Ismeretlen intézmény',
    skips: 'Egyenesen ide irányítjuk',
    forget: 'Elfelejtés',
  },
  it: {
    about:
      'In questa pagina scegli la tua istituzione quando accedi a un servizio. Vai al servizio che vuoi usare e accedi da lì.',
    remembered: 'Memorizzato in questo browser',
    nothing: 'Nessuna istituzione è memorizzata.',
    unknown: 'Istituzione sconosciuta',
    skips: 'Vai direttamente lì',
    forget: 'Dimentica',
  },
  ja: {
    about:
      'このページでは、サービスにログインする際に所属機関を選択します。利用したいサービスを開き、そこからログインしてください。',
    remembered: 'このブラウザーに記憶されている機関',
    nothing: '記憶されている機関はありません。',
    unknown: '不明な機関',
    skips: 'この機関へ直接移動します',
    forget: '削除',
  },
  ko: {
    about:
      '이 페이지는 서비스에 로그인할 때 소속 기관을 선택하는 곳입니다. 이용하려는 서비스로 이동하여 로그인하세요.',
    remembered: '이 브라우저에 기억된 기관',
    nothing: '기억된 기관이 없습니다.',
    unknown: '알 수 없는 기관',
    skips: '이 기관으로 바로 이동합니다',
    forget: '삭제',
  },
  nb: {
    about:
      'På denne siden velger du institusjonen din når du logger inn på en tjeneste. Gå til tjenesten du vil bruke, og logg inn der.',
    remembered: 'Husket i denne nettleseren',
    nothing: 'Ingen institusjon er husket.',
    unknown: 'Ukjent institusjon',
    skips: 'Du sendes rett dit',
    forget: 'Glem',
  },
  nl: {
    about:
      'Op deze pagina kies je je instelling wanneer je bij een dienst inlogt. Ga naar de dienst die je wilt gebruiken en log daar in.',
    remembered: 'Onthouden in deze browser',
    nothing: 'Er is geen instelling onthouden.',
    unknown: 'Onbekende instelling',
    skips: 'Je gaat er direct naartoe',
    forget: 'Vergeten',
  },
  pl: {
    about:
      'Na tej stronie wybierasz swoją instytucję podczas logowania do usługi. Przejdź do usługi, z której chcesz skorzystać, i tam się zaloguj.',
    remembered: 'Zapamiętane w tej przeglądarce',
    nothing: 'Nie zapamiętano żadnej instytucji.',
    unknown: 'Nieznana instytucja',
    skips: 'Przechodzisz tam od razu',
    forget: 'Zapomnij',
  },
  pt: {
    about:
      'Nesta página escolhe a sua instituição ao entrar num serviço. Vá ao serviço que pretende usar e entre a partir daí.',
    remembered: 'Memorizado neste navegador',
    nothing: 'Nenhuma instituição está memorizada.',
    unknown: 'Instituição desconhecida',
    skips: 'Vai diretamente para lá',
    forget: 'Esquecer',
  },
  sl: {
    about:
      'Na tej strani izberete svojo ustanovo, ko se prijavljate v storitev. Odprite storitev, ki jo želite uporabiti, in se prijavite tam.',
    remembered: 'Shranjeno v tem brskalniku',
    nothing: 'Nobena ustanova ni shranjena.',
    unknown: 'Neznana ustanova',
    skips: 'Preusmerjeni ste naravnost tja',
    forget: 'Pozabi',
  },
  sv: {
    about:
      'På den här sidan väljer du din organisation när du loggar in i en tjänst. Gå till tjänsten du vill använda och logga in där.',
    remembered: 'Sparat i den här webbläsaren',
    nothing: 'Ingen organisation är sparad.',
    unknown: 'Okänd organisation',
    skips: 'Du skickas direkt dit',
    forget: 'Glöm',
  },
  tr: {
    about:
      'Bu sayfa, bir hizmette oturum açarken kurumunuzu seçmenizi sağlar. Kullanmak istediğiniz hizmete gidin ve oturumu oradan açın.',
    remembered: 'Bu tarayıcıda hatırlananlar',
    nothing: 'Hatırlanan bir kurum yok.',
    unknown: 'Bilinmeyen kurum',
    skips: 'Doğrudan oraya gidersiniz',
    forget: 'Unut',
  },
  uk: {
    about:
      'На цій сторінці ви вибираєте свою установу під час входу до сервісу. Перейдіть до потрібного сервісу та увійдіть звідти.',
    remembered: 'Збережено в цьому браузері',
    nothing: 'Жодної установи не збережено.',
    unknown: 'Невідома установа',
    skips: 'Ви переходите туди одразу',
    forget: 'Забути',
  },
  'zh-Hans': {
    about: '登录某项服务时，您可在此页面选择所属机构。请前往要使用的服务，并从那里登录。',
    remembered: '此浏览器记住的机构',
    nothing: '未记住任何机构。',
    unknown: '未知机构',
    skips: '将直接前往该机构',
    forget: '清除',
  },
  'zh-Hant': {
    about: '登入某項服務時，您可在此頁面選擇所屬機構。請前往要使用的服務，並從那裡登入。',
    remembered: '此瀏覽器記住的機構',
    nothing: '未記住任何機構。',
    unknown: '未知機構',
    skips: '將直接前往該機構',
    forget: '清除',
  },
};
