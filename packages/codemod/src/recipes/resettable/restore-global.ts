import { keyName, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted } from '../../edit/imports.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Context } from '../../refactors/state/cells.js';
import { pascalCase } from '../../syntax/names.js';
import { restoration, type Restoration } from './restoration.js';

/** Goes through the property's descriptor, which tells absent from `undefined` and needs no declared type. */
export function restoreGlobal(context: Context, property: string, isSlot: boolean): Restoration {
  const { project, tree, loads } = context;
  const linked = project.uses.usesOf(property).filter(({ use }) => use.file === tree.file);
  const key = linked.map(({ use, path }) => keyAt(context, use, path.length - 1)).find((text) => text !== undefined);
  if (key === undefined)
    throw new Skip('unsupported-shape', 'The key of the global cannot be named outside its function.');
  const remove =
    tree.compiler.lib >= 2015 ? `Reflect.deleteProperty(globalThis, ${key})` : `delete Object(globalThis)[${key}]`;
  if (isSlot && !linked.some(({ use }) => loads.runsInOwnLoad(use))) return restoration({ statements: [remove] });
  const values = linked.flatMap(({ use, path }) => (path.length === 1 && use.to.value ? [use.to.value] : []));
  const shapes = values.map((value) => project.catalog.shapes.ofValue(tree.file, value).sort);
  if (
    !isSlot &&
    linked.some(({ use }) => loads.runsInOwnLoad(use)) &&
    shapes.some((sort) => /^(store|foreign)$/.test(sort))
  ) {
    throw new Skip('hidden-state', 'Its state is inside an object from a package.');
  }
  const name = context.newName(`initial${pascalCase(property)}`);
  const isOnlyReplaced = linked.every(({ use, path }) => !loads.runsInOwnLoad(use) && path.length === 1);
  const isPrimitive = shapes.length > 0 && shapes.every((sort) => sort === 'primitive');
  return restoration({
    captures: [`const ${name} = Object.getOwnPropertyDescriptor(globalThis, ${key})`],
    snapshots: isPrimitive || isOnlyReplaced ? [] : [`${name}?.value`],
    statements: [`if (${name}) Object.defineProperty(globalThis, ${key}, ${name})`, `else ${remove}`],
  });
}

/** The key that a use writes `stepsAfter` steps before its end, as an expression that holds at the top level. */
function keyAt({ tree }: Context, use: Use, stepsAfter: number): string | undefined {
  const depth = use.path.length - stepsAfter;
  if (depth <= use.inherited) return undefined;
  const node: Node = unwrap(tree.nodeOf(use, depth));
  if (node.type !== 'MemberExpression') return undefined;
  const name = keyName(node.property, node.computed);
  if (name !== undefined) return quoted(tree, name);
  const key = unwrap(node.property);
  const isTopLevel =
    key.type !== 'Identifier' || tree.facts.bindings.some((each) => each.topLevel && each.name === key.name);
  return isTopLevel ? tree.textOf(key) : undefined;
}
