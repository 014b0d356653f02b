// Finds the classes that are annotated as variants, and the variants that are annotated as plain.
import type TypeScript from 'typescript'
import { defaultRuntime } from '../options.js'
import { isClassCase } from './cases.js'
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

function docComments({ ts, file }: Tree, node: TypeScript.ClassLikeDeclaration): string[] {
  const starts = [node.pos, ...(node.modifiers ?? []).map((modifier) => modifier.end)]
  return starts
    .flatMap((start) => [
      ...(ts.getTrailingCommentRanges(file.text, start) ?? []),
      ...(ts.getLeadingCommentRanges(file.text, start) ?? []),
    ])
    .map(({ pos, end }) => file.text.slice(pos, end))
    .filter((comment) => comment.startsWith('/**'))
}

/** A tag that begins a line, or that no word follows. */
export const hasPlainTag = (tree: Tree, node: TypeScript.ClassLikeDeclaration): boolean =>
  docComments(tree, node).some((comment) =>
    /^[\s/*]*(@variant\s+)?@plain(?![\w$-])|\s@plain[ \t]*(\*\/|$|@)/m.test(comment),
  )

/**
 * Whether a doc comment before the class has the `@variant` tag. Component libraries write
 * `@variant primary` for their own ends, so a tag with words after it counts only if there is a case.
 */
export const hasVariantTag = (tree: Tree, node: TypeScript.ClassLikeDeclaration): boolean =>
  docComments(tree, node).some(
    (comment) =>
      /(^[\s/*]*|\s)@variant[ \t]*(\*\/|$|@)/m.test(comment) ||
      (/^[\s/*]*@variant\s/m.test(comment) &&
        node.members.some((member, index) =>
          isClassCase(tree, member, node.members.slice(index + 1)),
        )),
  )
