import { boundNames } from '../../babel/bound-names.js'
import { propertyOf } from '../../babel/nodes.js'
import type { Visit } from '../../babel/visits.js'
import type { Rewrite } from '../rewrite.js'

const PROVIDED = ['require', 'module', 'exports', '__dirname', '__filename']

/** The usual statements by which an ES module defines `require`, `__filename` and `__dirname`, without white space. */
const IMITATIONS = [
  /^constrequire=(\w+\.)?createRequire\(import\.meta\.(url|filename)\);?$/,
  /^const__filename=((\w+\.)?fileURLToPath\(import\.meta\.url\)|import\.meta\.filename);?$/,
  /^const__dirname=(\w+\.)?dirname\((__filename|(\w+\.)?fileURLToPath\(import\.meta\.url\))\);?$/,
  /^const__dirname=import\.meta\.dirname;?$/,
]

/** Replaces `import.meta` with the variables of CommonJS, and refuses what only a module can do. */
export function leaveModule(rewrite: Rewrite): void {
  const { script } = rewrite
  for (const statement of new Set(PROVIDED.flatMap((name) => script.declarations.get(name) ?? []))) {
    const code = script.textOf(statement).replace(/\s+/g, '')
    if (IMITATIONS.some((imitation) => imitation.test(code))) {
      rewrite.remove(statement)
      rewrite.settled.add(statement)
    } else if (script.isModule) {
      const name = boundNames(statement).find((bound) => PROVIDED.includes(bound))
      rewrite.refuse(statement, `CommonJS has a \`${name}\` of its own`, 'Rename the variable.')
    }
  }
  for (const visit of script.visits) {
    const isMeta = visit.node.type === 'MetaProperty' && visit.node.meta.name === 'import'
    if (isMeta && !rewrite.settled.has(visit.statement)) convertMeta(rewrite, visit)
  }
  for (const node of script.isModule ? script.topLevelThis : [])
    rewrite.refuse(node, 'its top-level `this` is its exports')
  const waiting = script.topLevelAwait((node) => rewrite.isShown(node))
  if (waiting) rewrite.refuse(waiting, 'it has no top-level `await`', 'Move the code into an async function.')
}

function convertMeta(rewrite: Rewrite, visit: Visit): void {
  const { node, parent } = visit
  const property = propertyOf(parent?.node)
  const isOperand = /^(Unary|Binary|Member|TSAs)Expression$/.test(parent?.parent?.node.type ?? '')
  const equivalents = new Map([
    ['dirname', '__dirname'],
    ['filename', '__filename'],
    ['url', `require(${rewrite.string('node:url')}).pathToFileURL(__filename).href`],
    ['main', isOperand ? '(require.main === module)' : 'require.main === module'],
  ])
  const equivalent = equivalents.get(property ?? '')
  const hidden = PROVIDED.find((name) => equivalent?.includes(name) && rewrite.script.isShadowed(visit, name))
  if (hidden) rewrite.refuse(node, `a variable hides its \`${hidden}\``, 'Rename the variable.')
  else if (parent && equivalent) rewrite.replaceExpression(parent, equivalent)
  else rewrite.refuse(node, `it has nothing like \`import.meta${property ? `.${property}` : ''}\``)
}
