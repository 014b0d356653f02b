import type { Node, StringLiteralLike } from 'typescript'
import type { Changes } from '../edits/changes.js'
import { isUsers } from '../edits/user-text.js'
import { moduleSpecifiers } from '../project/libraries.js'
import { tsEnumsModule } from '../project/module-names.js'
import { outsideImports, usedOutside } from '../project/outsiders.js'
import { descendants, type Snapshot } from '../project/snapshot.js'
import { Refusal } from '../refusal.js'
import type { Candidate } from '../step.js'

/**
 * Points every import of ts-enums at the runtime. They move together, because each library has its
 * own `unit` and `cases` symbols.
 */
export function importCandidates(
  snapshot: Snapshot,
  isInPaths: (fileName: string) => boolean,
): Candidate[] {
  const specifiers = moduleSpecifiers(snapshot).filter(
    (node) => tsEnumsModule.test(node.text) && isUsers(node),
  )
  const first = specifiers.find((node) => isInPaths(node.getSourceFile().fileName))
  if (!first) return []
  const { runtime } = snapshot.project.casework
  return [
    {
      kind: 'import',
      name: 'the imports of @technicated/ts-enums',
      place: snapshot.placeOf(first),
      count: specifiers.length,
      plans: [
        (changes) => {
          const outside = outsideImports(snapshot).find(
            ({ module, names = ['cases'] }) =>
              tsEnumsModule.test(module) && names.some((name) => /^(cases|unit)$/.test(name)),
          )
          if (outside) throw new Refusal(first, `its symbols are ${usedOutside(snapshot, outside)}`)
          for (const node of specifiers) {
            changes.replaceSpan(node, node.getStart() + 1, node.end - 1, runtime)
            renameInnerTypes(changes, node)
          }
        },
      ],
    },
  ]
}

/** ts-enums has an `EnumCtors` for each count of type parameters, each in a file that its entry leaves out. */
function renameInnerTypes(changes: Changes, specifier: StringLiteralLike): void {
  const { ts } = changes
  const count = /\/make-enum-(\d)\/types(\.js)?$/.exec(specifier.text)?.[1]
  if (count === undefined) return
  const renamed = `EnumConstructors${count === '0' ? '' : count}`
  const isOld = (node: Node): boolean => ts.isIdentifier(node) && node.text === 'EnumCtors'
  const holder = ts.isLiteralTypeNode(specifier.parent) ? specifier.parent.parent : specifier.parent
  if (ts.isImportTypeNode(holder)) {
    if (holder.qualifier && isOld(holder.qualifier)) changes.replace(holder.qualifier, renamed)
    return
  }
  for (const { propertyName, name } of descendants(holder).filter(ts.isImportOrExportSpecifier)) {
    if (isOld(propertyName ?? name))
      changes.replace(propertyName ?? name, propertyName ? renamed : `${renamed} as EnumCtors`)
  }
}
