/** Properties of `window` that are everyday words, and so likelier a case or a binding. */
const everydayWords = new Set(
  `alert blur caches close closed confirm credentialless event external fence find focus frames
  history length locationbar location menubar model name navigation open opener orientation origin
  parent personalbar print prompt scheduler screen scroll scrollbars status statusbar stop toolbar
  top viewport`.split(/\s+/),
)

let standard: ReadonlySet<string> | undefined

/** Whether ECMAScript, the DOM or Node declares this name in a way that a label could mean. */
export function isStandardGlobal(name: string): boolean {
  if (!standard) {
    // Loaded on first use: a project with no undeclared name in a label never pays for the lists.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { builtin, browser, node }: typeof import('globals') = require('globals')
    standard = new Set([builtin, browser, node].flatMap(Object.keys))
  }
  return standard.has(name) && !everydayWords.has(name)
}
