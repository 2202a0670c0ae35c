import { isForeignFile } from '../run/stack-traces.js'

/** Room for the hidden frames, which would otherwise crowd the example's own out of a stack. */
const SPARE_FRAMES = 30

/**
 * Keeps the frames of Node.js and typtych out of `error.stack`, which an example may test, or print in a form that
 * cannot be cleaned later.
 */
export function hideForeignFrames(ownFolder: string): void {
  // `format` is Node.js's own function, which applies source maps.
  const { prepareStackTrace: format, stackTraceLimit: usualLimit } = Error
  Error.stackTraceLimit += SPARE_FRAMES
  Error.prepareStackTrace = (error, frames) => {
    const limit = Error.stackTraceLimit === usualLimit + SPARE_FRAMES ? usualLimit : undefined
    // A function of V8, such as `Array.map`, has no file, and goes with its caller.
    const fileAt = (index: number): string => frames.slice(index).find(hasPlace)?.getFileName() ?? ''
    const shown = frames.filter((_, index) => !isForeignFile(fileAt(index), ownFolder))
    // An error with no frames is printed in brackets. The one that is left goes when the output is cleaned.
    return format(error, shown.length ? shown.slice(0, limit) : frames.filter(hasPlace).slice(0, 1))
  }
}

function hasPlace(frame: NodeJS.CallSite): boolean {
  return frame.getLineNumber() !== null
}
