import { create } from 'zustand';

type DialogName = 'about' | 'glossary' | 'keys' | 'projector' | 'share' | 'work';

export const useDialog = create<{ dialog: DialogName | null }>(() => ({ dialog: null }));

export const showDialog = (dialog: DialogName | null): void => useDialog.setState({ dialog });
