import type { ClassFact, Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { isPure } from './purity.js';

/** @deprecated Use `isPure`. */
export class Inertness {
  readonly built = new Set<ClassFact>();

  constructor(
    private readonly project: Project,
    private readonly isExcused?: (use: Use) => boolean,
  ) {}

  of(use: Use): boolean {
    return isPure(this.project, [use], { isExcused: this.isExcused, built: this.built });
  }
}
