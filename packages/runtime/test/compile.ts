// Runs the real compiler over samples. In a sample, `// error: words` ends each line that must
// fail, and `// type: text` ends a declaration whose type must print so.
import fs from 'node:fs'
import path from 'node:path'

export function readSamples(folder) {
  const root = path.join(__dirname, 'samples', folder)
  const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')
  return fs.readdirSync(root).map((name) => ({ name, text: read(name) }))
}

export function compile(ts, files, options = {}) {
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2015.d.ts'],
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    ...options,
  })
  const checker = program.getTypeChecker()
  const describe = ({ file, start, code, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  })
  const errorsOf = (source) =>
    [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      describe,
    )

  return {
    errors: (file) => errorsOf(program.getSourceFile(file)),
    libraryErrors: () =>
      program
        .getSourceFiles()
        .filter(({ fileName }) => fileName.includes('/@casework/runtime/'))
        .flatMap(errorsOf),
    types(file) {
      const source = program.getSourceFile(file)
      const found = []
      const visit = (node) => {
        if (ts.isVariableDeclaration(node)) {
          const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1
          const type = checker.getTypeAtLocation(node.name)
          const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
          found.push({ line, name: node.name.getText(), text })
        }
        ts.forEachChild(node, visit)
      }
      visit(source)
      return found
    },
    declarations(file) {
      let text
      const write = (_, emitted) => (text = emitted)
      const { diagnostics } = program.emit(program.getSourceFile(file), write, undefined, true)
      return { text, errors: diagnostics.map(describe) }
    },
  }
}

export function marks(text, kind) {
  return text.split('\n').flatMap((line, index) => {
    const words = line.split(`// ${kind}: `)[1]
    return words ? [{ line: index + 1, words }] : []
  })
}

// The order in which a union prints depends on what the checker met first.
const sortUnion = (text) => text.split(' | ').sort().join(' | ')

export function expectMarksToHold(compiled, file, text) {
  const wanted = marks(text, 'error')
  // An error that has its words shrinks to them, so that a failure shows only what differs.
  const found = compiled.errors(file).map(
    ({ line, message }) =>
      wanted.find((mark) => mark.line === line && message.includes(mark.words)) ?? {
        line,
        words: message,
      },
  )
  expect(found).toEqual(wanted)
  const types = compiled.types(file)
  const expected = marks(text, 'type').map(({ line, words }) => [line, sortUnion(words)])
  const typeAt = (line) => sortUnion(types.find((type) => type.line === line).text)
  expect(expected.map(([line]) => [line, typeAt(line)])).toEqual(expected)
}
