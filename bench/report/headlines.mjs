// The figures that the README repeats.
import { ratio } from './tables.mjs'

export const headlines = {
  running(figures) {
    const of = (key, name = 'casework') => ratio(figures[name][key] / figures['by-hand'][key])
    return (
      `Against hand-written unions, a flat switch takes ${of('evaluate')} the time (ts-pattern: ${of('evaluate', 'ts-pattern')}), a nested one ${of('insert')},\n` +
      `a reducer over two subjects ${of('reduce')}, and constructing a value ${of('constructOne')}.`
    )
  },

  size: ({ gzipped, rules, rulesByHand }) =>
    `One variant and one switch bundle to ${gzipped} bytes, gzipped, with the runtime. A program with every kind of\nmatch minifies to ${ratio(rules / rulesByHand)} the size of the same by hand.`,

  building({ native, plain, files200 }) {
    const of = (figures, name = 'casework') => ratio(figures[name].seconds / figures.byHand.seconds)
    return (
      `Against \`tsc\` 7 on 2,000 hand-written files, \`casework build\` takes ${of(native, 0)} the time with no Casework syntax,\n` +
      `${of(native, 0.05)} with it in 5% of the files, and ${of(native, 1)} with it in all. On TypeScript 6, the plugin makes \`tspc\` take\n` +
      `${of(plain)} the time with no Casework syntax, and ${of(files200)} on 200 files full of it.`
    )
  },
}
