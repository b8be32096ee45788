export { sourceCompiledTo } from './build-outputs.js';
export { componentScripts, isComponentFile } from './components.js';
export {
  isDeclarationFile,
  isFlowFile,
  isJavaScriptFile,
  isMinified,
  isSourceFile,
  isTypeScriptFile,
} from './dialects.js';
export { asObject, asStrings, foldersUpFrom, isFile, isInside, readJsonObject, readYamlLists } from './disk.js';
export * from './encoding.js';
export { LARGER_STACK, OUT_OF_STACK } from './limits.js';
export { dependenciesOf, entryPointsOf, isInstalled, readOrEmpty, targetsOf, type Package } from './packages.js';
export type { Tsconfig } from './tsconfigs.js';
export * from './parse.js';
export * from './resolver.js';
