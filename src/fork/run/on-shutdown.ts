const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

const cleanups = new Set<() => void>()

/** Has `cleanup` run if this process exits or is told to stop. Returns the function that withdraws it. */
export function onShutdown(cleanup: () => void): () => void {
  if (!cleanups.size) listen()
  cleanups.add(cleanup)
  return () => {
    if (cleanups.delete(cleanup) && !cleanups.size) stopListening()
  }
}

function listen(): void {
  process.on('exit', cleanUp)
  for (const signal of SIGNALS) process.prependListener(signal, handleSignal)
}

function stopListening(): void {
  process.off('exit', cleanUp)
  for (const signal of SIGNALS) process.off(signal, handleSignal)
}

/** The latest first, as each may need what was set up before it. */
function cleanUp(): void {
  const due = [...cleanups].reverse()
  cleanups.clear()
  stopListening()
  for (const cleanup of due) cleanup()
}

function handleSignal(signal: NodeJS.Signals): void {
  cleanUp()
  // Listening has taken away the signal's own effect. If nobody else listens, it must still end the process.
  if (!process.listenerCount(signal)) process.kill(process.pid, signal)
}
