/** Something that a reader of a result should know. Results give its text; the page places it by its kind. */
export interface Note {
  /**
   * `status`: why the run ended as it did.
   * `basis`: something that this model's answer rests on, and that the user did not choose.
   * `risk`: the risk tolerance makes this a plan for the worst day.
   * `negative`: draws below 0 were counted as 0. The page says that once, here or beside the textbook's figures.
   * `routine`: true of most runs, and so shown only on request.
   * `remark`: anything else.
   */
  kind: 'status' | 'basis' | 'risk' | 'negative' | 'routine' | 'remark';
  text: string;
}

export const notesOfKind = (kind: Note['kind'], texts: Iterable<string>): Note[] =>
  Array.from(texts, (text) => ({ kind, text }));

export const textsOf = (notes: Note[]): string[] => notes.map(({ text }) => text);
