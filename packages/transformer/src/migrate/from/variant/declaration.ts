// What the two plain forms of a variant have in common: its type, its members, and how it is used.
import type { ClassElement, Node } from 'typescript'
import { lackingArguments } from '../../../lower/variant-types.js'
import { objectOf } from '../../../lower/field-layout.js'
import type {
  CaseDeclaration,
  Field,
  Member,
  NamedField,
  VariantDeclaration,
} from '../../../syntax/model.js'
import { type Span, spanOf } from '../../../text/span.js'
import { isBindable } from '../../../text/spelling.js'
import type { Changes } from '../../edits/changes.js'
import { freeName, joined, type Layout, memberName, unusedName } from '../../edits/layout.js'
import type { Excerpt, Part } from '../../edits/render.js'
import { type Caution, Refusal } from '../../refusal.js'
import type { OutsideUse } from '../../project/outsiders.js'
import { descendants } from '../../project/snapshot.js'
import {
  caseType,
  type Constructors,
  isRecursive,
  unionOfCases,
} from '../../to/runtime/declaration.js'
import { type Source, spanOfFragment } from './source.js'
import { type Use, usesOf } from './uses.js'

export class Declaration {
  readonly name: string
  readonly layout: Layout
  readonly indent: string
  /** The indentation of members. */
  readonly inner: string
  /** `<T, U>`, or nothing. */
  readonly typeArguments: string
  readonly instanceMembers: readonly Member[]
  readonly staticMembers: readonly Member[]

  constructor(
    readonly changes: Changes,
    readonly source: Source,
    readonly variant: VariantDeclaration,
    private readonly outside: () => readonly OutsideUse[],
    private readonly caution: Caution,
    /** Whether a narrowed value must still fit other instantiations. */
    readonly crosses: boolean,
  ) {
    this.name = variant.name.text
    this.layout = source.written.layout
    this.indent = source.indentOf(variant.span)
    this.inner = this.indent + this.layout.step
    const names = variant.typeParameters.map(({ name }) => name.text)
    this.typeArguments = names.length > 0 ? `<${names.join(', ')}>` : ''
    this.instanceMembers = variant.members.filter(({ isStatic }) => !isStatic)
    this.staticMembers = variant.members.filter(({ isStatic }) => isStatic)
  }

  get self(): string {
    return this.name + this.typeArguments
  }

  get exportWord(): string {
    return this.variant.exported === 'named' ? 'export ' : ''
  }

  get hasProto(): boolean {
    return this.instanceMembers.length + this.variant.implemented.length > 0
  }

  /** `Shape` and `Proto` give `ShapeProto`, or a name like it that the file does not have. */
  helperName(suffix: string): string {
    return unusedName(this.changes.ts, this.source.file, this.name + suffix)
  }

  runtime(name: string, kind?: 'type'): string {
    return this.changes.runtime(this.source.file, name, kind)
  }

  refuse(reason: string): Refusal {
    return new Refusal(this.#loweredName('type'), reason)
  }

  /** `<T extends Base = Default>`, with `orElse` for a default that is not given. */
  typeParameters(modifiers: readonly string[] = [], orElse = ''): Part[] {
    const list = this.variant.typeParameters.map((each): Part[] => [
      ...each.modifiers.filter((word) => modifiers.includes(word)).map((word) => `${word} `),
      each.name.text,
      ...(each.constraint ? [' extends ', spanOfFragment(each.constraint)] : []),
      ...(each.default ? [' = ', spanOfFragment(each.default)] : orElse ? [` = ${orElse}`] : []),
    ])
    return list.length > 0 ? ['<', ...joined(list, ', '), '>'] : []
  }

  forMakeEnum(): Constructors {
    const { source, indent, name, variant } = this
    const typeParameters = variant.typeParameters.map(({ name, constraint }) => ({
      name: name.text,
      constraint: constraint && source.textOf(spanOfFragment(constraint)),
    }))
    return { near: source.file, indent, typeName: name, typeParameters }
  }

  /** A case's parameters, each as its name and `name: Type`. */
  parameters({
    fields = [],
  }: CaseDeclaration): { name: string; type: Excerpt; declared: Part[] }[] {
    const taken = new Set(fields.map(({ label }) => label?.text))
    return fields.map((field, index) => {
      const label = field.label?.text
      const wanted = label ?? (fields.length === 1 ? 'value' : `value${index + 1}`)
      const name = label && isBindable(label) ? label : freeName(wanted, (each) => taken.has(each))
      const type = this.#typeOf(field)
      return { name, type, declared: [`${name}: `, type] }
    })
  }

  payload(declared: CaseDeclaration): Part[] | undefined {
    const { fields = [] } = declared
    if (fields.length < 2) return fields[0] && [this.#typeOf(fields[0])]
    const elements = fields.some(({ label }) => label)
      ? this.parameters(declared).map((each) => each.declared)
      : fields.map((field) => [this.#typeOf(field)])
    return ['[', ...joined(elements, ', '), ']']
  }

  /** `readonly note?: string`. */
  property(field: NamedField): Part[] {
    return [
      `readonly ${memberName(field.label.text, this.layout)}${field.isOptional ? '?' : ''}: `,
      this.#typeOf(field),
    ]
  }

  /** `type Shape = ShapeProto & (Case<...> | ...)`, with each case's comments. */
  typeAlias(proto: string): Part[] {
    const { changes, source, variant } = this
    const common = [
      ...(this.hasProto ? [[proto + this.typeArguments]] : []),
      ...(variant.shared.length > 0 ? [this.#sharedType()] : []),
    ]
    const cases = variant.cases.map((each) => {
      const type = variant.tag ? this.#taggedType(each, variant.tag.text) : this.#caseType(each)
      const lacking = this.crosses && this.hasProto && lackingArguments(source.text, variant, each)
      if (lacking) type.unshift(`${proto}${lacking} & `)
      const end = source.afterComments(each.span.end)
      const isLast = each === variant.cases.at(-1) && common.length === 0
      return {
        above: source.commentsBetween(this.#endBefore(each.span), each.span.start, this.inner),
        type: [...type, isLast ? this.layout.semicolon : '', spanOf(each.span.end, end)],
      }
    })
    const members = common.length > 0 ? joined(common, ' & ') : undefined
    const union = unionOfCases(changes, source.file, this.indent, members, cases)
    const head = [`${this.exportWord}type ${this.name}`, ...this.typeParameters(), ' =']
    return [...head, ...union, members ? this.layout.semicolon : '']
  }

  /** `<T> implements Named`, for the class of the instance members. */
  classTail(): Part[] {
    const implemented = this.variant.implemented.map((each) => [spanOfFragment(each)])
    return [
      ...(this.hasProto ? this.typeParameters(['in', 'out']) : []),
      ...(implemented.length > 0 ? [' implements ', ...joined(implemented, ', ')] : []),
    ]
  }

  /** Members with their comments, each after a line break. An instance member is given its `this`. */
  memberLines(members: readonly Member[]): Part[] {
    const { source, inner } = this
    return members.flatMap((member, index) => {
      if (!member.isStatic) this.#typeThis(member)
      if (!member.isStatic) this.#keepReachable(member)
      const { start, end } = member.span
      const from = this.#endBefore(member.span)
      return [
        index === 0 ? `\n${inner}` : source.breakBetween(from, start, inner),
        ...source.commentsBetween(from, start, inner),
        source.moved(spanOf(start, source.afterComments(end)), inner),
      ]
    })
  }

  /** A member in the tree of the user's text, whose nodes have no parents. */
  nodeOf({ span }: Member): ClassElement | undefined {
    const { tree } = this.source.written
    const isMember = (node: Node): node is ClassElement =>
      tree.ts.isClassElement(node) && tree.span(node).start === span.start
    return descendants(tree.file).find(isMember)
  }

  dropModifiers(member: Member, words: readonly string[]): void {
    const { changes, source } = this
    const node = this.nodeOf(member)
    for (const modifier of (node && changes.ts.canHaveModifiers(node) && node.modifiers) || []) {
      const { start, end } = source.written.tree.span(modifier)
      if (!words.includes(source.text.slice(start, end))) continue
      changes.edit(source.file, spanOf(start, end + Number(source.text[end] === ' ')))
    }
  }

  /** What runs when the static fields and blocks are set. */
  eagerNodes(): Node[] {
    const { ts } = this.changes
    return this.staticMembers.flatMap((member) => {
      const node = this.nodeOf(member)
      const code =
        node &&
        (ts.isPropertyDeclaration(node)
          ? node.initializer
          : ts.isClassStaticBlockDeclaration(node) && node.body)
      return code ? descendants(code, (each) => !ts.isFunctionLike(each)) : []
    })
  }

  uses(): Set<Use> {
    return usesOf(this.changes.snapshot, this.#loweredName('value'), this.outside(), this.caution)
  }

  /** Replaces the declaration with statements, each after a blank line. */
  finish(statements: readonly Part[][]): void {
    const { changes, source, variant, name, layout } = this
    const exported =
      variant.exported === 'default' ? [[`export default ${name}${layout.semicolon}`]] : []
    changes.edit(
      source.file,
      variant.span,
      ...joined([...statements, ...exported], `\n\n${this.indent}`),
    )
    const { comments } = source.written
    const tags = [
      ...(variant.spelling === 'class' && !variant.decorator ? ['@variant'] : []),
      ...(variant.isPlain ? ['@plain'] : []),
      ...(variant.tag ? ['@tag'] : []),
    ]
    const holders = tags.flatMap(
      (tag) =>
        comments.findLast(
          (each) => each.end <= variant.name.span.start && source.textOf(each).includes(tag),
        ) ?? [],
    )
    for (const comment of new Set(holders)) this.#dropTags(comment)
  }

  #caseType(declared: CaseDeclaration): Part[] {
    const { changes, source, variant } = this
    const alias = this.#loweredName('type').parent
    const recursive = (declared.fields ?? []).some(({ type }) => {
      const node = source.nodeAt(spanOfFragment(type), changes.ts.isTypeNode)
      return node && isRecursive(changes.snapshot, node, alias)
    })
    const payload = this.payload(declared)
    return variant.isPlain && !payload
      ? [`{ readonly case: ${this.layout.quote(declared.name.text)} }`]
      : caseType(changes, source.file, declared.name.text, payload, recursive || variant.isPlain)
  }

  #taggedType(declared: CaseDeclaration, tag: string): Part[] {
    const { layout } = this
    const object = objectOf(this.variant, declared)
    const fields = object
      ? (object.properties ?? [])
      : (declared.fields ?? []).filter((each): each is Field & NamedField => !!each.label)
    const properties = fields.flatMap((each) => [
      '; ',
      each.doc ? `${each.doc} ` : '',
      ...this.property(each),
    ])
    const literal = [
      `{ readonly ${memberName(tag, layout)}: ${layout.quote(declared.name.text)}`,
      ...properties,
      ' }',
    ]
    return object && !object.properties
      ? ['(', ...literal, ' & Readonly<', this.#typeOf(object), '>)']
      : literal
  }

  #sharedType(): Part[] {
    const { source, inner } = this
    const lines = this.variant.shared.flatMap((each) => [
      `\n${inner}`,
      ...source.commentsBetween(this.#endBefore(each.span), each.span.start, inner),
      ...this.property(each),
      this.layout.semicolon,
      spanOf(each.span.end, source.afterComments(each.span.end)),
    ])
    return ['{', ...lines, `\n${this.indent}}`]
  }

  #dropTags(comment: Span): void {
    const { changes, source, variant } = this
    const ours = `@(variant|plain${variant.tag ? `|tag[ \\t]+${source.textOf(variant.tag.span).replace(/\W/g, '\\$&')}` : ''})(?![\\w$-])`
    const rest = source
      .textOf(comment)
      .replace(
        new RegExp(`\\r?\\n[ \\t]*\\*([ \\t]*${ours})+[ \\t]*(?=\\r?\\n)|[ \\t]*${ours}`, 'g'),
        '',
      )
    const isEmpty = /^[\s/*]*$/.test(rest)
    const gap = isEmpty
      ? (/^\s*/.exec(source.text.slice(comment.end, variant.span.start))?.[0].length ?? 0)
      : 0
    changes.forgetComments(source.file, comment)
    changes.edit(source.file, spanOf(comment.start, comment.end + gap), isEmpty ? '' : rest)
  }

  /** No union reaches a protected member, and a generic union's use of a private one counts as none. */
  #keepReachable(member: Member): void {
    const { changes, source, typeArguments } = this
    const seemsUnused =
      member.isUsedPrivately && typeArguments && changes.snapshot.project.options.noUnusedLocals
    if (seemsUnused) this.dropModifiers(member, ['private', 'protected'])
    else if (member.protectedKeyword) changes.edit(source.file, member.protectedKeyword, 'private')
  }

  #typeThis({ thisParameter, thisTypes, thisValues, bodyStart, span }: Member): void {
    const { changes, source, layout } = this
    const { file } = source
    for (const each of thisTypes) changes.edit(file, each, this.self)
    if (thisParameter) {
      const { offset, isAlone } = thisParameter
      const lineBreak = /^\s*\n[ \t]*/.exec(source.text.slice(offset, span.end))?.[0]
      const parameter = lineBreak
        ? `${lineBreak}this: ${this.self},`
        : `this: ${this.self}${isAlone ? '' : ', '}`
      changes.edit(file, spanOf(offset), parameter)
    }
    if (bodyStart === undefined || thisValues.length === 0) return
    // An accessor cannot declare its `this`.
    const self = freeName('self', (each) => new RegExp(`\\b${each}\\b`).test(source.textOf(span)))
    const lineBreak = /^[ \t]*\r?\n[ \t]*(?=[\w/])/.exec(
      source.text.slice(bodyStart, span.end),
    )?.[0]
    const value = this.variant.tag
      ? `this as unknown as ${this.self}`
      : `${this.runtime('thisHelper')}<${this.self}>(this)`
    const statement = `const ${self} = ${value}`
    changes.edit(
      file,
      spanOf(bodyStart),
      lineBreak ? lineBreak + statement + layout.semicolon : ` ${statement};`,
    )
    for (const each of thisValues) changes.edit(file, each, self)
  }

  #typeOf({ type }: Pick<Field, 'type'>): Excerpt {
    return this.source.moved(spanOfFragment(type), this.inner)
  }

  /** Where the case or member before this one ends, with the comments on its line. */
  #endBefore({ start }: Span): number {
    const { cases, members, shared, header } = this.variant
    const ends = [...cases, ...members, ...shared]
      .map(({ span }) => span.end)
      .filter((end) => end <= start)
    return ends.length > 0 ? this.source.afterComments(Math.max(...ends)) : header.end
  }

  #loweredName(meaning: 'type' | 'value'): Node {
    const { ts } = this.changes
    const declares = meaning === 'type' ? ts.isTypeAliasDeclaration : ts.isVariableDeclaration
    const isName = (node: Node): boolean => ts.isIdentifier(node) && declares(node.parent)
    return this.source.nodeAt(this.variant.name.span, isName) ?? this.source.file
  }
}
