// Node.js loads this before an example, and in each process and worker that the example starts.
import path from 'node:path'
import { Resolver } from '../resolve/resolver.js'
import { CompiledModules } from './cache/compiled-modules.js'
import { ModuleGraph } from './load/graph.js'
import { Loader } from './load/loader.js'
import { installRequireHooks } from './load/require-hooks.js'
import { Builtins } from './record/builtins.js'
import { recordChildren } from './record/children.js'
import { recordFiles } from './record/files.js'
import { Journal } from './record/journal.js'
import { ModuleRecorder } from './record/modules.js'
import { valuesOfFlag } from './record/node-options.js'
import { BRIEFING, type Briefing } from './record/protocol.js'
import { recordVariables } from './record/variables.js'
import { waitAtGate } from './setup/gate.js'
import { hideForeignFrames } from './setup/hide-frames.js'
import { endInputWhenIdle, writeOutputAtOnce } from './setup/standard-streams.js'

function start(briefing: Briefing): void {
  const journal = new Journal(briefing)
  const compiled = new CompiledModules(briefing.cache)
  const resolver = new Resolver(journal.disk, valuesOfFlag('--conditions', '-C'))
  const graph = new ModuleGraph(resolver, (source) => journal.unrecorded(() => compiled.get(source)))
  hideForeignFrames(path.dirname(briefing.preload) + path.sep)
  writeOutputAtOnce()
  if (briefing.buildId === process.ppid && !briefing.hasAnswers) endInputWhenIdle()
  const builtins = new Builtins()
  recordFiles(journal, builtins)
  recordChildren(journal, briefing, builtins)
  recordVariables(journal, builtins)
  waitAtGate(briefing.gate)
  new ModuleRecorder(journal, graph, builtins).start()
  if (!briefing.plain) installRequireHooks(new Loader(graph))
}

const briefing = process.env[BRIEFING]
if (briefing) start(JSON.parse(briefing))
