import type { Class, Node } from 'oxc-parser';
import { indented, insertMember, removeWithComments, runsOf, startWithOwnComments } from '../../edit/blocks.js';
import { appendToFile, exportedLiteral, exportFrom } from '../../edit/exports.js';
import { changeAccess } from '../../edit/modifiers.js';
import { codeFor } from '../../edit/template.js';
import type { Edit } from '../../syntax/edits.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import { topStatement } from '../../syntax/tree.js';
import { delegate } from './delegate.js';
import { outerReferences, type Extraction, type Moved, type Variable } from './model.js';
import { statedType } from './movable.js';
import { needsOldName, outerEdits } from './redirect.js';
import { writeClass } from './write-class.js';

/** Puts the new class above the old one, whose static members then delegate to the shared instance. */
export function staticEdits(extraction: Extraction, owner: Class): Edit[] {
  const { tree, className, variables, routines, fills } = extraction;
  const statement = topStatement(owner);
  const keepsName = (moved: Moved): boolean =>
    moved.kind === 'variable' ? moved.isOffered : needsOldName(extraction, moved);
  const exported = exportFrom(tree, className, (exportedLiteral(tree)?.start ?? 0) > statement.start);
  const code = writeClass(extraction, exported?.keyword ?? '', keepsName);
  const start = startWithOwnComments(tree, {
    start: Math.min(statement.start, owner.decorators[0]?.start ?? Infinity),
    end: statement.end,
  });
  const undeclared = variables
    .filter(({ field }) => !field.declaration)
    .map((each) => accessors(extraction, each, 'static '));
  const homes = [...variables, ...routines].filter((each) => !keepsName(each)).map(({ home }) => home);
  const removed = owner.body.body.filter((member) => homes.includes(member) || fills.includes(member));
  return [
    tree.insert(start, `${code}\n\n`),
    ...runsOf(tree, [...removed, ...fills.filter(({ type }) => type !== 'StaticBlock')]).map((run) =>
      removeWithComments(tree, run),
    ),
    ...variables.filter((each) => keepsName(each) && each.field.declaration).map((each) => forward(extraction, each)),
    ...(undeclared.length > 0
      ? insertMember(tree, owner, undeclared.join('\n\n'), { after: owner.body.body.at(-1), apart: true })
      : []),
    ...[...variables, ...routines].filter((each) => !keepsName(each)).flatMap((each) => outerEdits(extraction, each)),
    ...routines.filter(keepsName).flatMap((each) => delegate(extraction, each)),
    ...routines
      .filter((each) => keepsName(each) && isLeftUnread(extraction, each))
      .flatMap(({ home }) => changeAccess(tree, owner, home, 'protected')),
    ...(exported?.edits ?? []),
    ...(exported?.statement ? [appendToFile(tree, exported.statement)] : []),
  ];
}

/** A private member that stays only for a test which goes round the types. The compiler would call it unused. */
function isLeftUnread(extraction: Extraction, moved: Moved): boolean {
  const { home, references } = moved;
  const isPrivate = 'accessibility' in home && home.accessibility === 'private';
  return isPrivate && references.length > 0 && outerReferences(extraction, moved).length === 0;
}

/** A field that is never assigned names the shared object. One that is assigned becomes a getter and a setter. */
function forward(extraction: Extraction, variable: Variable): Edit {
  const { tree, instanceName } = extraction;
  const { field, home, isReassigned, member } = variable;
  const key = (home as Node & { key: Node }).key;
  const written = tree.text.slice(home.start, key.start).replace(/\bdeclare\s+/, '');
  const modifiers = isLeftUnread(extraction, variable) ? written.replace(/\bprivate\b/, 'protected') : written;
  const indent = tree.indentAt(home.start);
  if (isReassigned)
    return tree.replace(
      home,
      indented(tree, accessors(extraction, variable, modifiers.replace(/\breadonly\s+/, '')), indent),
    );
  const type = tree.isTypeScript && tree.compiler.isolatedDeclarations ? statedType(field) : undefined;
  return tree.replace(
    home,
    `${modifiers}${field.name}${type ? `: ${type}` : ''} = ${instanceName}.${member}${tree.text[home.end - 1] === ';' ? ';' : ''}`,
  );
}

function accessors(
  { tree, instanceName, className }: Extraction,
  { field, member }: Variable,
  modifiers: string,
): string {
  const { declaration, name } = field;
  const stated = isMarkedOptional(declaration) ? undefined : statedType(field);
  const type = stated && !stated.includes('\n') ? stated : codeFor(tree)`${className}['${member}']`;
  return codeFor(tree)`${modifiers}get ${name}()«: ${type}» {
\treturn ${instanceName}.${member};
}

${modifiers}set ${name}(value«: ${type}») {
\t${instanceName}.${member} = value;
}`;
}
