import { Input, Light } from './light.js'

const { tick, button, repaired } = Input
const inputs = [tick, button, tick, tick, tick, Input.fault('lamp out'), button, repaired, tick]

let light = Light.initial
for (const input of inputs) {
  light = light.after(input)
  console.log(`${input.case.padEnd(8)} -> ${light.label}`)
}
