import type { Node, ObjectExpression } from 'oxc-parser';
import { keyName, memberName, startOf, stringValue, unwrap } from '../syntax/nodes.js';
import { evaluate } from './expressions.js';
import { visitFunction } from './functions.js';
import { exportValue } from './modules.js';
import { addBinding, lookUp } from './scopes.js';
import { WHOLE_MODULE } from './types.js';
import { OWN_EXPORTS, reference } from './values.js';
import { READ, SPREAD, type Walk } from './walk.js';

/** Takes `module.exports = …` and `exports.name = …` as exports. Says whether the statement was one. */
export function visitCommonJsExport(walk: Walk, node: Node): boolean {
  if (visitDefinedExport(walk, node)) return true;
  const names: string[] = [];
  let value = node;
  while (value.type === 'AssignmentExpression' && value.operator === '=') {
    const name = exportedName(walk, value.left);
    if (name === undefined) break;
    names.push(name);
    value = value.right;
  }
  const [name, ...otherNames] = names;
  if (name === undefined) return false;
  const { facts } = walk;
  if (facts.format === 'script') facts.format = 'commonjs';
  const inner = unwrap(value);
  // Compilers announce exports with `exports.a = exports.b = void 0`.
  if (inner.type === 'UnaryExpression' && inner.operator === 'void') return true;
  if (name === WHOLE_MODULE && inner.type === 'ObjectExpression') {
    exportProperties(walk, inner);
    return true;
  }
  exportValue(walk, name, value, startOf(node));
  const exported = facts.exports.get(name);
  if (exported) for (const other of otherNames) facts.exports.set(other, exported);
  return true;
}

/** `Object.defineProperty(module.exports, 'Name', { value: Name })`, which adds an export that does not enumerate. */
function visitDefinedExport(walk: Walk, node: Node): boolean {
  if (node.type !== 'CallExpression' || memberName(node.callee) !== 'defineProperty') return false;
  const [target, key, descriptor] = node.arguments;
  const name = stringValue(key);
  const [property, ...others] = descriptor?.type === 'ObjectExpression' ? descriptor.properties : [];
  if (!target || !isExportsObject(walk, target) || name === undefined || others.length > 0) return false;
  if (property?.type !== 'Property' || property.value.type !== 'Identifier') return false;
  if (keyName(property.key, property.computed) !== 'value') return false;
  if (walk.facts.format === 'script') walk.facts.format = 'commonjs';
  exportValue(walk, name, property.value, startOf(node));
  return true;
}

function isExportsObject(walk: Walk, node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'exports' && !lookUp(walk, 'exports');
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === 'module' && keyName(node.property, node.computed) === 'exports';
}

function exportedName(walk: Walk, target: Node): string | undefined {
  if (isExportsObject(walk, target)) return WHOLE_MODULE;
  if (target.type !== 'MemberExpression' || !isExportsObject(walk, target.object)) return undefined;
  return keyName(target.property, target.computed);
}

function exportProperties(walk: Walk, node: ObjectExpression): void {
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const { argument } = property;
      const source = evaluate(walk, argument, SPREAD);
      const isModule = source.kind === 'reference' && source.root.kind === 'module';
      const specifier = isModule && argument.type === 'CallExpression' ? stringValue(argument.arguments[0]) : undefined;
      if (specifier !== undefined) walk.facts.starExports.push(specifier);
      continue;
    }
    const name = keyName(property.key, property.computed);
    if (name === undefined) {
      evaluate(walk, property.key, READ);
      evaluate(walk, property.value, { role: 'stored' });
    } else if (property.value.type === 'FunctionExpression') {
      const binding = addBinding(walk, name, startOf(property), 'export');
      const form: string = property.kind;
      const kind = form === 'get' ? 'getter' : form === 'set' ? 'setter' : 'function';
      binding.value = visitFunction(walk, property.value, { name, kind, binding, self: reference(OWN_EXPORTS) });
      if (kind !== 'setter') walk.facts.exports.set(name, reference(binding));
    } else {
      exportValue(walk, name, property.value, startOf(property));
    }
  }
}
