// The outline and folding, from the masked text, which has the structure that the user wrote.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { VariantDeclaration } from '../../syntax/model.js'
import { contains } from '../../text/span.js'
import type { Editor, Overrides } from './editor.js'
import { toTextSpan, toUserSpan } from '../positions.js'
import type { Masked } from './scratch.js'

type Item = TypeScript.NavigationTree

export function outline(editor: Editor): Overrides {
  const { ts, service, scratch } = editor

  function treeOf(fileName: string, lowered: LoweredFile): Item {
    const masked = scratch.masked(fileName, lowered)
    const toUserItems = (item: Item): Item[] => {
      const childItems = item.childItems?.flatMap(toUserItems)
      // The function that masks a switch expression.
      if (item.nameSpan && !isKept(masked, item.nameSpan.start)) return childItems ?? []
      const nameSpan = item.nameSpan && toUserSpan(masked, item.nameSpan)
      const spans = item.spans.map((span) => toUserSpan(masked, span))
      const moved = { ...item, spans, nameSpan, childItems }
      const variant = lowered.parsed.variants.find(
        ({ name }) => name.span.start === nameSpan?.start,
      )
      return [variant ? withCases(moved, variant) : moved]
    }
    return toUserItems(scratch.over(fileName, masked.code).getNavigationTree(fileName))[0]!
  }

  function withCases(item: Item, { cases }: VariantDeclaration): Item {
    const members = (item.childItems ?? []).filter(
      ({ spans }) => !cases.some(({ span }) => contains(span, spans[0]!.start)),
    )
    const caseItems = cases.map(({ name, span }) => ({
      text: name.text,
      kind: ts.ScriptElementKind.enumMemberElement,
      kindModifiers: '',
      spans: [toTextSpan(span)],
      nameSpan: toTextSpan(name.span),
    }))
    return {
      ...item,
      kind: ts.ScriptElementKind.enumElement,
      childItems: [...caseItems, ...members],
    }
  }

  return {
    getNavigationTree(fileName) {
      const lowered = editor.lowered(fileName)
      return lowered ? treeOf(fileName, lowered) : service.getNavigationTree(fileName)
    },

    getNavigationBarItems(fileName) {
      const lowered = editor.lowered(fileName)
      return lowered
        ? barItems(treeOf(fileName, lowered), 0)
        : service.getNavigationBarItems(fileName)
    },

    getOutliningSpans(fileName) {
      const lowered = editor.lowered(fileName)
      if (!lowered) return service.getOutliningSpans(fileName)
      const masked = scratch.masked(fileName, lowered)
      return scratch
        .over(fileName, masked.code)
        .getOutliningSpans(fileName)
        .filter(({ textSpan }) => isKept(masked, textSpan.start))
        .map((each) => ({
          ...each,
          textSpan: toUserSpan(masked, each.textSpan),
          hintSpan: toUserSpan(masked, each.hintSpan),
        }))
    },
  }
}

const isKept = ({ map }: Masked, offset: number): boolean => map.segmentAt(offset)?.kind === 'kept'

/** The bar lists each item that has children, with those children. */
function barItems(item: Item, indent: number): TypeScript.NavigationBarItem[] {
  const entry = ({ text, kind, kindModifiers, spans }: Item): TypeScript.NavigationBarItem => ({
    ...{ text, kind, kindModifiers, spans },
    ...{ childItems: [], indent: 0, bolded: false, grayed: false },
  })
  const children = item.childItems ?? []
  if (indent > 0 && children.length === 0) return []
  return [
    { ...entry(item), indent, childItems: children.map(entry) },
    ...children.flatMap((child) => barItems(child, indent + 1)),
  ]
}
