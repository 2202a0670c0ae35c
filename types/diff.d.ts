/** How `typtych diff` prints the changes. */
export type DiffFormat = 'text' | 'markdown' | 'json'

/** What to compare a project with. */
export interface DiffOptions {
  /** The git tag, branch or commit. By default the latest version tag. */
  ref?: string
  /**
   * The format of the report.
   * @default text
   */
  format?: DiffFormat
  /**
   * Report an error if the version has not risen as far as the changes need.
   * @default false
   */
  check?: boolean
  /**
   * Compare each package of the monorepo.
   * @default false
   */
  workspaces?: boolean
}
