import { foldersUpFrom, isFile, isInside, type ImportResolver } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gitRootOf, pathsKnownToGit } from './git.js';
import { IgnoreRules } from './ignore-rules.js';

/** The folder that holds all the code that may refer to `folder`. Paths are absolute and real. */
export function projectRootOf(folder: string, cwd: string, resolver: ImportResolver): string {
  const gitRoot = gitRootOf(folder);
  const sharedFolders = [os.homedir(), os.tmpdir(), '/tmp'].filter(fs.existsSync).map((each) => fs.realpathSync(each));
  const candidates = [...foldersUpFrom(folder)].filter(
    (each) => isInside(each, gitRoot ?? each) && !sharedFolders.some((shared) => isInside(shared, each)),
  );
  const holding = (name: string) => (each: string) => isFile(path.join(each, name));

  const smallest =
    candidates.find(holding('package.json')) ??
    candidates.findLast(holding('tsconfig.json')) ??
    candidates.findLast(holding('jsconfig.json')) ??
    candidates.find((each) => each === cwd);
  const largest =
    candidates.find((each) => resolver.packages.workspaceGlobs(each).length > 0) ??
    candidates.find((each) => each === gitRoot);
  // A project in an ignored folder, such as a scratch copy, is no part of the repository around it.
  const standsApart = largest && smallest && isIgnored(smallest, gitRoot ?? largest);
  if (largest && !standsApart) return largest;
  if (!smallest) return folder;
  // A package.json below the working directory may only set the module type of one folder.
  const runsFromAbove = !standsApart && isInside(smallest, cwd) && candidates.includes(cwd);
  return runsFromAbove && holding('package.json')(cwd) ? cwd : smallest;
}

function isIgnored(folder: string, top: string): boolean {
  const known = folder === top ? undefined : pathsKnownToGit(folder);
  return known ? known.size === 0 : !IgnoreRules.between(top, folder);
}
