import type {
  Arm,
  CaseDeclaration,
  Fragment,
  Name,
  Pattern,
  Subject,
  Try,
} from '../syntax/model.js'
import { type Code, copy, Edits } from '../text/edits.js'
import type { Span } from '../text/span.js'
import type { HostHints } from './lower-file.js'

export type RuntimeValue =
  | 'assume'
  | 'bypass'
  | 'copyFields'
  | 'declareFieldVariant'
  | 'declarePlainVariant'
  | 'declareVariant'
  | 'defineFieldVariant'
  | 'definePlainVariant'
  | 'defineVariant'
  | 'isArray'
  | 'MatchError'
  | 'passTo'
  | 'pendingArms'
  | 'raise'
  | 'spreadable'
  | 'startArms'
  | 'typeAs'
  | 'unbox'
  | 'unit'

type RuntimeType =
  | 'CasePath'
  | 'FieldCases'
  | 'InvariantValueCase'
  | 'Is'
  | 'ItemAt'
  | 'ItemsAfter'
  | 'ItemsBefore'
  | 'LastItem'
  | 'Membership'
  | 'NoInstances'
  | 'PlainPaths'
  | 'TagOf'
  | 'TaggedValueCase'
  | 'Unit'
  | 'ValueCase'
  | 'VariantCases'
  | 'VariantInstances'
  | 'VariantPaths'

/** The offsets in the lowered text at which the type checks ask for types. */
export interface Probes {
  /** A name that has the subject's type at the switch. */
  readonly subjects: Map<Subject, number>
  /** The subject's own last name, whose declaration has its type before any narrowing. */
  readonly declarations: Map<Subject, number>
  /** The last name of the `v` of `switch (typeof v)`. */
  readonly references: Map<Subject, number>
  /** The last name of a qualifier, or of what follows `instanceof` or `===`. */
  readonly operands: Map<Pattern, number>
  /** The start of the type of a case's payload. */
  readonly payloads: Map<CaseDeclaration, number>
  /** The parameter that takes the one object of a tagged variant's case. */
  readonly objects: Map<CaseDeclaration, number>
  /** The constant that holds the operand of a `try`. */
  readonly tries: Map<Try, number>
}

/** A literal or a constant that is not in the lowered text, since an earlier label has the same there. */
export interface Repeat {
  readonly span: Span
  readonly of: Span
}

/** The state of lowering one file: its edits, its generated names, what it needs of the runtime. */
export class Lowering {
  readonly edits: Edits
  readonly probes: Probes = {
    subjects: new Map(),
    declarations: new Map(),
    references: new Map(),
    operands: new Map(),
    payloads: new Map(),
    objects: new Map(),
    tries: new Map(),
  }
  /** The local name of each import. */
  readonly values = new Map<RuntimeValue, string>()
  readonly types = new Map<RuntimeType, string>()
  /** Each name that was made up, with the word that a message is to show for it. */
  readonly generatedNames = new Map<string, string>()
  /** The variable that each binding of a chain of `?:` has become. */
  readonly variables = new Map<Arm, ReadonlyMap<string, string>>()
  /** Each variable that stands for a binding, with the user's name for it. */
  readonly renamed = new Map<string, string>()
  readonly repeats: Repeat[] = []
  private readonly names = new Map<string, string>()
  private readonly respelt = new Map<number, Code>()
  private readonly globals = new Map<string, string>()
  private variableCount = 0
  /** The text with `\u0024` and the like read as what they spell. */
  private readonly spelt: string

  constructor(
    readonly text: string,
    /** With `import x = require()`, every import is reached through one name. */
    readonly usesRequire: boolean,
    /** With errors, one construct may stand in the replaced text of another, and goes with it. */
    readonly hasErrors = false,
    readonly hints: HostHints = {},
  ) {
    this.edits = new Edits(text, hasErrors)
    this.spelt = `${text}\n${hints.sharesScopeWith ?? ''}`.replace(
      /\\u00([2-7][\da-f])|\\u\{0*([2-7][\da-f])\}/gi,
      (_, short, long) => String.fromCharCode(parseInt(short ?? long, 16)),
    )
  }

  /** `stem$suffix`, with a number after it if the user's text has that anywhere. */
  fresh(stem: string, suffix = ''): string {
    const wanted = `${stem}$${suffix}`
    let name = this.names.get(wanted)
    if (name === undefined) {
      name = wanted
      for (let count = 1; this.spelt.includes(name); count++) name = `${wanted}_${count}`
      this.names.set(wanted, name)
      this.generatedNames.set(name, stem)
    }
    return name
  }

  /** Whether a `let` takes the type of what it is assigned. */
  get noImplicitAny(): boolean {
    return this.hints.noImplicitAny ?? true
  }

  value(name: RuntimeValue): string {
    return this.imported(this.values, name)
  }

  type(name: RuntimeType): string {
    return this.imported(this.types, name)
  }

  /** A standard global, which the file may have declared anew. */
  global(name: string): string {
    const isOwn = (): boolean => new RegExp(`(?<![\\w$])${name}(?![\\w$.])`).test(this.spelt)
    if (!this.globals.has(name)) this.globals.set(name, isOwn() ? `globalThis.${name}` : name)
    return this.globals.get(name)!
  }

  /** Whether a variable that runs may go by another name than the checker knows it by. */
  get mayRename(): boolean {
    return !this.hints.keepsNames
  }

  isRespelt(span: Span): boolean {
    return this.respelt.has(span.start)
  }

  /** A name for a `var`, which is unlike any other in the file. */
  variable(stem: string): string {
    return this.fresh(stem, `v${++this.variableCount}`)
  }

  /** Respells a word such as `this`, unless that is done already, and says whether it did. */
  rename(span: Span, name: string): boolean {
    return this.respell(span, { name, of: span })
  }

  /** As `rename`, with any code. */
  respell(span: Span, piece: Code): boolean {
    if (this.respelt.has(span.start)) return false
    this.respelt.set(span.start, piece)
    this.edits.replaceIfKept(span, piece)
    return true
  }

  /** A name of the user's, as it is spelt in the lowered text. */
  repeat(span: Span): Code {
    return this.respelt.get(span.start) ?? copy(span)
  }

  fragment(fragment: Fragment): Code {
    return fragment.map((part) => (typeof part === 'string' ? part : this.repeat(part)))
  }

  private imported<Key extends string>(imports: Map<Key, string>, name: Key): string {
    const local = this.usesRequire ? `${this.fresh('casework')}.${name}` : this.fresh(name)
    imports.set(name, local)
    return local
  }
}

/** Generated text that stands for a name of the user's. */
export const standFor = (name: Name, text: string): { name: string; of: Span } => ({
  name: text,
  of: name.span,
})
