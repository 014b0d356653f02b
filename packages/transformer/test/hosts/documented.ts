// The configurations in docs/hosts.md are the ones that are tested.
import { read, repository } from '../../../../test/support/consumer.js'

/** The file that a section shows: a block whose first line is a comment with its name. */
export function documented(heading) {
  const section = read(repository, 'docs/hosts.md')
    .split(/^#+ /m)
    .find((each) => each.startsWith(`${heading}\n`))
  const [, text, name] = /^```\w+\n(\/\/ (\S+)\n[^]*?)^```/m.exec(section)
  return { [name]: text }
}
