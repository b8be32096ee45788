import { unwrap, wrappedBy } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isInImportCycle } from '../../../model/load-order.js';
import type { Project } from '../../../project/project.js';
import { isWithin } from '../../../syntax/edits.js';
import { declarationIn } from '../../../syntax/nodes.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { ancestry, outermostWrapper } from '../../../syntax/tree.js';
import { initialiserOf, type Memo } from '../accessor/memo.js';
import { firstStatement } from '../first-statement.js';
import type { ChainNeed } from './chains.js';
import type { OutsideUse } from './outside-uses.js';
import type { Replacement } from './replacement.js';
import type { Root } from './roots.js';
import type { Subject } from './subject.js';

/** The access, or the call of an `init`, that a root is sure to make before all others. */
export interface FirstUse {
  place: ChainNeed | OutsideUse;
  site: Node;
  statement: Node;
  /** Set where the statement is `const name = …`, and every other place can see that name. */
  constant?: { name: string; value: Node };
}

export function firstUseIn(
  project: Project,
  root: Root,
  statement = firstStatement(root.tree, root.places),
): FirstUse | undefined {
  const { tree, places } = root;
  const [place] = places
    .filter(({ use }) => statement && isWithin(statement, use.start))
    .sort((a, b) => a.use.start - b.use.start);
  if (!statement || !place || isInImportCycle(project, root.file)) return undefined;
  const site = 'kind' in place ? place.node.parent : place.access && tree.nodeOf(place.use, place.access.depth);
  if (!site || places.some((each) => each !== place && isWithin(site, each.use.start))) return undefined;
  const declaration = declarationIn(statement);
  const isConstant = declaration.type === 'VariableDeclaration' && declaration.kind === 'const';
  const [declarator, ...others] = isConstant ? declaration.declarations : [];
  const name = declarator?.id.type === 'Identifier' && others.length === 0 ? declarator.id.name : undefined;
  const isSeen =
    name !== undefined && places.every(({ use }) => isTopLevel(tree.scopes.lookup(name, tree.nodeAt(use.start))!));
  return {
    place,
    site,
    statement,
    constant: isSeen && declarator?.init ? { name, value: declarator.init } : undefined,
  };
}

/**
 * Where the first use runs for certain and before anything else in its statement, the object can be built right there.
 * That is the moment at which the accessor built it, so its effects do not matter.
 */
export function buildAtFirstUse(
  project: Project,
  subject: Subject,
  replacement: Replacement,
  root: Root,
): (FirstUse & { memo: Memo; given?: string }) | undefined {
  const first = firstUseIn(project, root);
  const [outside, ...others] = root.outsideUses;
  if (!first || replacement.isAsync || others.length > 0 || !comesFirst(first.site)) return undefined;
  const { site, place } = first;
  const isInit =
    outside === place && outside.kind === 'companion' && site.type === 'CallExpression' && site.callee === outside.node;
  const memo = isInit ? initialiserOf(replacement.parts, outside.part) : outside ? undefined : replacement.memo;
  if (!memo || outermostWrapper(site).parent?.type === 'AwaitExpression') return undefined;
  if (isInit && !replacement.code.isShareable(memo.build)) return undefined;
  const given = site.type === 'CallExpression' ? site.arguments : [];
  if (!subject.argumentsAreIdle('kind' in place ? undefined : place.access)) return undefined;
  if (memo.parameters.length === 0) return given.length === 0 ? { ...first, memo } : undefined;
  if (site.type !== 'CallExpression' || (!replacement.factory && !passesParameters(memo))) return undefined;
  const { tree } = root;
  const list = { start: tree.find('(', site.callee.end) + 1, end: site.end - 1 };
  return given.length <= memo.parameters.length ? { ...first, memo, given: tree.textOf(list) } : undefined;
}

/** `new Db(url, size)` for the parameters `url` and `size`. */
function passesParameters({ build, parameters }: Memo): boolean {
  const call = unwrap(build);
  const given = call.type === 'NewExpression' || call.type === 'CallExpression' ? call.arguments : [];
  return (
    given.length === parameters.length &&
    parameters.every((parameter, index) => {
      const argument = given[index] as Node;
      return parameter.type === 'Identifier' && argument.type === 'Identifier' && argument.name === parameter.name;
    })
  );
}

function comesFirst(site: Node): boolean {
  const isIdle = (node: Node): boolean =>
    node.type === 'Identifier' ||
    node.type === 'Literal' ||
    (node.type === 'MemberExpression' && node.object.type === 'Identifier' && node.object.name === 'console');
  return ancestry(site).every((node) => {
    const { parent } = node;
    if (!parent || wrappedBy(parent)) return true;
    switch (parent.type) {
      case 'Program':
      case 'ExpressionStatement':
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
      case 'AwaitExpression':
        return true;
      case 'VariableDeclaration':
        return parent.declarations[0] === node;
      case 'VariableDeclarator':
        return parent.init === node;
      case 'MemberExpression':
        return parent.object === node;
      case 'CallExpression':
      case 'NewExpression':
        return (
          !('optional' in parent && parent.optional) &&
          [parent.callee, ...parent.arguments].every((each) => each.start >= node.start || isIdle(each))
        );
      default:
        return false;
    }
  });
}
