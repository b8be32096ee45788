import { CALL, isTestFile, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isImportedInPlace } from '../../../edit/imports/local-imports.js';
import { expectsError } from '../../../plan/expected-errors.js';
import type { Project } from '../../../project/project.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import type { Seam } from '../../../refactors/parameters/seams.js';
import { contains } from '../../../syntax/edits.js';
import type { Chains } from '../chains.js';
import { defaultOf } from '../parameters.js';
import { stays } from '../stays.js';
import type { Subject } from '../subject.js';
import type { Mention, Part, Plumbing } from './plumbing.js';
import { usersOf, type TypeQuery } from './users.js';

/** A place in a root or a test that needs the plumbing, and is no access. */
export interface Touch {
  /** `companion` names a reset or the like, `write` is to the slot, and the other two replace or watch the accessor. */
  kind: 'companion' | 'write' | 'stub' | 'spy';
  part: Part;
  use: Use;
  /** What names the part. For a spy, that is the class in `spyOn(Config, 'get')`. */
  node: Node;
}

/** Throws, with the cause, where other code needs the accessor or the slot. */
export function touchesOf(context: InjectionContext, subject: Subject, plumbing: Plumbing, chains: Chains): Touch[] {
  const { project } = context;
  const { accessor, singleton } = subject;
  if (accessor.entries.filter(({ fn }) => fn).length > 1) throw stays('It has a second accessor.');
  const { mentions, spies, types } = usersOf(context, plumbing);
  // The type of a seam is rewritten with it.
  const isInSeam = ({ file, node }: TypeQuery, seam: Seam | undefined): boolean =>
    seam?.callee.file === file && contains(defaultOf(project, seam)?.[1] ?? node, node);
  const type = types.find((query) => ![...chains.seams.values()].some(({ seam }) => isInSeam(query, seam)));
  if (type) throw stays(`${type.file} names its accessor in a type.`);
  const accesses = new Set(singleton.accesses.map(({ use }) => use));
  const others = mentions.filter(({ use }) => !accesses.has(use) && !plumbing.holds(use));
  return [
    ...others.map((mention) => touchAt(project, plumbing, chains, mention)),
    ...spies.map((spy): Touch => ({ kind: 'spy', ...spy })),
  ];
}

function touchAt(project: Project, plumbing: Plumbing, chains: Chains, { part, use, depth }: Mention): Touch {
  const place = project.placeOf(use);
  const unfit = stays(`${place} uses ${part.name}.`);
  if (!chains.isRoot(use.file) || use.viaThis || depth < use.inherited) throw unfit;
  const isLocal = isImportedInPlace(project, use);
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const isImported = isLocal || (use.root.kind === 'binding' && !use.root.loads && !use.aliased);
  if (!isImported || (node.type !== 'MemberExpression' && node.type !== 'Identifier')) throw unfit;
  if (expectsError(project, use)) throw stays(`${place} uses ${part.name} behind a @ts-expect-error.`);
  const isWrite = depth === use.path.length && (use.to.role === 'deleted' || use.to.operator === '=');
  if (plumbing.companions.includes(part) && !isWrite && (use.path[depth] ?? CALL) === CALL)
    return { kind: 'companion', part, use, node };
  if (part === plumbing.slot && isWrite && plumbing.accessor) return { kind: 'write', part, use, node };
  if (part === plumbing.accessor && isTestFile(use.file)) return { kind: 'stub', part, use, node };
  throw part === plumbing.slot && isTestFile(use.file) ? stays(`${place} tests the slot itself.`) : unfit;
}
