// Starts the project's own `typtych lsp` for each folder that has one. All else is the server's work.
const { createRequire } = require('node:module')
const path = require('node:path')
const { workspace } = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')

const FILES = '**/*.{xml,md,mdx,markdown,html,htm,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}'

const clients = new Map()

/** The command of the typtych that a file would import, if one is installed. */
function findServer(file) {
  try {
    const requireFromFile = createRequire(file)
    const manifest = requireFromFile.resolve('typtych/package.json')
    return path.join(path.dirname(manifest), requireFromFile(manifest).bin.typtych)
  } catch {
    return undefined
  }
}

function serve({ uri }) {
  const folder = uri.scheme === 'file' && workspace.isTrusted && workspace.getWorkspaceFolder(uri)
  const server = folder && !clients.has(folder.uri.fsPath) && findServer(uri.fsPath)
  if (!server) return
  const client = new LanguageClient(
    'typtych',
    { command: 'node', args: [server, 'lsp', '--stdio'], options: { cwd: folder.uri.fsPath } },
    {
      workspaceFolder: folder,
      documentSelector: [{ scheme: 'file', pattern: { baseUri: folder.uri.toString(), pattern: FILES } }],
    },
  )
  clients.set(folder.uri.fsPath, client)
  // The client shows the cause of a failed start itself.
  client.start().catch(() => {})
}

function stop(folder) {
  const client = clients.get(folder)
  clients.delete(folder)
  return client?.stop()
}

exports.activate = ({ subscriptions }) => {
  const serveOpenFiles = () => workspace.textDocuments.forEach(serve)
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(serveOpenFiles),
    workspace.onDidChangeWorkspaceFolders(({ removed }) => Promise.all(removed.map(({ uri }) => stop(uri.fsPath)))),
  )
  serveOpenFiles()
}

exports.deactivate = () => Promise.all([...clients.keys()].map(stop))
