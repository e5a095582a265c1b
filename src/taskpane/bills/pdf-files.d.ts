// Webpack bundles these as bytes, because the pane's content policy lets it fetch nothing.
declare module "*.pdf" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
