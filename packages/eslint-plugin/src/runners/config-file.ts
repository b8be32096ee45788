import path from 'node:path';
import {
  aliasOf,
  CALL,
  descendants,
  extractFacts,
  keyName,
  nodeFinderOf,
  stringValue,
  unwrap,
  type Use,
} from '@unsingleton/analysis';
import {
  asObject,
  asStrings,
  isSourceFile,
  parseSource,
  readJsonObject,
  readSourceFile,
  readYamlLists,
} from '@unsingleton/analysis/source';
import type { Node } from 'oxc-parser';
import { isIsolatePlugin, type Runner } from './runners.js';

/** A setup file, or the plug-in by its specifier. */
export interface SetupRequest {
  request: string;
  /** The folder that the configuration names as its root, relative to its file. */
  root?: string;
  /** The globs of the test files that it is for, where the configuration limits them. */
  include?: string[];
}

export interface RunnerConfig {
  loaded: SetupRequest[];
  /** The modules and configuration files that it builds on. */
  bases: string[];
}

const BASE_KEYS = ['extends', 'preset', 'projects'];
const NOTHING: RunnerConfig = { loaded: [], bases: [] };

/** Reads what a configuration file says in so many words. It is never run, and one that does not parse says nothing. */
export function readConfig(file: string, runner: Runner): RunnerConfig {
  try {
    if (isSourceFile(file)) return configOfCode(file, runner);
    return configOfData(/\.ya?ml$/.test(file) ? readYamlLists(file) : readJsonObject(file), runner);
  } catch {
    return NOTHING;
  }
}

export function configOfData(data: Record<string, unknown>, runner: Runner): RunnerConfig {
  const [root] = asStrings(data.rootDir);
  const include = Array.isArray(data.testMatch) ? asStrings(data.testMatch) : undefined;
  const own = runner.setupKeys.flatMap((key) => asStrings(data[key])).map((request) => ({ request, root, include }));
  const projects = Array.isArray(data.projects)
    ? data.projects.map((each) => configOfData(asObject(each), runner))
    : [];
  return {
    loaded: [...own, ...projects.flatMap(({ loaded }) => loaded)],
    bases: BASE_KEYS.flatMap((key) => asStrings(data[key])),
  };
}

function configOfCode(file: string, runner: Runner): RunnerConfig {
  const { text } = readSourceFile(file);
  const { program } = parseSource(file, text);
  const facts = extractFacts(file, text, program.body);
  const nodeAt = nodeFinderOf(program);
  const nodes = descendants(program);
  const strings = (value: Node | undefined): string[] => (value ? stringsOf(value, file, nodes) : []);
  const loadedAt = (node: Node, request: string): SetupRequest => {
    const globs = optionBeside(node, ['include', 'testMatch']);
    // A list with a part that cannot be read may take in any file.
    const isWritten =
      globs?.type === 'ArrayExpression' && globs.elements.every((each) => stringValue(each) !== undefined);
    const [root] = strings(optionBeside(node, ['root', 'rootDir']));
    return { request, root, include: isWritten ? strings(globs) : undefined };
  };
  const valuesOf = (keys: string[]): Node[] => nodes.flatMap((node) => valueOfOption(node, keys) ?? []);
  const plugins = facts.uses.flatMap((use) => {
    const specifier = use.path.includes(CALL) ? specifierOf(use) : '';
    return isIsolatePlugin(specifier) ? [loadedAt(nodeAt(use.start), specifier)] : [];
  });
  const setup = valuesOf(runner.setupKeys).flatMap((value) => strings(value).map((each) => loadedAt(value, each)));
  const imported = facts.imports.flatMap(({ specifier, timing }) => (timing === 'type' ? [] : specifier));
  return { loaded: [...plugins, ...setup], bases: [...imported, ...valuesOf(BASE_KEYS).flatMap(strings)] };
}

function specifierOf({ root }: Use): string {
  const origin = root.kind === 'binding' ? aliasOf(root)?.root : root;
  return origin?.kind === 'module' ? origin.specifier : '';
}

/** The value in `{ key: value }` or in `config.key = value`. */
function valueOfOption(node: Node, keys: string[]): Node | undefined {
  if (node.type === 'Property') return keys.includes(keyName(node.key, node.computed) ?? '') ? node.value : undefined;
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined;
  return keys.includes(keyName(node.left.property, node.left.computed) ?? '') ? node.right : undefined;
}

/** An option of the object that a node is in, or of that object's `test`. */
function optionBeside(inner: Node, keys: string[]): Node | undefined {
  let node: Node | null | undefined = inner;
  while (node && node.type !== 'ObjectExpression') node = node.parent;
  const propertiesOf = (object: Node | null | undefined): Node[] =>
    object?.type === 'ObjectExpression' ? object.properties : [];
  const own = propertiesOf(node);
  const all = [...own, ...own.flatMap((each) => propertiesOf(valueOfOption(each, ['test'])))];
  return all.map((each) => valueOfOption(each, keys)).find((value) => value !== undefined);
}

/** The strings that an expression may give. A call is taken to join its arguments into a path. */
function stringsOf(expression: Node, file: string, nodes: Node[], followed: string[] = []): string[] {
  const node = unwrap(expression);
  const inner = (part: Node | null): string[] => (part ? stringsOf(part, file, nodes, followed) : []);
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.flatMap(inner);
    case 'SpreadElement':
      return inner(node.argument);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(inner);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(inner);
    case 'Identifier': {
      if (node.name === '__dirname') return [path.dirname(file)];
      const isDeclaration = (each: Node): boolean =>
        each.type === 'VariableDeclarator' && each.id.type === 'Identifier' && each.id.name === node.name;
      const declaration = followed.includes(node.name) ? undefined : nodes.find(isDeclaration);
      const value = declaration?.type === 'VariableDeclarator' && declaration.init;
      return value ? stringsOf(value, file, nodes, [...followed, node.name]) : [];
    }
    case 'MemberExpression':
      return keyName(node.property, node.computed) === 'dirname' ? [path.dirname(file)] : inner(node.object);
    case 'TemplateLiteral':
      return [
        node.quasis.map(({ value }, index) => value.raw + (inner(node.expressions[index] ?? null)[0] ?? '')).join(''),
      ];
    case 'CallExpression':
    case 'NewExpression': {
      const parts = node.arguments.flatMap((each) => inner(each).slice(0, 1));
      return parts.length > 0 ? [path.join(...parts)] : [];
    }
    default:
      return asStrings(stringValue(node));
  }
}
