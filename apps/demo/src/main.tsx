import '@idphint/react/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import type { DemoConfig } from './config';
import './styles/demo.css';
import './styles/home.css';
import './styles/services.css';
import './styles/theme-editor.css';
import './themes.css';

const config = (await (await fetch('/config.json')).json()) as DemoConfig;
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App config={config} />
  </StrictMode>,
);
