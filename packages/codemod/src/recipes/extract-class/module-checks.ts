import type { Binding } from '@unsingleton/analysis';
import { stateField } from '../../model/state/fields.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { isWithin } from '../../syntax/edits.js';
import { declarationIn } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { topStatement } from '../../syntax/tree.js';
import { canMove } from './from-module.js';
import type { Variable } from './model.js';
import { checkInitial, mindsThis, statedType, withInitial } from './movable.js';
import type { TopLevel } from './top-level.js';

/** Describes a module's variable as a field to be, or throws a `Skip`. */
export function variableOf(project: Project, top: TopLevel, holder: Binding): Variable {
  const { tree } = top;
  const { name, topLevel, declaration, reassigned, exported } = holder;
  if (!topLevel) throw new Skip('not-a-declaration', `${name} is declared inside a function or a namespace.`);
  if (!['const', 'let', 'var'].includes(declaration))
    throw new Skip('not-a-declaration', `${name} is not held in a variable.`);
  const found = stateField(project, { holder, path: [] });
  const declarator = found.declaration;
  const home = declarator && topStatement(declarator);
  const references = top.referencesTo(name);
  const variable = tree.scopes.lookup(name);
  const isRedeclared = !variable || declarationsOf(variable).length > 1;
  if (
    declarator?.type !== 'VariableDeclarator' ||
    declarator.id.type !== 'Identifier' ||
    !home ||
    declarationIn(home) !== declarator.parent ||
    isRedeclared
  ) {
    throw new Skip('not-a-declaration', `${name} has no plain declaration of its own.`);
  }
  const field = withInitial(tree, found, declarator.init ?? undefined);
  const isLive =
    home.type === 'ExportNamedDeclaration' || references.some(({ parent }) => parent?.type === 'ExportSpecifier');
  if (reassigned && isLive) throw new Skip('live-binding', `${name} is an exported \`let\`.`);
  if (references.some(({ type }) => type === 'JSXIdentifier') || name === 'constructor')
    throw new Skip('not-a-declaration', `${name} is used in a way that a field cannot be.`);
  if (exported && isUnderDirective(tree, home.start))
    throw new Skip('meaning-changes', `A comment excuses the declaration of ${name}, which would stand twice.`);
  // A variable takes its type from what it is given later, and a field does not.
  if (tree.isTypeScript && tree.compiler.noImplicitAny && !field.type && !field.initial)
    throw new Skip('needs-type', `${name} has neither a type nor a first value.`);
  checkInitial(field, references);
  if (field.initial && field.initial.type !== 'FunctionExpression' && ownThisIn(field.initial).length > 0)
    throw new Skip('meaning-changes', `The first value of ${name} uses \`this\`.`);
  if (
    tree.compiler.isolatedDeclarations &&
    tree.isTypeScript &&
    statedType(field) === undefined &&
    !references.every((node) =>
      top.functions.some((each) => isWithin(each.fn, node.start) && canMove(project, top, each)),
    )
  ) {
    throw new Skip('needs-type', `${name} would be a public field.`);
  }
  return {
    kind: 'variable',
    member: name,
    home,
    field,
    references,
    isOffered: isLive,
    isReassigned: reassigned,
    mindsThis: mindsThis(project, field),
  };
}
