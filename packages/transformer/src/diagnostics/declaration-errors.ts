// The errors in the declaration of a variant.
import { entry } from './entry.js'

export const declarationErrors = {
  variantExtends: entry(
    880101,
    () => "A variant cannot use 'extends'. Hold the other value in a case, or use 'implements'.",
  ),
  variantConstructor: entry(
    880102,
    () => 'A variant cannot have a constructor: its cases construct it. Write a static method.',
  ),
  instanceField: entry(
    880103,
    (name: string) =>
      `A variant cannot have the instance field '${name}' as it is written. A field that every case shares has a plain ` +
      'name, a type and no initializer. Otherwise move it into a payload, or write a getter or a static field.',
  ),
  privateMember: entry(
    880104,
    (name: string) =>
      `A variant cannot have the #private instance member '${name}'. Use the 'private' modifier.`,
  ),
  optionalPayload: entry(
    880105,
    () =>
      "A payload cannot be optional, but for a named field of a variant with a '@tag'. Add '| undefined' to its type, or declare a second case.",
  ),
  restPayload: entry(
    880106,
    () => "A payload cannot be a rest parameter. Remove the '...' and pass an array.",
  ),
  noCases: entry(
    880107,
    (name: string) => `Variant '${name}' has no case. Declare at least one case.`,
  ),
  duplicateCase: entry(
    880108,
    (name: string) => `Duplicate case '${name}'. Rename or remove one of the two.`,
  ),
  reservedMember: entry(
    880109,
    (name: string) =>
      `An instance member cannot be named '${name}': every value has a 'case' and a 'p'. Rename it.`,
  ),
  staticNamedLikeCase: entry(
    880110,
    (name: string) => `The static member '${name}' has the name of a case. Rename one of the two.`,
  ),
  underscoreCase: entry(
    880111,
    () => "A case cannot be named '_', which is the pattern that matches anything. Rename it.",
  ),
  unnamedVariant: entry(
    880112,
    () => "A variant must be a declaration with a name, as in 'export default variant Shape'.",
  ),
  variantModifier: entry(
    880113,
    (modifier: string, on: 'variant' | 'case' | 'member' | 'shared field') =>
      on === 'member'
        ? `Only a case of an annotated class can be '${modifier}'. Declare a case, or implement this member.`
        : `A ${on} cannot have '${modifier}'. Remove it.`,
  ),
  untypedPayload: entry(
    880114,
    (name: string) =>
      `The payload '${name}' needs a name and a type in a class, as in 'some(value: T)'.`,
  ),
  caseSignature: entry(
    880115,
    (name: string, variant: string) =>
      `'${name}' has no body, so it is a case, and a case has a plain or quoted name, no '?', no type ` +
      `parameters and no type but '${variant}', with its own parameters. Remove those, or make it a method with a body.`,
  ),
  plainMember: entry(
    880116,
    (variant: string, member: string) =>
      `'${variant}' is @plain, so its values are object literals, and cannot have '${member}'. ` +
      "Write a static method that takes the value, or remove '@plain'.",
  ),
  tagName: entry(
    880117,
    () =>
      "A variant has one '@tag', and one name after it: write '@tag type'. Put any other name in quotes.",
  ),
  unnamedField: entry(
    880118,
    (name: string) =>
      `A field of a tagged variant needs a name, unless it is the case's one object, with plain fields. Write '${name}(value: ...)'.`,
  ),
  fieldNameTaken: entry(
    880119,
    (name: string, owner: string) =>
      `'${name}' is the name of ${owner} already. Rename one of the two.`,
  ),
  valueCaseWithShared: entry(
    880120,
    (name: string, field: string) =>
      `A value case has nowhere to get the shared field '${field}'. Write '${name}()', a constructor that takes it.`,
  ),
} as const
