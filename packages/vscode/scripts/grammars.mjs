// The TextMate grammars that are injected into VS Code's own for TypeScript. Each rule matches only
// text that is no standard TypeScript, or hands over to the rule that would have matched anyway.
const pattern = String.raw
const name = pattern`[_$[:alpha:]][_$[:alnum:]]*`
const wordStart = pattern`(?<![_$[:alnum:].#])`
const wordEnd = pattern`(?![_$[:alnum:]])`
const gap = pattern`(?:\s|/\*.*?\*/)`
/** Something that may end an operand, and one space. */
const afterOperand = pattern`(?<=[_$[:alnum:])\]}'"${'`'}!] )`

/** Selects where the innermost of `text` and `code` is not `text`, as they may nest in each other. */
function outside(text, code) {
  const levels = [0, 1, 2, 3, 4, 5].map((depth) => `${text} ${code} `.repeat(depth))
  return `(${levels.map((around) => `(${around}-(${around}${text}))`).join(' | ')})`
}

function grammarsFor(language) {
  const source = `source.${language}`
  const scope = (text) => ({ name: `${text}.${language}` })
  const own = (...rules) => rules.map((rule) => ({ include: `${source}#${rule}` }))
  const inCode = [
    outside('string', 'meta.template.expression'),
    outside('meta.jsx.children', 'meta.embedded.expression'),
    '-comment',
  ].join(' ')

  const payload = {
    begin: pattern`\(`,
    end: pattern`\)`,
    captures: { 0: scope('meta.brace.round') },
    patterns: [
      ...own('comment'),
      {
        match: pattern`(${name})\s*(\?)?\s*(:)`,
        captures: {
          1: scope('variable.parameter'),
          2: scope('keyword.operator.optional'),
          3: scope('keyword.operator.type.annotation'),
        },
      },
      ...own('type', 'punctuation-comma'),
    ],
  }
  const cases = {
    begin: pattern`${wordStart}case${wordEnd}(?!\s*[:(<=])`,
    beginCaptures: { 0: scope('keyword.control.switch') },
    end: pattern`(?=[;}])|(?<![,\s])\s*(?=$|//)`,
    patterns: [
      ...own('comment', 'string', 'punctuation-comma'),
      { match: name, ...scope('variable.other.enummember') },
      payload,
    ],
  }
  const members = `comment decorator method-declaration indexer-declaration field-declaration string
    type-annotation variable-initializer access-modifier property-accessor async-modifier decl-block
    expression punctuation-comma punctuation-semicolon`.split(/\s+/)
  const variant = {
    ...scope('meta.class.variant'),
    begin: pattern`${wordStart}(?:(export)\s+)?(?:(default)\s+)?(variant)(?=${gap}+(?!(?:as|satisfies|in|of|is|instanceof|extends|implements)${wordEnd})${name}${gap}*(?:[{<]|implements\b|extends\b)|(?<=default variant) \{)`,
    beginCaptures: {
      1: scope('keyword.control.export'),
      2: scope('keyword.control.default'),
      3: scope('storage.type.class'),
    },
    end: pattern`(?<=\})`,
    patterns: [
      ...own('comment', 'class-or-interface-heritage'),
      { match: name, ...scope('entity.name.type.class') },
      ...own('type-parameters'),
      {
        begin: pattern`\{`,
        end: pattern`\}`,
        captures: { 0: scope('punctuation.definition.block') },
        patterns: [cases, ...own(...members)],
      },
    ],
  }

  const colon = {
    name: `case-clause.expr.${language} punctuation.definition.section.case-statement.${language}`,
  }
  const brace = scope('punctuation.definition.block')
  const parentheses = (begin) => ({
    begin,
    end: pattern`\)`,
    captures: { 0: scope('meta.brace.round') },
    patterns: own('expression'),
  })
  const clauses = [
    {
      ...scope('case-clause.expr'),
      begin: pattern`${wordStart}(?:case|default(?=\s*:))${wordEnd}`,
      beginCaptures: { 0: scope('keyword.control.switch') },
      end: '(?=:)',
      // `(pattern): value => ...` is no arrow function.
      patterns: [parentheses(pattern`\G\s*\(`), ...own('expression')],
    },
    {
      contentName: `meta.block.${language}`,
      begin: pattern`(:)\s*(\{)`,
      beginCaptures: { 1: colon, 2: brace },
      end: pattern`\}`,
      endCaptures: { 0: brace },
      patterns: own('statements'),
    },
    { match: ':', ...colon },
    ...own('statements'),
  ]
  // It has the scopes of the statement, which it may well be. A method may be named `switch` too: that
  // has no space before its parameters, or they have types.
  const switchExpression = {
    ...scope('switch-statement.expr'),
    begin: pattern`${wordStart}(?:(?=switch\s)|(?<=[=(\[?:>|&+]|[=?:>|&+] |return |await ))(switch)(?=${gap}*\((?!\)|\s*${name}\??:|\.\.\.|\s*$(?<!switch \()))`,
    beginCaptures: { 1: scope('keyword.control.switch') },
    end: pattern`\}`,
    endCaptures: { 0: brace },
    patterns: [
      ...own('comment'),
      { ...scope('switch-expression.expr'), ...parentheses(pattern`\(`) },
      {
        ...scope('switch-block.expr'),
        begin: pattern`\{`,
        beginCaptures: { 0: brace },
        end: pattern`(?=\})`,
        patterns: clauses,
      },
    ],
  }

  const words =
    'as async await case class const extends function get import in instanceof keyof let namespace new of return set static throw type typeof var void yield'
  const notAfterKeyword = words
    .split(' ')
    .map((word) => pattern`(?<!\b${word} )`)
    .join('')
  const is = {
    match: pattern`${afterOperand}${notAfterKeyword}is(?= +(?!(?:as|from|in|instanceof|of|satisfies)${wordEnd})(?:[_$[:alnum:].\[{('"]|-\d))`,
    ...scope('keyword.operator.expression.is'),
  }

  const constPattern = {
    begin: pattern`${wordStart}(?<!as )const\s+(?=(?:${name}|-?\d\w*|'[^']*'|"[^"]*")?[.(]|${name}\s+(?:instanceof|satisfies|as|===|\|)\s)`,
    beginCaptures: { 0: scope('storage.type') },
    end: pattern`(?<![=!<>])(?==[^=>])|$`,
    patterns: own('expression'),
  }
  // An `else` of an `if` follows a brace, a semicolon or a line break.
  const otherwise = {
    begin: pattern`(?<=[_$[:alnum:])\]'"${'`'}!] )else${wordEnd}`,
    beginCaptures: { 0: scope('keyword.control.conditional') },
    end: pattern`(?=[;}])|(?<!else)$`,
    patterns: own('statements'),
  }

  // A method may be named `try` too, and has no space before its parameters.
  const tryOperator = {
    match: pattern`(?<![_$[:alnum:]#])(?:(?<=\.\.\.)|(?<!\.))try(?= +(?!as\b)(?:[_$[:alnum:]\['"${'`'}]|\((?!.*\)\s*(?:\{|: ))))`,
    ...scope('keyword.control.trycatch'),
  }

  // The stock grammar would take `1.` for a number and `<` for a bracket. `1..toFixed()` is no range.
  const range = {
    match: pattern`(?:(?<![_$[:alnum:]])(\d[_\d]*)|(?<!\.))(\.\.[=<]|\.\.(?![._$[:alnum:]]))`,
    captures: { 1: scope('constant.numeric.decimal'), 2: scope('keyword.operator.range') },
  }

  const guard = {
    begin: pattern`${wordStart}if${wordEnd}(?!\s*:)`,
    beginCaptures: { 0: scope('keyword.control.conditional') },
    end: '(?=:)',
    patterns: own('expression'),
  }

  const present = {
    match: pattern`(?<=[{,] |\{|^\s+)(?!this\b|null\b|undefined\b)([[:lower:]][_$[:alnum:]]*)(!)(?=\s*[,}])`,
    captures: { 1: scope('variable.other.readwrite'), 2: scope('keyword.operator.logical') },
  }

  return [
    ['present', `L:${source} meta.objectliteral ${inCode}`, [present]],
    [
      'syntax',
      `L:${source} ${inCode}`,
      [variant, switchExpression, constPattern, otherwise, tryOperator, range],
    ],
    [
      'is',
      `L:${source} ${inCode} -meta.return.type -meta.type -(meta.tag.attributes -meta.embedded)`,
      [is],
    ],
    ['guard', `L:${source} case-clause.expr ${inCode} -(case-clause.expr meta.block)`, [guard]],
  ].map(([part, injectionSelector, patterns]) => ({
    scopeName: `casework.${part}.${language}`,
    injectTo: [source],
    injectionSelector,
    patterns,
  }))
}

export const grammars = ['ts', 'tsx'].flatMap(grammarsFor)
