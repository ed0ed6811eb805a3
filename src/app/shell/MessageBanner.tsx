import type { ReactNode } from 'react';
import { tell, useMessage } from '../state/messages.ts';

export function MessageBanner(): ReactNode {
  const { message } = useMessage();
  if (!message) return null;
  const { text, error } = message;
  return (
    <div className={error ? 'banner message error' : 'banner message'} role={error ? 'alert' : 'status'}>
      <span>{text}</span>
      <button onClick={() => tell(null)}>Dismiss</button>
    </div>
  );
}
