// Leaves a checkout installed and built, whatever was run in it before.
import { execSync } from 'node:child_process'
import fs from 'node:fs'

const { dependencies, devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
  fs.existsSync(`node_modules/${name}`),
)

if (!installed) execSync('npm ci --ignore-scripts --include=dev', { stdio: 'inherit' })
execSync('npm run --silent prepare', { stdio: 'inherit' })
