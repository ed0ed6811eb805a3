import { create } from 'zustand';
import { messageOf } from '../../core/errors.ts';

export interface Message {
  text: string;
  error?: boolean;
  action?: { label: string; run(): void };
}

/** The one message to the user that belongs to no field. */
export const useMessage = create<{ message: Message | null }>(() => ({ message: null }));

export const tell = (message: Message | null): void => useMessage.setState({ message });

export const reportFailure = (error: unknown): void => tell({ text: messageOf(error), error: true });
