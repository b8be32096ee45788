import type { ScannedSingleton, ScanReport } from '../api/types.js';

/** What the script of the HTML page is given. */
export interface PageData extends Pick<ScanReport, 'cycles' | 'problems'> {
  /** In the proposed order. */
  singletons: PageSingleton[];
  /** What to do about each reason for a skip. */
  advice: Record<string, string>;
}

export interface PageSingleton extends ScannedSingleton {
  label: string;
  /** Its place in the proposed order, from 1. */
  step: number;
  accesses: (ScannedSingleton['accesses'][number] & { code: string })[];
}
