import type { CommandArgument } from '../../model/arguments.js'
import { codeSpan, endsInFence } from '../../text/text.js'
import { shownDefault } from './config.js'

/** An argument's description, then what else the schema says of it, as Markdown. */
export function describeArgument(argument: CommandArgument): string {
  const { description, required, choices, env, multiple, positional } = argument
  const byDefault = shownDefault(argument)
  const facts = [
    required && 'Required.',
    multiple && !positional && 'Can be repeated.',
    choices.length && `One of ${choices.map(codeSpan).join(', ')}.`,
    env && `Environment variable ${codeSpan(env)}.`,
    byDefault && `Default ${codeSpan(byDefault)}.`,
  ].filter(Boolean)
  return [description, facts.join(' ')].filter(Boolean).join(endsInFence(description) ? '\n' : ' ')
}

/** An argument as it is typed: `--output`, or the bare name of a positional. */
export function spelledName({ name, positional }: CommandArgument): string {
  return positional ? name : `--${name}`
}

/** The first sentence of a description, on one line and without code marks. */
export function summaryOf(description: string): string {
  const [paragraph = ''] = description.split(/\n\n|\n```/, 1)
  const [sentence = ''] = paragraph.replace(/[\s\p{Cc}]+/gu, ' ').split(/(?<=\.) (?=\p{Lu})/u, 1)
  return sentence.replaceAll('`', '').trim().replace(/\.$/, '')
}
