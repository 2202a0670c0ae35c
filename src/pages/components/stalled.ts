const waiting = new Set<(error: Error) => void>()

process.on('beforeExit', () => {
  for (const reject of waiting) reject(new Error('its promise never settled.'))
})

/** Awaits a user's value. If nothing is left that could settle it, Node.js would exit without a word. */
export function unlessStalled(value: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    waiting.add(reject)
    Promise.resolve(value)
      .then(resolve, reject)
      .finally(() => waiting.delete(reject))
  })
}
