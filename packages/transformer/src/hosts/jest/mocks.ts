// Jest's users expect `jest.mock(...)` to run before the imports above it.
import type TypeScript from 'typescript'

const methods = ['mock', 'unmock', 'deepUnmock', 'enableAutomock', 'disableAutomock']

export const hoistMocks =
  (ts: typeof TypeScript): TypeScript.TransformerFactory<TypeScript.SourceFile> =>
  (context) =>
  (file) => {
    if (!file.text.includes('jest')) return file
    const importsJest = (node: TypeScript.Node): node is TypeScript.ImportDeclaration =>
      ts.isImportDeclaration(node) &&
      (node.moduleSpecifier as TypeScript.StringLiteral).text === '@jest/globals'
    const names = ['jest']
    for (const { importClause } of file.statements.filter(importsJest)) {
      const bindings = importClause?.namedBindings
      if (bindings && ts.isNamespaceImport(bindings)) names.push(`${bindings.name.text}.jest`)
      else
        for (const { propertyName, name } of bindings?.elements ?? [])
          if (propertyName?.text === 'jest') names.push(name.text)
    }

    const isMock = (node: TypeScript.Expression): boolean =>
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(node.expression) &&
      methods.includes(node.expression.name.text) &&
      (isMock(node.expression.expression) ||
        names.includes(node.expression.expression.getText(file)))
    const rank = (node: TypeScript.Statement): number => {
      if (!ts.isExpressionStatement(node)) return importsJest(node) ? 1 : 3
      return ts.isStringLiteral(node.expression) ? 0 : isMock(node.expression) ? 2 : 3
    }
    const hasMock = (node: TypeScript.Block | TypeScript.SourceFile): boolean =>
      node.statements.some((each) => rank(each) === 2)
    const sorted = (node: TypeScript.Block | TypeScript.SourceFile): TypeScript.Statement[] =>
      [...node.statements].sort((left, right) => rank(left) - rank(right))

    function visit(node: TypeScript.Node): TypeScript.Node {
      const visited = ts.visitEachChild(node, visit, context)
      return ts.isBlock(visited) && hasMock(visited)
        ? context.factory.updateBlock(visited, sorted(visited))
        : visited
    }
    const visited = ts.visitEachChild(file, visit, context)
    return hasMock(visited) ? context.factory.updateSourceFile(visited, sorted(visited)) : visited
  }
