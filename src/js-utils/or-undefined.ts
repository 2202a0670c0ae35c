/** The result of `ask`, or `undefined` if it throws. It is for questions to which any failure means "no". */
export function orUndefined<T>(ask: () => T): T | undefined {
  try {
    return ask()
  } catch {
    return undefined
  }
}
