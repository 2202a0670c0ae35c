import type { ArgufyOptions } from '../../../types/argufy.js'

/** How an output is to be written. The output's path picks a parser's dialect. */
export type Settings = Pick<ArgufyOptions, 'style' | 'pure'> & { readonly output: string }
