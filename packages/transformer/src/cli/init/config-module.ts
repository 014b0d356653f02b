// Edits a tool's configuration by inserting only, be it a JavaScript or TypeScript module or JSON.
import { parse, parseExpression } from '@babel/parser'
import { indentAt } from '../../text/lines.js'

type Statement = ReturnType<typeof parse>['program']['body'][number]
type Expression = NonNullable<Extract<Statement, { type: 'ReturnStatement' }>['argument']>
export type ObjectNode = Extract<Expression, { type: 'ObjectExpression' }>
type Node = { readonly type: string; readonly start?: number | null; readonly end?: number | null }

/** Says why a configuration cannot be edited safely. */
export class Unsafe extends Error {}

export class ConfigModule {
  private readonly statements: readonly Statement[] = []
  private readonly edits: { start: number; end: number; text: string }[] = []
  /** What the file exports; for JSON, its value. */
  readonly exported: Expression
  readonly isJson: boolean
  private readonly isCommonJs: boolean = false

  /** @throws Unsafe */
  constructor(
    private readonly text: string,
    fileName: string,
  ) {
    this.isJson = !/\.[cm]?[jt]s$/.test(fileName)
    try {
      if (this.isJson) {
        this.exported = parseExpression(text)
        return
      }
      this.statements = parse(text, {
        sourceType: 'unambiguous',
        plugins: ['typescript'],
        createParenthesizedExpressions: true,
      }).program.body
    } catch (error) {
      throw new Unsafe(`it does not parse: ${(error as Error).message}`)
    }
    const [found, other] = this.statements.flatMap((each) => this.exportOf(each) ?? [])
    if (!found || other) throw new Unsafe('it has no single default export')
    this.exported = found
    this.isCommonJs = !this.statements.some(({ type }) =>
      /^(Import|ExportDefault)Declaration$/.test(type),
    )
  }

  /** The object literals that the export comes down to, through `defineConfig`, names and functions. */
  objects(node: Node | null | undefined = this.exported): ObjectNode[] {
    const expression = node as Expression | null
    switch (expression?.type) {
      case 'ObjectExpression':
        return [expression]
      case 'ArrayExpression':
        return expression.elements.flatMap((each) => this.objects(each))
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return this.objects(expression.expression)
      case 'Identifier':
        return this.objects(this.constant(expression.name))
      case 'CallExpression': {
        const callee = this.textOf(expression.callee)
        if (/^define(Config|Project)$/.test(callee))
          return this.objects(expression.arguments[0] ?? null)
        // It joins lists, so either side will do.
        if (/^merge(Config)?$/.test(callee))
          return this.objects(expression.arguments.at(-1) ?? null)
        break
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression': {
        const { body } = expression
        if (body.type !== 'BlockStatement') return this.objects(body)
        const last = body.body.at(-1)
        const returnsOnce = this.textOf(body).match(/\breturn\b/g)?.length === 1
        if (returnsOnce && last?.type === 'ReturnStatement' && last.argument?.type !== 'Identifier')
          return this.objects(last.argument ?? null)
      }
    }
    throw new Unsafe('its export is computed')
  }

  /** @throws Unsafe if a spread may decide the property */
  property(object: ObjectNode, key: string): Expression | undefined {
    for (const each of object.properties.toReversed()) {
      if (each.type === 'SpreadElement') throw new Unsafe(`'${key}' may come from a spread`)
      if (this.textOf(each.key).replace(/^['"]|['"]$/g, '') !== key || each.computed) continue
      if (each.type === 'ObjectMethod') throw new Unsafe(`'${key}' is computed`)
      return each.value as Expression
    }
    return undefined
  }

  /** Puts `item` first in the list, or with braces the object, that a property holds. */
  prependTo(object: ObjectNode, key: string, item: string, brackets: '[]' | '{}' = '[]'): void {
    const value = this.property(object, key)
    const [open, close] = brackets === '[]' ? ['[', ']'] : ['{ ', ' }']
    if (!value)
      return this.prepend(object, `${this.isJson ? this.quote(key) : key}: ${open}${item}${close}`)
    if (value.type !== (brackets === '[]' ? 'ArrayExpression' : 'ObjectExpression'))
      throw new Unsafe(`'${key}' is computed`)
    this.prepend(value, item)
  }

  /** Puts `item` last in the list that a property holds. */
  appendTo(object: ObjectNode, key: string, item: string): void {
    const value = this.property(object, key)
    if (value?.type === 'ArrayExpression' && value.elements.length > 0) this.append(value, item)
    else this.prependTo(object, key, item)
  }

  /** Puts `item` last in the list that the file exports, as such or as the arguments of a helper. */
  appendToExport(item: string, node: Node | null = this.exported): void {
    const expression = node as Expression | null
    if (expression?.type === 'Identifier')
      return this.appendToExport(item, this.constant(expression.name))
    if (expression?.type === 'ArrayExpression') return this.append(expression, item)
    if (
      expression?.type !== 'CallExpression' ||
      !/^(defineConfig\w*|\w+\.config)$/.test(this.textOf(expression.callee))
    )
      throw new Unsafe('its export is computed')
    const [first, second] = expression.arguments
    this.append(first?.type === 'ArrayExpression' && !second ? first : expression, item)
  }

  replace(node: Node, text: string): void {
    this.edits.push({ start: node.start!, end: node.end!, text })
  }

  wrap(node: Node, before: string, after: string): void {
    this.insert(node.start!, before)
    this.insert(node.end!, after)
  }

  /** @throws Unsafe if the file has that name already */
  addImport(name: string, specifier: string): void {
    if (new RegExp(`(?<![\\w$/@'"-])${name}\\b`).test(this.text))
      throw new Unsafe(`it uses the name '${name}'`)
    const { statements, text } = this
    const end = statements.some((each) => text[each.end! - 1] === ';') ? ';' : ''
    const from = this.quote(specifier)
    const line = `${this.isCommonJs ? `const ${name} = require(${from})` : `import ${name} from ${from}`}${end}`
    const isImport = (each: Statement): boolean =>
      each.type === 'ImportDeclaration' || /^const [^=]*= require\(/.test(this.textOf(each))
    const firstOther = statements.findIndex((each) => !isImport(each))
    const last = statements[firstOther - 1]
    // A doc comment, such as `@type`, stays with its statement.
    const first = statements[0]!
    const comment = first.leadingComments?.at(-1)
    if (last) this.insert(this.lineEnd(last.end!), this.newline + line)
    else
      this.insert(
        (comment?.value.startsWith('*') ? comment : first).start!,
        line + this.newline.repeat(2),
      )
  }

  /** A string, in the quotes that the file uses. */
  quote(value: string): string {
    const written = JSON.stringify(value)
    const code = this.text.replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, '')
    return this.isJson || /['"]/.exec(code)?.[0] === '"' ? written : `'${written.slice(1, -1)}'`
  }

  textOf(node: Node): string {
    return this.text.slice(node.start!, node.end!)
  }

  edited(): string {
    return this.edits
      .toSorted((left, right) => right.start - left.start)
      .reduce(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        this.text,
      )
  }

  private get newline(): string {
    return this.text.includes('\r\n') ? '\r\n' : '\n'
  }

  private insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text })
  }

  /** The end of the line, if only a comment follows; else the offset itself. */
  private lineEnd(offset: number): number {
    return (
      offset +
      (/^[ \t]*(\/\/.*|\/\*.*\*\/)?(?=\r?\n)/.exec(this.text.slice(offset))?.[0].length ?? 0)
    )
  }

  private append(list: Expression, item: string): void {
    const { text } = this
    const last = (
      'elements' in list ? list.elements : 'arguments' in list ? list.arguments : []
    ).at(-1)
    if (!last) throw new Unsafe('its list is empty')
    const close = list.end! - 1
    const hasComma = text.slice(last.end!, close).trimStart().startsWith(',')
    const end = text.slice(0, close).trimEnd().length
    if (!text.slice(end, close).includes('\n')) return this.insert(last.end!, `, ${item}`)
    this.insert(end, `${this.newline}${indentAt(text, last.start!)}${item}${hasComma ? ',' : ''}`)
    if (!hasComma) this.insert(last.end!, ',')
  }

  private prepend(container: Expression, item: string): void {
    const { text } = this
    const inside = container.start! + 1
    const members =
      container.type === 'ObjectExpression'
        ? container.properties
        : 'elements' in container
          ? container.elements
          : []
    const end = this.lineEnd(inside)
    if (!/[\r\n]/.test(text.charAt(end))) {
      const pad = container.type === 'ObjectExpression' ? ' ' : ''
      if (members[0]) return this.insert(members[0].start!, `${item}, `)
      return this.insert(inside, pad + item + pad)
    }
    const unit = /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  '
    const indent = members[0] ? indentAt(text, members[0].start!) : indentAt(text, inside) + unit
    this.insert(end, `${this.newline}${indent}${item}${members[0] || !this.isJson ? ',' : ''}`)
  }

  private exportOf(statement: Statement): Expression | undefined {
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement
      // A declared function has the parts of an expression.
      const isFunction = declaration.type === 'FunctionDeclaration'
      return (
        isFunction ? { ...declaration, type: 'FunctionExpression' } : declaration
      ) as Expression
    }
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    const isExport =
      expression?.type === 'AssignmentExpression' &&
      this.textOf(expression.left) === 'module.exports'
    return isExport ? expression.right : undefined
  }

  /** The value of a `const`, unless a property of it is assigned later. */
  private constant(name: string): Expression | null {
    const declarator = this.statements
      .flatMap((each) =>
        each.type === 'VariableDeclaration' && each.kind === 'const' ? each.declarations : [],
      )
      .find(({ id }) => id.type === 'Identifier' && id.name === name)
    const isChanged = new RegExp(
      `(?<![\\w$./'"-])${name.replaceAll('$', '\\$')}\\s*(\\.\\w+\\s*=[^=]|\\[)`,
    ).test(this.text)
    return isChanged ? null : (declarator?.init ?? null)
  }
}
