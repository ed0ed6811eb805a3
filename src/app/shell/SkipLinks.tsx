import type { MouseEvent, ReactNode } from 'react';

/** The address belongs to the view, so the links move the focus themselves. */
function skipTo(event: MouseEvent, part: string): void {
  event.preventDefault();
  const closed = document.querySelector<HTMLElement>('.sheet-toggle[aria-expanded=false]');
  if (part === '.controls' && closed?.offsetParent) closed.click();
  requestAnimationFrame(() =>
    (document.querySelector<HTMLElement>(part) ?? document.querySelector('main'))?.focus(),
  );
}

export function SkipLinks(): ReactNode {
  return (
    <nav className="skip" aria-label="Skip links">
      <a href="#" onClick={(event) => skipTo(event, '.content')}>
        Skip to the results
      </a>
      <a href="#" onClick={(event) => skipTo(event, '.controls')}>
        Skip to the settings
      </a>
    </nav>
  );
}
