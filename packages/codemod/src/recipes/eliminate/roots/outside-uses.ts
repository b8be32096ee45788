import { CALL, isTestFile, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isImportedInPlace } from '../../../edit/imports/local-imports.js';
import { expectsError } from '../../../plan/expected-errors.js';
import type { Project } from '../../../project/project.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import type { Seam } from '../../../refactors/parameters/seams.js';
import { contains } from '../../../syntax/edits.js';
import type { AccessorPart, AccessorParts, Mention } from '../accessor/parts.js';
import { usersOf, type TypeQuery } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';
import { defaultOf } from '../parameters.js';
import type { Chains } from './chains.js';
import type { Subject } from './subject.js';

/** A place in a root or a test that needs the accessor's parts, and is no access. */
export interface OutsideUse {
  /** `companion` names a reset or the like, `write` is to the slot, and the other two replace or watch the accessor. */
  kind: 'companion' | 'write' | 'stub' | 'spy';
  part: AccessorPart;
  use: Use;
  /** What names the part. For a spy, that is the class in `spyOn(Config, 'get')`. */
  node: Node;
}

/** Throws, with the cause, where other code needs the accessor or the slot. */
export function outsideUsesOf(
  context: InjectionContext,
  subject: Subject,
  parts: AccessorParts,
  chains: Chains,
): OutsideUse[] {
  const { project } = context;
  const { accessor, singleton } = subject;
  if (accessor.entries.filter(({ fn }) => fn).length > 1) throw cannotDelete('It has a second accessor.');
  const { mentions, spies, types } = usersOf(context, parts);
  // The type of a seam is rewritten with it.
  const isInSeam = ({ file, node }: TypeQuery, seam: Seam | undefined): boolean =>
    seam?.callee.file === file && contains(defaultOf(project, seam)?.[1] ?? node, node);
  const type = types.find((query) => ![...chains.seams.values()].some(({ seam }) => isInSeam(query, seam)));
  if (type) throw cannotDelete(`${type.file} names its accessor in a type.`);
  const accesses = new Set(singleton.accesses.map(({ use }) => use));
  const others = mentions.filter(({ use }) => !accesses.has(use) && !parts.holds(use));
  return [
    ...others.map((mention) => outsideUseAt(project, parts, chains, mention)),
    ...spies.map((spy): OutsideUse => ({ kind: 'spy', ...spy })),
  ];
}

function outsideUseAt(
  project: Project,
  parts: AccessorParts,
  chains: Chains,
  { part, use, depth }: Mention,
): OutsideUse {
  const place = project.placeOf(use);
  const unfit = cannotDelete(`${place} uses ${part.name}.`);
  if (!chains.isRoot(use.file) || use.viaThis || depth < use.inherited) throw unfit;
  const isLocal = isImportedInPlace(project, use);
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const isImported = isLocal || (use.root.kind === 'binding' && !use.root.loads && !use.aliased);
  if (!isImported || (node.type !== 'MemberExpression' && node.type !== 'Identifier')) throw unfit;
  if (expectsError(project, use)) throw cannotDelete(`${place} uses ${part.name} behind a @ts-expect-error.`);
  const isWrite = depth === use.path.length && (use.to.role === 'deleted' || use.to.operator === '=');
  if (parts.companions.includes(part) && !isWrite && (use.path[depth] ?? CALL) === CALL)
    return { kind: 'companion', part, use, node };
  if (part === parts.slot && isWrite && parts.accessor) return { kind: 'write', part, use, node };
  if (part === parts.accessor && isTestFile(use.file)) return { kind: 'stub', part, use, node };
  throw part === parts.slot && isTestFile(use.file) ? cannotDelete(`${place} tests the slot itself.`) : unfit;
}
