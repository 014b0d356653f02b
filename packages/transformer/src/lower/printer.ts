// What every form of a match is printed with.
import { buildMatch, type Match } from '../match/build.js'
import type { PatternSwitch } from '../syntax/model.js'
import type { Lowering } from './lowering.js'
import { type LoweredSubject, lowerSubject } from './subject.js'
import type { Temporaries } from './temporaries.js'

export interface Printer {
  readonly lowering: Lowering
  readonly match: Match
  readonly subject: LoweredSubject
  readonly temporaries: Temporaries
  /** Whether the match is printed as an expression, where nothing can be declared. */
  readonly isExpression: boolean
  /**
   * Whether a loop assigns that expression to its own subject. TypeScript then checks what follows an
   * `&&` with the type of the first round alone, and finds comparisons impossible that are not.
   */
  readonly feedsBack: boolean
  /** Whether the tests stand in a function of their own, which knows nothing of the earlier labels. */
  readonly isInFunction?: boolean
}

export function createPrinter(
  lowering: Lowering,
  statement: PatternSwitch,
  temporaries: Temporaries,
  isExpression: boolean,
): Printer {
  const { form } = statement
  return {
    lowering,
    match: buildMatch(lowering.text, statement),
    subject: lowerSubject(lowering, statement, temporaries, isExpression),
    temporaries,
    isExpression,
    feedsBack: isExpression && 'feedsBack' in form && form.feedsBack,
  }
}

/**
 * - `present`: the value is neither null nor undefined
 * - `object`: the checker knows that it is no primitive
 * - `has KEY`: the checker knows that it has this property
 * - `copy`: a temporary holds it
 * - `alias`: a temporary that only the checker needs holds it
 */
type Fact = 'present' | 'object' | `has ${string}` | 'copy' | 'alias'

/** What the tests that lead to one place in the printed code have shown. */
export class Known {
  private readonly facts = new Map<string, string>()

  /** @param inAlternative whether earlier labels may have ruled this place out, and so made its values `never` */
  constructor(
    private readonly outer?: Known,
    readonly inAlternative: boolean = outer?.inAlternative ?? false,
  ) {}

  /** For `copy` and `alias`, the name of the temporary. */
  get(fact: Fact, path: { readonly id: string }): string | undefined {
    return this.facts.get(`${path.id} ${fact}`) ?? this.outer?.get(fact, path)
  }

  add(fact: Fact, path: { readonly id: string }, value = 'yes'): void {
    this.facts.set(`${path.id} ${fact}`, value)
  }
}
