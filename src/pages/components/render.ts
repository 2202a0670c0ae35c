import { type ComponentChild, type ComponentType, Fragment, h, isValidElement, options } from 'preact'
import { renderToString, renderToStringAsync } from 'preact-render-to-string'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { Call } from '../call.js'
import type { Expansion } from '../rendered.js'
import { type ContentsEntry, withEntries } from './contents-entries.js'
import type { UserComponent } from './load.js'
import { type Printing, printHtml } from './print-html.js'
import { unlessStalled } from './stalled.js'

type Props = Readonly<Record<string, unknown>>

const LINE_LENGTH = 100

/** Calls a component and prints what it returns. `body` is the Markdown that it was given as its children. */
export async function renderComponent(
  component: UserComponent,
  props: Props,
  call: Call,
  body = '',
): Promise<Expansion> {
  const asked = { pretty: true, lineLength: LINE_LENGTH, again: true, removeLine: false }
  const entries: ContentsEntry[] = []
  const documentary = {
    currentFile: call.location.file,
    setPretty: (pretty = true, lineLength = LINE_LENGTH): void => void Object.assign(asked, { pretty, lineLength }),
    renderAgain: (again = true): void => void Object.assign(asked, { again }),
    // Components put the result in front of their heading, where documentary 1 needed a placeholder.
    addDtoc: (_kind: string, entry: ContentsEntry): string => {
      entries.push({ ...entry })
      return ''
    },
    removeLine: (): void => void Object.assign(asked, { removeLine: true }),
  }
  try {
    const result = await unlessStalled(resultOf(component, { ...props, documentary }))
    if (asked.removeLine) return { text: '' }
    const text = await textOf(result, { ...asked, body })
    return { text, isFinal: !asked.again, keepsLine: true, finish: (made) => withEntries(made, entries) }
  } catch (error) {
    throw new InputError(`The component <${component.name}> failed: ${component.describe(error)}`, call.location)
  }
}

/** Calls a component. A function is called from inside a Preact render, so that it may use hooks. */
function resultOf({ exported }: UserComponent, props: Props): unknown {
  if (exported.prototype?.render) return h(exported as ComponentType<Props>, props)
  let result: unknown
  const Caller = (): null => {
    result = exported(props)
    return null
  }
  renderToString(h(Caller, null))
  return result
}

/** Prints a component's result. A string is Markdown and is kept as it is, and an array's items get a line each. */
async function textOf(result: unknown, printing: Printing): Promise<string> {
  if (result === null || result === undefined || typeof result === 'boolean') return ''
  if (Array.isArray(result)) {
    const items = await Promise.all(result.map(async (item) => textOf(await item, printing)))
    return items.filter((text, index) => text || result[index] === '').join('\n')
  }
  if (isValidElement(result)) return printHtml(await renderToStringAsync(h(Fragment, null, result)), printing)
  if (typeof result === 'object' || typeof result === 'function') throw new Error('it must return JSX or a string.')
  return String(result)
}

/** Adapts an async component to Preact, which waits for a promise that is thrown but not for one that is returned. */
function suspending(component: (props: Props) => Promise<ComponentChild>): (props: Props) => ComponentChild {
  let outcome: (() => ComponentChild) | undefined
  const settle = async (props: Props): Promise<void> => {
    const value = await component(props)
    outcome = () => value
  }
  return (props) => {
    if (!outcome) throw settle(props)
    return outcome()
  }
}

const earlierHook = options.vnode
options.vnode = (vnode) => {
  if (typeof vnode.type === 'function' && vnode.type.constructor.name === 'AsyncFunction') {
    vnode.type = suspending(vnode.type as unknown as (props: Props) => Promise<ComponentChild>) as typeof vnode.type
  }
  earlierHook?.(vnode)
}
