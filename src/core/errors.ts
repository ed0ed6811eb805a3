export interface Fault {
  /** Where in the input, such as `products[1].price`; empty for the input as a whole. */
  field: string;
  message: string;
}

/** Input that cannot be used. The message names each cause and its mend. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: Fault[];

  constructor(faults: Fault[] | string) {
    const list = typeof faults === 'string' ? [{ field: '', message: faults }] : faults;
    super(list.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('\n'));
    this.faults = list;
  }
}

/** A numerical method could go no further. The loop turns this into the status "stalled". */
export class Stall extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
