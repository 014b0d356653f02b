import path from 'node:path'
import { project, read, run, tsconfig } from '../../../../test/support/consumer.js'
import { sampleOptions } from '../../../../test/support/samples.js'
import { documented } from './documented.js'
import { formatTools } from './toolsets.js'

export const create = (files, rules = {}) => {
  const config = documented('ESLint')['eslint.config.mjs'].replace(
    '  casework.configs',
    `  { rules: ${JSON.stringify(rules)} },\n$&`,
  )
  return project(
    {
      ...tsconfig({ ...sampleOptions, plugins: undefined }),
      'eslint.config.mjs': config,
      ...files,
    },
    formatTools,
  )
}

/** Each report as its file, its rule and the text that it is about. */
export function lint(folder, flags = '', env = {}) {
  const { stdout, stderr } = run(`eslint --format json ${flags} src`, folder, { env })
  if (!stdout.startsWith('[')) throw new Error(stderr)
  return JSON.parse(stdout).flatMap(({ filePath, messages }) => {
    const name = path.relative(path.join(folder, 'src'), filePath)
    const lines = read(folder, `src/${name}`).split('\n')
    return messages.map(({ ruleId, message, line, column, endLine, endColumn }) => {
      const text = lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)
      expect(message).not.toMatch(/\w\$/)
      return `${name}:${line} ${ruleId?.replace('@typescript-eslint/', '') ?? message} «${text}»`
    })
  })
}
