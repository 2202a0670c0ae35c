import type { TestOptions } from '../../types/config.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Tally } from '../doctest/tally.js'
import type { TesterOptions } from '../doctest/tester.js'
import type { Step } from './plan.js'
import type { TestSetting } from './test-pages.js'

export const NOTHING_TO_TEST = {
  severity: 'error',
  message: 'There is nothing to test.',
  hint: 'A fence runs if it states a result, as in "1 + 1 //=> 2", or if "run" follows its language.',
} as const satisfies Diagnostic

/** The step that tests some sources, and adds what it did to a tally. `mustFind` makes it an error to run nothing. */
export function testStep(
  options: TestOptions & TesterOptions,
  setting: TestSetting,
  tally: Tally,
  mustFind: boolean,
): Step {
  return {
    key: JSON.stringify(['test', options, setting]),
    async run(job) {
      const { pagesToTest } = await import('./test-pages.js')
      const { Tester } = await import('../doctest/tester.js')
      const before = tally.fences
      await new Tester(job, options, tally).test(await pagesToTest(job, options.sources ?? [], setting))
      if (mustFind && tally.fences === before && !job.failed)
        job.error(NOTHING_TO_TEST.message, undefined, NOTHING_TO_TEST.hint)
    },
  }
}
