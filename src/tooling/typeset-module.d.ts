declare module 'virtual:typeset' {
  /** The HTML of every formula in the page, by its TeX. */
  const typeset: Record<string, string>;
  export default typeset;
}
