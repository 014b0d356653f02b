// Finds the classes that are annotated as variants, and the variants that are annotated as plain or tagged.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { defaultRuntime } from '../options.js'
import { isClassCase } from './cases.js'
import { isIdentifierName } from '../text/spelling.js'
import type { VariantDeclaration } from './model.js'
import type { Tree } from './tree.js'

/** How this file may spell the runtime's decorator: `variant`, an alias, or `runtime.variant`. */
export function decoratorSpellings({ ts, file }: Tree, runtime: string | undefined): string[] {
  const isRuntime = (specifier: TypeScript.Expression): boolean =>
    ts.isStringLiteral(specifier) && [defaultRuntime, runtime].includes(specifier.text)
  return file.statements.flatMap((node): string[] => {
    if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
      return isRuntime(node.moduleReference.expression) ? [`${node.name.text}.variant`] : []
    }
    if (!ts.isImportDeclaration(node) || !isRuntime(node.moduleSpecifier)) return []
    const bindings = node.importClause?.namedBindings
    if (!bindings) return []
    if (ts.isNamespaceImport(bindings)) return [`${bindings.name.text}.variant`]
    return bindings.elements
      .filter((element) => (element.propertyName ?? element.name).text === 'variant')
      .map((element) => element.name.text)
  })
}

export function variantDecorator(
  tree: Tree,
  node: TypeScript.ClassLikeDeclaration,
  spellings: readonly string[],
): TypeScript.Decorator | undefined {
  return node.modifiers
    ?.filter(tree.ts.isDecorator)
    .find((decorator) => spellings.includes(tree.textOf(decorator.expression)))
}

/** The doc comments before a declaration and among its modifiers, with their offsets in the masked text. */
export function docComments(
  { ts, file }: Tree,
  node: TypeScript.Node,
): { text: string; offset: number }[] {
  const modifiers = (ts.canHaveModifiers(node) && node.modifiers) || []
  return [node.pos, ...modifiers.map((modifier) => modifier.end)]
    .flatMap((start) => [
      ...(ts.getTrailingCommentRanges(file.text, start) ?? []),
      ...(ts.getLeadingCommentRanges(file.text, start) ?? []),
    ])
    .map(({ pos, end }) => ({ text: file.text.slice(pos, end), offset: pos }))
    .filter(({ text }) => text.startsWith('/**'))
}

const tagName = /^(['"])((?:(?!\1)[^\\\n\r])+)\1|^(?!@)(?:(?!\*\/)[^\s'"])+/

/** The name after `@tag`, where that begins a line, follows another tag, or has nothing after its name. */
export function tagOf(
  tree: Tree,
  node: TypeScript.ClassLikeDeclaration,
  problems: Problem[],
): VariantDeclaration['tag'] {
  const found = docComments(tree, node).flatMap(({ text, offset }) =>
    [...text.matchAll(/(?<=[\s*])@tag(?![\w$-])[ \t]*/g)].flatMap(({ index, 0: lead }) => {
      const rest = text.slice(index + lead.length)
      const [written = '', , quoted] = tagName.exec(rest) ?? []
      const beginsLine = /(^|\n)[\s/*]*(@(variant|plain)[ \t]+)*$/.test(text.slice(0, index))
      const endsLine = /^[ \t]*(\*\/|[\n\r@])/.test(rest.slice(written.length))
      if (!beginsLine && !(written && endsLine)) return []
      const start = offset + index + lead.length
      const span = tree.unmask(written ? start : offset + index, start + written.length)
      return [
        {
          text: quoted ?? written,
          span,
          isKey: quoted !== undefined || isIdentifierName(written),
          isClear: written !== '' && endsLine,
        },
      ]
    }),
  )
  const [first, other] = found.filter(
    ({ span }, index) => span.start !== found[index - 1]?.span.start,
  )
  if (first && (!first.isClear || other)) problems.push(problem('tagName', (other ?? first).span))
  return first && { ...first, text: first.text || 'type' }
}

/** A tag that begins a line, or that no word follows. */
export const hasPlainTag = (tree: Tree, node: TypeScript.ClassLikeDeclaration): boolean =>
  docComments(tree, node).some(({ text: comment }) =>
    /^[\s/*]*(@variant\s+)?@plain(?![\w$-])|\s@plain[ \t]*(\*\/|$|@)/m.test(comment),
  )

/**
 * Whether a doc comment before the class has the `@variant` tag. Component libraries write
 * `@variant primary` for their own ends, so a tag with words after it counts only if there is a case.
 */
export const hasVariantTag = (tree: Tree, node: TypeScript.ClassLikeDeclaration): boolean =>
  docComments(tree, node).some(
    ({ text: comment }) =>
      /(^[\s/*]*|\s)@variant[ \t]*(\*\/|$|@)/m.test(comment) ||
      (/^[\s/*]*@variant\s/m.test(comment) &&
        node.members.some((member, index) =>
          isClassCase(tree, member, node.members.slice(index + 1)),
        )),
  )
