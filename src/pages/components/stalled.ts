const waiting = new Set<(error: Error) => void>()

process.on('beforeExit', () => {
  for (const reject of waiting) reject(new Error('its promise never settled.'))
})

/** Awaits a user's value, and rejects if nothing is left to settle it. Node.js would otherwise exit with no message. */
export function unlessStalled(value: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    waiting.add(reject)
    Promise.resolve(value)
      .then(resolve, reject)
      .finally(() => waiting.delete(reject))
  })
}
