import { CALL, isInvocation, isMutatedByBuiltIn, unwrap, type KnownStore } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import type { Tree } from '../../syntax/tree.js';
import { withWrites, type StateField } from './fields.js';
import { targetOf } from './initial-values.js';
import { runsInLoadOf } from './loading.js';

/** A store whose API is known. */
export interface FieldStore extends KnownStore {
  /** Whether the field's own initialiser makes it from its first value. */
  isInitialWritten: boolean;
  /** That value, and the type argument that goes with it. */
  argument?: Node;
  type?: Node;
}

/** Packages, their exports that make an object which starts empty, and the call that empties it again. */
const EMPTIERS: [packages: RegExp, makers: RegExp, call: string][] = [
  [/^((node:)?events|eventemitter[23])$/, /^(|EventEmitter2?)$/, 'removeAllListeners()'],
  [/^mitt$/, /^$/, 'all.clear()'],
  [/^lru-cache$/, /^LRUCache$/, 'clear()'],
  [/^node-cache$/, /^$/, 'flushAll()'],
  [/^@tanstack\/(\w+-query|query-core)$/, /^QueryClient$/, 'clear()'],
];

export function storeOf({ shape, initial }: StateField): FieldStore | undefined {
  const store = shape.sort === 'store' ? shape.store : undefined;
  const call = initial && unwrap(initial);
  if (!store || (call?.type !== 'CallExpression' && call?.type !== 'NewExpression'))
    return store && { ...store, isInitialWritten: false };
  const isInitialWritten = store.takesInitial && store.call.start === call.callee.start;
  if (!isInitialWritten) return { ...store, isInitialWritten };
  return { ...store, isInitialWritten, argument: call.arguments[0], type: call.typeArguments?.params[0] };
}

/** What a store holds, as a field of its own. For a ref that is its `value`; a rune or a proxy stands for it itself. */
export function contentsOf(project: Project, field: StateField, store: FieldStore): StateField {
  const isRef = store.api === 'ref' || store.api === 'stored-ref';
  const isTransparent = store.api === 'rune' || store.api === 'reactive';
  const inValue = field.uses.flatMap(({ use, rest }) => (rest[0] === 'value' ? { use, rest: rest.slice(1) } : []));
  // A store is handed to `watch` and its like to be read.
  const contents = withWrites(
    project,
    {
      ...field,
      declaration: isTransparent ? field.declaration : undefined,
      initial: store.argument,
      type: store.type ?? (isTransparent ? field.type : undefined),
      shape: project.catalog.shapes.ofContents(store),
      uses: isTransparent ? field.uses : isRef ? inValue : [],
    },
    (use) =>
      runsInLoadOf(project, field.tree.file, use) &&
      (use.to.role !== 'argument' || use.path.includes(CALL) || isMutatedByBuiltIn(use)),
  );
  const isBuiltAtLoad = contents.isBuiltAtLoad || field.isBuiltAtLoad || !store.isInitialWritten;
  return { ...contents, isBuiltAtLoad };
}

/** The call that empties what an expression makes, or what a class that extends it is. */
export function emptierOf(project: Project, tree: Tree, maker: Node | null | undefined): string | undefined {
  const target = maker && targetOf(project, tree, maker);
  if (target?.kind !== 'package') return undefined;
  const name = target.path.filter((step) => step !== 'default' && !isInvocation(step)).join('.');
  return EMPTIERS.find(([packages, makers]) => packages.test(target.specifier) && makers.test(name))?.[2];
}
