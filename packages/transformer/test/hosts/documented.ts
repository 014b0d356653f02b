// The configurations and commands in the docs are the ones that are tested.
import { read, repository } from '../../../../test/support/consumer.js'

const section = (heading) =>
  ['hosts', 'frameworks', 'format-and-lint', 'libraries', 'runtimes', 'transformer-api']
    .flatMap((page) => read(repository, `docs/${page}.md`).split(/^#{2,} /m))
    .find((each) => each.startsWith(`${heading}\n`))

/** The file that a section shows: a block whose first line is a comment with its name. */
export function documented(heading) {
  const [, text, name] = /^```\w+\n((?:\/\/|#) (\S+)\n[^]*?)^```/m.exec(section(heading))
  return { [name]: text }
}

/** The commands that a section shows. */
export const documentedCommands = (heading) =>
  /^```sh\n([^]*?)\n```/m.exec(section(heading))[1].split('\n')
