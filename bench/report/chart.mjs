// Bars of time against hand-written code, on a logarithmic scale.
import { contestants } from '../measure/running.mjs'
import { ratio, works } from './tables.mjs'

const colors = {
  casework: '#1a7f5a',
  effect: '#8a94a6',
  'ts-pattern': '#8a94a6',
  'ts-enums': '#8a94a6',
}
const [width, left, barsWidth, line] = [720, 120, 520, 18]

export function chart(figures) {
  const groups = Object.entries(works).map(([key, label]) => ({
    label: label.replaceAll('`', ''),
    bars: Object.keys(colors)
      // Hand-written code matches the values of ts-enums, and constructs those of ts-pattern.
      .filter((name) => name !== (key.startsWith('construct') ? 'ts-pattern' : 'ts-enums'))
      .filter((name) => figures[name][key] !== undefined)
      .map((name) => ({ name, times: figures[name][key] / figures['by-hand'][key] })),
  }))
  const longest = Math.max(...groups.flatMap(({ bars }) => bars.map((bar) => bar.times)))
  const length = (times) =>
    Math.round((barsWidth * Math.log(times / 0.5)) / Math.log(longest / 0.5))

  let y = 2 * line
  const shapes = groups.flatMap(({ label, bars }) => [
    `<text x="12" y="${(y += 1.5 * line)}" font-weight="bold">${label}</text>`,
    ...bars.map(({ name, times }) => {
      y += line
      return (
        `<text x="${left - 8}" y="${y}" text-anchor="end">${contestants[name]}</text>` +
        `<rect x="${left}" y="${y - 12}" width="${Math.max(1, length(times))}" height="14" fill="${colors[name]}"/>` +
        `<line x1="${left + length(1)}" x2="${left + length(1)}" y1="${y - 14}" y2="${y + 4}" stroke="black"/>` +
        `<text x="${left + Math.max(length(times), length(1)) + 6}" y="${y}">${ratio(times)}</text>`
      )
    }),
  ])
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y + line}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>
<text x="12" y="${1.5 * line}" font-size="15">Time against hand-written code (the black line), on a logarithmic scale</text>
${shapes.join('\n')}
</svg>
`
}
