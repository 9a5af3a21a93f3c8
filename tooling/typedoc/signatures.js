// A TypeDoc plugin that shows each function with its real signature.
//
// Most of our functions are constants with a type annotation, which TypeDoc lists as variables unless they have the tag
// `@function`. Many also name a private alias, which it prints without a link unless that has the tag `@inline`. Those
// tags would show in every editor's tooltip, so this plugin answers for them. test/docs/reference.test.ts notices if a
// new TypeDoc stops asking these two methods.
import { Comment, Context, ReflectionKind } from 'typedoc'

const isCallable = (type) => type.getCallSignatures().length > 0

const isPrivateFunctionType = (context, symbol, entryFiles) => {
  const { checker, program } = context
  const source = symbol.declarations?.[0]?.getSourceFile()
  if (source === undefined || source.isDeclarationFile) return false
  if (!isCallable(checker.getDeclaredTypeOfSymbol(symbol))) return false
  return !entryFiles
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .some((exported) => context.resolveAliasedSymbol(exported) === symbol)
}

export const load = (app) => {
  const { getComment, shouldInline } = Context.prototype

  Context.prototype.getComment = function (symbol, kind) {
    const comment = getComment.call(this, symbol, kind)
    if (kind !== ReflectionKind.Variable || !isCallable(this.checker.getTypeOfSymbol(symbol))) return comment
    const tagged = comment ?? new Comment()
    tagged.modifierTags.add('@function')
    return tagged
  }

  Context.prototype.shouldInline = function (symbol, name) {
    return (
      shouldInline.call(this, symbol, name) ||
      isPrivateFunctionType(this, this.resolveAliasedSymbol(symbol), app.options.getValue('entryPoints'))
    )
  }
}
