import { createRoot } from 'react-dom/client';
import { pool } from './jobs/pool.ts';
import { App } from './shell/App.tsx';
import { followAddress } from './state/address.ts';
import './styles/base.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/charts.css';

pool.prestart();
followAddress();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
