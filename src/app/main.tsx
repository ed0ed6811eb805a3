import { createRoot } from 'react-dom/client';
import { pool } from './jobs/pool.ts';
import { App } from './shell/App.tsx';
import { followAddress } from './state/visit.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/charts.css';
import './styles/panels.css';
import './styles/narrow.css';
import './styles/modes.css';

pool.prestart();
const root = document.getElementById('root');
void followAddress().then(() => root && createRoot(root).render(<App />));
