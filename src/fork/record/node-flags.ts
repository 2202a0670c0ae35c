import { splitNodeOptions } from './node-options.js'

/** What the flags of a Node.js process mean for its recording. */
export interface NodeFlags {
  /** Whether the permission model is on. It forbids the reading of the preload, which would end the process. */
  readonly isRestricted: boolean
  /** The files that Node.js reads before the preload runs, as they are written. */
  readonly files: readonly string[]
  /** The first flag that may keep the preload from running, or make Node.js read or write unseen. */
  readonly unknown?: string
  /** The code of `--eval` or `--print`. */
  readonly code?: string
  /** The first argument that is no flag. */
  readonly script?: string
}

const PERMISSION = /(?:^|[\s"'=])--(?:experimental[-_])?permission(?![\w-])/
const FILE_FLAG = /^--env-file(?:-if-exists)?$/
const CODE_FLAG = /^(?:-e|-p|-pe|--eval|--print)$/
/** The modules that `--require`, `--import` and `--loader` name are recorded as they load. */
const FLAG_WITH_VALUE =
  /^(?:-r|-C|--(?:require|import|(?:experimental-)?loader|conditions|input-type|title|disable-(?:warning|proto)|unhandled-rejections|dns-result-order|max-http-header-size|experimental-(?:default-type|specifier-resolution)))$/
const HARMLESS_FLAG =
  /^--(?:no-.+|harmony.*|max-.+-size.*|stack-(?:size|trace-limit)|expose-gc|enable-source-maps|(?:pending|throw)-deprecation|trace-(?:deprecation|exit|uncaught|warnings)|openssl-legacy-provider|use-(?:.+-ca|strict)|tls-m(?:in|ax)-.+|disallow-code-generation-from-strings|zero-fill-buffers|(?:experimental-)?(?:strip-types|require-module)|experimental-(?:detect-module|eventsource|fetch|import-meta-resolve|json-modules|modules|sqlite|transform-types|vm-modules|wasm-modules|websocket))$/

/** Whether a command line or `NODE_OPTIONS` names the permission model anywhere. */
export function mentionsPermission(text: string): boolean {
  return PERMISSION.test(text)
}

/** Reads the arguments of `node` up to its script. A flag counts as unknown unless it is known to be harmless. */
export function readNodeFlags(args: readonly string[]): NodeFlags {
  const rest = [...args]
  const files: string[] = []
  let code: string | undefined
  while (rest[0]?.startsWith('-')) {
    const [written = '', inline] = (rest.shift() as string).split(/=(.*)/s)
    const flag = written.replaceAll('_', '-')
    const takeValue = (): string => inline ?? rest.shift() ?? ''
    if (flag === '--') break
    if (FILE_FLAG.test(flag)) files.push(takeValue())
    else if (CODE_FLAG.test(flag)) code = CODE_FLAG.test(rest[0] ?? '') ? code : takeValue()
    else if (FLAG_WITH_VALUE.test(flag)) takeValue()
    // An unknown flag may take a value, so there is no telling where the flags end.
    else if (!HARMLESS_FLAG.test(flag)) {
      return { files, unknown: flag, isRestricted: [flag, ...rest].some(mentionsPermission) }
    }
  }
  return { files, code, script: rest[0], isRestricted: false }
}

/** The flags in the value of `NODE_OPTIONS`. */
export function readNodeOptions(options?: string): NodeFlags {
  return readNodeFlags(splitNodeOptions(options))
}

/** Why a process with these flags cannot be recorded, if it cannot. */
export function whyUnrecordable({ isRestricted, unknown }: NodeFlags): string | undefined {
  if (isRestricted) return 'it runs Node.js with the permission model, which shuts the recorder out'
  return unknown && `it runs Node.js with ${unknown}, whose reads cannot be seen`
}
