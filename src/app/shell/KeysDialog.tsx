import type { ReactNode } from 'react';
import { DataTable } from '../kit/DataTable.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { showDialog } from '../state/dialogs.ts';

const COLUMNS = ['Keys', { heading: 'Effect', className: 'text' }];

const KEYS = [
  ['Space', 'Play or pause. In a lesson, reveal or go on.'],
  ['← →', 'Half an iteration, or a lesson step, back or forward.'],
  ['Page Up, Page Down', 'The same from a clicker, while presenting.'],
  ['Home, End', 'To the start or end of the run, while presenting.'],
  ['P', 'Start or stop presenting.'],
  ['1 to 9', 'Enlarge that chart, or put it back.'],
  ['Escape', 'Put the chart back, or stop presenting.'],
  [
    'Arrows on a chart',
    'Move the order, the ring, a past day or the cursor. In Explore, Enter opens the point.',
  ],
  ['Page Up, Page Down on a day', 'Go to another day. Delete removes it, and + adds one.'],
  ['↑ ↓ in a list', 'Another product, or another lesson.'],
  ['Alt ← or Back', 'Undo.'],
  ['G', 'Show the glossary.'],
  ['?', 'Show this list.'],
];

export function KeysDialog(): ReactNode {
  return (
    <Dialog title="Keys" onClose={() => showDialog(null)}>
      <DataTable table={{ columns: COLUMNS, rows: KEYS, headless: true }} />
    </Dialog>
  );
}
