import path from 'node:path'
import { DISK } from '../../resolve/disk.js'
import { observe } from '../cache/facts.js'
import type { Recording } from '../record/read-journal.js'

const CLASS_PATH = /^(-cp|-classpath|--class-path|-p|--module-path|@)/

/** Java cannot be watched from within. Its inputs are taken to be the files that its arguments name. */
export function javaInputs(args: readonly string[], cwd: string): Recording {
  const files = args.map((arg) => path.resolve(cwd, arg.replace(/^-[^=]*=/, '')))
  const isSelfContained = args.some((arg) => /\.(jar|java)$/.test(arg)) && !args.some((arg) => CLASS_PATH.test(arg))
  const isKnown = isSelfContained && !files.some((file) => DISK.kind(file) === 'folder')
  return {
    observations: files.map((file) => observe('content', file)),
    variables: ['JAVA_HOME', 'JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', 'CLASSPATH'],
    written: new Set(),
    detached: [],
    incomplete: isKnown ? undefined : 'it reads a class path or a folder',
  }
}
