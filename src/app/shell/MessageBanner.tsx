import type { ReactNode } from 'react';
import { tell, useMessage } from '../state/messages.ts';

export function MessageBanner(): ReactNode {
  const { message } = useMessage();
  if (!message) return null;
  const { text, error, action } = message;
  return (
    <div className={error ? 'banner message error' : 'banner message'} role={error ? 'alert' : 'status'}>
      <span>{text}</span>
      {action && (
        <button
          className="primary"
          onClick={() => {
            tell(null);
            action[1]();
          }}
        >
          {action[0]}
        </button>
      )}
      <button onClick={() => tell(null)}>Dismiss</button>
    </div>
  );
}
