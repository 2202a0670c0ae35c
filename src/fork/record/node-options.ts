export const PLUG_AND_PLAY_FILE = /\.pnp\.(cjs|loader\.mjs)$/

/** The words in the value of `NODE_OPTIONS`, which is split at spaces outside double quotes. */
export function splitNodeOptions(options = ''): string[] {
  const words = options.match(/(?:[^ "]|"(?:\\.|[^"\\])*")+/gs) ?? []
  return words.map((word) => word.replace(/\\(["\\])|"/g, '$1'))
}

// Taken now, before the recorder watches the environment and an example can change it.
const OWN_FLAGS = [...splitNodeOptions(process.env.NODE_OPTIONS), ...process.execArgv]

/** The values that this process was given for a flag, under any of its names. */
export function valuesOfFlag(...names: string[]): string[] {
  return OWN_FLAGS.flatMap((word, index) => {
    const [flag = '', value = OWN_FLAGS[index + 1]] = word.split(/=(.*)/s)
    return names.includes(flag) && value !== undefined ? value : []
  })
}

/** Whether Node.js imports other modules before the main one, which it then imports too. */
export function preloadsEsm(): boolean {
  return preloadedEsm().length > 0
}

/** Whether the loader of Yarn's Plug'n'Play is the only module that Node.js imports before the main one. */
export function preloadsOnlyYarn(): boolean {
  return preloadsEsm() && preloadedEsm().every((name) => PLUG_AND_PLAY_FILE.test(name))
}

function preloadedEsm(): string[] {
  return valuesOfFlag('--import', '--loader', '--experimental-loader')
}
