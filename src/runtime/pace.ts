const SLICE_MS = 8

let sliceEnd: number | undefined
let turn: Promise<void> | undefined

/** Awaited between pieces of long work, it lets the event loop turn, so that examples start and end meanwhile. */
export async function pace(): Promise<void> {
  sliceEnd ??= Date.now() + SLICE_MS
  while (Date.now() > sliceEnd) {
    turn ??= new Promise((resume) => setImmediate(resume)).then(() => {
      turn = undefined
      sliceEnd = Date.now() + SLICE_MS
    })
    await turn
  }
}
