import { type ReactNode, useEffect, useState } from 'react';
import { encodeGame } from '../../../../files/game/link.ts';
import { Copyable } from '../../../kit/Copyable.tsx';
import { reportFailure } from '../../../kit/messages.ts';
import { saveFile } from '../../../kit/save.ts';
import { onePage, ownAddress, reachOf } from '../../../state/hosting.ts';
import { encodeLink } from '../../../state/link.ts';
import { tableStore } from '../../../state/table-store.ts';
import { OPENING } from '../../../state/store.ts';
import { formAt, hostedAt } from '../address.ts';
import { QrCode } from './QrCode.tsx';
import type { ScreenProps } from './screen.ts';
import { storeAddress, storedAddress, storedForm, storeForm, storeInvited } from './stored.ts';

const download = (): void =>
  void onePage()
    .then((html) => saveFile('robust-newsvendor.html', new Blob([html], { type: 'text/html' })))
    .catch(reportFailure);

const Hosting = (): ReactNode => (
  <div className="card hosting">
    <h2>Phones cannot reach this copy: it is on your own computer</h2>
    <ol>
      <li>
        <button onClick={download}>Download the page as one file</button>
      </li>
      <li>Put that file on any web space, or in your course system as a file that opens in the browser.</li>
      <li>Open it there, and paste its address into the field here.</li>
    </ol>
    <p className="meaning">
      Or serve your own network with <code>npm start -- --host 0.0.0.0</code>, and paste the address that it
      prints.
    </p>
  </div>
);

export function Invite({ game, steps }: ScreenProps): ReactNode {
  const own = hostedAt(ownAddress());
  const local = typeof own === 'string';
  // A page that phones can reach needs no other address, and must not pick up an old one.
  const [typed, setTyped] = useState(() => (local ? storedAddress() : ownAddress()));
  const page = hostedAt(typed);
  const fault = typed.trim() && typeof page === 'string' ? page : undefined;
  const [typedForm, setTypedForm] = useState(storedForm);
  const checkedForm = typedForm.trim() ? formAt(typedForm) : undefined;
  const formFault = typeof checkedForm === 'string' ? checkedForm : undefined;
  const form = typeof checkedForm === 'string' ? undefined : checkedForm;
  const options = { game: encodeGame(game), screen: 'player', form: form?.href } as const;
  const hash = encodeLink({ view: 'play', workspace: OPENING.main, options }, tableStore, true);
  useEffect(() => storeInvited(game), [game]);
  return (
    <div className="content invite" tabIndex={-1}>
      {typeof page !== 'string' ? <QrCode text={page.href + hash} /> : local ? <Hosting /> : <div />}
      <div className="beside">
        {steps}
        <h1>Who will play?</h1>
        {typeof page !== 'string' && (
          <>
            <p className="call">Scan, play, and hand in the code that you get at the end.</p>
            {reachOf(page) === 'network' && <p>Phones must be on the same network as the page.</p>}
            <Copyable label="The players’ link" text={page.href + hash} />
            <p>Keep this link. To debrief on another computer, paste it there along with the codes.</p>
          </>
        )}
        <label className="stack">
          <b>Where the page is hosted</b>
          <input
            inputMode="url"
            placeholder="https://…/robust-newsvendor.html"
            aria-invalid={fault !== undefined}
            value={typed}
            onChange={({ target }) => (setTyped(target.value), storeAddress(target.value))}
          />
        </label>
        <p className={fault ? 'fault' : 'meaning'} role="status">
          {fault ??
            (typeof page !== 'string' && 'This page cannot test the address, so scan it once yourself.')}
        </p>
        <label className="stack">
          <b>Your form for the codes, if you have one</b>
          <input
            inputMode="url"
            placeholder="https://…"
            aria-invalid={formFault !== undefined}
            value={typedForm}
            onChange={({ target }) => {
              setTypedForm(target.value);
              storeForm(target.value);
            }}
          />
        </label>
        <p className={formFault ? 'fault' : 'meaning'} role="status">
          {formFault && `${formFault} The link leaves it out.`}
          {form && `Phones will offer to copy the code and open ${form.host}.`}
        </p>
      </div>
    </div>
  );
}
