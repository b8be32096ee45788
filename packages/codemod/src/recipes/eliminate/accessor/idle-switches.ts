import { forEachBoundName, keyName, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isEmptyValue, someBelow } from '../../../syntax/nodes.js';

/** What the parameters of an accessor come to when nothing is passed, as in `instance({ forceNew } = {})`. */
export interface Switches {
  /** The expressions that are then false, as they are written. */
  off: Set<string>;
  /** The parameters, and what is taken out of them. */
  declared: Set<string>;
  /** The body, without the lines that only take the parameters apart. */
  statements: Node[];
}

export function noSwitches(statements: Node[]): Switches {
  return { off: new Set(), declared: new Set(), statements };
}

export function idleSwitches({ params, body }: FunctionNode, all: Node[]): Switches {
  const switches = noSwitches(all);
  const { off, declared } = switches;
  const objects = new Set<string>();
  const bindOff = (pattern: Node): boolean => {
    const isPlain = !someBelow(pattern, (node) => node.type === 'AssignmentPattern' && !isOff(node.right));
    const isFlat =
      pattern.type === 'ObjectPattern' &&
      pattern.properties.every(({ type, value }) => type === 'Property' && value.type !== 'ObjectPattern');
    if (isPlain && isFlat) forEachBoundName(pattern, ({ name }) => void (off.add(name), declared.add(name)));
    return isPlain && isFlat;
  };
  for (const parameter of params) {
    forEachBoundName(parameter, ({ name }) => void declared.add(name));
    const [pattern, value] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
    if (pattern.type !== 'Identifier') {
      if (value && isAllOff(value)) bindOff(pattern);
    } else if (!value || isOff(value)) off.add(pattern.name);
    else if (isAllOff(value)) objects.add(pattern.name);
  }
  someBelow(body as Node, (node) => {
    const isOption = node.type === 'MemberExpression' && node.object.type === 'Identifier' && !node.computed;
    if (isOption && node.object.type === 'Identifier' && objects.has(node.object.name))
      off.add(`${node.object.name}.${keyName(node.property, false)}`);
    return false;
  });
  const [first, ...rest] = all;
  const [declarator, ...others] = first?.type === 'VariableDeclaration' ? first.declarations : [];
  const takesApart =
    others.length === 0 && declarator?.init?.type === 'Identifier' && objects.has(declarator.init.name);
  return takesApart && bindOff(declarator.id) ? { ...switches, statements: rest } : switches;
}

function isOff(node: Node): boolean {
  return isEmptyValue(node) || (node.type === 'Literal' && node.value === false);
}

function isAllOff(value: Node): boolean {
  const node = unwrap(value);
  return (
    node.type === 'ObjectExpression' && node.properties.every((each) => each.type === 'Property' && isOff(each.value))
  );
}
