// The commands that a script of package.json runs, as far as its text says.
import type { Span } from '../../text/span.js'

export interface Word extends Span {
  /** Without its quotes. */
  readonly text: string
}

export interface Command {
  /** The name alone, as `tsc` of `node_modules/.bin/tsc`. */
  readonly tool: string
  readonly name: Word
  readonly args: readonly Word[]
  /** Its tool and arguments, each after one space. */
  readonly line: string
}

const tokens = /(?:[^\s;&|()"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+|[;&|()]/g

/** @param isScript whether `yarn name` runs a script, and not a tool */
export function commandsIn(
  script: string,
  isScript: (name: string) => boolean,
  offset = 0,
): Command[] {
  const lists: Word[][] = [[]]
  for (const { 0: written, index } of script.matchAll(tokens)) {
    const start = offset + index
    if (/^[;&|()]$/.test(written)) lists.push([])
    else
      lists
        .at(-1)!
        .push({ start, end: start + written.length, text: written.replace(/^(["'])(.*)\1$/, '$2') })
  }
  return lists.flatMap((words) => commandsOf(words, isScript))
}

function commandsOf(
  [name, ...args]: readonly Word[],
  isScript: (name: string) => boolean,
): Command[] {
  if (!name) return []
  const tool = name.text.replace(/^.*node_modules\/\.bin\//, '')
  const from = (index: number): Command[] => commandsOf(args.slice(index), isScript)
  const inside = ({ text, start, end }: Word): Command[] =>
    commandsIn(text, isScript, start + (end - start - text.length) / 2)
  const indexOf = (pattern: RegExp): number => args.findIndex(({ text }) => pattern.test(text))

  if (/^(\w+=.*|cross-env|env)$/.test(tool)) return from(0)
  if (/^(npx|bunx)$/.test(tool)) return from(indexOf(/^[^-]/))
  if (/^(dotenvx?|env-cmd)$/.test(tool) && indexOf(/^--$/) >= 0) return from(indexOf(/^--$/) + 1)
  if (/^(npm|pnpm|yarn)$/.test(tool) && indexOf(/^exec$/) >= 0) return from(indexOf(/^exec$/) + 1)
  if (/^(pnpm|yarn)$/.test(tool) && args[0] && !isScript(args[0].text)) return from(0)
  if (tool === 'concurrently') {
    const takesValue = /^(-[ncpm]|--(names|prefix(-colors)?|max-processes|success))$/
    return args
      .filter(
        (each, index) =>
          !each.text.startsWith('-') && !takesValue.test(args[index - 1]?.text ?? ''),
      )
      .flatMap(inside)
  }
  const executed = tool === 'nodemon' ? indexOf(/^(--exec|-x)$/) + 1 : 0
  if (executed > 0 && args[executed])
    return args[executed].text.includes(' ') ? inside(args[executed]) : from(executed)
  return [{ tool, name, args, line: [tool, ...args.map(({ text }) => text)].join(' ') }]
}
