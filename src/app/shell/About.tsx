import type { ReactNode } from 'react';
import licences from 'virtual:licences';
import '../styles/about.css';

function Folded({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <details className="licence">
      <summary>{children}</summary>
      <pre>{text}</pre>
    </details>
  );
}

export function About(): ReactNode {
  const { version, gpl, notices } = licences;
  return (
    <>
      <p>
        <b>Robust Newsvendor {version}</b> runs the algorithm of S. Lin, J. Zhang and N. Shi, “An Alternating
        Iteration Algorithm for a Parameter-Dependent Distributionally Robust Optimization Model”,{' '}
        <i>Mathematics</i> 10(7):1175, 2022,{' '}
        <a href="https://doi.org/10.3390/math10071175" target="_blank" rel="noreferrer">
          doi:10.3390/math10071175
        </a>
        . It solves linear programs with GLPK, the GNU Linear Programming Kit by Andrew Makhorin, through
        glpk.js.
      </p>
      <h3>Licence and source</h3>
      <p>
        This is free software, with no warranty. You may copy, change and share it under the GNU General
        Public License, version 3.
      </p>
      <p>
        For the source, ask whoever gave you this file or hosts this page: section 6 of the licence has them
        offer it. If you pass the page on, offer the source with it. In the source’s folder,{' '}
        <code>npm start</code> builds the page.
      </p>
      <Folded text={gpl}>GNU General Public License, version 3</Folded>
      <h3>The work of others in this page</h3>
      <div>
        {notices.map(({ name, version, licence, text }) => (
          <Folded key={`${name} ${version}`} text={text}>
            {name}{' '}
            <span className="meaning">
              {version}, {licence}
            </span>
          </Folded>
        ))}
      </div>
    </>
  );
}
