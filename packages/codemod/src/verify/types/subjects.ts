import type TypeScript from 'typescript';
import type { Compiler } from '../../read/compiler.js';

/** The smallest node that covers a diagnostic. */
export function nodeOf({ file, start, length }: TypeScript.DiagnosticWithLocation): TypeScript.Node {
  const search = (node: TypeScript.Node): TypeScript.Node =>
    node.forEachChild((child) => (child.pos <= start && start + length <= child.end ? search(child) : undefined)) ??
    node;
  return search(file);
}

/** The types that an error at a node may be about: its own, its receiver's, the expected one, and the callee's. */
export function typesAround(ts: Compiler, checker: TypeScript.TypeChecker, node: TypeScript.Node): TypeScript.Type[] {
  if (ts.isSourceFile(node)) return [];
  const { parent } = node;
  const call = ts.findAncestor(node, (each) =>
    ts.isStatement(each) ? 'quit' : ts.isCallOrNewExpression(each) || ts.isJsxOpeningLikeElement(each),
  );
  const callee =
    call && (ts.isJsxOpeningLikeElement(call) ? call.tagName : (call as TypeScript.CallExpression).expression);
  const value = ts.isReturnStatement(parent)
    ? parent.expression
    : ts.hasOnlyExpressionInitializer(parent) && parent.initializer;
  const expressions = [ts.isPropertyAccessExpression(parent) && parent.expression, node, value, callee];
  const types = expressions.flatMap((each) =>
    each ? [checker.getTypeAtLocation(each), ts.isExpression(each) && checker.getContextualType(each)] : [],
  );
  return types.flatMap((type) => (!type ? [] : type.isUnionOrIntersection() ? [type, ...type.types] : type));
}

/** Where a type comes from, with what it is made of, as `Tray` is in `Pick<Tray, 'click'>[]`. */
export function declarationsOf(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  type: TypeScript.Type,
): TypeScript.Node[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as TypeScript.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const parts =
    type.aliasTypeArguments ?? (isReference ? checker.getTypeArguments(type as TypeScript.TypeReference) : []);
  return [type, ...parts].flatMap(({ symbol, aliasSymbol }) =>
    [symbol, aliasSymbol].flatMap((each) => each?.declarations ?? []),
  );
}

/** The member and the top-level statement that hold a node. */
export function declarationsAround(ts: Compiler, node: TypeScript.Node): TypeScript.Node[] {
  const statement = ts.findAncestor(node, ({ parent }) => parent !== undefined && ts.isSourceFile(parent));
  return [ts.findAncestor(node, ts.isClassElement), statement].filter((each) => each !== undefined);
}
