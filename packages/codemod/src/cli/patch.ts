import { encodeSource, foldersUpFrom, isInside } from '@unsingleton/analysis/source';
import { structuredPatch } from 'diff';
import path from 'node:path';
import type { RewrittenFile } from '../verify/candidate.js';
import { relativePath } from '../read/paths.js';
import { gitRootOf } from '../read/git.js';
import { printableLines } from '../text.js';
import { type Paint } from './terminal.js';

export interface Patch {
  /** In each file's own encoding, as `git apply` compares bytes. */
  bytes: Buffer;
  text: string;
  /** What stands between this patch and a plain `git apply`. */
  caveats: string[];
}

const LINE_STYLES = { '+': 'green', '-': 'red', '@': 'cyan', d: 'bold' } as const;

export function patchOf(files: readonly RewrittenFile[], cwd: string): Patch {
  // Git reads a patch's paths from the top of the repository, and passes over those outside the working directory.
  const holdsAll = (folder: string): boolean => files.every((file) => isInside(path.resolve(cwd, file.path), folder));
  const common = [...foldersUpFrom(cwd)].find(holdsAll) ?? cwd;
  const top = gitRootOf(common) ?? common;
  const caveats =
    common === cwd ? [] : [`Run \`git apply\` in ${relativePath(cwd, common)}, which holds all the changed files.`];

  const parts = files.map((file) => {
    const { charset, bom } = file.encoding;
    const header = headerOf(relativePath(top, path.resolve(cwd, file.path)), file.before === undefined);
    const mark = !bom ? '' : charset === 'latin1' ? '\xef\xbb\xbf' : '\ufeff';
    const hunks = hunksOf(mark + (file.before ?? ''), mark + file.after);
    if (charset.startsWith('utf16')) {
      caveats.push(
        `\`git apply\` cannot take this diff: git treats ${file.path}, saved as UTF-16, as binary. Use --write.`,
      );
    }
    const body = encodeSource(hunks, { charset: charset === 'latin1' ? charset : 'utf8', bom: false });
    return { text: header + hunks, bytes: Buffer.concat([Buffer.from(header), body]) };
  });
  return {
    bytes: Buffer.concat(parts.map((part) => part.bytes)),
    text: parts.map((part) => part.text).join(''),
    caveats,
  };
}

export function patchForTerminal({ text }: Patch, paint: Paint): string {
  return printableLines(text).replace(/^[-+@d].*/gm, (line) =>
    paint(LINE_STYLES[line[0] as keyof typeof LINE_STYLES], line),
  );
}

function headerOf(name: string, isNew: boolean): string {
  const [a, b] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  // A tab marks the end of a name that has spaces.
  const end = name.includes(' ') ? '\t' : '';
  return `diff --git ${a} ${b}\n${isNew ? 'new file mode 100644\n--- /dev/null' : `--- ${a}${end}`}\n+++ ${b}${end}\n`;
}

function quoted(name: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = name.replace(/["\\\p{Cc}\p{Cf}]/gu, octal);
  return escaped === name ? name : `"${escaped}"`;
}

function hunksOf(before: string, after: string): string {
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return structuredPatch('', '', before, after, '', '', { context: 3 })
    .hunks.map(({ oldStart, oldLines, newStart, newLines, lines }) => {
      return `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join('\n')}\n`;
    })
    .join('');
}
