// Loaded before a command, this notes the most memory that its process held. The command's examples do not count.
const file = process.env.PEAK_MEMORY_FILE
delete process.env.PEAK_MEMORY_FILE

if (file) process.on('exit', () => require('node:fs').writeFileSync(file, String(process.resourceUsage().maxRSS)))
