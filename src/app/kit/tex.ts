/**
 * Marks a formula for the build, which finds and typesets every literal with this tag (`tooling/typeset.ts`).
 * So the literal can hold no `${…}`. A number goes into a slot instead, which is written `\text{@name@}`.
 */
export const tex = (parts: TemplateStringsArray): Tex => parts.raw[0] as Tex;

/** The source of a formula that the build has typeset. */
export type Tex = string & { readonly typeset: true };
