import { groupBy } from '@unsingleton/analysis';
import { isInstalled } from '@unsingleton/analysis/source';
import type TypeScript from 'typescript';
import { Skip } from '../../plan/skip-reasons.js';
import { relativePath } from '../../read/paths.js';
import type { Fault, LineRange } from '../candidate.js';
import type { Compiler } from '../../read/compiler.js';
import { declarationsAround, declarationsOf, nodeOf, typesAround } from './subjects.js';

const LONGEST_MESSAGE = 400;

/** What tells an error from the others of its file, as plain data that keeps no program alive. */
export interface ErrorIdentity {
  code: number;
  message: string;
  /** The text of its line. */
  source: string;
}

export function diagnosticsOf(
  program: TypeScript.Program,
  file: TypeScript.SourceFile,
  ts: Compiler,
): TypeScript.DiagnosticWithLocation[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].filter(
    (each): each is TypeScript.DiagnosticWithLocation =>
      each.category === ts.DiagnosticCategory.Error && each.file === file,
  );
}

export function identityOf(
  ts: Compiler,
  { code, messageText, file, start }: TypeScript.DiagnosticWithLocation,
): ErrorIdentity {
  const { line } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/ +/g, ' ');
  const source = file.text.slice(file.getLineStarts()[line], file.getLineEndOfPosition(start)).trim();
  return { code, message, source };
}

/**
 * The errors that a file has more of than before. They are counted by code, since a message quotes names and
 * signatures that a recipe changes. Messages and lines only choose which of a code's errors are the new ones.
 */
export function addedErrors<Error extends ErrorIdentity>(
  after: readonly Error[],
  before: readonly ErrorIdentity[],
): Error[] {
  const oldByCode = groupBy(before, ({ code }) => code);
  return [...groupBy(after, ({ code }) => code)].flatMap(([code, errors]) => {
    const old = oldByCode.get(code) ?? [];
    const likeness = ({ message, source }: Error): number =>
      Math.max(0, ...old.map((each) => Number(each.message === message) + 2 * Number(each.source === source)));
    const added = errors.length - old.length;
    return added > 0 ? errors.toSorted((a, b) => likeness(a) - likeness(b)).slice(0, added) : [];
  });
}

export function faultOf(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  diagnostic: TypeScript.DiagnosticWithLocation,
  cwd: string,
): Fault & ErrorIdentity {
  const identity = identityOf(ts, diagnostic);
  const node = nodeOf(diagnostic);
  const rangesAround = (inner: TypeScript.Node): LineRange[] => {
    const source = inner.getSourceFile();
    if (isInstalled(source.fileName)) return [];
    const lineAt = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line + 1;
    const file = relativePath(cwd, source.fileName);
    const around = ts.isSourceFile(inner) ? [inner] : declarationsAround(ts, inner);
    return around.map((each) => ({ file, first: lineAt(each.getStart()), last: lineAt(each.end) }));
  };
  const pointedAt = (diagnostic.relatedInformation ?? []).flatMap((each) =>
    each.file ? nodeOf(each as TypeScript.DiagnosticWithLocation) : [],
  );
  const declarations = typesAround(ts, checker, node).flatMap((type) => declarationsOf(ts, checker, type));
  return {
    ...identity,
    file: relativePath(cwd, diagnostic.file.fileName),
    line: diagnostic.file.getLineAndCharacterOfPosition(diagnostic.start).line + 1,
    kind: String(identity.code),
    enclosing: rangesAround(node),
    related: [...new Set([...pointedAt, ...declarations])].flatMap(rangesAround),
    skip: skipFor(identity),
  };
}

/** Made here, the function holds on to no checker. */
function skipFor({ code, message }: ErrorIdentity): Fault['skip'] {
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
  return (place) => new Skip('type-error', `${place}: error TS${code}: ${text}`);
}
