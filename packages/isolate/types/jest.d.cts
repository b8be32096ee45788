export interface IsolateOptions {
  /** Singletons to leave alone, by id: `src/db.ts#pool`. `unsingleton scan` lists the ids. */
  keep?: readonly string[];
}

/** jest's configuration, changed so that each test leaves the singletons as it found them. */
export function isolate<Args extends unknown[], Config extends object>(
  config: (...args: Args) => Config | Promise<Config>,
  options?: IsolateOptions,
): (...args: Args) => Promise<Config>;
export function isolate<Config extends object>(config?: Config, options?: IsolateOptions): Config;
