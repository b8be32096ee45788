import { groupBy, isFunction, type FunctionNode, type ClassFact, type FunctionFact } from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { insertMember } from '../../../edit/blocks.js';
import { accessKeyword } from '../../../edit/modifiers.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { prependStatement } from '../../../edit/functions.js';
import { variableNamesOf } from '../../../syntax/named-nodes.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import type { Tree } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';
import { seesOwnThis, usesToBind } from '../checks/timing.js';
import type { InjectionContext } from '../context.js';
import { dependenciesOf, editsOf, type Demand, type Dependency } from '../types.js';
import { findSuperCall } from './class-layout.js';
import { checkNothingHides } from './function-host.js';
import { nameOf } from './host-of.js';
import { Props } from './props.js';

/** The checks that hold whatever the new props are. */
export function checkClassComponent(context: InjectionContext, owner: ClassFact): void {
  const { project, hierarchy } = context;
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  if (project.linker.parentOf(owner)?.parent || hierarchy.childrenOf(owner).length > 0)
    throw new Skip('fixed-signature', `${nameOf(owner)} shares its props with a related component.`);
  const constructor = owner.construct && tree.functionNode(owner.construct);
  if (constructor && !findSuperCall(constructor)?.call.arguments.length)
    throw new Skip('used-before-set', `The constructor of ${nameOf(owner)} keeps the props from super.`);
  const declared = node.superTypeArguments?.params[0];
  if (node.typeParameters && declared && !new Props(project, owner, node, []).owns(declared))
    throw new Skip('fixed-signature', `The props of ${nameOf(owner)} are generic.`);
}

/** Throws where one of these uses cannot read `this.props`. Gives the edits that bind a method which now needs `this`. */
export function reachProps(context: InjectionContext, owner: ClassFact, uses: readonly Demand['use'][]): Edit[] {
  const tree = context.project.tree(owner.file);
  const constructor = owner.construct && tree.functionNode(owner.construct);
  const superEnd = (constructor && findSuperCall(constructor)?.statement.end) ?? 0;
  const members = uses.map((use) => {
    const fn = outermostFunction(use) as FunctionFact;
    if ((fn === owner.construct && use.start < superEnd) || (!seesOwnThis(use) && fn.kind === 'initializer'))
      throw new Skip('used-before-set', `${nameOf(owner)} needs it where its props are out of reach.`);
    return fn;
  });
  // React calls these on their object, whoever else has a property of that name.
  const own = members.filter(({ name = '' }) => !/^(render|component[A-Z]\w+|shouldComponentUpdate)$/.test(name));
  return usesToBind(context, owner, new Set(own), []).map((use) => tree.insert(tree.nodeOf(use).end, '.bind(this)'));
}

/** Each new prop is read in one getter, which falls back on the shared object. The dependencies need a `getter`. */
export function injectIntoClassComponent(
  context: InjectionContext,
  owner: ClassFact,
  demands: readonly Demand[],
): Edit[] {
  const { project } = context;
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  const dependencies = dependenciesOf(demands);
  checkNothingHides(owner, node, dependencies);
  const props = new Props(project, owner, node, dependencies);
  const taken = new Set(context.hierarchy.familyOf(owner).flatMap(memberNamesOf));
  const getters = new Map<string, string>();
  for (const each of dependencies) {
    const name = freeName(each.getter?.names ?? [], (candidate) => taken.has(candidate));
    getters.set(each.key, name);
    taken.add(name);
  }
  const referenceTo = ({ key }: Dependency): string => `this.${getters.get(key)}`;
  // A nested `function` has another `this`, so the method reads the getter for it.
  const isVariable = variableNamesOf(tree, tree.program);
  const readerOf = ({ key }: Dependency): string =>
    freeName([`read${pascalCase(getters.get(key) as string)}`], isVariable);
  const nested = demands.filter(({ use }) => !seesOwnThis(use));
  const readers = [...groupBy(nested, ({ use }) => outermostFunction(use) as FunctionFact)].flatMap(([fn, own]) => {
    const lines = dependenciesOf(own).map(
      (each) => `const ${readerOf(each)} = () => ${referenceTo(each)}${tree.style.semicolon}`,
    );
    return prependStatement(tree, tree.functionNode(fn) as FunctionNode, lines.join('\n'), { afterSuper: true });
  });
  const edits = demands.flatMap((demand) =>
    editsOf(demand, nested.includes(demand) ? (each) => `${readerOf(each)}()` : referenceTo),
  );
  const code = dependencies.map((each) =>
    getterText(tree, node, each, getters.get(each.key) as string, props.nameOf(each)),
  );
  const types = tree.isTypeScript ? extendTypes(tree, owner, props) : [];
  return [
    ...props.edits,
    ...types,
    ...insertMember(tree, node, code.join('\n\n'), { after: lastOfPreamble(node), apart: true }),
    ...readers,
    ...edits,
    ...reachProps(
      context,
      owner,
      demands.map(({ use }) => use),
    ),
  ];
}

function memberNamesOf({ members, instanceUses }: ClassFact): string[] {
  const ofReact = ['props', 'state', 'context', 'refs', 'updater'];
  return [...ofReact, ...members.map(({ name }) => name), ...instanceUses.flatMap(({ path }) => path[0] ?? [])];
}

function getterText(tree: Tree, node: Class, { getter, fallback }: Dependency, name: string, prop: string): string {
  const given = `this.props.${prop}`;
  const or = tree.allows('nullish-coalescing') ? '??' : '||';
  const shared = getter?.shared ?? fallback ?? '';
  const value = getter?.callsProp ? `${given} ? ${given}() : ${shared}` : `${given} ${or} ${shared}`;
  const heading = `${accessKeyword(tree, node, 'private')}get ${name}()${tree.isTypeScript ? `: ${getter?.type}` : ''}`;
  return `${heading} {\n\treturn ${value}${tree.style.semicolon}\n}`;
}

/** The constructor, or else the last of the fields that the class starts with. */
function lastOfPreamble({ body: { body } }: Class): Node | undefined {
  const constructor = body.findLast((each) => each.type === 'MethodDefinition' && each.kind === 'constructor');
  const firstCode = body.findIndex((each) => 'value' in each && isFunction(each.value));
  return constructor ?? body[(firstCode < 0 ? body.length : firstCode) - 1];
}

function extendTypes(tree: Tree, owner: ClassFact, props: Props): Edit[] {
  const node = tree.classNode(owner);
  const declared = node.superTypeArguments?.params[0];
  const given = annotationOf(owner.construct && tree.functionNode(owner.construct)?.params[0]);
  props.isWrittenTwice = given !== undefined;
  return [
    ...(declared ? props.extend(declared) : [tree.insert(node.superClass?.end ?? 0, `<${props.type}>`)]),
    ...(given ? props.extend(given) : []),
  ];
}
