/** Those of Node.js 20 and 22. Later ones gain nothing and take more memory, and may complain of unknown flags. */
const KNOWN_ENGINES = /^1[12]\./

/** They change only when and how V8 collects and optimises. */
const FLAGS = [
  // The young heap goes to its full size in one step.
  '--semi-space-growth-factor=16',
  // Code that is optimised less is ready sooner.
  '--max-inlined-bytecode-size=30',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  // Each of its decisions throws optimised code away.
  '--no-allocation-site-pretenuring',
]

/**
 * Sets V8 up for a second of work, where its defaults suit a server.
 * It is for large runs only, since V8 refuses saved bytecode, even Node.js's own, once a flag has changed.
 */
export function tuneEngine(): void {
  if (KNOWN_ENGINES.test(process.versions.v8)) process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '))
}
