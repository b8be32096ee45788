import { parseSource } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { endOfImports, insertAfter } from '../../../edit/imports/add.js';
import { declaredBy, isTypeImport, specifierOf } from '../../../edit/imports/declarations.js';
import { isInImportCycle } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { declarationIn } from '../../../syntax/nodes.js';
import { hasName } from '../../../syntax/references.js';
import type { Tree } from '../../../syntax/tree.js';
import { firstStatement } from '../first-statement.js';
import type { Root } from './roots.js';

/** Finds the line of a root that is below all that a declaration needs, and above all that needs it. */
export class Placement {
  /** `origin` declares the singleton. */
  constructor(
    private readonly project: Project,
    private readonly root: Root,
    private readonly origin: string,
  ) {}

  /** For code that runs where it stands. */
  insertValue(code: string, after?: Node): Edit {
    const last = this.lastNeededBy(code, after);
    const isInTime = (firstStatement(this.root.tree, this.root.places)?.start ?? Infinity) >= (last?.end ?? 0);
    if (!isInTime || isInImportCycle(this.project, this.root.file)) throw cannotComeFirst(this.root);
    return insertAfter(this.root.tree, last, `\n${code}`);
  }

  /** For a function, which needs nothing until it is called. */
  insertProvider(code: string): Edit {
    const { root } = this;
    const { tree } = this.root;
    if (isInImportCycle(this.project, root.file)) {
      // Another module of the cycle can call a function declaration before the first line here has run.
      const isHoisted = (statement: Node): boolean =>
        declarationIn(statement).type === 'FunctionDeclaration' &&
        root.places.some(({ use }) => isWithin(statement, use.start));
      if (tree.program.body.some(isHoisted)) throw cannotComeFirst(root);
      return insertAfter(tree, undefined, `\n${code}`);
    }
    const [first, last] = [firstStatement(root.tree, root.places), this.lastNeededBy(code)];
    return first && last && first.start < last.end
      ? tree.insert(tree.startWithComments(first), `${code}\n\n`)
      : insertAfter(tree, last, `\n${code}`);
  }

  /** The last statement that has to run before some code can. */
  lastNeededBy(code: string, after?: Node): Node | undefined {
    const { tree } = this.root;
    const statements: Node[] = tree.program.body;
    const { program } = parseSource(tree.file, code);
    const declaring = statements.findLast((each) => declaredBy(each).some(({ name }) => hasName(program, name)));
    return [statementLoading(this.project, tree, this.origin), declaring && endOfImports(tree, declaring), after]
      .filter((each) => each !== undefined)
      .sort((a, b) => a.end - b.end)
      .at(-1);
  }
}

/** The statement by which a file has loaded another, directly or not. Code may stand between its imports. */
function statementLoading({ linker, modules }: Project, tree: Tree, file: string): Node | undefined {
  const first = tree.program.body.find((statement) => {
    const specifier = isTypeImport(statement) ? undefined : specifierOf(statement);
    const imported = specifier && linker.imported(tree.file, specifier);
    return imported && modules.loadedBy(imported.file).has(file);
  });
  return first && endOfImports(tree, first);
}

export function cannotComeFirst({ file }: Root): Skip {
  return new Skip('chain-stops', `${file} declares it, or is in an import cycle, so it cannot build it first thing.`);
}
