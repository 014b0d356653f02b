// What the scenarios do with either server, in tsserver's terms. In a snippet, `¦` marks the cursor.
import fs from 'node:fs'
import path from 'node:path'

export function offsetOf(text, { line, offset }) {
  const before = text.split('\n').slice(0, line - 1)
  return before.reduce((sum, each) => sum + each.length + 1, 0) + offset - 1
}

export function locationOf(text, position) {
  const lines = text.slice(0, position).split('\n')
  return { line: lines.length, offset: lines.at(-1).length + 1 }
}

export const applyEdits = (text, edits) =>
  edits
    .map((edit) => ({ ...edit, from: offsetOf(text, edit.start), to: offsetOf(text, edit.end) }))
    .sort((left, right) => left.from - right.from)
    .reduceRight(
      (rest, { from, to, newText }) => rest.slice(0, from) + newText + rest.slice(to),
      text,
    )

/** A subclass has `request`, `reported`, `newLog` and `stop`. */
export class Server {
  texts = new Map()

  constructor(folder) {
    this.folder = folder
  }

  /** The plugin answers with nothing when it fails, so tests check that it logged no failure. */
  newFailures() {
    return this.newLog().filter((entry) => entry.includes(' failed: '))
  }

  /** A request about a whole file. */
  about(command, name, parameters = {}) {
    return this.request(command, { file: this.path(name), ...parameters })
  }

  /** A request at the cursor in a snippet of a file. */
  at(command, name, snippet, parameters = {}) {
    return this.about(command, name, { ...this.cursor(name, snippet), ...parameters })
  }

  path(name) {
    return path.resolve(this.folder, 'src', name)
  }

  text(name) {
    return this.texts.get(this.path(name)) ?? fs.readFileSync(this.path(name), 'utf8')
  }

  cursor(name, snippet) {
    const start = this.text(name).indexOf(snippet.replace('¦', ''))
    if (start < 0) throw new Error(`${name} does not hold ${snippet}`)
    return locationOf(this.text(name), start + Math.max(0, snippet.indexOf('¦')))
  }

  /** The range of a snippet, as code actions take it. */
  range(name, snippet) {
    const [start, end] = [
      this.cursor(name, snippet),
      this.cursor(name, `${snippet.replace('¦', '')}¦`),
    ]
    return {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    }
  }

  /** Gives each file an unsaved text, opening it if need be. */
  open(files) {
    const openFiles = Object.entries(files).map(([name, fileContent]) => {
      this.texts.set(this.path(name), fileContent)
      return { file: this.path(name), fileContent }
    })
    return this.request('updateOpen', { openFiles })
  }

  /** Gives `draft.ts` a text, and says where its cursor is. */
  async draft(text) {
    await this.open({ 'draft.ts': text.replace('¦', '') })
    return locationOf(text, Math.max(0, text.indexOf('¦')))
  }

  /** Has files open with the text that they have on disk. */
  revert(...names) {
    const saved = names.map((name) => [name, fs.readFileSync(this.path(name), 'utf8')])
    const changed = saved.filter(([name, text]) => this.texts.get(this.path(name)) !== text)
    return this.open(Object.fromEntries(changed))
  }

  close(...names) {
    const closedFiles = names.map((name) => this.path(name))
    for (const file of closedFiles) this.texts.delete(file)
    return this.request('updateOpen', { closedFiles })
  }

  edit(name, textChanges) {
    const fileName = this.path(name)
    this.texts.set(fileName, applyEdits(this.text(name), textChanges))
    return this.request('updateOpen', { changedFiles: [{ fileName, textChanges }] })
  }

  insert(name, location, newText) {
    return this.edit(name, [{ start: location, end: location, newText }])
  }

  async apply(changes) {
    for (const { fileName, textChanges } of changes) {
      await this.open({ [fileName]: applyEdits(this.text(fileName), textChanges) })
    }
  }

  async diagnostics(name) {
    const syntactic = await this.about('syntacticDiagnosticsSync', name)
    return [...syntactic, ...(await this.about('semanticDiagnosticsSync', name))]
  }

  /** Each error as its code and the text that it underlines. */
  async errors(...names) {
    const found = []
    for (const name of names) {
      for (const each of await this.diagnostics(name)) {
        found.push(`${each.code} ${this.slice(name, each)}`)
      }
    }
    return found
  }

  slice(name, { start, end }) {
    const text = this.text(name)
    return text.slice(offsetOf(text, start), offsetOf(text, end))
  }

  /** A range in its line, as `shape.ts: case «circle»(number)`. */
  show({ file, start, end }) {
    const line = this.text(file).split('\n')[start.line - 1]
    const stop = end.line === start.line ? end.offset - 1 : line.length
    const marked = `${line.slice(0, start.offset - 1)}«${line.slice(start.offset - 1, stop)}»${line.slice(stop)}`
    return `${path.basename(file)}: ${marked.trim()}`
  }

  /** The fixes for the first error in a file. */
  async fixes(name) {
    const [{ start, end, code }] = await this.diagnostics(name)
    return this.about('getCodeFixes', name, {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
      errorCodes: [code],
    })
  }

  /** Renames as an editor does, and gives the reason if it is refused. */
  async rename(name, snippet, newName) {
    const { info, locs } = await this.at('rename', name, snippet)
    await this.apply(
      locs.map(({ file, locs }) => ({
        fileName: file,
        textChanges: locs.map((each) => ({
          ...each,
          newText: (each.prefixText ?? '') + newName + (each.suffixText ?? ''),
        })),
      })),
    )
    return info.localizedErrorMessage
  }
}
