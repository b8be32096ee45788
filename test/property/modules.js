/** How one file names what another exports: a line to import it, and the reference. */
export const IMPORT_STYLES = {
  named: (name, file) => [`import { ${name} } from './${file}.js';`, name],
  renamed: (name, file) => [`import { ${name} as ${name}Alias } from './${file}.js';`, `${name}Alias`],
  namespace: (name, file) => [`import * as ${file}Module from './${file}.js';`, `${file}Module.${name}`],
  barrel: (name) => [`import { ${name} } from './barrel.js';`, name],
};

/** Collects the imports of one file. */
export class Importer {
  /** By reference, so that a name is imported once. */
  lines = new Map();

  constructor(file) {
    this.file = file;
  }

  refer({ exported, file, isDefault }, style) {
    if (file === this.file) return exported;
    const [line, reference] = (isDefault ? defaultImport : IMPORT_STYLES[style])(exported, file);
    if (!this.lines.has(reference)) this.lines.set(reference, line);
    return reference;
  }

  withImports(source) {
    return this.lines.size > 0 ? `${[...new Set(this.lines.values())].join('\n')}\n\n${source}` : source;
  }
}

function defaultImport(name, file) {
  return [`import ${name} from './${file}.js';`, name];
}

export function exportedAsDefault(source, name) {
  if (!source.includes(`export const ${name} `))
    return source.replace(new RegExp(`export (?=\\w+ ${name}\\b)`), 'export default ');
  return `${source.replace(`export const ${name} `, `const ${name} `)}\nexport default ${name};\n`;
}

/** Turns a file with the marks « » and ¬ into one that somebody might have written. */
export function inDialect(marked, { language, type, habits }) {
  const typed = language === 'ts' ? marked.replaceAll(/[«»]/g, '') : marked.replaceAll(/«[^»]*»/g, '');
  const code = typed.replaceAll(/^ *¬\n/gm, '');
  const text = language === 'js' && type === 'commonjs' ? asCommonJs(code) : code;
  if (habits === 'crlf') return text.replaceAll('\n', '\r\n');
  if (habits === 'tabs')
    return text.replaceAll(/^( {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2)).replaceAll("'", '"');
  return habits === 'no semicolons' ? text.replaceAll(/;(\n\s*)(?=[[(])/g, '$1;').replaceAll(/;$/gm, '') : text;
}

function asCommonJs(code) {
  const names = [];
  let whole;
  const body = code
    .replaceAll(/^import (?:\* as )?(\w+) from (.*);$/gm, 'const $1 = require($2);')
    .replaceAll(
      /^import (.*) from (.*);$/gm,
      (_, list, file) => `const ${list.replace(' as ', ': ')} = require(${file});`,
    )
    .replaceAll(/^export \{ (\w+) \} from (.*);$/gm, 'exports.$1 = require($2).$1;')
    .replace(/^export default (?:(\w+);\n|(\w+ (\w+)))/m, (_, variable, declaration = '', name) => {
      whole = variable ?? name;
      return declaration;
    })
    .replaceAll(/^export ((?:async )?\w+\*? (\w+))/gm, (_, declaration, name) => {
      names.push(name);
      return declaration;
    });
  if (!whole) return names.length > 0 ? `${body}\nmodule.exports = { ${names.join(', ')} };\n` : body;
  return `${body}\nmodule.exports = ${whole};\n${names.map((name) => `module.exports.${name} = ${name};\n`).join('')}`;
}
