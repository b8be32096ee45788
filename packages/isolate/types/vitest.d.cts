export interface IsolateOptions {
  /** Singletons to leave alone, by id: `src/db.ts#pool`. `unsingleton scan` lists the ids. */
  keep?: readonly string[];
}

/** A plug-in that makes each test leave the singletons as it found them. */
export function isolate(options?: IsolateOptions): { name: string };
