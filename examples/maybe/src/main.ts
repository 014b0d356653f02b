import { Maybe } from './maybe.js'

const ports = new Map([
  ['web', '8080'],
  ['mail', 'twenty-five'],
])

const parsePort = (text: string): Maybe<number> =>
  /^\d+$/.test(text) ? Maybe.some(Number(text)) : Maybe.none

function describe(service: string): string {
  const address = Maybe.from(ports.get(service))
    .andThen(parsePort)
    .map((port) => `localhost:${port}`)
  switch (address) {
    case some(text):
      return `${service} listens on ${text}`
    case none:
      return `${service} has no valid port`
  }
}

for (const service of ['web', 'mail', 'chat']) console.log(describe(service))
