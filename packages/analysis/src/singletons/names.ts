import globals from 'globals';

const USUAL_NAME =
  /^[_#$]*(get_?)?(the_?)?(instance|inst|singleton|shared|(shared|single|singleton|default|global)_?instance)_*$/i;
const UNSEEN_ACCESSORS: ReadonlySet<string> = new Set([
  'instance',
  'getInstance',
  'sharedInstance',
  'getSharedInstance',
]);
const TEST_FILE =
  /\.(test|spec|cy|e2e|bench)\.((helpers?|utils?|setup|fixtures?|data)\.)?[cm]?[jt]sx?$|[_-](test|spec)\.[cm]?[jt]sx?$|(^|\/)(__tests__|__mocks__|tests?|e2e)\/|(^|\/)((jest|vitest|mocha|tests?)[.-]setup|setup-?tests)\.[cm]?[jt]sx?$/i;
const FRAMEWORK_EXPORTS =
  /^(default|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|(\w+H|h)andler|loader|action|load|middleware|activate|up|down|get(ServerSide|Static|Initial)\w+|generate(Metadata|StaticParams))$/;
const ENVIRONMENTS = [globals.builtin, globals.browser, globals.node, globals.worker];
const HOOK = /^on[a-z]+$|^(webkit|moz|ms)[A-Z]|^(\$|jQuery|IS_REACT_ACT_ENVIRONMENT|regeneratorRuntime)$/;

/** Whether a member goes by one of a singleton's usual names. */
export function isUsualName(name: string | undefined, extra: readonly string[] = []): boolean {
  return name !== undefined && (USUAL_NAME.test(name) || extra.includes(name));
}

/** Narrower than the usual names, as there is no structure to back it up. */
export function isUnseenAccessorName(name: string, extra: readonly string[] = []): boolean {
  return UNSEEN_ACCESSORS.has(name) || extra.includes(name);
}

/** Tells a function that sets a singleton up from one that hands it out, where both return it. */
export function isInitName(name: string | undefined): boolean {
  return /^[_#]?(init|create|set|configure|start|connect|boot|install|register|reset|load|make|build)/i.test(
    name ?? '',
  );
}

/** A function that works out an answer, which is then more likely a number or a string than an object. */
export function isQuestionName(name: string): boolean {
  return /^_?(is|has|can|should|supports|detect|measure|compute|calculate|count|check)([A-Z_]|$)/.test(name);
}

export function isConstantName(name: string): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(name);
}

/** A shared empty value, which is exported to be read. */
export function isPlaceholderName(name: string): boolean {
  return /^_*(empty|no|none|noop|default)(_|$)|_(empty|none)$/i.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'));
}

export function isValueClassName(name: string): boolean {
  return (
    Object.hasOwn(globals.builtin, name) ||
    /^(Text(En|De)coder|URL\w*|DOMParser|XMLSerializer|CSSStyleSheet|Path2D)$/.test(name)
  );
}

export function isPlatformGlobal(name: string): boolean {
  return ENVIRONMENTS.some((names) => Object.hasOwn(names, name)) || HOOK.test(name);
}

/** The path is relative to the project, so that a folder above it does not count. */
export function isTestFile(file: string): boolean {
  return TEST_FILE.test(file);
}

/** An export that a framework is likely to call. */
export function isFrameworkExportName(name: string): boolean {
  return FRAMEWORK_EXPORTS.test(name);
}

/** A function that runs as the program starts. */
export function isStartUpName(name: string | undefined): boolean {
  return /^[_#]?(init|set_?up|start|boot|configure|install|connect|create|load|launch|activate|main$|run$|on(Load|Init|Start|Ready))/i.test(
    name ?? '',
  );
}

export function isBuilderName(name: string): boolean {
  return /^_?(create|make|build|connect|open|new)([A-Z_]|$)/.test(name);
}

export function isGetterName(name: string): boolean {
  return /^_?(get|use|shared)([A-Z_]|$)/.test(name) || isUsualName(name);
}

export function isServiceName(name: string): boolean {
  return /(service|client|manager|store|db|database|driver|api|logger|repository|bus|connection|pool)_?$/i.test(name);
}
