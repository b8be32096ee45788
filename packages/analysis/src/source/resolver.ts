import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';

/** Finds the source file behind an import. Paths are absolute. */
export class ImportResolver {
  readonly #resolver = new ResolverFactory({
    tsconfig: 'auto',
    extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs'],
    extensionAlias: { '.js': ['.ts', '.tsx', '.js', '.jsx'], '.mjs': ['.mts', '.mjs'], '.cjs': ['.cts', '.cjs'] },
    conditionNames: ['import', 'require', 'node', 'default'],
  });

  /** Gives `undefined` for an installed package, a built-in module and whatever cannot be found. */
  resolve(importer: string, specifier: string): string | undefined {
    const found = this.#resolver.resolveFileSync(importer, specifier).path;
    return found?.split(path.sep).includes('node_modules') ? undefined : found;
  }

  /** Forgets what it knows of the disk. */
  clear(): void {
    this.#resolver.clearCache();
  }
}
