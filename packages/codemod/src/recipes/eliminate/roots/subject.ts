import { CALL, entryName, NEW, type Access, type Accessor, type Entry } from '@unsingleton/analysis';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { callAt, nounFor, type Style } from '../../../refactors/parameters/access-demand.js';
import { accessType, typeText } from '../../../refactors/parameters/access-type.js';
import { forwardingTo, genericAccessor, needsReceiver } from '../../../refactors/parameters/generic-accessors.js';
import { whyNotValue } from '../../../refactors/parameters/style.js';
import type { Dependency } from '../../../refactors/parameters/types.js';
import { camelCase, pascalCase } from '../../../syntax/names.js';
import { AccessorParts } from '../accessor/parts.js';
import { cannotDelete } from '../cannot-delete.js';
import type { FileNames } from '../file-names.js';
import type { Replacement } from './replacement.js';

/** The singleton that is passed down, and how code in any file spells it. */
export class Subject {
  readonly accessor: Accessor;
  readonly entry: Entry;
  readonly style: Style;
  readonly noun: string;
  /** Whether an access passes arguments or has type arguments inferred, which a provider then takes. */
  readonly takesArguments: boolean;
  readonly #sample: Access;

  constructor(
    readonly project: Project,
    readonly singleton: ProjectSingleton,
    style?: Style,
  ) {
    const { accessors, accesses } = singleton;
    const [sample] = accesses;
    if (
      !sample?.accessor ||
      !sample.entry ||
      accessors.length > 1 ||
      accesses.some(({ entry, receiver }) => receiver || entry !== sample.entry)
    ) {
      throw new Skip('unsupported-shape', 'It is reached through several accessors or through subclasses.');
    }
    const { storage, entries } = sample.accessor;
    if (storage.kind !== 'place' || sample.entry.path[0] === NEW || !entries.includes(sample.entry))
      throw cannotDelete(
        `${singleton.displayName} is handed out by a wrapper, a base class or its constructor. Try --services.`,
      );
    const generic = genericAccessor(project, sample.entry);
    if (generic && needsReceiver(generic))
      throw new Skip('unsupported-shape', 'Its accessor declares the type of its `this`.');
    this.#sample = sample;
    this.accessor = sample.accessor;
    this.entry = sample.entry;
    this.noun = nounFor(sample);
    this.style = style ?? (whyNotValue(project, singleton) === undefined ? 'value' : 'provider');
    this.takesArguments =
      generic !== undefined ||
      accesses.some((access) => {
        const call =
          access.use.argumentCount === 0 && access.use.path.indexOf(CALL) === access.depth - 1
            ? undefined
            : callAt(project.tree(access.file), access);
        return call !== undefined && (call.arguments.length > 0 || Boolean(call.typeArguments));
      });
  }

  parts(): AccessorParts {
    const { slots } = this.accessor;
    if (slots.some(({ holder, path }) => path.length === 0 && typeof holder !== 'string' && holder.exported))
      throw cannotDelete('Its slot is exported.');
    return new AccessorParts(this.project, this.singleton, slots, [this.entry]);
  }

  /** The same singleton, passed in another style. */
  as(style: Style): Subject {
    return style === this.style ? this : new Subject(this.project, this.singleton, style);
  }

  namesAs(style: Style): string[] {
    const noun = pascalCase(this.noun);
    return style === 'value' ? [camelCase(noun), `shared${noun}`] : [`get${noun}`, `provide${noun}`];
  }

  /** Whether the arguments of all accesses but one can be dropped, since nothing happens as they are evaluated. */
  argumentsAreIdle(except?: Access): boolean {
    return (
      !this.takesArguments ||
      this.singleton.accesses.every((access) => {
        const given = access === except ? [] : (callAt(this.project.tree(access.file), access)?.arguments ?? []);
        return given.every(({ type }) => type === 'Literal');
      })
    );
  }

  /** `replacement` is set where the accessor goes away, so that no type may name it. */
  dependencyIn(names: FileNames, replacement?: Replacement, taken?: readonly string[]): Dependency {
    const typeOf = ({ signature }: Replacement): string => {
      const result = signature.resultIn(names);
      return this.style === 'value' ? result : `(${signature.parameterTypesIn(names, taken)}) => ${result}`;
    };
    const isTyped = names.tree.isTypeScript;
    const type = !isTyped ? '' : replacement ? typeOf(replacement) : this.#type(names);
    // A parameter `getDb` would hide the accessor from its own type.
    const refersTo = replacement ? [] : (/(?<=typeof )[^.>\s]+/.exec(type)?.slice(0, 1) ?? []);
    return { key: this.singleton.id, names: this.namesAs(this.style), type, refersTo };
  }

  /** What stands for the dependency where the accessor stays. */
  throughAccessor(names: FileNames): string {
    const callee = this.#callee(names.nameFor(this.entry.binding, 'value'));
    const access = this.entry.path.at(-1) === CALL ? `${callee}()` : callee;
    if (this.style === 'value') return access;
    const generic = names.tree.isTypeScript ? genericAccessor(this.project, this.entry) : undefined;
    return this.takesArguments ? forwardingTo(callee, generic) : `() => ${access}`;
  }

  #type(names: FileNames): string {
    const callee = this.#callee(names.nameFor(this.entry.binding, 'type'));
    if (this.takesArguments) return `typeof ${callee}`;
    const importType = (file: string, name: string): string | undefined => {
      const local = attempt(() => names.nameFor({ file, name }, 'type'));
      return local instanceof Skip ? undefined : local;
    };
    const route = { file: names.file, access: this.#sample, path: callee.split('.'), callee, importType };
    const object = typeText(accessType(this.project, route));
    return this.style === 'value' ? object : `() => ${object}`;
  }

  #callee(holder: string): string {
    return this.entry.path[0] === undefined || this.entry.path[0] === CALL
      ? holder
      : `${holder}.${entryName(this.entry)}`;
  }
}
