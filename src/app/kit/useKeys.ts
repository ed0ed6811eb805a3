import { useEffect, useEffectEvent } from 'react';

/** Elements that take every key, or the given ones, for themselves. */
const TYPING = 'input:not([type]), textarea, select, dialog';
const OWNERS: [RegExp, string][] = [
  [/^ $/, 'button, summary, input[type=checkbox], input[type=radio], input[type=file]'],
  [/^(Arrow|Home|End)/, 'input[type=range], input[type=radio], [role=slider], .scrolling'],
];

/** Page-wide keys, by `KeyboardEvent.key`. A key that the focused control uses is left to it. */
export function useKeys(actions: Record<string, (() => void) | false | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = Object.hasOwn(actions, event.key) && actions[event.key];
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const owners = [
      TYPING,
      ...OWNERS.filter(([keys]) => keys.test(event.key)).map(([, selector]) => selector),
    ];
    if (event.target instanceof Element && event.target.closest(owners.join())) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
