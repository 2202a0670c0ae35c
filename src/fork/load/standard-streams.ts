/** How long an example that is busy with other things may go without typing into its own input. */
const PATIENCE_MS = 2000

/** As a terminal does. Otherwise `process.exit` would cut off what is waiting for room in the pipe. */
export function writeOutputAtOnce(): void {
  for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, '_handle')?.setBlocking?.(true)
}

/**
 * Holds back the end of an empty standard input until the example has nothing else to do, because some examples
 * answer their own prompts with `process.stdin.push`.
 */
export function endInputWhenIdle(): void {
  const open = Object.getOwnPropertyDescriptor(process, 'stdin')?.get
  let stdin: NodeJS.ReadStream | undefined
  Object.defineProperty(process, 'stdin', { get: () => (stdin ??= withLateEnd(open?.call(process))) })
}

function withLateEnd(stdin: NodeJS.ReadStream): NodeJS.ReadStream {
  // That of a worker comes from the example.
  if (Reflect.get(stdin, 'fd') !== 0) return stdin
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
  return stdin
}
