// The extension in real VS Code. Its parts share one install of that.
import { editorTests } from './editor.js'
import { grammarTests } from './grammar.js'
import { installTools } from './support.js'

let tools
beforeAll(() => {
  tools = installTools()
})

describe('the grammar', () => grammarTests(() => tools))
describe('in VS Code', () => editorTests(() => tools))
