type Method = (...args: unknown[]) => unknown

/**
 * Calls `before` ahead of each call of a method, with the arguments, which it may change. The method keeps its name and
 * its properties, such as the one that `util.promisify` looks for. A method that this Node.js lacks is left alone.
 */
export function intercept(owner: object, name: string, before: (args: unknown[]) => void): void {
  const methods = owner as Record<string, Method | undefined>
  const original = methods[name]
  if (!original) return
  methods[name] = new Proxy(original, {
    apply(target, receiver, args) {
      before(args)
      return Reflect.apply(target, receiver, args)
    },
  })
}
