import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';

/** Keeps the page's frame, and the user's work, when a view fails to load or to draw. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <div className="banner error" role="alert">
        <span>This view could not be shown: {this.state.message}</span>
        <button onClick={() => location.reload()}>Reload</button>
      </div>
    );
  }
}
