import {
  entryName,
  HarmlessState,
  isClassLike,
  isCommand,
  isOnlyLoggedTo,
  isResetName,
  isTestable,
  resetAllOf,
  resetsOf,
  type Entry,
  type Singleton,
  type SingletonKind,
} from '@unsingleton/analysis';
import { byRecipe, extractClassApplies, resettableApplies } from '../advice/recipes.js';
import {
  ALLOW_HARMLESS_OPTION,
  ALLOW_IN_TEST_CODE_OPTION,
  ALLOW_LOGGERS_OPTION,
  ALLOW_OPTION,
  ALLOW_TESTABLE_OPTION,
  defineRule,
  switchOption,
} from '../define-rule.js';
import type { LintedFile } from '../project/linted-file.js';

const MOST_NAMES = 8;
const FOR_TESTS = /\b(for|in|between) (unit )?test(s|ing)?\b|\btest(s|ing)?[ -]only\b|@visibleForTesting/i;

export default defineRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow state that a module or the global object keeps for the whole process' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: ALLOW_OPTION,
          allowHarmless: ALLOW_HARMLESS_OPTION,
          allowInCommands: switchOption('Allow the variables of a file that is run as a program and exports nothing.'),
          allowInTestCode: ALLOW_IN_TEST_CODE_OPTION,
          allowInTests: switchOption('Allow state that a test file declares for itself.'),
          allowLoggers: ALLOW_LOGGERS_OPTION,
          allowTestable: ALLOW_TESTABLE_OPTION,
          allowWithTestReset: switchOption('Allow state that a function for tests puts back in full.'),
          oncePerFile: switchOption('Report only the first declaration in a file, and name the rest.'),
        },
      },
    ],
    defaultOptions: [
      {
        allow: [] as string[],
        allowHarmless: false,
        allowInCommands: false,
        allowInTestCode: false,
        allowInTests: true,
        allowLoggers: false,
        allowTestable: false,
        allowWithTestReset: false,
        oncePerFile: false,
      },
    ],
    messages: {
      'module-state': '`{{name}}` is state that every importer and test shares{{proof}}.{{others}} {{advice}}.',
      'exported-instance':
        '`{{name}}` is one changing object that every importer and test shares{{proof}}.{{others}} {{advice}}.',
      global: '`{{name}}` is state on the global object{{proof}}.{{others}} {{advice}}.',
      accessor: '`{{name}}` holds one object for the whole process{{proof}}.{{others}} {{advice}}.',
    },
  },
  create(context, file, options) {
    if ((options.allowInTests && file.isTest) || (options.allowInTestCode && file.isTestCode)) return {};
    return {
      Program() {
        const { catalog } = file;
        const harmless = new HarmlessState(catalog, file.trees);
        const isAllowed = (singleton: Singleton): boolean =>
          file.allows(singleton, options.allow) ||
          (options.allowTestable && isTestable(catalog, singleton)) ||
          (options.allowHarmless && harmless.isAllOf(singleton)) ||
          (options.allowInCommands && !isOnGlobalObject(singleton) && isCommand(file.facts, file.entryRole)) ||
          (options.allowWithTestReset && hasTestReset(file, singleton)) ||
          (options.allowLoggers && isOnlyLoggedTo(catalog, file.findNode, singleton));
        const singletons = catalog
          .declaredIn(file.name)
          .filter((each) => each.kind !== 'static-state' && !isClassLike(each) && !isAllowed(each));
        // A comment that allows one declaration must not hide the others.
        const grouped = singletons.filter(
          ({ start }) => options.oncePerFile && !file.isSwitchedOff(context.id, file.lineOf(start)),
        );
        const [first, ...others] = grouped;
        for (const singleton of singletons.filter((each) => !others.includes(each))) {
          context.report({
            loc: file.locationOf(singleton.start),
            messageId: singleton.kind as Exclude<SingletonKind, 'static-state'>,
            data: {
              name: declaredName(singleton),
              advice: adviceOn(file, singleton),
              proof: proofOf(file, singleton),
              others: singleton === first ? mentionOf(others) : '',
            },
          });
        }
      },
    };
  },
});

/** Other modules can read that, whatever its own file exports. */
function isOnGlobalObject({ property, parked }: Singleton): boolean {
  return property !== undefined || parked !== undefined;
}

/** The program's own `clear()` is one more way to change the state. Only its name or its doc comment tells them apart. */
function hasTestReset(file: LintedFile, singleton: Singleton): boolean {
  const isForTests = (entry: Entry): boolean => {
    if (entry.fn?.file !== file.name) return false;
    const line = file.lineOf(entry.member?.start ?? entry.binding.start);
    const comment = file.source
      .getAllComments()
      .find(({ loc, value }) => loc.end.line === line - 1 && value[0] === '*');
    return /(?<=[a-z_])Test(s|ing)?(Only)?_*$/.test(entryName(entry)) || FOR_TESTS.test(comment?.value ?? '');
  };
  const resets = resetsOf(file.catalog, singleton).filter(({ entry }) => isForTests(entry));
  return resets.length > 0 && resetAllOf(file.catalog, singleton, resets);
}

/** The report is at the variable, so that is named, and not the accessor in front of it. */
function declaredName({ holder, displayName }: Singleton): string {
  return holder && holder.name !== 'default' ? holder.name : displayName;
}

function adviceOn(file: LintedFile, singleton: Singleton): string {
  if (extractClassApplies(file, singleton)) return `Move it into a class${byRecipe('extract-class', true)}`;
  const reset = byRecipe('resettable', resettableApplies(file.catalog, singleton), 'adds one');
  return `Build it where it is needed and pass it on${reset && `, or give it a reset${reset}`}`;
}

function mentionOf(others: Singleton[]): string {
  const names = others.slice(0, MOST_NAMES).map((each) => `\`${declaredName(each)}\``);
  if (others.length > MOST_NAMES) names.push(`${others.length - MOST_NAMES} more`);
  return names.length > 0 ? ` This file also keeps ${new Intl.ListFormat('en-GB').format(names)}.` : '';
}

function proofOf(file: LintedFile, singleton: Singleton): string {
  const { writes, accessors, holder } = singleton;
  const accessor = accessors
    .flatMap(({ entries }) => entries.map(entryName))
    .find((name) => name !== declaredName(singleton));
  if (accessor && accessor !== 'default') return `, and \`${accessor}\` hands it out`;
  // A reset proves nothing, and nor does a value that is only passed on.
  const changes = writes.filter((use) => !isResetName(use.fn?.name ?? '') && !file.catalog.changes.isRelayed(use));
  const write = changes.find((use) => use.file === file.name);
  if (write) return `: line ${file.origin.linesBefore + file.lineOf(write.start)} changes it`;
  if (changes[0]?.fn?.name) return `: its method \`${changes[0].fn.name}\` changes it`;
  const shape = holder && file.catalog.shapes.ofBinding(holder);
  return shape?.sort === 'store' && shape.isRelay ? ': it keeps its subscribers' : '';
}
