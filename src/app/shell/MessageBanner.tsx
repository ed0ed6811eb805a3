import { type ReactNode, useEffect } from 'react';
import { tell, useMessage } from '../kit/messages.ts';

/** News goes away by itself; an error waits to be dismissed. */
const NEWS_MS = 15_000;

export function MessageBanner(): ReactNode {
  const { message } = useMessage();
  useEffect(() => {
    if (!message || message.error) return;
    const timer = setTimeout(() => tell(null), NEWS_MS);
    return () => clearTimeout(timer);
  }, [message]);
  if (!message) return null;
  const { text, error, action } = message;
  return (
    <div className={error ? 'banner message error' : 'banner message'} role={error ? 'alert' : 'status'}>
      <span>{text}</span>
      {action && <button onClick={action.run}>{action.label}</button>}
      <button onClick={() => tell(null)}>Dismiss</button>
    </div>
  );
}
