import { CALL, groupBy, isFunction, type ClassFact, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { Node, ObjectPattern } from 'oxc-parser';
import type { Edit } from '../../edit/edits.js';
import { insertInto } from '../../edit/members.js';
import { mentions } from '../../edit/names.js';
import { appendParameters, appendToList } from '../../edit/parameters.js';
import { ancestry, type Tree } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { InjectionContext } from './context.js';
import { declareFirst } from './declare-first.js';
import { checkParameterCanFollow, chooseNames } from './function-host.js';
import { outermostFunction } from './hosts.js';
import { dependenciesOf, type Demand, type Dependency } from './types.js';

/** The new props of one component. */
class Props {
  readonly #names: Map<string, string>;

  constructor(
    { project }: InjectionContext,
    private readonly tree: Tree,
    private readonly dependencies: Dependency[],
  ) {
    // A caller may pass a prop of that name already.
    const texts = [tree.file, ...project.modules.importersOf(tree.file)].map(
      (file) => project.file(file)?.text.replace(/(['"]).*?\1/g, '') ?? '',
    );
    this.#names = chooseNames(dependencies, (name) => texts.some((text) => mentions(text, name)));
  }

  nameOf({ key }: Dependency): string {
    return this.#names.get(key) as string;
  }

  defaults(dependencies = this.dependencies): string[] {
    return dependencies.map((each) => `${this.nameOf(each)} = ${each.fallback}`);
  }

  get type(): string {
    return this.braces(this.#members().join('; '));
  }

  braces(inner: string): string {
    const { bracePadding } = this.tree.style;
    return `{${bracePadding}${inner}${bracePadding}}`;
  }

  /** Adds the props to a type: to its members where they are written in this file for this component alone. */
  extend(type: Node): Edit[] {
    const { tree } = this;
    const literal = type.type === 'TSTypeLiteral' ? { span: type, members: type.members } : this.#ownDeclaration(type);
    const last = literal?.members.at(-1);
    if (!literal || !last) {
      const needsParentheses = type.type === 'TSUnionType' || type.type === 'TSConditionalType';
      return needsParentheses
        ? [tree.insert(type.start, '('), tree.insert(type.end, `) & ${this.type}`)]
        : [tree.insert(type.end, ` & ${this.type}`)];
    }
    const separator = /[;,]$/.exec(tree.textOf(last))?.[0] ?? '';
    if (tree.startsLine(last.start)) {
      return insertInto(
        tree,
        literal.span,
        literal.members,
        this.#members()
          .map((member) => member + separator)
          .join('\n'),
        { after: last },
      );
    }
    const between = tree.style.semicolon || ',';
    return [tree.insert(last.end, `${separator ? '' : between} ${this.#members().join(`${between} `)}`)];
  }

  #members(): string[] {
    return this.dependencies.map((each) => `${this.nameOf(each)}?: ${each.type}`);
  }

  #ownDeclaration(type: Node): { span: Node; members: Node[] } | undefined {
    const { tree } = this;
    const name = type.type === 'TSTypeReference' && !type.typeArguments ? tree.textOf(type) : undefined;
    if (name === undefined || tree.text.split(/[^\w$]+/).filter((word) => word === name).length > 2) return undefined;
    for (const node of tree.program.body) {
      if (node.type === 'TSInterfaceDeclaration' && node.id.name === name)
        return { span: node.body, members: node.body.body };
      if (
        node.type === 'TSTypeAliasDeclaration' &&
        node.id.name === name &&
        node.typeAnnotation.type === 'TSTypeLiteral'
      ) {
        return { span: node.typeAnnotation, members: node.typeAnnotation.members };
      }
    }
    return undefined;
  }
}

export function injectIntoComponent(context: InjectionContext, fn: FunctionFact, demands: readonly Demand[]): Edit[] {
  const tree = context.project.tree(fn.file);
  const node = tree.functionNode(fn) as FunctionNode;
  const dependencies = dependenciesOf(demands);
  checkParameterCanFollow(node, dependencies);
  const props = new Props(context, tree, dependencies);
  const [first] = node.params;
  const pattern = first?.type === 'AssignmentPattern' ? first.left : first;
  const edits = demands.flatMap((demand) => demand.edits(props.nameOf(demand.dependency)));
  const outerType = tree.isTypeScript ? extendOuterType(tree, node, props) : undefined;
  edits.push(...(outerType ?? []));
  if (!pattern) {
    const isCalled = fn.binding && context.project.uses.usesOf(fn.binding).some(({ path }) => path[0] === CALL);
    const type = tree.isTypeScript && !outerType ? `: ${props.type}` : '';
    return [
      ...edits,
      ...appendParameters(tree, node, [props.braces(props.defaults().join(', ')) + type + (isCalled ? ' = {}' : '')]),
    ];
  }
  if (pattern.type !== 'ObjectPattern' && pattern.type !== 'Identifier') throw new Skip('unsupported-shape');
  const type = pattern.typeAnnotation?.typeAnnotation;
  if (type) edits.push(...props.extend(type));
  else if (tree.isTypeScript && !outerType && tree.compiler.noImplicitAny) throw new Skip('fixed-signature');
  if (pattern.type === 'ObjectPattern') return [...edits, ...addToPattern(tree, pattern, props.defaults())];
  const isCalledBare =
    fn.binding &&
    context.project.uses.usesOf(fn.binding).some(({ use, path }) => path[0] === CALL && use.argumentCount === 0);
  if (pattern.optional || (isCalledBare && first === pattern))
    throw new Skip('unsupported-shape', 'Its props may be missing.');
  return [
    ...edits,
    ...declareFirst(tree, node, `const ${props.braces(props.defaults().join(', '))} = ${pattern.name}`),
  ];
}

/** The props in `const Card: FC<Props>`, `memo<Props>(…)` or `forwardRef<Element, Props>(…)`. */
function extendOuterType(tree: Tree, node: FunctionNode, props: Props): Edit[] | undefined {
  const owner = ancestry(node).find(({ type }) => type === 'VariableDeclarator');
  const annotation = owner?.type === 'VariableDeclarator' ? owner.id.typeAnnotation?.typeAnnotation : undefined;
  if (annotation) {
    if (
      annotation.type !== 'TSTypeReference' ||
      !/(FC|Component|ComponentType)$/.test(tree.textOf(annotation.typeName))
    )
      throw new Skip('fixed-signature');
    const declared = annotation.typeArguments?.params[0];
    return declared ? props.extend(declared) : [tree.insert(annotation.end, `<${props.type}>`)];
  }
  const call = node.parent?.type === 'CallExpression' ? node.parent : undefined;
  if (!call?.typeArguments) return undefined;
  const { params } = call.typeArguments;
  const declared = params[tree.textOf(call.callee).endsWith('forwardRef') ? 1 : 0];
  return declared ? props.extend(declared) : [tree.insert(call.typeArguments.end - 1, `, ${props.type}`)];
}

function addToPattern(tree: Tree, pattern: ObjectPattern, added: string[]): Edit[] {
  const last = pattern.properties.at(-1);
  const end = tree.find('}', last?.end ?? pattern.start) + 1;
  if (!last) return [tree.replace({ start: pattern.start, end }, `{ ${added.join(', ')} }`)];
  const isMultiline = tree.startsLine(last.start);
  if (last.type === 'RestElement') {
    const separator = isMultiline ? `,\n${tree.indentAt(last.start)}` : ', ';
    return [tree.insert(last.start, added.join(separator) + separator)];
  }
  return isMultiline
    ? appendToList(tree, { start: pattern.start, end }, pattern.properties, added)
    : [tree.insert(last.end, `, ${added.join(', ')}`)];
}

export function injectIntoClassComponent(
  context: InjectionContext,
  owner: ClassFact,
  demands: readonly Demand[],
): Edit[] {
  const tree = context.project.tree(owner.file);
  const node = tree.classNode(owner);
  if (context.project.linker.parentOf(owner)?.parent || context.hierarchy.childrenOf(owner).length > 0) {
    throw new Skip('fixed-signature', 'It shares its props with a related component.');
  }
  const props = new Props(context, tree, dependenciesOf(demands));
  const edits = demands.flatMap((demand) => demand.edits(props.nameOf(demand.dependency)));
  for (const [fn, own] of groupBy(demands, ({ use }) => outermostFunction(use))) {
    const method = fn && tree.functionNode(fn);
    if (!fn || !isFunction(method)) throw new Skip('used-before-set', 'A field is initialised with it.');
    const [first] = method.params;
    const source = fn.kind !== 'constructor' ? 'this.props' : first?.type === 'Identifier' ? first.name : undefined;
    const usesThis = owner.instanceUses.some((use) => outermostFunction(use) === fn);
    const isLifecycle = /^(render|component[A-Z]\w+|shouldComponentUpdate)$/.test(fn.name ?? '');
    const isHandedOn = owner.instanceUses.some(
      ({ path, to }) => path.length === 1 && path[0] === fn.name && to.role !== 'assigned',
    );
    if (fn.kind === 'method' && !usesThis && !isLifecycle && isHandedOn) throw new Skip('detached-method');
    if (!source) throw new Skip('unsupported-shape');
    edits.push(
      ...declareFirst(
        tree,
        method,
        `const ${props.braces(props.defaults(dependenciesOf(own)).join(', '))} = ${source}`,
      ),
    );
    const type =
      fn.kind === 'constructor' && first?.type === 'Identifier' ? first.typeAnnotation?.typeAnnotation : undefined;
    if (type) edits.push(...props.extend(type));
  }
  if (!tree.isTypeScript) return edits;
  const declared = node.superTypeArguments?.params[0];
  return [
    ...edits,
    ...(declared ? props.extend(declared) : [tree.insert(node.superClass?.end ?? 0, `<${props.type}>`)]),
  ];
}
