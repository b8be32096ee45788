import { remember, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import { removeWithComments } from '../../../edit/blocks.js';
import { quoted } from '../../../edit/imports.js';
import type { Project } from '../../../project/project.js';
import { depsSeamsIn, singleSeamAt, type Seam } from '../../../refactors/parameters/seams.js';
import type { Edit } from '../../../syntax/edits.js';
import { topStatement } from '../../../syntax/tree.js';
import { defaultOf, dropDefault } from '../parameters.js';
import type { MemberAccess } from './accesses.js';
import type { DepsLink, Links } from './links.js';

/** A parameter whose default only hands out singletons, as `inject` writes it. Its callers pass that from now on. */
export interface Default {
  link: DepsLink;
  index: number;
  /** The accesses that go with the default. */
  accesses: MemberAccess[];
  argument(services: string): string;
  /** `type` is the name of the services' type. */
  edits(type: string): Edit[];
}

export function defaultsAmong(project: Project, links: Links, accesses: readonly MemberAccess[]): Default[] {
  const byUse = new Map(accesses.map((access) => [access.use, access]));
  const linkOf = ({ callee }: Seam): DepsLink | undefined => {
    const isExtended = 'members' in callee && project.hierarchy.descendantsOf(callee).length > 0;
    const link = links.linkOf(
      'members' in callee ? { kind: 'class', class: callee } : { kind: 'function', fn: callee },
    );
    return link?.stop || isExtended ? undefined : link;
  };
  const found: Default[] = [];
  for (const access of accesses.filter(({ use }) => use.inDefault)) {
    const original = project.catalog.accessAt(access.use);
    const seam = original && singleSeamAt(project, original);
    const link = seam && linkOf(seam);
    if (!link) continue;
    const { name, kind } = access.member;
    const isWrapped = (seam.style === 'provider') !== (kind === 'function');
    const argument = (services: string): string =>
      !isWrapped ? `${services}.${name}` : kind === 'function' ? `${services}.${name}()` : `() => ${services}.${name}`;
    const typeOf = (type: string): string => {
      const member = `${type}[${quoted(project.tree(access.use.file), name)}]`;
      return !isWrapped ? member : kind === 'function' ? `ReturnType<${member}>` : `() => ${member}`;
    };
    found.push({
      link,
      index: seam.index,
      accesses: [access],
      argument,
      edits: (type) => dropDefault(project, seam, (written) => written ?? typeOf(type)),
    });
  }
  const files = new Set(
    accesses.filter(({ use }) => use.fn?.parent?.binding && !use.fn.class).map(({ use }) => use.file),
  );
  const factories = new Map<FunctionFact, Default[]>();
  for (const seam of [...files].flatMap((file) => depsSeamsIn(project, file))) {
    const { fn, members } = seam.factory;
    const own = [...members].flatMap(([name, { access: original, isFunction }]) => {
      const access = byUse.get(original.use);
      return access?.member.name === name && (access.member.kind === 'function') === isFunction ? access : [];
    });
    const link = own.length === members.size ? linkOf(seam) : undefined;
    if (!link || !defaultOf(project, seam)) continue;
    const tree = project.tree(fn.file);
    const edits = (type: string): Edit[] => [
      ...dropDefault(project, seam, (written) => written ?? type),
      removeWithComments(tree, topStatement(tree.functionNode(fn) as FunctionNode)),
    ];
    remember(factories, fn, () => []).push({
      link,
      index: seam.index,
      accesses: own,
      argument: (services) => services,
      edits,
    });
  }
  // A factory can only go once no use of it is left.
  const isSpent = ([{ binding }, defaults]: [FunctionFact, Default[]]): boolean =>
    binding !== undefined &&
    !binding.exported &&
    project.uses.usesOf(binding).filter(({ use }) => !use.aliased).length === defaults.length;
  return [...found, ...[...factories].filter(isSpent).flatMap(([, defaults]) => defaults)];
}
