// What kind a file is, going by its name.

/** A TypeScript, declaration or JavaScript file. */
export const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/i

export const TYPESCRIPT = /\.([cm]?ts|tsx)$/
export const TYPESCRIPT_OR_JSX = /\.([cm]?ts|[jt]sx)$/
/** The files in which typal looks for its markers. */
export const SCRIPT_NAMES = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i

export const XML_FILE = /\.xml$/i
/** The files that types can be read from. */
export const SCHEMA_OR_CODE = /\.(?:xml|[cm]?[jt]sx?)$/i

export const MARKDOWN_FILE = /\.(?:mdx?|markdown)$/i
/** The files that documentary joins into a page. */
export const PAGE_FILE = /\.(md|markdown|html?)$/i
