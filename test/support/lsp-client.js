import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-languageserver/node'

/** An editor's end of the protocol, for the tests and the benchmark. Files are named by their paths in `folder`. */
export class Client {
  /** The last diagnostics of each file, and the version that they are for. */
  published = new Map()
  /** What the server has logged, which is only its own crashes. */
  logged = []
  #versions = new Map()
  #waiting = new Set()

  constructor(script, folder, { nodeFlags = [], env } = {}) {
    this.folder = folder
    const options = { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] }
    this.server = spawn(process.execPath, [...nodeFlags, script, 'lsp', '--stdio'], options)
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin)
    this.connection.onNotification('window/logMessage', ({ message }) => this.logged.push(message))
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(params.uri, params)
      for (const wake of this.#waiting) wake()
    })
    this.connection.listen()
  }

  uri(file) {
    return pathToFileURL(path.join(this.folder, file)).href
  }

  async start(capabilities = {}) {
    const params = { processId: null, rootUri: this.uri('.'), capabilities }
    const result = await this.connection.sendRequest('initialize', params)
    await this.connection.sendNotification('initialized', {})
    return result
  }

  /** Ends the server as an editor does, and gives its exit status. */
  async stop() {
    const exit = once(this.server, 'exit')
    await this.connection.sendRequest('shutdown')
    await this.connection.sendNotification('exit')
    const [status] = await exit
    this.connection.dispose()
    return status
  }

  /** Opens a file with a text, or replaces its text if it is open. */
  set(file, text) {
    if (this.#versions.has(file)) return this.change(file, { text })
    this.#versions.set(file, 1)
    return this.#notify('didOpen', { textDocument: { uri: this.uri(file), languageId: '', version: 1, text } })
  }

  change(file, change) {
    const version = this.#versions.get(file) + 1
    this.#versions.set(file, version)
    return this.#notify('didChange', { textDocument: { uri: this.uri(file), version }, contentChanges: [change] })
  }

  close(file) {
    this.#versions.delete(file)
    return this.#notify('didClose', { textDocument: { uri: this.uri(file) } })
  }

  ask(method, file, params) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uri(file) }, ...params })
  }

  /** Waits for the diagnostics of a file's present text, and then until they are as `wanted` says. */
  diagnostics(file, wanted = () => true) {
    return new Promise((resolve) => {
      const wake = () => {
        const { version, diagnostics } = this.published.get(this.uri(file)) ?? {}
        if (!diagnostics || version !== this.#versions.get(file) || !wanted(diagnostics)) return
        this.#waiting.delete(wake)
        resolve(diagnostics)
      }
      this.#waiting.add(wake)
      wake()
    })
  }

  #notify(method, params) {
    return this.connection.sendNotification(`textDocument/${method}`, params)
  }
}
