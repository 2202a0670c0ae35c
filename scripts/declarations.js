import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const RELATIVE_IMPORT = /(?:from |import\(|import )['"](\.[^'"]+)\.js['"]/g

/** Writes dist/index.d.ts and the declarations that it leads to. The rest are internal, and name bundled packages. */
export function writeDeclarations() {
  const all = fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-declarations-'))
  try {
    const tsc = ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly', '--outDir', all]
    execFileSync(process.execPath, tsc, { stdio: 'inherit' })
    const reached = new Set(['index.d.ts'])
    for (const file of reached) {
      fs.cpSync(path.join(all, file), path.join('dist', file))
      for (const [, name] of fs.readFileSync(path.join(all, file), 'utf8').matchAll(RELATIVE_IMPORT)) {
        const target = path.join(path.dirname(file), `${name}.d.ts`)
        // Those in types/ are shipped where they are.
        if (!target.startsWith('..')) reached.add(target)
      }
    }
  } finally {
    fs.rmSync(all, { recursive: true, force: true })
  }
}
