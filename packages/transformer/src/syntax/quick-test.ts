// Tells, without parsing, that a text holds no Casework syntax. It may err only towards parsing.
import { followsOperand } from './masks/is-test.js'
import { mayHavePatternSwitch } from './plain-switches.js'
import { isComment, lineBefore } from './prose.js'
import { occurrences } from './tree.js'

/** False of a text that cannot hold Casework syntax. */
export const mayNeedLowering = (text: string): boolean =>
  text.includes('variant') ||
  mayHavePatternSwitch(text) ||
  /\b(?:if|while|guard) *\(? *(?:let|case)\b/.test(text) ||
  mentions(text, 'const', mayHavePattern) ||
  mentions(text, 'try', mayBeTry) ||
  mentions(text, 'is', mayBeTest) ||
  mentions(text, 'else', mayFollowConst)

function mentions(
  text: string,
  word: string,
  test: (text: string, offset: number) => boolean,
): boolean {
  for (const offset of occurrences(text, word)) if (test(text, offset)) return true
  return false
}

/** Just a name, or a destructuring of names alone. */
const plainBinding =
  /const(?:\s+[\w$]+\s*(?:[:;,>]|=(?!=)|(?:of|in)\b)|\s+enum\b|\s*[;,)\]}>]|\s*[[{](?:[\s,:[\]{}]|\.\.\.|\b(?!(?:true|false|null|as|satisfies|instanceof)\b)[a-zA-Z_$][\w$]*(?![\w$]))*=(?!=))/y

function mayHavePattern(text: string, offset: number): boolean {
  plainBinding.lastIndex = offset
  if (plainBinding.test(text) || /\bas\s+$/.test(text.slice(Math.max(0, offset - 8), offset)))
    return false
  const before = lineBefore(text, offset)
  return (
    !isComment(before) &&
    (!/\bfor (await )?\($/.test(before) ||
      /^const +[\w$.]+\(/.test(text.slice(offset, offset + 80)))
  )
}

/** The statement, a property's name, or prose such as "try again later". */
const otherTry =
  /try(?:\s*[{:,=?;}]|['"`]| +(?!(?:await|new|yield|try|switch)\b)[a-zA-Z]+ +(?!(?:as|satisfies|instanceof|is|in|else|case|default)\b)[a-zA-Z])/y

function mayBeTry(text: string, offset: number): boolean {
  otherTry.lastIndex = offset
  return (
    !otherTry.test(text) &&
    !/(?<!\.\.)\.$/.test(text.slice(Math.max(0, offset - 3), offset)) &&
    !isComment(lineBefore(text, offset))
  )
}

/** Prose, in which a word follows the next one; or a type predicate, by what follows its type. */
const proseOrPredicate =
  /is +(?!not +[\w$]+ *[()?&])[\w$]+(?: +(?!(?:as|satisfies|instanceof|is|in|else|case|default|where|if)\b)[a-zA-Z]| *(?:\{|=>|<))/y

function mayBeTest(text: string, offset: number): boolean {
  proseOrPredicate.lastIndex = offset
  if (!followsOperand(text, offset) || proseOrPredicate.test(text)) return false
  const before = lineBefore(text, offset)
  const isResultType =
    /\): (?:asserts )?[\w$]+ $/.test(before.slice(-80)) && !/\?(?![:.])/.test(before)
  return !isResultType && !isComment(before)
}

const openers: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' }

/** Looks back for the `if` of an `else`. A bracket in a string or a comment leaves it in doubt. */
function mayFollowConst(text: string, offset: number): boolean {
  if (isComment(lineBefore(text, offset))) return false
  const open: string[] = []
  for (let at = offset - 1; at >= 0; at--) {
    const character = text[at]!
    if (character in openers) open.push(openers[character]!)
    else if ('([{'.includes(character)) {
      if (open.pop() !== character) return true
    } else if (open.length === 0) {
      if (text.startsWith('const', at)) return true
      if (
        character === 'i' &&
        /(?:^|\n|\belse |[;{}] ?)[ \t]*$/.test(text.slice(Math.max(0, at - 80), at)) &&
        /^if ?\(/.test(text.slice(at, at + 4))
      )
        return false
    }
  }
  return false
}
