import type { Config } from '../../types/config.js'
import { InputError, UsageError } from '../diagnostics/diagnostic.js'
import type { Tally } from '../doctest/tally.js'
import type { TesterOptions } from '../doctest/tester.js'
import type { Job } from '../job/job.js'
import { MANIFEST, readManifest } from '../job/manifest.js'
import { STDOUT } from '../job/output.js'
import { formatPath, locateInJson } from './config/json-path.js'
import { CONFIG_KEY, isValidConfig, type Locate } from './config/validate-config.js'
import { conventionalEntries } from './conventions/index.js'
import { USUAL_README } from './conventions/pages.js'
import { guardReadme } from './conventions/readme-guard.js'
import { withDriftStage } from './drift-stage.js'
import { isMonorepoRoot } from './monorepo/package-patterns.js'
import type { MonorepoPackage, Plan, Stage, Step } from './plan.js'
import { testStep } from './test-steps.js'
import { type OptionsOf, runTool, STAGES, type Tool, type ToolEntries } from './tools.js'

export interface Project {
  readonly entries: ToolEntries
  readonly stages: readonly Stage[]
  /** The steps of the config's `test` list, if it has one. They count their work in `tally`. */
  readonly testStage: (tally: Tally, flags?: TesterOptions) => Stage | undefined
}

/** What the project in the working folder builds: by its config, or `given` in place of that, and by convention. */
export async function readProject(job: Job, given?: Config, member?: MonorepoPackage): Promise<Project | undefined> {
  const manifest = readManifest(job)
  const config = given ?? manifest?.[CONFIG_KEY] ?? {}
  const locate: Locate = (path) => (manifest && !given ? locateInJson(job.read(MANIFEST), path) : undefined)
  if (!isValidConfig(job, config, locate)) return undefined
  job.workspace.strict ||= config.strict ?? false
  const entries = await conventionalEntries(job, config, manifest, member)
  checkOutputsDiffer(job, config, locate)
  const stepsOf = <T extends Tool>(tool: T): Step[] =>
    entries[tool].map((options, index) => ({
      key: JSON.stringify([tool, options, job.workspace.strict, config.style, config.format]),
      run: (step) => runEntry(step, tool, options, config),
      location: config[tool] && locate([CONFIG_KEY, tool, index]),
      makesPages: tool === 'documentary',
    }))
  const testStage: Project['testStage'] = (tally, flags) =>
    config.test?.map((options, index) => ({
      ...testStep({ ...options, ...flags }, { documentary: entries.documentary, member }, tally, true),
      location: locate([CONFIG_KEY, 'test', index]),
    }))
  return { entries, stages: STAGES.map((tools) => tools.flatMap(stepsOf)), testStage }
}

/**
 * The plan of `typtych build`, or with `isCheck` of `typtych check`, which also looks for drift.
 * In a monorepo, a given config is the root's, and the packages keep their own.
 */
export function projectPlan(config?: Config, tally?: Tally, isCheck = false): Plan {
  return async (job, member) => {
    const isRoot = !member || member.folder === '.'
    return stagesOf(job, await readProject(job, isRoot ? config : undefined, member), member, tally, isCheck)
  }
}

/**
 * The stages of a project's build and then, if there is a `tally` to count them in, its tests.
 * Having none is an error, as in the wrong folder, except under `--workspaces`.
 */
export function stagesOf(
  job: Job,
  project: Project | undefined,
  member?: MonorepoPackage,
  tally?: Tally,
  isCheck = false,
): readonly Stage[] {
  const built = project && (isCheck ? withDriftStage(job, project.stages) : project.stages)
  const stages = built ? [...built, (tally && project.testStage(tally)) ?? []] : []
  if (project && !member && !stages.flat().length) {
    const hint = isMonorepoRoot(job)
      ? 'To build each package of this monorepo, add --workspaces.'
      : `Run "typtych init", or name the outputs under the "${CONFIG_KEY}" key of ${MANIFEST}.`
    job.error('There is nothing to build in this folder.', undefined, hint)
  }
  return stages
}

/** Runs a tool for one entry. Options that contradict each other fail that entry alone, and not the whole command. */
async function runEntry<T extends Tool>(job: Job, tool: T, options: OptionsOf<T>, config: Config): Promise<void> {
  await runTool(job, tool, { style: config.style, format: config.format, ...options }).catch((error) => {
    throw error instanceof UsageError ? new InputError(error.message) : error
  })
  const { outputs } = job.result()
  if (outputs.some(({ path }) => path === STDOUT)) {
    throw new InputError(`This ${tool} entry has no file to write.`, undefined, 'Give it an "output".')
  }
  const readme = options === USUAL_README && outputs.find(({ path }) => path === USUAL_README.output)
  if (readme) await guardReadme(job, readme.path, readme.text)
}

function checkOutputsDiffer(job: Job, config: Config, locate: Locate): void {
  const writers = new Map<string, string>()
  for (const tool of STAGES.flat()) {
    for (const [index, { output }] of config[tool]?.entries() ?? []) {
      if (!output || output.endsWith('/') || job.workspace.kind(output) === 'folder') continue
      const [file, path] = [job.workspace.relative(output), [CONFIG_KEY, tool, index]]
      const other = writers.get(file)
      if (other) job.error(`${file} is already the output of ${other}.`, locate([...path, 'output']))
      else writers.set(file, formatPath(path))
    }
  }
}
