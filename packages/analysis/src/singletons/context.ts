import type { Linker } from '../link/linker.js';
import type { UseIndex } from '../link/use-index.js';
import type { Changes } from './changes.js';
import type { Shapes } from './shapes.js';
import type { AnalysisOptions, Singleton } from './types.js';

/** What the detectors share. */
export interface DetectionContext {
  linker: Linker;
  uses: UseIndex;
  shapes: Shapes;
  changes: Changes;
  options: AnalysisOptions;
  accessorsIn(file: string): Singleton[];
}
