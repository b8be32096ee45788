import { constructionsOf, keyName, reachable, type ClassFact, type Reference, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { namePattern } from '../../../syntax/names.js';
import type { Tree } from '../../../syntax/tree.js';
import { descend } from '../../../syntax/tree.js';
import type { InjectionContext } from '../context.js';

/** A class with only public members is a structural type. Its first private one ends that. */
export function checkNoStandIns(context: InjectionContext, owner: ClassFact): void {
  const { project, hierarchy } = context;
  const members = [owner, ...hierarchy.ancestorsOf(owner)]
    .flatMap((each) => each.members)
    .filter((member) => !member.static);
  const isNominal = (each: ClassFact): boolean =>
    each.members.some((member) => !member.static && member.access !== 'public');
  if ([owner, ...hierarchy.ancestorsOf(owner)].some(isNominal) || hierarchy.unseenBaseOf(owner) || !owner.binding)
    return;
  const implementer = project.uses.usesOf(owner.binding).find(({ use }) => use.to.role === 'implemented');
  if (implementer)
    throw new Skip('structural-stand-in', `It is implemented at ${context.project.placeOf(implementer.use)}.`);
  // The longest names are the rarest, and rule a file out soonest.
  const required = members
    .flatMap(({ name, type }) => (type?.nullable ? [] : name))
    .sort((a, b) => b.length - a.length);
  const relatives = new Set(hierarchy.familyOf(owner).map(({ file, end }) => `${file}:${end}`));
  const name = owner.binding.name;
  // The name comes first, as the engine finds a fixed word far sooner than a class of characters.
  const asType = new RegExp(
    `${namePattern(name)}\\b(?![.(])(?<=([:<|,(]|\\b(as|satisfies|interface [^{;]*extends))\\s*([\\w$]+\\.)*${namePattern(name)})`,
  );
  const textOf = (file: string): string => project.file(file)?.text ?? '';
  const passesItOn = (file: string): boolean => file === owner.file || isBarrel(project, file);
  const near = reachable([owner.file], (file) => (passesItOn(file) ? project.modules.importersOf(file) : []));
  // A parameter takes its type from its default value.
  const asDefault = new RegExp(`= new ${namePattern(name)}\\([^()]*\\)\\s*[,)]`);
  const typedFiles = [...near].filter(
    (file) => textOf(file).includes(name) && (asType.test(textOf(file)) || asDefault.test(textOf(file))),
  );
  // `Readonly<Job>` has only the public members, and would no longer pass for a `Job`.
  const asMapped = new RegExp(`\\b(\\w*Readonly|Required|Immutable)<${namePattern(name)}>`);
  const mapping = typedFiles.find((file) => asMapped.test(textOf(file)));
  if (mapping) throw new Skip('structural-stand-in', `${mapping} uses a type that is made of its public members.`);
  // A class that happens to look alike only matters where one of its objects is passed on.
  const mayMeet = (file: string, body: Node): boolean => {
    const other = project.facts(file)?.classes.find(({ end }) => end === body.end);
    if (!other?.binding) return true;
    const goesOn = ({ file: builder, to }: Use): boolean =>
      to.role === 'argument' ||
      to.role === 'aliased' ||
      to.nested === true ||
      ((to.role === 'stored' || to.role === 'returned') && typedFiles.includes(builder));
    return [other, ...hierarchy.descendantsOf(other)].some((each) =>
      constructionsOf(project.catalog, each).some(({ use }) => goesOn(use)),
    );
  };
  for (const file of new Set(typedFiles.flatMap((each) => [each, ...project.modules.importersOf(each)]))) {
    if (!project.facts(file) || !required.every((each) => mayDeclare(textOf(file), each))) continue;
    const start = findStandIn(
      project.tree(file),
      required,
      (node) => relatives.has(`${file}:${node.end}`) || !mayMeet(file, node),
    );
    if (start !== undefined) throw new Skip('structural-stand-in', `See ${context.project.placeOf({ file, start })}.`);
  }
}

/** A file that has a name only after a dot declares no such member, and need not be parsed. */
function mayDeclare(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
    if (!/[\w$.]/.test(text.charAt(at - 1)) && !/[\w$]/.test(text.charAt(at + name.length))) return true;
  }
  return false;
}

function isBarrel(project: Project, file: string): boolean {
  const { starExports = [], exports = [] } = project.facts(file) ?? {};
  const isImported = ({ root }: Reference): boolean => root.kind !== 'binding' || root.declaration === 'import';
  return starExports.length > 0 || [...exports].some(([, value]) => isImported(value));
}

function findStandIn(tree: Tree, required: string[], isRelative: (node: Node) => boolean): number | undefined {
  let start: number | undefined;
  descend(tree.program, (node) => {
    if (node.type === 'TSAsExpression' && /^(any|unknown)$/.test(tree.textOf(node.typeAnnotation))) return false;
    if (node.type !== 'ObjectExpression' && node.type !== 'ClassBody') return start === undefined;
    const entries: Node[] = node.type === 'ObjectExpression' ? node.properties : isRelative(node) ? [] : node.body;
    const names = entries.map((entry) =>
      'key' in entry && 'computed' in entry ? keyName(entry.key, entry.computed) : undefined,
    );
    const isCandidate = node.type === 'ObjectExpression' || !implementsOther(node);
    if (isCandidate && entries.length > 0 && required.every((name) => names.includes(name))) start ??= node.start;
    return start === undefined;
  });
  return start;
}

// Two classes with one interface are alike for that reason, and are used as that interface.
function implementsOther({ parent }: Node): boolean {
  return parent !== undefined && parent !== null && 'implements' in parent && Boolean(parent.implements?.length);
}
