/** How long an example that is busy with other things may go without typing into its own input. */
const PATIENCE_MS = 2000

/** Makes writes block, as they do on a terminal. Otherwise `process.exit` would cut off what waits for room in the pipe. */
export function writeOutputAtOnce(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    onFirstUse(name, (stream) => Reflect.get(stream, '_handle')?.setBlocking?.(true))
  }
}

/**
 * Holds back the end of an empty standard input until the example has nothing else to do, because some examples
 * answer their own prompts with `process.stdin.push`.
 */
export function endInputWhenIdle(): void {
  onFirstUse('stdin', endLate)
}

/** Node.js makes a stream when it is first asked for, which is slow, and most examples use only one. */
function onFirstUse<Name extends 'stdin' | 'stdout' | 'stderr'>(
  name: Name,
  adapt: (stream: NodeJS.Process[Name]) => void,
): void {
  const open = Object.getOwnPropertyDescriptor(process, name)?.get
  let isAdapted = false
  const get = (): NodeJS.Process[Name] => {
    const stream = open?.call(process)
    if (!isAdapted) adapt(stream)
    isAdapted = true
    return stream
  }
  if (open) Object.defineProperty(process, name, { get })
}

function endLate(stdin: NodeJS.ReadStream): void {
  // A worker's standard input is not the process's: the example writes it, and ends it.
  if (Reflect.get(stdin, 'fd') !== 0) return
  const push = stdin.push.bind(stdin)
  let patience: NodeJS.Timeout | undefined
  const end = (): void => {
    clearTimeout(patience)
    process.off('beforeExit', end)
    setImmediate(() => push(null))
  }
  stdin.push = (chunk, encoding) => {
    patience?.refresh()
    if (chunk !== null) return push(chunk, encoding)
    if (!patience) process.on('beforeExit', end)
    patience ??= setTimeout(end, PATIENCE_MS).unref()
    return false
  }
}
