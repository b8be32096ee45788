import type { FunctionFact } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

/** By package, its decorators that bind a method to each object. */
const BINDERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['bind-decorator', ['default', 'bind']],
  ['autobind-decorator', ['default', 'boundMethod']],
  ['core-decorators', ['autobind']],
  ['mobx', ['action.bound']],
]);

/** Whether a method keeps its `this` when it is taken off its object. */
export function isBoundByDecorator(project: Project, method: FunctionFact): boolean {
  if (!method.class?.members.some(({ name, decorated }) => decorated && name === method.name)) return false;
  const tree = project.tree(method.file);
  const member = tree.functionNode(method)?.parent;
  return (member?.type === 'MethodDefinition' ? member.decorators : []).some(({ expression }) => {
    const use = tree.facts.uses.find(({ start }) => start === expression.start);
    const target = use && project.linker.resolveUse(use);
    return target?.kind === 'package' && BINDERS.get(target.specifier)?.includes(target.path.join('.'));
  });
}
