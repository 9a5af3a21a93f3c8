// Reads from the source's types in which calls each exported function accepts its collection.
import { existsSync } from 'node:fs'
import ts from 'typescript'

const DATA = /^(BTree|NonEmptyBTree|Collection|Cursor|Patch)/

/**
 * For each export: whether its first argument is an `Ord`, whether its last call may be a collection alone (`later`), and
 * whether the call before that has room for the collection (`atOnce`).
 */
export const callForms = (modules) => {
  const fileOf = (name) => [`src/${name}.ts`, `src/${name}/index.ts`].find(existsSync)
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const program = ts.createProgram(modules.map(fileOf), ts.parseJsonConfigFileContent(config, ts.sys, '.').options)
  const checker = program.getTypeChecker()
  const exportsOf = (name) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(name))))
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol)
  const empties = modules
    .flatMap(exportsOf)
    .filter(({ name }) => name === 'empty')
    .map(typeOf)

  const isData = (type) => {
    if (type.isUnionOrIntersection()) return type.types.some(isData)
    if (type.isTypeParameter()) return type.getConstraint() !== undefined && isData(type.getConstraint())
    return DATA.test(checker.typeToString(type))
  }
  const signaturesOf = (type) =>
    type.flags & ts.TypeFlags.Conditional
      ? [type.root.node.trueType, type.root.node.falseType].flatMap((node) =>
          signaturesOf(checker.getTypeFromTypeNode(node)),
        )
      : type.getCallSignatures()
  const takesDataAlone = ({ parameters }) => parameters.length === 1 && isData(typeOf(parameters[0]))
  const admitsData = (parameter) =>
    isData(typeOf(parameter)) || empties.some((empty) => checker.isTypeAssignableTo(empty, typeOf(parameter)))

  /** The last call before the collection's: its overloads, and the least number of arguments that it is curried at. */
  const stageOf = (signatures) => {
    const next = (signature) => signaturesOf(signature.getReturnType())
    const deeper = signatures
      .map((signature) => next(signature).length > 0 && stageOf(next(signature)))
      .findLast(Boolean)
    const curried = signatures.filter((signature) => next(signature).some(takesDataAlone))
    return deeper || (curried.length > 0 && { signatures, arity: Math.min(...curried.map((s) => s.minArgumentCount)) })
  }

  return modules.flatMap((module) =>
    exportsOf(module).flatMap((symbol) => {
      const signatures = signaturesOf(typeOf(symbol))
      if (signatures.length === 0) return []
      const [first] = signatures[0].parameters
      const stage = stageOf(signatures)
      const takesOrd = first !== undefined && checker.typeToString(typeOf(first)).startsWith('Ord<')
      return {
        name: `${module}.${symbol.name}`,
        takesOrd: takesOrd && stage.signatures !== signatures,
        later: Boolean(stage),
        atOnce:
          Boolean(stage) && stage.signatures.some(({ parameters }) => parameters.slice(stage.arity).some(admitsData)),
      }
    }),
  )
}
