import v8 from 'node:v8';

/** V8's defaults suit a server that runs for days. Only the command calls this: the API does not own its process. */
export function tuneEngine(): void {
  // Inlining the tree walkers into each other takes longer to compile than a run lasts.
  v8.setFlagsFromString('--no-turbo-inlining');
}
