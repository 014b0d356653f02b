// The Chromium on the path, which can reach only loopback.
import { chromium } from 'playwright-core'
import { repository, run } from './consumer.js'

const args = [
  ...'background-networking component-update gpu quic sync'
    .split(' ')
    .map((name) => `--disable-${name}`),
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

export function launchChromium() {
  const executablePath = run('command -v chromium', repository).stdout.trim()
  if (!executablePath)
    throw new Error("These tests need Chromium: install Debian's package chromium.")
  return chromium.launch({ executablePath, args })
}
