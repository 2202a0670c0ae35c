import { execSync } from 'node:child_process'
import test from 'ava'
import { asShellWord } from '#src/pages/programs/shell-word.js'

test('the shell takes each text as one argument', (t) => {
  const texts = ["'a b'.length * 111", 'log("a b")', "it's", 'a|b', '>', '#1', 'a $b `c` \\', 'plain']
  const line = `printf '%s\\n' ${texts.map((text) => asShellWord(text, 'linux')).join(' ')}`
  t.deepEqual(execSync(line, { encoding: 'utf8' }).trimEnd().split('\n'), texts)
})

test('text that is one word already stays as typed', (t) => {
  for (const word of ['"a b"', "--name='a b'", '$HOME', '*.js']) t.is(asShellWord(word, 'linux'), word)
})

test('cmd.exe gets doubled quotes', (t) => {
  t.is(asShellWord('say "a" to b\\', 'win32'), '"say ""a"" to b\\\\"')
})
