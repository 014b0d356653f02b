// Tells comments from code with no parser, for the tests that spare a file its parse.

export const lineBefore = (text: string, offset: number): string =>
  text.slice(text.lastIndexOf('\n', offset) + 1, offset)

/** Whether the start of a line is all a comment. In a template or JSX, a brace would lead to code. */
export const isComment = (line: string): boolean =>
  /^\s*(?:\/\/|\/\*|\* )/.test(line) && !/\*\/|\{(?!@)|[\r\u2028\u2029]/.test(line)
