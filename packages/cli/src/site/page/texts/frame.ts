import type { Language } from './first';

/** What the site says around the picker. */
interface FrameTexts {
  /** The language's name for itself. */
  name: string;
  privacy: string;
  /** The label of the switch. */
  language: string;
}

export const FRAME_TEXTS: Record<Language, FrameTexts> = {
  ar: { name: 'العربية', privacy: 'الخصوصية', language: 'اللغة' },
  cs: { name: 'Čeština', privacy: 'Ochrana soukromí', language: 'Jazyk' },
  da: { name: 'Dansk', privacy: 'Privatliv', language: 'Sprog' },
  de: { name: 'Deutsch', privacy: 'Datenschutz', language: 'Sprache' },
  el: { name: 'Ελληνικά', privacy: 'Απόρρητο', language: 'Γλώσσα' },
  en: { name: 'English', privacy: 'Privacy', language: 'Language' },
  es: { name: 'Español', privacy: 'Privacidad', language: 'Idioma' },
  fi: { name: 'Suomi', privacy: 'Tietosuoja', language: 'Kieli' },
  fr: { name: 'Français', privacy: 'Confidentialité', language: 'Langue' },
  he: { name: 'עברית', privacy: 'פרטיות', language: 'שפה' },
  hu: { name: 'Magyar', privacy: 'Adatvédelem', language: 'Nyelv' },
  it: { name: 'Italiano', privacy: 'Privacy', language: 'Lingua' },
  ja: { name: '日本語', privacy: 'プライバシー', language: '言語' },
  ko: { name: '한국어', privacy: '개인정보 보호', language: '언어' },
  nb: { name: 'Norsk bokmål', privacy: 'Personvern', language: 'Språk' },
  nl: { name: 'Nederlands', privacy: 'Privacy', language: 'Taal' },
  pl: { name: 'Polski', privacy: 'Prywatność', language: 'Język' },
  pt: { name: 'Português', privacy: 'Privacidade', language: 'Idioma' },
  sl: { name: 'Slovenščina', privacy: 'Zasebnost', language: 'Jezik' },
  sv: { name: 'Svenska', privacy: 'Integritet', language: 'Språk' },
  tr: { name: 'Türkçe', privacy: 'Gizlilik', language: 'Dil' },
  uk: { name: 'Українська', privacy: 'Конфіденційність', language: 'Мова' },
  'zh-Hans': { name: '简体中文', privacy: '隐私', language: '语言' },
  'zh-Hant': { name: '繁體中文', privacy: '隱私權', language: '語言' },
};
