import { examples } from './fork.js'

/**
 * A project whose example is in the cache. A first run that changes what it looked at is not kept, so with `settles`
 * the example gets one run more.
 */
export async function cachedExample(t, files, { settles = false } = {}) {
  const p = examples(t, files)
  const entry = Object.keys(files).find((file) => /^e\.\w+$/.test(file))
  if (settles) await p.run(entry)
  const first = await p.run(entry)
  t.like(first, { status: 0 }, first.stderr)
  t.is(first.refusal, undefined)
  t.false((await p.run(entry)).ran)
  return { ...p, first: first.stdout.trimEnd(), again: () => p.output(entry) }
}

/** The example is cached with one output. After a change, which is files or a function, it gives another. */
export async function goesFresh(t, { files, change, outputs, ...options }) {
  const p = await cachedExample(t, files, options)
  if (typeof change === 'function') change(p)
  else p.write(change)
  t.deepEqual([p.first, await p.again()], outputs)
}
