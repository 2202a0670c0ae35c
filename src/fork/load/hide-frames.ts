import { isLoaderFile } from '../run/stack-traces.js'

/** Room for the loader's frames, which would otherwise crowd the example's own out of a stack. */
const SPARE_FRAMES = 30

/** Keeps the loader out of `error.stack`, which an example may test, or print in a form that cannot be cleaned later. */
export function hideLoaderFrames(ownFolder: string): void {
  // Node.js's own function, which applies source maps.
  const { prepareStackTrace: format, stackTraceLimit: usualLimit } = Error
  Error.stackTraceLimit += SPARE_FRAMES
  Error.prepareStackTrace = (error, frames) => {
    const limit = Error.stackTraceLimit === usualLimit + SPARE_FRAMES ? usualLimit : undefined
    const shown = frames.filter((frame) => !isLoaderFile(frame.getFileName() ?? '', ownFolder))
    // An error with no frames is printed in brackets. The one that is left goes when the output is cleaned.
    return format(error, shown.length ? shown.slice(0, limit) : frames.slice(0, 1))
  }
}
