// `step.by` in an arm becomes the binding `by`. A pattern reads a field once, on entering the arm, so
// that must give what each mention would have.
import type { Expression, Node, PropertyAccessExpression, Type } from 'typescript'
import { lazy } from '../../../lazy.js'
import { isBindable } from '../../../text/spelling.js'
import type { Changes } from '../../edits/changes.js'
import { keyOf } from '../../edits/layout.js'
import { isUsers, writtenName } from '../../edits/user-text.js'
import { constituents } from '../../escape/types.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'
import type { Caution } from '../../refusal.js'
import { isVariableName, isWritten, writtenProperty } from '../../roles.js'
import { type Draft, fieldOf } from '../../to/patterns.js'
import { isSameReference, Stability } from '../../to/variant/stability.js'
import { isGetter } from './tags.js'

/** An object that an arm's labels match. */
export interface Matched {
  readonly object: Expression
  /** The types that it can have in the arm. */
  readonly members: readonly Type[]
  /** Its pattern in each label. */
  readonly drafts: readonly Draft[]
}

/** One attempt at a switch or a chain. Where it is forced, a field that would stop it is read as before. */
export interface Site {
  readonly changes: Changes
  readonly caution: Caution
  readonly fields: Fields
}

interface Write {
  readonly type: Type
  /** None if it is computed. */
  readonly key: string | undefined
}

export class Fields {
  readonly #stability: Stability
  readonly #writes = lazy(() => this.snapshot.nodes.flatMap((node) => this.#writtenBy(node)))

  readonly #getters = lazy(() =>
    this.snapshot.files
      .filter(({ text }) => /\bget\b/.test(text))
      .flatMap((file) => descendants(file).filter(this.snapshot.ts.isGetAccessor)),
  )

  constructor(readonly snapshot: Snapshot) {
    this.#stability = new Stability(snapshot)
  }

  /** Binds the fields that `arm` reads. Where two objects have a key, the first gets the name. */
  bind({ changes, caution }: Site, arm: Node, objects: readonly Matched[]): void {
    const { ts } = changes
    const nodes = descendants(arm)
    const variables = nodes.filter(ts.isIdentifier).filter((each) => isVariableName(ts, each))
    const bound = new Set<string>()
    for (const matched of objects) {
      const mentions = nodes
        .filter(ts.isPropertyAccessExpression)
        .filter(
          (each) =>
            isUsers(each.name) && isSameReference(this.snapshot, each.expression, matched.object),
        )
      for (const key of new Set(mentions.map(({ name }) => name.text))) {
        const reads = mentions.filter(({ name }) => name.text === key)
        const namesakes = variables.filter((each) => writtenName(each) === key)
        const isLocal = (name: Node): boolean =>
          (this.snapshot.symbolOf(name)?.declarations ?? []).some((each) => nodes.includes(each))
        if (bound.has(key) || !this.#canBind(matched, key, reads) || namesakes.some(isLocal))
          continue
        if (namesakes[0]) caution.refuse(namesakes[0], `a binding would capture the name ${key}`)
        if (namesakes[0] || !this.#isSteady(matched, key, reads, arm, caution)) continue
        bound.add(key)
        for (const each of matched.drafts) fieldOf(each, key)!.names.push(key)
        for (const read of reads) {
          const { parent } = read
          const isShort =
            ts.isPropertyAssignment(parent) && parent.name.getText() === key && key !== '__proto__'
          changes.replace(isShort ? parent : read, key)
        }
      }
    }
  }

  #canBind({ members, drafts }: Matched, key: string, reads: readonly Node[]): boolean {
    const { ts } = this.snapshot
    const isTested = drafts.some(({ shape }) => shape.kind === 'object' && shape.fields.has(key))
    return (
      !isTested &&
      isBindable(key) &&
      /\p{Ll}/u.test(key) &&
      members.every((member) => member.getProperty(key)) &&
      !reads.some(
        (read) => needsOwner(this.snapshot, read) || ts.isJsxOpeningLikeElement(read.parent),
      )
    )
  }

  /** Refuses a field that the project may change. False is only a doubt, for which its reads stay as they are. */
  #isSteady(
    { object, members }: Matched,
    key: string,
    reads: readonly PropertyAccessExpression[],
    arm: Node,
    caution: Caution,
  ): boolean {
    const { snapshot } = this
    const { ts, checker } = snapshot
    const refuse = (at: Node, why: string): false => (
      caution.refuse(at, `its field ${key} ${why}`),
      false
    )
    // A type may declare as a field what an object of it has as a getter.
    const getters = this.#getters().filter(({ name }) => keyOf(ts, name) === key)
    const isComputed = (member: Type): boolean =>
      isGetter(snapshot, member, key) ||
      getters.some(({ parent }) =>
        checker.isTypeAssignableTo(checker.getTypeAtLocation(parent), member),
      )
    if (members.some(isComputed)) return refuse(reads[0]!, 'is a getter')
    const late = reads.find((read) => isWritten(ts, read) || !this.#stability.isEarly(read, arm))
    if (!late) return true
    const isReachedBy = (type: Type): boolean =>
      constituents(type).some((one) =>
        members.some((member) => checker.isTypeAssignableTo(member, one)),
      )
    const writes = this.#writes().filter(
      (write) => (write.key ?? key) === key && isReachedBy(write.type),
    )
    // Any object fits a type whose properties are optional, so a write to one of those proves little.
    const isKnown = ({ type }: Write): boolean =>
      constituents(type).some((one) => {
        const property = one.getProperty(key)
        return property && (!(property.flags & ts.SymbolFlags.Optional) || members.includes(one))
      })
    if (!this.#stability.isFixed(object) || writes.some(isKnown)) return refuse(late, 'may change')
    return writes.length === 0 && members.every((member) => this.#isOwnOrReadonly(member, key))
  }

  /** A dependency's writes cannot be seen. */
  #isOwnOrReadonly(member: Type, key: string): boolean {
    const { snapshot } = this
    const { ts } = snapshot
    return (member.getProperty(key)?.declarations ?? []).every(
      (each) =>
        snapshot.owns(each.getSourceFile()) ||
        ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Readonly,
    )
  }

  #writtenBy(node: Node): Write[] {
    const { ts, checker } = this.snapshot
    const written = writtenProperty(ts, node)
    if (!written) return []
    const own = checker.getTypeAtLocation(written.object)
    const isOpen = own.flags & ts.TypeFlags.Instantiable
    const type = isOpen ? (checker.getBaseConstraintOfType(own) ?? checker.getAnyType()) : own
    return [{ type, key: written.key }]
  }
}

/** A method that is called gets its object as `this`, also through parentheses and assertions. */
function needsOwner(snapshot: Snapshot, read: Node): boolean {
  const { ts } = snapshot
  const { parent } = read
  if (ts.isCallExpression(parent)) return parent.expression === read
  const isTransparent =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent)
  return isTransparent ? needsOwner(snapshot, parent) : ts.isTaggedTemplateExpression(parent)
}
