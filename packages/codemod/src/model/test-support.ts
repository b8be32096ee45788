import { isTestFile } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';

const SUPPORT =
  /(^|\/)(testing|mocks|fixtures|__fixtures__)\/|(^|\/)test[\w-]*?(utils?|helpers?|support|stubs?|mocks?|fixtures?)[./]/i;

/** Whether a file is named as a helper of the tests, and the program does not import it. */
export function isTestSupport({ modules }: Project, file: string): boolean {
  return SUPPORT.test(file) && modules.importersOf(file).every((each) => isTestFile(each) || SUPPORT.test(each));
}
