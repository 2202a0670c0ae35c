import { isLoaderFile } from '../run/stack-traces.js'

/** Keeps the loader out of `error.stack`, which an example may test, or print in a form that cannot be cleaned later. */
export function hideLoaderFrames(ownFolder: string): void {
  // Node.js's own function, which applies source maps.
  const format = Error.prepareStackTrace
  Error.prepareStackTrace = (error, frames) =>
    format(
      error,
      frames.filter((frame) => !isLoaderFile(frame.getFileName() ?? '', ownFolder)),
    )
}
