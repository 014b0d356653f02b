// Packs both packages once, into a folder that holds every project of this test run.
const { execSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

module.exports = () => {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'casework-test-')))
  process.env.CASEWORK_SCRATCH = scratch
  process.on('exit', () => {
    if (!process.env.KEEP_PROJECTS) fs.rmSync(scratch, { recursive: true, force: true })
  })
  execSync(
    `npm pack --silent --ignore-scripts --pack-destination "${scratch}" ./runtime ./transformer`,
    { cwd: path.join(__dirname, '../../packages'), stdio: ['ignore', 'ignore', 'inherit'] },
  )
}
