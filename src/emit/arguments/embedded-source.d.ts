/** The build embeds a module that is imported this way: its declarations, without `import` and `export`. */
declare module '*?source' {
  const source: { readonly typescript: string; readonly javascript: string }
  export default source
}
