/** What the build found in its own bundle. */
declare module 'virtual:licences' {
  export interface Notice {
    name: string;
    version: string;
    /** Its SPDX name. */
    licence: string;
    text: string;
  }
  export interface Licences {
    /** Robust Newsvendor's own. */
    version: string;
    gpl: string;
    notices: Notice[];
  }
  const licences: Licences;
  export default licences;
}
