import { createRoot } from 'react-dom/client';
import { pool } from './jobs/workers.ts';
import { App } from './shell/App.tsx';
import { followAddress } from './state/visit.ts';
import './styles/index.ts';

// index.html takes the root away in a browser that cannot run the page.
const root = document.getElementById('root');
if (root) {
  pool.prestart();
  void followAddress().then(() => createRoot(root).render(<App />));
}
