import type { Node } from 'oxc-parser';
import type { SourceFile, Version } from './source-file.js';

interface Support {
  /** The edition of ECMAScript that brought it. */
  year: number;
  node: Version;
  /** For syntax, the first TypeScript that reads it. A built-in has none, since no compiler supplies one. */
  typescript?: Version;
  /** The oldest target that TypeScript can compile it down to. */
  lowestTarget?: number;
  isUse?(node: Node): boolean;
}

const FEATURES = {
  'object-spread': {
    year: 2018,
    node: [8, 3],
    typescript: [2, 1],
    isUse: (node) => node.type === 'ObjectExpression' && node.properties.some(({ type }) => type === 'SpreadElement'),
  },
  'optional-catch-binding': {
    year: 2019,
    node: [10, 0],
    typescript: [2, 5],
    isUse: (node) => node.type === 'CatchClause' && !node.param,
  },
  'optional-chaining': {
    year: 2020,
    node: [14, 0],
    typescript: [3, 7],
    isUse: ({ type }) => type === 'ChainExpression',
  },
  'nullish-coalescing': {
    year: 2020,
    node: [14, 0],
    typescript: [3, 7],
    isUse: (node) => node.type === 'LogicalExpression' && node.operator === '??',
  },
  'logical-assignment': {
    year: 2021,
    node: [15, 0],
    typescript: [4, 0],
    isUse: (node) => node.type === 'AssignmentExpression' && ['??=', '||=', '&&='].includes(node.operator),
  },
  'class-fields': {
    year: 2022,
    node: [12, 0],
    typescript: [0, 0],
    isUse: (node) => node.type === 'PropertyDefinition' && !node.declare,
  },
  'private-fields': {
    year: 2022,
    node: [12, 0],
    typescript: [3, 8],
    lowestTarget: 2015,
    isUse: ({ type }) => type === 'PrivateIdentifier',
  },
  'private-methods': {
    year: 2022,
    node: [14, 6],
    typescript: [4, 3],
    lowestTarget: 2015,
    isUse: (node) => node.type === 'MethodDefinition' && node.key.type === 'PrivateIdentifier',
  },
  'static-blocks': { year: 2022, node: [16, 11], typescript: [4, 4], isUse: ({ type }) => type === 'StaticBlock' },
  /** `Map`, `Set`, `Symbol`, `Reflect`, `Object.assign` and the rest of that edition. */
  'es2015-library': { year: 2015, node: [6, 0] },
  'Object.entries': { year: 2017, node: [7, 0], isUse: isMemberOfObject('entries') },
  'Object.fromEntries': { year: 2019, node: [12, 0], isUse: isMemberOfObject('fromEntries') },
  /** TypeScript declares it whatever the `lib`. */
  globalThis: { year: 2009, node: [12, 0], isUse: (node) => isName(node, 'globalThis') },
  'Object.hasOwn': { year: 2022, node: [16, 9], isUse: isMemberOfObject('hasOwn') },
} satisfies Record<string, Support>;

export type Feature = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as readonly Feature[];

/** Whether a file's compiler, its target and the `engines` of its package can all take a feature. */
export function isSupported(feature: Feature, source: SourceFile, isTypeScript: boolean): boolean {
  const { year, node, typescript, lowestTarget = 0 }: Support = FEATURES[feature];
  const { compiler } = source;
  const nodeHasIt = isAtLeast(source.package.node, node);
  if (!typescript) return nodeHasIt && Math.min(compiler.lib, isTypeScript ? Infinity : compiler.target) >= year;
  // JavaScript may well run as it is written, whatever a tsconfig says of it.
  if (!isTypeScript) return nodeHasIt && compiler.target >= year;
  const isCompiledAway = compiler.target < year || (feature === 'class-fields' && !compiler.useDefineForClassFields);
  return isAtLeast(compiler.typescript, typescript) && compiler.target >= lowestTarget && (isCompiledAway || nodeHasIt);
}

export function isUseOf(feature: Feature, node: Node): boolean {
  const { isUse }: Support = FEATURES[feature];
  return isUse?.(node) ?? false;
}

/** A version that is not known is taken to be new enough. */
export function isAtLeast(version: Version | undefined, [major, minor]: Version): boolean {
  return !version || version[0] > major || (version[0] === major && version[1] >= minor);
}

function isName(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

function isMemberOfObject(name: string): (node: Node) => boolean {
  return (node) => node.type === 'MemberExpression' && isName(node.object, 'Object') && isName(node.property, name);
}
