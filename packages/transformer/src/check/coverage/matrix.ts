// Rows of shapes, one column for each part of the subject that is still to be looked at.
import { type Space, tagsOf } from '../members.js'
import { aligned, type Constructor, mayMatch, spaceAt } from './constructors.js'
import { alternativesOf, type Head, isAnything, keysOf, partOf, type Shape } from './shapes.js'

export type Row = readonly Shape[]

export class BudgetExceeded extends Error {}

/** Coverage is NP-hard, so the work is counted, in cells of the matrix. */
export class Budget {
  constructor(private left: number) {}

  spend(steps: number): void {
    this.left -= steps
    if (this.left < 0) throw new BudgetExceeded()
  }
}

/** One alternative of one row's cell. */
export interface Entry {
  readonly head: Head
  readonly row: number
}

/** The matrix for the values of one constructor, whose parts take the place of the column. */
export interface Specialized {
  readonly keys: readonly string[]
  readonly rows: readonly Row[]
  readonly spaces: readonly Space[]
}

export class Column {
  readonly heads: Head[] = []
  readonly wildcards: Entry[] = []
  private readonly byTag = new Map<string, Entry[]>()
  private readonly untagged: Entry[] = []

  constructor(
    private readonly rows: readonly Row[],
    private readonly spaces: readonly Space[],
    private readonly index: number,
    private readonly budget: Budget,
  ) {
    for (const [row, cells] of rows.entries()) {
      for (const head of alternativesOf(cells[index]!)) {
        const entry = { head, row }
        if (!isAnything(head)) this.heads.push(head)
        if (isAnything(head)) this.wildcards.push(entry)
        else if (head.kind !== 'object' || head.tag === undefined) this.untagged.push(entry)
        else if (!this.byTag.get(head.tag)?.push(entry)) this.byTag.set(head.tag, [entry])
      }
    }
    budget.spend(1 + this.heads.length + this.wildcards.length)
  }

  /** The entries that match a constructor, other than the wildcards. */
  matching(constructor: Constructor): Entry[] {
    const tags = this.byTag.size > 0 ? tagsOf(constructor.member) : []
    const tagged =
      tags === 'open' ? [...this.byTag.values()] : tags.map((tag) => this.byTag.get(tag) ?? [])
    const candidates = this.untagged.concat(...tagged)
    this.budget.spend(1 + candidates.length)
    return candidates.filter(({ head }) => mayMatch(head, constructor))
  }

  /** @param query one more head whose parts need columns */
  specialize(constructor: Constructor, matching: readonly Entry[], query: Head): Specialized {
    const entries = matching.map(({ head, row }) => ({ head: aligned(head, constructor), row }))
    const heads = [aligned(query, constructor), ...entries.map((entry) => entry.head)]
    // Literals against a type of one value are settled by `mayMatch`.
    const isOpenQuestion = (key: string): boolean => {
      const parts = heads.map((head) => partOf(head, key)).filter((part) => !isAnything(part))
      if (parts.length === 0) return false
      const [only, other] = spaceAt(constructor, key)
      const isLiteral = (part: Shape): boolean =>
        alternativesOf(part).every(({ kind }) => kind === 'value')
      return only?.kind !== 'value' || !!other || !parts.every(isLiteral)
    }
    const keys = [...new Set(heads.flatMap(keysOf))].filter(isOpenQuestion)
    const rows = [...entries, ...this.wildcards].map(({ head, row }) =>
      this.replace(
        this.rows[row]!,
        keys.map((key) => partOf(head, key)),
      ),
    )
    const parts = keys.map((key) => spaceAt(constructor, key))
    const spaces = this.replace(this.spaces, parts)
    this.budget.spend(1 + rows.length * spaces.length)
    return { keys, rows, spaces }
  }

  /** A row, or the like, with `parts` in the place of this column. */
  replace<Cell>(cells: readonly Cell[], parts: readonly Cell[]): Cell[] {
    return cells.toSpliced(this.index, 1, ...parts)
  }
}
