/** What to build, and how. */
export type DocumentaryOptions = {
  /** The Markdown file or folder, `documentary` unless given. With `inPlace`, any number of them, `README.md` unless given. */
  source?: string|Array<string>
  /** The file to write. With none, or `-`, the page goes to standard output. */
  output?: string
  /** The folder that gets a page for each top-level file or folder of the source. */
  wiki?: string
  /** Regular expressions, or parts of names, for the only wiki pages to write. */
  focus?: Array<string>
  /** Write for GitLab instead of GitHub. */
  gitlab?: boolean
  /**
   * The look of what markers make: that of the original tool, or plain Markdown.
   * @default classic
   */
  style?: 'classic' | 'modern'
  /**
   * Pass what is generated through the project's own Prettier.
   * @default none
   */
  format?: 'prettier' | 'none'
  /** Refresh the regions of ordinary Markdown files, and change nothing else. */
  inPlace?: boolean
  /** Write only the table of contents. */
  toc?: boolean
  /** List top-level headings in the table of contents. */
  h1?: boolean
  /** Join a folder's files in reverse order, as for a blog. */
  reverse?: boolean
  /** The namespace to leave out of the names of types. */
  namespace?: string
  /** Schemas whose types the pages may link to. */
  types?: Array<string>
  /** Write `typedefs.json`, so that other packages can link to these types. */
  annotate?: boolean
  /** Run every example again. */
  noCache?: boolean
  /** How many examples may run side by side. */
  jobs?: number
  /** Write the output in spite of errors, with the failed markers as typed. */
  keepGoing?: boolean
  /** Receives a line for each step of the work. */
  debug?: (message: string) => void
}
