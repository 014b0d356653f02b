// Real VS Code, as code-server serves it on loopback, driven through Chromium.
import fs from 'node:fs'
import path from 'node:path'
import { launchChromium } from '../../../test/support/browser.js'
import { must, repository, write } from '../../../test/support/consumer.js'
import { newFolder, serving } from '../../transformer/test/stacks/support.js'

export const vsix = path.join(repository, 'packages/vscode/casework.vsix')

/** Gives the folder that holds the tools. No native module is built. */
export function installTools() {
  const folder = write(newFolder(), { 'package.json': { private: true } })
  const install = (what, cwd) =>
    must(`npm install --ignore-scripts --no-audit --no-fund --prefer-offline ${what}`, cwd, {
      timeout: 500_000,
    })
  install('code-server@4.139.1 vscode-textmate@9.4.0 vscode-oniguruma@2.0.1', folder)
  for (const part of ['lib/vscode', 'lib/vscode/extensions'])
    install('--omit=dev', path.join(folder, 'node_modules/code-server', part))
  return folder
}

/** These keep it off the network, and the screen clear. */
const settings = {
  'chat.disableAIFeatures': true,
  'editor.hover.above': false,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'js/ts.tsserver.automaticTypeAcquisition.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
}

/** Opens a folder in a new profile that has only the extension, while `use` runs. */
export async function withVsCode(tools, folder, use, ownSettings = {}, others = []) {
  const profile = write(newFolder(), { 'data/User/settings.json': { ...settings, ...ownSettings } })
  const command = [
    `HOME=${profile} EXTENSIONS_GALLERY={} node node_modules/code-server/out/node/entry.js`,
    `--config ${profile}/config.yaml --user-data-dir ${profile}/data --extensions-dir ${profile}/extensions`,
  ].join(' ')
  for (const each of [vsix, ...others]) must(`${command} --install-extension "${each}"`, tools)

  const quiet =
    '--disable-telemetry --disable-update-check --disable-workspace-trust --disable-proxy'
  await serving(
    `${command} --bind-addr 127.0.0.1:$PORT --auth none ${quiet}`,
    tools,
    async (get, _, origin) => {
      await get('/healthz')
      const browser = await launchChromium()
      try {
        const page = await browser.newPage({ viewport: { width: 1200, height: 720 } })
        page.setDefaultTimeout(60_000)
        await page.goto(`${origin}/?folder=${folder}`)
        await page.waitForSelector('.explorer-folders-view .monaco-list-row')
        const editor = new Driver(page)
        await use(editor).catch(async (error) => {
          await editor.screenshot('failure')
          throw error
        })
      } finally {
        await browser.close()
      }
    },
  )
}

class Driver {
  constructor(page) {
    this.page = page
  }

  press(key) {
    return this.page.keyboard.press(key)
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 40 })
  }

  /** What the elements that match say, with plain spaces. */
  async texts(selector) {
    return (await this.page.locator(selector).allInnerTexts()).map((text) =>
      text.replaceAll('\u00a0', ' '),
    )
  }

  /** Types into the palette, and takes the first entry that has these words. */
  async pick(input, words) {
    await this.press('F1')
    await this.page.locator('.quick-input-box input').fill(input)
    await this.page
      .locator('.quick-input-list .monaco-list-row', { hasText: words })
      .first()
      .click()
    await this.page.locator('.quick-input-box input').waitFor({ state: 'hidden' })
  }

  run(command) {
    return this.pick(`>${command}`, command)
  }

  goTo([line, column]) {
    return this.pick(`:${line}:${column}`, `line ${line}`)
  }

  /** Opens a file of the folder `src`. */
  async open(name) {
    const row = (label) =>
      this.page.locator(`.explorer-folders-view .monaco-list-row[aria-label^="${label}"]`).first()
    if ((await row('src').getAttribute('aria-expanded')) !== 'true') await row('src').click()
    await row(name).dblclick()
    await this.page.waitForSelector(`.monaco-editor[data-uri$="${name}"] .view-line`)
  }

  /** The visible lines of an open file. The editor keeps them in any order. */
  async shown(name) {
    const lines = await this.page
      .locator(`.monaco-editor[data-uri*="${name}"] .view-lines > .view-line`)
      .evaluateAll((all) => all.map((each) => [parseFloat(each.style.top), each.textContent]))
    return lines
      .sort(([above], [below]) => above - below)
      .map(([, text]) => text.replaceAll('\u00a0', ' '))
      .join('\n')
  }

  /** The count of errors in the status bar. */
  async errors() {
    const label = await this.page.locator('[id="status.problems"]').getAttribute('aria-label')
    return Number(/Errors: (\d+)/.exec(label)?.[1] ?? 0)
  }

  /** Kept only where SCREENSHOTS names a folder. */
  async screenshot(name) {
    const { SCREENSHOTS } = process.env
    if (!SCREENSHOTS) return
    fs.mkdirSync(SCREENSHOTS, { recursive: true })
    await this.page.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`) })
  }
}
