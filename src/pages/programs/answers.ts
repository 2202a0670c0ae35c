import { InputError } from '../../diagnostics/diagnostic.js'
import type { Answer } from '../../fork/run/runnable.js'
import { attributesAt } from '../../read/xml/start-tag.js'
import { didYouMean } from '../../text/suggest.js'
import { type Call, isSet } from '../call.js'

const ATTRIBUTES = ['regex', 'stderr']
const END_TAG = '</answer>'

/** The `<answer regex stderr>text</answer>` children of a fork, and the rest of its body. */
export function readAnswers(call: Call): { answers: Answer[]; rest: string } {
  const answers: Answer[] = []
  const opening = /<answer(?=[\s/>])/g
  let [rest, from] = ['', 0]
  for (let match = opening.exec(call.body); match; match = opening.exec(call.body)) {
    const { answer, end } = answerAt(call, match.index, opening.lastIndex)
    answers.push(answer)
    rest += `${call.body.slice(from, match.index)} `
    from = end
    opening.lastIndex = end
  }
  return { answers, rest: rest + call.body.slice(from) }
}

function answerAt({ body, host, job }: Call, start: number, afterName: number): { answer: Answer; end: number } {
  const location = host.locate(start)
  const { attributes, end: afterAttributes } = attributesAt(body, afterName)
  const [tagEnd = '', isEmpty] = /^\s*(\/?)>/.exec(body.slice(afterAttributes)) ?? []
  const textStart = afterAttributes + tagEnd.length
  const textEnd = isEmpty ? textStart : body.indexOf(END_TAG, textStart)
  const prompt = attributes.get('regex')
  if (!tagEnd || textEnd < 0 || typeof prompt !== 'string') {
    throw new InputError('This is not of the form <answer regex="prompt">text</answer>.', location)
  }
  try {
    new RegExp(prompt)
  } catch (error) {
    throw new InputError(`${(error as SyntaxError).message}.`, location)
  }
  for (const name of attributes.keys()) {
    if (ATTRIBUTES.includes(name)) continue
    job.warn(`Unknown attribute "${name}" of <answer>.`, location, didYouMean(name, ATTRIBUTES))
  }
  const stream = isSet(attributes, 'stderr') ? 'stderr' : 'stdout'
  const answer: Answer = { prompt, stream, text: body.slice(textStart, textEnd).trim() }
  return { answer, end: isEmpty ? textEnd : textEnd + END_TAG.length }
}
