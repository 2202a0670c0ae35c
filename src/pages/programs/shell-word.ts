/** Text that the shell reads as one word: no space or operator outside quotes, and no quote left open. */
const ONE_WORD = {
  posix: /^(?!#)(?:[^\s"'\\|&;<>()`]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+$/,
  windows: /^(?:[^\s"|&<>^]|"[^"]*")+$/,
}

/** An argument as one word of a shell line. Text that is one word already stays as typed, and any other is quoted. */
export function asShellWord(text: string, platform = process.platform): string {
  const isWindows = platform === 'win32'
  if (ONE_WORD[isWindows ? 'windows' : 'posix'].test(text)) return text
  // On Windows, a quote is doubled, and so are the backslashes before a quote.
  return `"${isWindows ? text.replace(/(\\*)("|$)/g, '$1$1$2$2') : text.replace(/["$`\\]/g, '\\$&')}"`
}
