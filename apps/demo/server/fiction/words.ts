/**
 * What names are made of, in one language. A thing fills the `*` of a place, and the place that of a kind:
 * "Teapot", "* Valley" and "University of *". In other scripts than Latin, `=` adds the Latin spelling.
 */
export interface Words {
  lang: string;
  country: string;
  things: string;
  places: string;
  /** A university, an institute of technology, an academy of arts, a medical school and a library. */
  kinds: string;
}

export const ENGLISH: Words = {
  lang: 'en',
  country: 'IE',
  things: 'Teapot|Pancake|Unicorn|Penguin|Umbrella|Snowman|Pyjama|Marshmallow',
  places: '* Valley|* Harbour|* Hill|* Island',
  kinds: 'University of *|* Institute of Technology|* Academy of Arts|* Medical School|* Library',
};

/** The words are model-written, and silly on purpose, so that no name is taken for a real institution's. */
export const LANGUAGES: Words[] = [
  ENGLISH,
  {
    lang: 'de',
    country: 'DE',
    things: 'Teekannen|Pfannkuchen|Einhorn|Pinguin|Regenschirm|Schneemann|Gummibär|Käsefuß',
    places: '*tal|*hafen|*hügel|*brücken',
    kinds: 'Universität *|Technische Hochschule *|Kunstakademie *|Medizinische Hochschule *|Bibliothek *',
  },
  {
    lang: 'fr',
    country: 'FR',
    things: 'Théière|Crêpe|Licorne|Manchot|Parapluie|Guimauve|Pantoufle|Bilboquet',
    places: 'Val-*|Port-*|Mont-*|*-sur-Mer',
    kinds:
      'Université de *|École polytechnique de *|Beaux-Arts de *|Faculté de médecine de *|Bibliothèque de *',
  },
  {
    lang: 'es',
    country: 'ES',
    things: 'Tetera|Churro|Unicornio|Pingüino|Paraguas|Buñuelo|Calcetín|Piruleta',
    places: 'Valle *|Puerto *|Monte *|Isla *',
    kinds:
      'Universidad de *|Politécnica de *|Academia de Artes de *|Escuela de Medicina de *|Biblioteca de *',
  },
  {
    lang: 'pt',
    country: 'BR',
    things: 'Chaleira|Panqueca|Algodão-Doce|Pinguim|Guarda-Chuva|Pantufa|Pião|Pirulito',
    places: 'Vale *|Porto *|Morro *|Ilha *',
    kinds:
      'Universidade de *|Instituto Politécnico de *|Escola de Artes de *|Escola Médica de *|Biblioteca de *',
  },
  {
    lang: 'it',
    country: 'IT',
    things: 'Teiera|Frittella|Unicorno|Pinguino|Ombrello|Tiramisù|Pigiama|Trottola',
    places: 'Val *|Marina *|Colle *|Borgo *',
    kinds: 'Università di *|Politecnico di *|Accademia di Belle Arti di *|Scuola Medica di *|Biblioteca di *',
  },
  {
    lang: 'nl',
    country: 'NL',
    things: 'Theepot|Pannenkoek|Eenhoorn|Pinguïn|Paraplu|Sneeuwpop|Bitterbal|Stroopwafel',
    places: '*dam|*haven|*heuvel|*dijk',
    kinds: 'Universiteit *|Technische Hogeschool *|Kunstacademie *|Medisch Centrum *|Bibliotheek *',
  },
  {
    lang: 'sv',
    country: 'SE',
    things: 'Tekanne|Pannkaks|Enhörnings|Pingvin|Paraply|Snögubbe|Kanelbulle|Våffel',
    places: '*dala|*hamna|*köping|*holm',
    kinds: '*s universitet|*s tekniska högskola|*s konstakademi|*s medicinska institut|*s bibliotek',
  },
  {
    lang: 'fi',
    country: 'FI',
    things: 'Teepannu|Lettu|Yksisarvis|Pingviini|Sateenvarjo|Lumiukko|Yöpuku|Pöllö',
    places: '*laakso|*satama|*kylä|*kallio',
    kinds: '*n yliopisto|*n teknillinen korkeakoulu|*n taideakatemia|*n lääketieteen opisto|*n kirjasto',
  },
  {
    lang: 'pl',
    country: 'PL',
    things: 'Czajnik|Naleśnik|Smoczuś|Pingwinek|Parasol|Bałwan|Żelek|Pierożek',
    places: '*owo|*ów Dolny|*ów Górny|*ice',
    kinds: 'Uniwersytet *|Politechnika *|Akademia Sztuk *|Akademia Medyczna *|Biblioteka *',
  },
  {
    lang: 'tr',
    country: 'TR',
    things: 'Çaydanlık|Gözleme|Tekboynuz|Penguen|Şemsiye|Kardanadam|Pijama|Topaç',
    places: '*köy|*liman|*tepe|*ada',
    kinds: '* Üniversitesi|* Teknoloji Enstitüsü|* Sanat Akademisi|* Tıp Fakültesi|* Kütüphanesi',
  },
  {
    lang: 'vi',
    country: 'VN',
    things: 'Ấm Trà|Bánh Kếp|Ngựa Một Sừng|Cánh Cụt|Kẹo Bông|Người Tuyết|Đồ Ngủ|Con Quay',
    places: 'Thung lũng *|Cảng *|Đồi *|Đảo *',
    kinds: 'Đại học *|Học viện Công nghệ *|Học viện Nghệ thuật *|Trường Y *|Thư viện *',
  },
  {
    lang: 'el',
    country: 'GR',
    things:
      'Τσαγιερο=Tsagiero|Τηγανιτο=Tiganito|Μονοκερο=Monokero|Πιγκουινο=Pigkouino|' +
      'Ομπρελο=Omprelo|Λουκουμο=Loukoumo|Πιτζαμο=Pitzamo|Σβουρο=Svouro',
    places: '*χωρίου=*chori|*λιμένα=*limani|*βουνίου=*vouni|*νησίου=*nisi',
    kinds: 'Πανεπιστήμιο *|Πολυτεχνείο *|Σχολή Καλών Τεχνών *|Ιατρική Σχολή *|Βιβλιοθήκη *',
  },
  {
    lang: 'uk',
    country: 'UA',
    things:
      'Чайнико=Chainyko|Млинце=Mlyntse|Єдинорого=Yedynoroho|Пінгвіно=Pinhvino|' +
      'Парасолько=Parasolko|Сніговико=Snihovyko|Піжамо=Pizhamo|Варенико=Varenyko',
    places: '*дольський=*dol|*морський=*morsk|*гірський=*hirsk|*пільський=*pil',
    kinds:
      '* університет|* політехнічний інститут|* інститут мистецтв|* медичний коледж|* бібліотечний центр',
  },
  {
    lang: 'ar',
    country: 'JO',
    things:
      'الإبريق=Ibriq|الفطيرة=Fatira|التنين=Tinnin|البطريق=Batriq|' +
      'المظلة=Mizalla|الكنافة=Kunafa|البيجاما=Bijama|البالون=Balun',
    places: 'وادي *=Wadi *|ميناء *=Mina *|تل *=Tall *|جزيرة *=Jazirat *',
    kinds: 'جامعة *|معهد * للتكنولوجيا|أكاديمية * للفنون|كلية * للطب|مكتبة *',
  },
  {
    lang: 'he',
    country: 'IL',
    things:
      'הקומקום=HaKumkum|החביתית=HaHavitit|הדרקון=HaDrakon|הפינגווין=HaPingvin|' +
      'המטרייה=HaMitriya|הסופגנייה=HaSufganiya|הפיג׳מה=HaPijama|הסביבון=HaSevivon',
    places: 'עמק *=Emek *|נמל *=Nemal *|גבעת *=Givat *|כפר *=Kfar *',
    kinds: 'אוניברסיטת *|המכון הטכנולוגי *|האקדמיה לאמנות *|בית הספר לרפואה *|ספריית *',
  },
  {
    lang: 'hi',
    country: 'IN',
    things:
      'केतली=Ketli|जलेबी=Jalebi|समोसा=Samosa|पेंगुइन=Penguin|' +
      'छतरी=Chhatri|गुब्बारा=Gubbara|पजामा=Pajama|लट्टू=Lattu',
    places: '*पुर=*pur|*नगर=*nagar|*गढ़=*garh|*द्वीप=*dweep',
    kinds: '* विश्वविद्यालय|* प्रौद्योगिकी संस्थान|* कला अकादमी|* चिकित्सा महाविद्यालय|* पुस्तकालय',
  },
  {
    lang: 'zh-hans',
    country: 'CN',
    things:
      '茶壶=Chahu|煎饼=Jianbing|独角兽=Dujiaoshou|企鹅=Qie|雨伞=Yusan|雪人=Xueren|睡衣=Shuiyi|棉花糖=Mianhuatang',
    places: '*谷=*gu|*港=*gang|*岭=*ling|*岛=*dao',
    kinds: '*大学|*理工学院|*美术学院|*医学院|*图书馆',
  },
  {
    lang: 'ja',
    country: 'JP',
    things:
      'やかん=Yakan|たい焼き=Taiyaki|ユニコーン=Yunikon|ペンギン=Pengin|' +
      '雨傘=Amagasa|雪だるま=Yukidaruma|寝巻=Nemaki|綿菓子=Watagashi',
    places: '*谷=*dani|*浜=*hama|*ヶ丘=*gaoka|*島=*jima',
    kinds: '*大学|*工業大学|*芸術大学|*医科大学|*図書館',
  },
  {
    lang: 'ko',
    country: 'KR',
    things:
      '주전자=Jujeonja|만두=Mandu|유니콘=Yunikon|펭귄=Penggwin|팽이=Paengi|눈사람=Nunsaram|잠옷=Jamot|솜사탕=Somsatang',
    places: '*골=*gol|*항=*hang|*언덕=*eondeok|*섬=*seom',
    kinds: '*대학교|*공과대학교|*예술대학교|*의과대학|*도서관',
  },
];
