// Loaded before a command. It compiles the command's own bundle from source, and at exit saves as much as V8 compiled.
import path from 'node:path'
import vm from 'node:vm'
import { saveBytecode } from '#src/source/bytecode.js'

const command = path.parse(process.argv[1]).name

vm.Script = class extends vm.Script {
  constructor(source, options) {
    const isOwn = path.parse(options.filename).name === command
    super(source, isOwn ? { filename: options.filename } : options)
    if (isOwn) process.on('exit', () => saveBytecode(options.filename, this.createCachedData()))
  }
}
