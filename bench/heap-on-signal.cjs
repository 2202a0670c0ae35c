// Loaded into the language server, to write the size of its live heap to a file at each SIGUSR2.
process.on('SIGUSR2', () => {
  globalThis.gc()
  require('node:fs').writeFileSync(process.env.HEAP_FILE, `${process.memoryUsage().heapUsed}\n`)
})
