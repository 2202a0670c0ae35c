import {
  createConnection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { RenameError } from './features/references.js'
import { pathOf, Session } from './session.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['<', '%', '"', '/', '.', '#'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix'] },
}

/** Speaks the language server protocol on two streams, until the editor ends the process. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = createConnection(input, output)
  const documents = new TextDocuments(TextDocument)

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), rootUri ?? []].flat()
    const session = new Session({
      capabilities: capabilities.textDocument ?? {},
      folders: uris.flatMap((uri) => pathOf(uri) ?? []),
      publish: (params) => void connection.sendDiagnostics(params).catch(() => {}),
      log: (error) => connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error)),
    })
    listen(session)
    // The protocol allows the longer form only to an editor that says it can prepare a rename.
    const renameProvider = capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: 'typtych' } }
  })

  function listen(session: Session): void {
    documents.onDidChangeContent(({ document }) => session.update(document.uri, document.version, document.getText()))
    documents.onDidClose(({ document }) => session.close(document.uri))
    documents.onDidSave(() => session.lookAtDisk())
    connection.onDidChangeWatchedFiles(() => session.lookAtDisk())

    connection.onCompletion(({ textDocument: { uri }, position }) =>
      session.answer(uri, (answers) => answers.completion(position), { isHasty: true }),
    )
    connection.onHover(({ textDocument: { uri }, position }) =>
      session.answer(uri, (answers) => answers.hover(position)),
    )
    connection.onDefinition(({ textDocument: { uri }, position }) =>
      session.answer(uri, (answers) => answers.definition(position)),
    )
    connection.onReferences(({ textDocument: { uri }, position, context }) =>
      session.answer(uri, (answers) => answers.references(position, !!context?.includeDeclaration), {
        isThorough: true,
      }),
    )
    connection.onPrepareRename(({ textDocument: { uri }, position }) =>
      session.answer(uri, (answers) => answers.prepareRename(position)).catch(refusal),
    )
    connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
      session.answer(uri, (answers) => answers.rename(position, newName), { isThorough: true }).catch(refusal),
    )
    connection.onDocumentSymbol(({ textDocument: { uri } }) => session.answer(uri, (answers) => answers.symbols()))
    connection.onCodeAction(({ textDocument: { uri }, range }) =>
      session.answer(uri, (answers) => answers.codeActions(range)),
    )
  }

  documents.listen(connection)
  connection.listen()
}

function refusal(error: unknown): never {
  throw error instanceof RenameError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error
}
