import { type Code, code, forChecker, insteadOf, join } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import type { Lowering, RuntimeValue } from './lowering.js'

/** Lowered code mentions these only where it does not run. */
const onlyChecked = new Set<RuntimeValue>(['assume', 'bypass', 'spreadable', 'typeAs'])

/** The import of what the lowered file turned out to need. */
export function runtimeImport(lowering: Lowering, runtime: string, isModule: boolean): Code {
  const { values, types, usesRequire } = lowering
  const specifiers = (isChecked: boolean): string[] =>
    [...values].flatMap(([name, local]) =>
      onlyChecked.has(name) === isChecked ? `${name} as ${local}` : [],
    )
  const [running, checked] = [specifiers(false), specifiers(true)]
  const typeNames = [...types].map(([name, local]) => `type ${name} as ${local}`)
  if (values.size + types.size === 0) return ''

  const others = [...checked, ...typeNames].map((each) => `, ${each}`)
  const list =
    running.length === 0
      ? join([...checked, ...typeNames], ', ')
      : [join(running, ', '), checked.length > 0 ? forChecker(others) : others]
  const statement = usesRequire
    ? `import ${lowering.fresh('casework')} = require(${quote(runtime)});`
    : code`import { ${list} } from ${quote(runtime)};`
  // The import makes a script a module, with names of its own, and so it stays one.
  if (running.length > 0 || (usesRequire && !isModule)) return statement
  return insteadOf(isModule ? '' : 'export {};', statement)
}
