import { calleeName, globalName, runsAtLoad, type ClassFact, type FunctionFact, type Use } from '@unsingleton/analysis';
import { isClassFact, type Callee } from '../../../model/flow/call-sites.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { descend } from '../../../syntax/tree.js';
import type { Host } from '../types.js';

const COMPONENT_WRAPPERS = /^(memo|forwardRef|observer)$/;

export function hostOf(project: Project, use: Use): Host {
  const fn = outermostFunction(use);
  if (!fn) throw new Skip('at-load', `The access is at the top level of ${use.file}.`);
  if (fn.class && !fn.static)
    return { kind: isComponentClass(project, fn.class) ? 'class-component' : 'class', class: fn.class };
  if (fn.kind === 'getter' || fn.kind === 'setter')
    throw new Skip('no-parameter-list', `The access is in ${nameOf(fn)}.`);
  if (isComponent(project, fn)) return { kind: 'component', fn };
  if (fn.passedTo) {
    const callee = globalName(fn.passedTo) ?? calleeName(fn.passedTo);
    throw new Skip(runsAtLoad(fn.parent) ? 'at-load' : 'passed-as-callback', `It is in a callback of ${callee}().`);
  }
  return { kind: 'function', fn };
}

export function hostFact(host: Host): FunctionFact | ClassFact {
  return 'fn' in host ? host.fn : host.class;
}

/** What a message calls a function or class. */
export function nameOf(callee: Callee): string {
  const own = callee.name === undefined || callee.name === 'default' ? undefined : callee.name;
  const owner = 'class' in callee ? callee.class?.name : undefined;
  return own
    ? [owner ?? [], own].flat().join('.')
    : `${isClassFact(callee) ? 'a class' : 'a function'} of ${callee.file}`;
}

/** Names a host in a way that survives planning again. */
export function hostId(host: Host): string {
  const { file, name, start } = hostFact(host);
  return `${file}#${name ?? 'default'}@${start}`;
}

function isComponentClass({ linker }: Project, owner: ClassFact): boolean {
  const lineage = linker.lineage(owner);
  const { file, parent, name: ownName } = lineage.at(-1) ?? owner;
  if (lineage.length > 1 && ownName === 'Component' && !parent)
    return linker.instanceMember(owner, 'render') !== undefined && /x$/.test(owner.file);
  const base = parent?.kind === 'reference' ? linker.resolve(file, parent) : undefined;
  if (base?.kind !== 'package' && base?.kind !== 'global' && base?.kind !== 'binding') return false;
  const name = base.path.at(-1) ?? '';
  const rendersItself = linker.instanceMember(owner, 'render') !== undefined;
  return (
    /^(Pure)?Component$/.test(name) && (rendersItself || (base.kind === 'package' && /react/.test(base.specifier)))
  );
}

function isComponent(project: Project, fn: FunctionFact): boolean {
  const { passedTo, binding, name, file } = fn;
  const wrapper = calleeName(passedTo);
  if (passedTo ? !COMPONENT_WRAPPERS.test(wrapper) : !binding || !/^[A-Z]|^default$/.test(name ?? '')) return false;
  if (binding && project.uses.usesOf(binding).some(({ use }) => use.to.role === 'rendered')) return true;
  if (!passedTo && fn.parameterCount > 1) return false;
  const node = project.tree(file).functionNode(fn);
  let hasMarkup = false;
  if (node) descend(node, ({ type }) => void (hasMarkup ||= type === 'JSXElement' || type === 'JSXFragment'));
  return hasMarkup;
}
