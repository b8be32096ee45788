/** Every reason to leave a site alone, with what the user can do about it. */
export const SKIP_ADVICE = {
  // Any recipe
  'verify-failed': 'The code failed a check with this change, so it was backed out. Make the change by hand.',
  'type-error': 'The change would add that error. Make it by hand, or pass --no-check-types and mend the error.',
  'framework-file': 'A framework dictates what this file exports or takes. Move the code into a module of its own.',
  'unread-user': 'Code that was not read may use it. Make the change by hand.',
  'meaning-changes': 'The code would mean something else where it has to move. Make the change by hand.',
  'eslint-disabled': 'An eslint-disable comment says to leave it alone. Remove the comment to have it rewritten.',
  'read-only-file': 'Generated, Flow, Vue and Svelte files are read but never edited. Make the change by hand.',
  'outside-paths': 'A file that would have to change lies outside the given paths. Add it to them.',
  'unreadable-dependent': 'A file that could not be read may depend on it. Fix the files under "problems" first.',
  'name-taken': 'A name that the recipe needs is in use. Rename what has it.',
  'unsupported-shape': 'It is written in a way that the recipe does not know. Try another recipe.',
  'test-support': 'Only tests use this file. Pass --only to change it anyway.',
  // open, subclass, clone, behaviour-module
  'no-class': 'The recipe works on a class. Try resettable or extract-class.',
  'shared-through-new': 'Code relies on what a second `new` does. Make it call the accessor first.',
  'shared-through-subclass': 'A subclass relies on sharing with its parent. Make it name the parent first.',
  'own-members-matter': 'Code relies on the members being those of the class itself, not inherited. Try subclass.',
  'protected-member':
    'The mixin cannot keep that member or constructor protected. Make it public first, or use --style class.',
  'type-not-written': 'The mixin needs a type that is not written. Write it, or use --style class.',
  'no-behaviour':
    'It has no instance members that a test could build on their own. Try --style mixin for static state, or subclass or resettable.',
  'state-elsewhere': 'Another recipe has given it a way to have fresh state. Use that.',
  'expected-type-error':
    'A hidden member would become public, and a @ts-expect-error on it unused. Delete that comment.',
  'locked-class':
    'The class is frozen or sealed, and its static fields would have to change. Take that call out first.',
  'constant-value': 'It has no state that a test could change, so the tests can go on sharing it.',
  'module-flag': 'All subclasses would share it. Make it a static field first.',
  'used-while-constructed': 'Code that the constructor runs asks for the instance. Pass `this` to that code first.',

  // resettable, extract-class
  'hidden-state': 'No code outside can put that state back. Use inject, and give each test an object of its own.',
  'live-binding': 'Importers see each new value of the variable, which a field cannot offer. Use resettable.',
  'load-order': 'Its first value would be made at another moment of loading. Declare it next to the other state.',
  'called-in-cycle': 'In that import cycle, the shared instance would not exist yet. Break the cycle first.',
  'needs-type': 'Its type has to be written out. Add a type annotation.',
  'no-methods': 'No function can become a method, so a test could not use the class. Use resettable.',
  'filled-at-load': 'A new object would lack what the module puts in as it loads. Use resettable.',
  'computed-key': 'Generated code cannot name the place of the state. Give it a plain name.',
  'members-listed': 'Code or a type goes through its members, and would see a new one. Make the change by hand.',
  'not-a-declaration': 'The recipe moves plain top-level variables and static fields. Use resettable.',
  'large-move': 'Most of that code has nothing to do with the state. Use resettable, or pass --only to move it anyway.',
  'unrelated-state': 'One class would be a mixed bag. Use resettable, or pass --only with what belongs together.',
  'cannot-export': 'The recipe has to add an export. Move the state into a module of its own first.',

  // Injection
  'at-load': 'Move the access into a function, which can be passed something.',
  'no-parameter-list': 'Turn it into a method.',
  'passed-as-callback': 'Its caller may pass more arguments than it declares. Wrap it in an arrow function there.',
  'extra-arguments': 'A new parameter would receive an argument that is meant for something else. Declare them all.',
  'variable-arguments': 'Name its parameters, so that another can follow.',
  'public-api': 'Pass --public-api to change it anyway.',
  'framework-built': "A framework calls or builds it. Use the framework's own injection, or the resettable recipe.",
  'class-passed-as-value': 'Whoever gets the class may build it with other arguments. Pass a factory function there.',
  'fixed-signature': 'Change that type by hand.',
  'inherited-constructor': 'The constructor that it inherits cannot be repeated. Give it a constructor of its own.',
  'used-before-set': 'It can run before the constructor has stored the dependency. Make that call after construction.',
  'detached-method': 'The method may be called without its object. Bind it, or make it an arrow function.',
  'field-would-show': 'Its objects are serialised, copied or compared, where a new field shows. Use resettable.',
  'structural-stand-in': 'Other objects stand in for the class, and would lack a new field. Give them an interface.',
  'type-narrowing': 'Read it into a const first, or use --style deps.',
  'local-alias': 'Import it at the top of the file.',
  'inside-accessor': 'The eliminate recipe passes it in.',
  'no-test-can-call': 'Export it, or a function that calls it.',
  'idle-seam': 'A fake would reach nothing that a test runs. Pass --only to inject it anyway.',
  'has-seam': 'It is only the fallback for something that can be passed in. Make it a parameter default if you like.',
  'chain-stops': 'Pass it by hand from there, or name that file with --root.',
  'unsafe-as-value': 'Getting the object earlier could be observed. Use --style provider or auto.',

  // eliminate --services
  'accessor-needed': 'Its accessor or slot cannot move to the services while that is so. Change that by hand first.',
  'test-needs-accessor': 'The test cannot be given services of its own. Rewrite or delete it, and run this again.',
  'built-at-load': 'The services build each object at its first use. Move that work out of its construction first.',
  'module-order': 'The services module would change how modules load. Pass the services to that edge by hand first.',
  'loaded-on-demand':
    'The services module would load it at the start. Leave it, or give it a services module of its own.',
  'client-bundle': 'Client and server cannot share one services module. Give each its own, with --only.',
} as const satisfies Record<string, string>;

export type SkipReason = keyof typeof SKIP_ADVICE;

/** Thrown by a check, however deep, to leave a site alone. `detail` says what was found, as a sentence. */
export class Skip {
  constructor(
    readonly reason: SkipReason,
    readonly detail?: string,
  ) {}

  get message(): string {
    return this.detail ? `${this.detail} ${SKIP_ADVICE[this.reason]}` : SKIP_ADVICE[this.reason];
  }
}

export function attempt<Result>(work: () => Result): Result | Skip {
  try {
    return work();
  } catch (error) {
    if (error instanceof Skip) return error;
    throw error;
  }
}
