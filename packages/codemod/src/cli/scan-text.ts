import type { ScannedSingleton, ScanReport } from '../api/types.js';
import { problemLines } from './problems.js';
import { count, printable, type Paint } from './terminal.js';

const SHOWN_ACCESSES = 5;

export function scanText({ singletons, problems }: ScanReport, paint: Paint): string {
  const accesses = singletons.reduce((sum, each) => sum + each.accesses.length, 0);
  const closing =
    singletons.length === 0
      ? ['Found no singletons.']
      : [
          paint(
            'bold',
            `Found ${count(singletons.length, 'singleton')} with ${count(accesses, 'access', 'accesses')}.`,
          ),
          'Next: `unsingleton migrate` previews a rewrite that makes them testable. `--format json` lists every access.',
        ];
  return [
    ...singletons.flatMap((each) => describe(each, paint)),
    ...problemLines(problems, paint),
    ...closing,
    '',
  ].join('\n');
}

function describe({ name, kind, file, line, accesses }: ScannedSingleton, paint: Paint): string[] {
  const files = new Set(accesses.map((access) => access.file)).size;
  const reach = `${count(accesses.length, 'access', 'accesses')} in ${count(files, 'file')}`;
  const places = accesses.slice(0, SHOWN_ACCESSES).map((access) => `${access.file}:${access.line}:${access.column}`);
  if (accesses.length > SHOWN_ACCESSES) places.push(`and ${accesses.length - SHOWN_ACCESSES} more`);
  return [
    `${paint('bold', printable(name))}  ${kind}  ${printable(file)}:${line}  ${reach}`,
    ...places.map((place) => paint('dim', `  ${printable(place)}`)),
    '',
  ];
}
