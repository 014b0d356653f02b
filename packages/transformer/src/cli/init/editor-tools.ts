// Sets up Prettier and ESLint where the project has them, and recommends the extension.
import { pluginName } from '../../options.js'
import { bothCompilers, isOnTypeScript7 } from './dependencies.js'
import { packageManager } from './package-managers.js'
import { editConfig } from './tools.js'
import type { Package } from './workspace.js'

export function editPrettier(target: Package): void {
  const { draft } = target
  const entry = `${pluginName}/prettier`
  const lines = [`plugins: ['${entry}']`]
  const files = target.files(/^(\.prettierrc(\.\w+)?|prettier\.config\.[cm]?[jt]s)$/)
  for (const fileName of files) {
    const text = draft.read(fileName)
    const isYaml =
      /(rc|\.ya?ml)$/.test(fileName) && /^(\s*#.*\n)*\s*\w+:/.test(text) && !/^plugins:/m.test(text)
    const newline = text.includes('\r\n') ? '\r\n' : '\n'
    if (isYaml)
      draft.write(
        fileName,
        text.replace(/(\r?\n)?$/, newline) + lines[0] + newline,
        `uses ${entry}`,
      )
    // Of several plugins for one language, the last is asked.
    else
      editConfig(target, fileName, entry, lines, (config) =>
        config.appendTo(config.objects()[0]!, 'plugins', config.quote(entry)),
      )
  }
  if ('prettier' in draft.readJson(target.manifest).json) {
    editConfig(target, target.manifest, entry, lines, (config) => {
      const [own] = config.objects(config.property(config.objects()[0]!, 'prettier') ?? null)
      config.appendTo(own!, 'plugins', config.quote(entry))
    })
  } else if (files.length === 0 && target.dependency('prettier') && !target.root)
    draft.write(target.file('.prettierrc.json'), `{ "plugins": ["${entry}"] }\n`, `uses ${entry}`)
}

export function editEslint(target: Package): void {
  const entry = `${pluginName}/eslint`
  const lines = [
    `import casework from '${entry}'`,
    'casework.configs.recommended, // last in the list',
  ]
  if ((target.dependency('eslint') || target.runs('eslint')) && isOnTypeScript7(target)) {
    const { add, dev } = packageManager(target.folder)
    target.draft.leave(
      target.manifest,
      "ESLint reads TypeScript with typescript-eslint, which cannot run on TypeScript 7. Give it version 6, set it up, and run this again. Casework's build and editor stay on 7:",
      `${add} ${dev} ${bothCompilers} typescript-eslint`,
    )
  }
  for (const fileName of target.files(/^eslint\.config\.[cm]?[jt]s$/)) {
    // One that lints no TypeScript would start to, with no parser for it.
    if (!/typescript|\btsx?\b|eslint-config/.test(target.draft.read(fileName))) continue
    editConfig(target, fileName, entry, lines, (config) => {
      config.appendToExport('casework.configs.recommended')
      config.addImport('casework', entry)
    })
  }
  for (const fileName of target.files(/^\.eslintrc(\.\w+)?$/))
    target.draft.leave(
      fileName,
      'left alone, since Casework needs the flat configuration. In eslint.config.mjs, add:',
      ...lines,
    )
}

export function recommendExtension(root: Package): void {
  const [fileName, id] = [root.file('.vscode/extensions.json'), 'casework.casework']
  if (root.draft.read(fileName).trim() === '')
    return root.draft.write(fileName, `{ "recommendations": ["${id}"] }\n`, `uses ${id}`)
  editConfig(root, fileName, id, [`"recommendations": ["${id}"]`], (config) =>
    config.appendTo(config.objects()[0]!, 'recommendations', config.quote(id)),
  )
}

/** What is worth saying once, and needs no edit. */
export const editorNotes = (packages: readonly Package[]): string[] => [
  "In VS Code, install Casework's extension: code --install-extension packages/vscode/casework.vsix, in a built clone.",
  ...(packages.some((each) => each.runs('oxlint|oxfmt|biome'))
    ? ["oxlint and Biome parse only Casework's standard spellings. See docs/format-and-lint.md."]
    : []),
]
