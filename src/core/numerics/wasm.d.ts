/** An AssemblyScript file, compiled by the build, as hexadecimal digits. */
declare module '*?wasm' {
  const hex: string;
  export default hex;
}
