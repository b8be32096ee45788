import v8 from 'node:v8';

// V8's defaults suit a server that runs for days. Only the command changes them: the API does not own its process.

const LARGE_HEAP = 200 * 2 ** 20;

export function tuneForShortRun(): void {
  // Inlining the tree walkers into each other takes longer to compile than a run lasts.
  v8.setFlagsFromString('--no-turbo-inlining');
  // One large file would have all later trees allocated among the long-lived objects.
  v8.setFlagsFromString('--no-allocation-site-pretenuring');
}

/** V8 lets a heap double between collections, which a large project cannot afford. */
export function tuneForHeapInUse(): void {
  if (v8.getHeapStatistics().used_heap_size > LARGE_HEAP) v8.setFlagsFromString('--heap-growing-percent=28');
}
