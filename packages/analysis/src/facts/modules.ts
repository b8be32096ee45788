import type { CallExpression, ExportNamedDeclaration, ImportDeclaration, NewExpression, Node } from 'oxc-parser';
import { forEachBoundName, keyName, memberName, startOf, stringValue, unwrap } from '../syntax/nodes.js';
import { followChain } from './chains.js';
import { evaluate, evaluateAs } from './expressions.js';
import { visitBody } from './functions.js';
import { plainMember } from './members.js';
import { addBinding, enterScope, lookUp } from './scopes.js';
import { visitStatement } from './statements.js';
import { WHOLE_MODULE, type Binding, type Import, type Reference } from './types.js';
import { reference, runsAtLoad } from './values.js';
import { STORED, type Walk } from './walk.js';

const MOCKERS: ReadonlySet<string> = new Set(['mock', 'doMock', 'unstable_mockModule', 'setMock', 'module']);
const COPYING_LOADERS: ReadonlySet<string> = new Set(['proxyquire', 'rewire', 'importFresh', 'esmock']);
const LOADERS: ReadonlySet<string> = new Set(['requireActual', 'importActual', 'requireMock', 'importMock']);

export function importedBy(walk: Walk, written: string, timing: Import['timing']): Reference {
  const specifier = walk.pool.name(written);
  walk.facts.imports.push({ specifier, timing });
  return reference({ kind: 'module', specifier });
}

/** The module that `require('x')` or a test runner's loader gives. */
export function moduleLoadedBy(walk: Walk, call: CallExpression | NewExpression): Reference | undefined {
  const { callee } = call;
  if (callee.type === 'Identifier' && COPYING_LOADERS.has(callee.name)) return copyLoadedBy(walk, call);
  const loads = callee.type === 'Identifier' ? callee.name === 'require' : LOADERS.has(memberName(callee) ?? '');
  const specifier = loads ? stringValue(call.arguments[0]) : undefined;
  if (specifier === undefined) {
    walk.facts.hasComputedImport ||= loads && callee.type === 'Identifier';
    return undefined;
  }
  if (walk.facts.format === 'script') walk.facts.format = 'commonjs';
  return importedBy(walk, specifier, runsAtLoad(walk.fn) ? 'load' : 'later');
}

function copyLoadedBy(walk: Walk, call: CallExpression | NewExpression): Reference | undefined {
  const [first, ...stubs] = call.arguments;
  const specifier = stringValue(first);
  if (specifier === undefined) return undefined;
  for (const each of stubs) evaluate(walk, each, STORED);
  importedBy(walk, specifier, runsAtLoad(walk.fn) ? 'load' : 'later');
  return reference({ kind: 'module', specifier, isCopy: true });
}

export function noteMock(walk: Walk, call: CallExpression | NewExpression, method: string): void {
  if (!MOCKERS.has(method)) return;
  const [first] = call.arguments;
  const specifier = stringValue(first?.type === 'ImportExpression' ? first.source : first);
  if (specifier !== undefined) walk.facts.mocks.push(specifier);
}

export function visitModuleStatement(walk: Walk, node: Node): void {
  const { facts } = walk;
  switch (node.type) {
    case 'ImportDeclaration':
      visitImport(walk, node);
      break;
    case 'ExportNamedDeclaration':
      visitNamedExport(walk, node);
      break;
    case 'ExportAllDeclaration': {
      const module = importedBy(walk, node.source.value, node.exportKind === 'type' ? 'type' : 'load');
      if (node.exported) facts.exports.set(keyName(node.exported, false) ?? '', module);
      else facts.starExports.push(node.source.value);
      break;
    }
    case 'ExportDefaultDeclaration':
      exportValue(walk, 'default', node.declaration, startOf(node));
      break;
    case 'TSExportAssignment':
      return exportValue(walk, WHOLE_MODULE, node.expression, startOf(node));
    case 'TSImportEqualsDeclaration': {
      const { moduleReference: from } = node;
      const binding = lookUp(walk, node.id.name)?.binding;
      const isModule = from.type === 'TSExternalModuleReference';
      if (binding) binding.value = isModule ? importedBy(walk, from.expression.value, 'load') : followChain(walk, from);
      return;
    }
    default:
      return;
  }
  facts.format = 'module';
}

function visitImport(walk: Walk, node: ImportDeclaration): void {
  const isType = (each: Node): boolean => 'importKind' in each && each.importKind === 'type';
  const onlyTypes = isType(node) || (node.specifiers.length > 0 && node.specifiers.every(isType));
  const { root } = importedBy(walk, node.source.value, onlyTypes ? 'type' : 'load');
  for (const specifier of node.specifiers) {
    const binding = lookUp(walk, specifier.local.name)?.binding;
    const name = specifier.type === 'ImportSpecifier' ? keyName(specifier.imported, false) : 'default';
    if (binding)
      binding.value = reference(
        root,
        walk.pool.path(specifier.type === 'ImportNamespaceSpecifier' ? [] : [name ?? '']),
      );
  }
}

function declaredBindings(walk: Walk, declaration: Node): Binding[] {
  const ids = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  const bindings: Binding[] = [];
  for (const each of ids) {
    if (!('id' in each) || !each.id) continue;
    forEachBoundName(each.id, ({ name }) => {
      const binding = walk.scope.variables?.get(name)?.binding;
      if (binding) bindings.push(binding);
    });
  }
  return bindings;
}

function visitNamedExport(walk: Walk, node: ExportNamedDeclaration): void {
  const { exports } = walk.facts;
  if (node.declaration) {
    visitStatement(walk, node.declaration);
    if (walk.scope.parent) return;
    for (const binding of declaredBindings(walk, node.declaration)) exports.set(binding.name, reference(binding));
  }
  const module = node.source && importedBy(walk, node.source.value, node.exportKind === 'type' ? 'type' : 'load');
  for (const specifier of node.specifiers) {
    const local = keyName(specifier.local, false) ?? '';
    const binding = module ? undefined : lookUp(walk, local)?.binding;
    const exported = module ? reference(module.root, [local]) : binding && reference(binding);
    if (exported) exports.set(keyName(specifier.exported, false) ?? '', exported);
  }
}

/** Exports a declaration, a variable or a value that has no variable. */
export function exportValue(walk: Walk, name: string, node: Node, start: number): void {
  const inner = unwrap(node);
  if (inner.type === 'TSInterfaceDeclaration' || inner.type === 'TSDeclareFunction') return;
  const ownId = 'id' in inner && inner.id?.type === 'Identifier' ? inner.id : undefined;
  const isDeclaration = ownId && (inner.type === 'ClassDeclaration' || inner.type === 'FunctionDeclaration');
  if (isDeclaration) visitStatement(walk, inner);
  const variableName = isDeclaration ? ownId.name : inner.type === 'Identifier' ? inner.name : undefined;
  let binding = variableName === undefined ? undefined : lookUp(walk, variableName)?.binding;
  if (!binding) {
    const ownName = ownId?.name ?? (name === WHOLE_MODULE ? 'default' : name);
    binding = addBinding(walk, ownName, ownId ? startOf(ownId) : start, 'export');
    binding.value = evaluateAs(walk, node, binding);
  }
  walk.facts.exports.set(name, reference(binding));
}

export function visitNamespace(walk: Walk, node: Node & { type: 'TSModuleDeclaration' }): void {
  const statements = node.declare ? undefined : node.body?.body;
  if (!statements) return;
  const binding = node.id.type === 'Identifier' ? lookUp(walk, node.id.name)?.binding : undefined;
  const outer = enterScope(walk, walk.scope.once);
  visitBody(walk, statements);
  const exported = statements.flatMap((each) =>
    each.type === 'ExportNamedDeclaration' && each.declaration ? declaredBindings(walk, each.declaration) : [],
  );
  walk.scope = outer;
  for (const each of exported) each.exported = true;
  if (!binding) return;
  const members = exported.map((each) => plainMember(each.name, 'field', each.start, reference(each)));
  if (binding.declaration === 'namespace') {
    const earlier = binding.value.kind === 'object' ? binding.value.members : [];
    binding.value = { kind: 'object', members: [...earlier, ...members], frozen: true, open: false };
  } else if (members.length > 0) {
    binding.merged = [...(binding.merged ?? []), ...members];
  }
}
