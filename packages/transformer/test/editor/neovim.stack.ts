// Real Neovim, with no screen, and with the lines of the manual.
import path from 'node:path'
import { must, read, repository, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { addCasework, newFolder } from '../stacks/support.js'

const hasOwn = /^NVIM v(0\.(1[1-9]|[2-9]\d)|[1-9])/.test(run('nvim --version', repository).stdout)
const canInstall = run('micromamba --version', repository).status === 0

function neovim() {
  if (hasOwn) return 'nvim'
  const prefix = path.join(newFolder(), 'nvim')
  must(`micromamba create -y -q -p ${prefix} -c conda-forge nvim`, repository, { timeout: 400_000 })
  return path.join(prefix, 'bin/nvim')
}

const script = `
vim.cmd.edit(vim.env.FILE)
local function codes()
  return vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0, { severity = 1 }))
end
local function ask(method, line, word, more)
  vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(word, 1, true) - 1 })
  local client = vim.lsp.get_clients()[1]
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return client:request_sync('textDocument/' .. method, vim.tbl_extend('force', params, more or {}), 30000).result, client
end
local seen = {}
vim.wait(60000, function() return #codes() > 0 end)
seen.before = codes()
seen.hover = ask('hover', 3, 'watts *').contents.value
local edit, client = ask('rename', 3, 'on(', { newName = 'lit' })
vim.lsp.util.apply_workspace_edit(edit, client.offset_encoding)
vim.fn.append(3, '  case off: 0')
vim.wait(60000, function() return #codes() == 0 end)
seen.after = codes()
vim.cmd.wall()
io.stdout:write(vim.json.encode(seen))
`

// Debian's Neovim is older than the manual's lines.
;(hasOwn || canInstall ? test : test.skip)('Neovim shows errors, hovers and renames', () => {
  const [, lines] = /```lua\n(vim\.lsp\.config\('casework'[^]*?)```/.exec(
    read(repository, 'docs/editor.md'),
  )
  const folder = write(newFolder(), {
    ...tsconfig(),
    'package.json': {
      type: 'module',
      devDependencies: { typescript: '7.1.2', '@ts-morph/common': '0.29.1' },
    },
    'src/light.ts': 'export variant Light { case on(watts: number), off }\n',
    'src/use.ts': `import type { Light } from './light.js'
export const use = (light: Light) => switch (light) {
  /* é😀 */ case on(watts): watts * 2
}
`,
  })
  addCasework(folder)
  const home = write(newFolder(), { 'init.lua': lines, 'script.lua': script })
  const places = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((each) => [`XDG_${each}_HOME`, home])
  const env = { ...Object.fromEntries(places), FILE: path.join(folder, 'src/use.ts') }
  const { stdout, output } = run(`${neovim()} --headless -u init.lua -l script.lua`, home, { env })
  expect(output).toContain('"before"')
  expect(JSON.parse(stdout)).toEqual({
    before: [880301],
    hover: expect.stringContaining('const watts: number'),
    after: [],
  })
  expect(read(folder, 'src/light.ts')).toContain('case lit(watts: number), off')
  expect(read(folder, 'src/use.ts')).toContain('/* é😀 */ case lit(watts): watts * 2')
})
