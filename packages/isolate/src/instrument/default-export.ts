import { isFunction, keyName, unwrap, WHOLE_MODULE } from '@unsingleton/analysis';
import type { Program } from 'oxc-parser';
import { RUNTIME_GLOBAL } from '../registration.js';
import { afterMembers } from './classes.js';
import { NOT_COVERED, type Insertion } from './code.js';
import type { SourceState } from './source-state.js';
import { isEsModule } from './top-level.js';

const VARIABLE = `${RUNTIME_GLOBAL}default`;

export interface DefaultExport {
  /** An expression for its value. */
  code: string;
  insertions?: Insertion[];
}

/** For a default export that has no variable in the source. */
export function nameDefaultExport(program: Program, { facts, variables }: SourceState): DefaultExport | undefined {
  if (!variables.has('default')) return undefined;
  if (!isEsModule(program))
    return { code: facts.exports.has(WHOLE_MODULE) ? 'module.exports' : 'module.exports.default' };
  const statement = program.body.find((each) => each.type === 'ExportDefaultDeclaration');
  if (!statement) return exportedAsDefault(program);
  const value = unwrap(statement.declaration);
  if (value.type === 'Identifier') return { code: value.name };
  if (isFunction(value)) return undefined;
  // An assignment would give an anonymous class the variable's name.
  const assignment: Insertion =
    value.type === 'ClassDeclaration' || value.type === 'ClassExpression'
      ? [afterMembers(value), `;static{${NOT_COVERED}${VARIABLE}=this}`]
      : [statement.declaration.start, `${VARIABLE}=`];
  return { code: VARIABLE, insertions: [assignment, [statement.end, `;var ${VARIABLE};`]] };
}

/** `export { name as default }` */
function exportedAsDefault({ body }: Program): DefaultExport | undefined {
  const specifiers = body.flatMap((each) =>
    each.type === 'ExportNamedDeclaration' && !each.source ? each.specifiers : [],
  );
  const local = specifiers.find(({ exported }) => keyName(exported, false) === 'default')?.local;
  return local?.type === 'Identifier' ? { code: local.name } : undefined;
}
