import type { ReactNode } from 'react';
import { GLOSSARY } from '../controls/glossary.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { showDialog } from '../state/dialogs.ts';

export function GlossaryDialog(): ReactNode {
  return (
    <Dialog title="Glossary" onClose={() => showDialog(null)}>
      <dl className="glossary" tabIndex={0}>
        {GLOSSARY.map(({ term, meaning }) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
