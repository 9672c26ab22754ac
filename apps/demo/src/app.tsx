import { useEffect, useState, type ReactNode } from 'react';
import type { DemoConfig } from './config';
import { languageName, LOCALES, THEMES, type Theme } from './looks';
import { sourceOf, type PageProps } from './page';
import { Answer, Discovery } from './pages/discovery';
import { Elements } from './pages/elements';
import { Home } from './pages/home';
import { LinkBuilder } from './pages/link-builder';
import { Login } from './pages/login';
import { Services } from './pages/services';
import { SignedIn } from './pages/signed-in';
import { ThemeEditor } from './theme-editor/theme-editor';

const PAGES: Partial<Record<string, (props: PageProps) => ReactNode>> = {
  '/login': Login,
  '/callback': SignedIn,
  '/discovery': Discovery,
  '/answer': Answer,
  '/services': Services,
  '/link': LinkBuilder,
  '/elements': Elements,
  '/theme': ThemeEditor,
};

const MENU = [
  { path: '/', title: 'Examples' },
  { path: '/services', title: 'Services', needsFiction: true },
  { path: '/link', title: 'Links' },
  { path: '/elements', title: 'Plain HTML' },
  { path: '/theme', title: 'Theming' },
];

function useSetting(name: string, fallback: string): [string, (value: string) => void] {
  const [value, setValue] = useState(localStorage.getItem(`demo:${name}`) ?? fallback);
  useEffect(() => localStorage.setItem(`demo:${name}`, value), [name, value]);
  return [value, setValue];
}

export function App({ config }: { config: DemoConfig }): ReactNode {
  const [theme, setTheme] = useSetting('theme', 'auto');
  const [lang, setLang] = useSetting('language', 'en');
  const { colorScheme } = THEMES[theme in THEMES ? (theme as Theme) : 'auto'];
  const locale = LOCALES.find((candidate) => candidate.lang === lang);
  const menu = MENU.filter(({ needsFiction }) => !(needsFiction && config.feed));
  const Page = PAGES[location.pathname] ?? Home;
  return (
    <div className="demo" data-theme={theme} data-scheme={colorScheme}>
      <header className="masthead">
        <a className="brand" href="/">
          idphint <span>demo</span>
        </a>
        <nav>
          {menu.map(({ path, title }) => (
            <a key={path} href={path} aria-current={path === location.pathname ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <select
          className="control"
          aria-label="Theme"
          value={theme}
          onChange={(event) => setTheme(event.target.value)}
        >
          {Object.entries(THEMES).map(([value, { title }]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
        <select
          className="control"
          aria-label="Language"
          value={lang}
          onChange={(event) => setLang(event.target.value)}
        >
          {LOCALES.map((option) => (
            <option key={option.lang} value={option.lang} lang={option.lang}>
              {languageName(option)}
            </option>
          ))}
        </select>
      </header>
      <main>
        <Page config={config} kit={{ source: sourceOf(config), locale, colorScheme }} />
      </main>
    </div>
  );
}
