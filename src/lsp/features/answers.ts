// The answer to each request of the protocol, from what a file's language knows.
import type * as Protocol from 'vscode-languageserver/node'
import { CompletionItemKind, DiagnosticSeverity, InsertTextFormat, SymbolKind } from 'vscode-languageserver/node'
import type { Location } from '../../diagnostics/diagnostic.js'
import { SourceFile } from '../../diagnostics/source-file.js'
import type { Edit } from '../../text/splice.js'
import type { Choice, Language, OutlineItem } from '../language.js'
import { textOf, wordAt } from '../syntax/words.js'
import { settingsOf } from '../view/settings.js'
import type { Snapshot } from '../view/snapshot.js'
import { Positions } from './positions.js'
import { type Problem, problemsIn } from './problems.js'
import { declaredRange, mentionsAt, mentionsInProject, mentionsOf, planRename, renamable } from './references.js'

/** A longer list is narrowed to what has been typed, and is sent without its help, to keep the answer quick. */
const LONG_LIST = 1000

const CHOICE_KINDS: Readonly<Record<Choice['kind'], CompletionItemKind>> = {
  element: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  type: CompletionItemKind.Interface,
  'built-in': CompletionItemKind.Class,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
}

const SYMBOL_KINDS: Readonly<Record<string, SymbolKind>> = {
  type: SymbolKind.Struct,
  record: SymbolKind.Struct,
  interface: SymbolKind.Interface,
  constructor: SymbolKind.Class,
  method: SymbolKind.Function,
  const: SymbolKind.Constant,
  enum: SymbolKind.Enum,
  value: SymbolKind.EnumMember,
  namespace: SymbolKind.Namespace,
  prop: SymbolKind.Property,
  fn: SymbolKind.Method,
  function: SymbolKind.Method,
  static: SymbolKind.Method,
  arg: SymbolKind.Variable,
  command: SymbolKind.Function,
  marker: SymbolKind.Key,
}

const markdown = (value: string): Protocol.MarkupContent => ({ kind: 'markdown', value })

/** Answers the requests about one file of ours. */
export class Answers {
  readonly #positions: Positions

  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
    private readonly language: Language,
    private readonly client: Protocol.TextDocumentClientCapabilities,
  ) {
    this.#positions = new Positions(snapshot, source)
  }

  async diagnostics(): Promise<Protocol.Diagnostic[]> {
    const { strict } = await settingsOf(this.snapshot)
    return (await this.#problems()).map((problem) => this.#diagnosticOf(problem, strict))
  }

  async codeActions({ start, end }: Protocol.Range): Promise<Protocol.CodeAction[]> {
    const { strict } = await settingsOf(this.snapshot)
    const [from, to] = [this.#positions.offsetOf(start), this.#positions.offsetOf(end)]
    return (await this.#problems()).flatMap((problem) => {
      if (!problem.fix || problem.end < from || problem.start > to) return []
      const edit = { changes: { [this.#positions.uri]: textEdits(this.#positions, problem.fix.edits) } }
      const diagnostics = [this.#diagnosticOf(problem, strict)]
      return { title: problem.fix.title, kind: 'quickfix', isPreferred: true, diagnostics, edit }
    })
  }

  async completion(position: Protocol.Position): Promise<Protocol.CompletionList | null> {
    const offset = this.#positions.offsetOf(position)
    const offer = await this.language.complete(offset)
    if (!offer) return null
    const all = [...new Map(offer.choices.toReversed().map((choice) => [choice.label, choice])).values()].reverse()
    const isLong = all.length > LONG_LIST
    const typed = this.source.text.slice(offer.start, offset).toLowerCase()
    const choices = isLong ? all.filter(({ label }) => label.toLowerCase().includes(typed)) : all
    const range = this.#positions.rangeOf(offer)
    const takesSnippets = this.client.completion?.completionItem?.snippetSupport
    const items = choices.map(({ label, kind, help, snippet }): Protocol.CompletionItem => {
      const isSnippet = takesSnippets && snippet
      return {
        label,
        kind: CHOICE_KINDS[kind],
        textEdit: { range, newText: isSnippet ? snippet : label },
        ...(isSnippet && { insertTextFormat: InsertTextFormat.Snippet }),
        ...(kind === 'built-in' && { sortText: `~${label}` }),
        ...(help && choices.length <= LONG_LIST && { documentation: markdown(help) }),
      }
    })
    return { isIncomplete: isLong, items }
  }

  async hover(position: Protocol.Position): Promise<Protocol.Hover | null> {
    const offset = this.#positions.offsetOf(position)
    const [mention] = await mentionsAt(this.language, this.source, offset)
    const found = mention?.target.location
      ? { ...mention, help: mention.target.describe() }
      : await this.language.explain(offset)
    return found?.help ? { contents: markdown(found.help), range: this.#positions.rangeOf(found) } : null
  }

  async definition(position: Protocol.Position): Promise<Protocol.Location[]> {
    const offset = this.#positions.offsetOf(position)
    const mentions = await mentionsAt(this.language, this.source, offset)
    const places = mentions.flatMap((each) => this.#placeOf(each.target.location, textOf(this.source.text, each)))
    return places.length ? places : this.#placeOf((await this.language.explain(offset))?.leadsTo)
  }

  async references(position: Protocol.Position, withDeclarations: boolean): Promise<Protocol.Location[]> {
    const { snapshot, source } = this
    const offset = this.#positions.offsetOf(position)
    const [mention] = await mentionsAt(this.language, source, offset)
    if (!mention?.target.location) return []
    const files = await mentionsInProject(snapshot, textOf(source.text, wordAt(source.text, offset)), source.path)
    return mentionsOf(mention.target, files).flatMap((file) => {
      const positions = new Positions(snapshot, file.source)
      const wanted = file.mentions.filter(({ isDeclaration }) => withDeclarations || !isDeclaration)
      return wanted.map((each) => ({ uri: positions.uri, range: positions.rangeOf(each) }))
    })
  }

  /** In a script, the name is left to the script's own server, unless it is one of a schema. */
  async prepareRename(position: Protocol.Position): Promise<Protocol.Range | null> {
    const mentions = await mentionsAt(this.language, this.source, this.#positions.offsetOf(position))
    return mentions.length ? this.#positions.rangeOf(renamable(mentions, this.source)) : null
  }

  async rename(position: Protocol.Position, newName: string): Promise<Protocol.WorkspaceEdit | null> {
    const { snapshot, source } = this
    const mentions = await mentionsAt(this.language, source, this.#positions.offsetOf(position))
    if (!mentions.length) return null
    const files = await planRename(snapshot, source, renamable(mentions, source), newName)
    const changes = files.map((file) => {
      const positions = new Positions(snapshot, file.source)
      const edits = file.mentions.map(({ start, end }) => ({ start, end, text: newName }))
      return [positions.uri, textEdits(positions, edits)] as const
    })
    return { changes: Object.fromEntries(changes) }
  }

  async symbols(): Promise<Protocol.DocumentSymbol[]> {
    const symbolOf = ({ name, kind, detail, range, nameRange, children }: OutlineItem): Protocol.DocumentSymbol => ({
      name,
      detail,
      kind: SYMBOL_KINDS[kind] ?? SymbolKind.Module,
      range: this.#positions.rangeOf(range),
      selectionRange: this.#positions.rangeOf(nameRange),
      children: children.map(symbolOf),
    })
    return (await this.language.outline()).map(symbolOf)
  }

  async #problems(): Promise<Problem[]> {
    return problemsIn(this.source, await this.language.check())
  }

  #diagnosticOf(problem: Problem, isStrict: boolean): Protocol.Diagnostic {
    const { severity, message, hint } = problem.diagnostic
    return {
      range: this.#positions.rangeOf(problem),
      severity: severity === 'error' || isStrict ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'typtych',
      message: hint ? `${message} ${hint}` : message,
    }
  }

  #placeOf(location: Location | undefined, word = ''): Protocol.Location[] {
    if (!location) return []
    // A file that is not text, such as an image, still has a start.
    const source = this.snapshot.source(location.file) ?? new SourceFile(location.file, '')
    const positions = new Positions(this.snapshot, source)
    return [{ uri: positions.uri, range: positions.rangeOf(declaredRange(source, source.offsetOf(location), word)) }]
  }
}

function textEdits(positions: Positions, edits: readonly Edit[]): Protocol.TextEdit[] {
  return edits.map((edit) => ({ range: positions.rangeOf(edit), newText: edit.text }))
}
