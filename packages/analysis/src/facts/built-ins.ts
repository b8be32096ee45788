export const GLOBAL_OBJECT_NAMES: ReadonlySet<string> = new Set(['globalThis', 'window', 'global', 'self']);

/** Methods that call their callback with each element before they return. */
export const ITERATION_METHODS: ReadonlySet<string> = new Set(
  'forEach map flatMap filter find findLast findIndex findLastIndex some every'.split(' '),
);

/** Other methods that are done with their callback when they return. */
export const SYNCHRONOUS_METHODS: ReadonlySet<string> = new Set(
  'reduce reduceRight sort toSorted replace replaceAll from'.split(' '),
);

export const ARRAY_MUTATORS: ReadonlySet<string> = new Set(
  'push pop shift unshift splice sort reverse fill copyWithin'.split(' '),
);

export const COLLECTION_MUTATORS: ReadonlySet<string> = new Set(['set', 'add', 'delete', 'clear']);

export const MUTATORS: ReadonlySet<string> = new Set([...ARRAY_MUTATORS, ...COLLECTION_MUTATORS]);

/** Methods that hand out something that the container holds, not a copy. */
export const ELEMENT_GETTERS: ReadonlySet<string> = new Set(['get', 'at', 'find', 'findLast', 'values']);

/** Functions that change their first argument. */
export const ARGUMENT_MUTATORS: ReadonlySet<string> = new Set([
  'Object.assign',
  'Object.defineProperty',
  'Object.defineProperties',
  'Reflect.set',
  'Reflect.defineProperty',
  'Reflect.deleteProperty',
]);

export const PRIMITIVE_CONVERSIONS: ReadonlySet<string> = new Set(
  'String Number Boolean BigInt Symbol parseInt parseFloat Date Math performance'.split(' '),
);

export const PRIMITIVE_METHODS: ReadonlySet<string> = new Set(
  'toString toLowerCase toUpperCase trim join replace test includes startsWith endsWith stringify randomUUID'.split(
    ' ',
  ),
);

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);
