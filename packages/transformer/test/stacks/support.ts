// Projects with installs of their own, as a team has them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { environment, must, run, tarballs, write } from '../../../../test/support/consumer.js'
import { triangle } from '../hosts/program.js'

export const newFolder = () => fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'stack-'))

/** The first of the README's two commands. */
export function addCasework(folder, add = 'npm install --no-audit --no-fund --prefer-offline') {
  must(
    `${add} ${tarballs()
      .map((file) => `"${file}"`)
      .join(' ')}`,
    folder,
    { timeout: 500_000 },
  )
  return folder
}

/** Adds a case to the shared program, and expects a command to miss it at the switch. */
export function expectMissingCase(command, folder, files = triangle) {
  const { status, output } = run(command, write(folder, files))
  expect(stripVTControlCharacters(output)).toMatch(/area\.ts(\(4,3\)|:4:[23])/)
  expect(output).toContain('This switch is not exhaustive. Missing: triangle.')
  expect(status).not.toBe(0)
}

/** These files with imports as bundlers and CommonJS take them. */
export const withoutExtensions = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll(".js'", "'")]),
  )

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/**
 * Runs a server while `use` does, which gets a function that fetches a path once the server answers.
 *
 * @param command must listen on loopback, at `$PORT`
 */
export async function serving(command, cwd, use) {
  const PORT = await freePort()
  const child = spawn(command, {
    cwd,
    env: { ...environment(cwd), PORT },
    shell: true,
    detached: true,
  })
  const closed = once(child, 'close')
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (printed += data))
  async function get(route) {
    for (const deadline = Date.now() + 200_000; child.exitCode === null && Date.now() < deadline;) {
      const response = await fetch(`http://127.0.0.1:${PORT}${route}`).catch(() => setTimeout(200))
      if (response) return { status: response.status, text: await response.text() }
    }
    throw new Error(`${command} did not answer:\n${printed}`)
  }
  try {
    await use(get, () => printed, `http://127.0.0.1:${PORT}`)
  } finally {
    // Its group holds what it has started in turn.
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  }
}

/** Tries until `check` throws no more, as while a dev server catches up with an edit. */
export async function eventually(check) {
  for (let tries = 1; ; tries++) {
    try {
      return await check()
    } catch (error) {
      if (tries === 100) throw error
      await setTimeout(300)
    }
  }
}
