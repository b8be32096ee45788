import { isTestCode, isTestFile } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';

/** The program may have folders with these names too, so only their importers tell. */
const LIKELY_SUPPORT =
  /(^|\/)(mocks|fixtures|\.storybook)\/|(^|\/)test[\w-]*?(util|helper|support|stub|mock|fixture)s?[./]|[a-z]Test(Util|Helper)s?\./i;

/** Whether a file is named as a helper of the tests, and the program does not import it. */
export function isTestSupport({ modules }: Project, file: string): boolean {
  const isNamedSo = (each: string): boolean => isTestCode(each) || LIKELY_SUPPORT.test(each);
  return !isTestFile(file) && isNamedSo(file) && modules.importersOf(file).every(isNamedSo);
}
