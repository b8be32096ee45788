import { runsAtLoad, type Use } from '@unsingleton/analysis';
import { usesOfName } from '../../../edit/imports/declarations.js';
import { checkEditable } from '../../../plan/guards.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { AccessorParts, writtenIn, type Mention } from '../accessor/parts.js';
import { usersOf } from '../accessor/users.js';
import type { Service } from './service.js';

/** `const log = Log.getInstance()` at the top of a file, exported or not. It goes, and its uses name the member. */
export interface Alias {
  parts: AccessorParts;
  /** Where it asks for the object. */
  source: Mention;
  mentions: Mention[];
}

/** Ask only where the object may be got at any time. Gives nothing for a constant that has to stay, as an edge. */
export function aliasAt(context: InjectionContext, service: Service, source: Mention): Alias | undefined {
  const { project } = context;
  const { use, part, depth } = source;
  const { file } = use;
  if (use.fn || use.path.length !== depth + Number(service.isCalled(part))) return undefined;
  const tree = project.tree(file);
  const { parent } = tree.nodeOf(use);
  const id = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? parent.id : undefined;
  const holder =
    parent?.type === 'ExportDefaultDeclaration'
      ? tree.facts.exports.get('default')?.root
      : tree.facts.bindings.find(({ start, topLevel }) => topLevel && start === id?.start);
  if (holder?.kind !== 'binding' || holder.reassigned) return undefined;
  // The uses of a second name for a getter or a field are not listed apart, and only those of its own file can be found.
  if (holder.exported && (!service.isCalled(part) || project.modules.mockersOf(file).length > 0)) return undefined;
  const alias = attempt((): Alias | undefined => {
    const parts = new AccessorParts(project, { ...service.singleton, file }, [{ holder, path: [] }], [], () => false);
    const { mentions: all, spies, types } = usersOf(context, parts);
    const isOwn = (each: Use): boolean => each.root === holder && !each.aliased;
    const own = tree.facts.uses.filter(isOwn).map((each) => ({ part: parts.slot, use: each, depth: 0 }));
    const mentions = holder.exported ? all : own;
    const isFound = holder.exported ? types.length === 0 : own.length === usesOfName(tree, holder.name).length;
    const isPlain = (each: Mention): boolean =>
      each.depth >= each.use.inherited &&
      project.tree(each.use.file).nodeOf(each.use, each.depth).type === 'Identifier' &&
      (each.use.file !== file || !runsAtLoad(each.use.fn));
    checkEditable(project, [file, ...mentions.map((each) => each.use.file)]);
    const fits = isFound && spies.length === 0 && !writtenIn(parts.slot).type && mentions.every(isPlain);
    return fits && mentions.length > 0 ? { parts, source, mentions } : undefined;
  });
  return alias instanceof Skip ? undefined : alias;
}
