import { testRule } from '../lint.js';

const service = (body, head = 'class') => `export ${head} Service { calls = 0; protected static one?: any; ${body} }\n`;
const byName = service('static get() { return (Service.one ??= new this()); }');
const byThis = 'static get() { return (this.one ??= new this()); }';

testRule('no-shared-subclass-instance', {
  'children and grandchildren, in other files': {
    'src/service.ts': byName,
    'src/billing.ts': `import * as all from './service.js';\nexport class Billing extends all.Service {} // reported`,
    'src/main.ts': `import { Billing } from './billing.js';\nexport default class extends Billing {} // reported`,
  },
  'a slot that is found through the prototype': `${service(byThis)}class A extends Service {} // reported`,
  'a getter, and a class inside a function': `${service('static get instance() { return (Service.one ??= new Service()); }')}
    export function make() { return class extends Service {}; } // reported`,
  'an eager field': `${service('static readonly instance = new Service();')}class A extends Service {} // reported`,
  'a constructor that returns the first object': `${service('constructor() { if (Service.one) return Service.one; Service.one = this; }')}
    class A extends Service {} // reported`,
  'an override that calls the inherited one': `${byName}class A extends Service { static get() { return super.get(); } } // reported`,
  'an override that fills the inherited slot': `${byName}class A extends Service { static get() { return (A.one ??= new A()); } } // reported`,
  'a slot of its own that the accessor never reads': `${byName}class A extends Service { static one?: A; } // reported`,
  'under an abstract class': `${service(byThis, 'abstract class')}
    class A extends Service {}
    class B extends A {} // reported`,
  'under an abstract class that names its slot': `${service('static get() { return (Service.one ??= new (this as any)()); }', 'abstract class')}
    class A extends Service {} // reported`,
  'through mixins, applied in the heading or before it': `${byName}
    const logged = (Base) => class extends Base { log() {} };
    function timed(Base) { return class extends Base { time() {} }; }
    const Timed = timed(Service);
    class A extends logged(timed(Service)) {} // reported
    class B extends Timed {} // reported`,
  'the child of an override': `${byName}
    class A extends Service { static #own?: A; static get() { return (A.#own ??= new A()); } }
    class B extends A {} // reported`,

  'a slot of its own that the accessor reads': `${service(byThis)}class A extends Service { static one?: A = undefined; }`,
  'a check for an own slot': `${service('static get() { if (!Object.hasOwn(this, "one")) this.one = new this(); return this.one; }')}class A extends Service {}`,
  'a check of the class': `${service('static get() { if (!(this.one instanceof this)) this.one = new this(); return this.one; }')}class A extends Service {}`,
  'a mixin that brings an accessor of its own': `${byName}
    const apart = (Base) => class extends Base { static get() { return new this(); } };
    class A extends apart(Service) {}`,
  'a table by class': `${service('static all = new Map(); static get() { if (!Service.all.has(this)) Service.all.set(this, new this()); return Service.all.get(this); }')}class A extends Service {}`,
  'an accessor for something else': `class Pool { size = 0; }\n${service('static pool() { return (Service.one ??= new Pool()); }')}class A extends Service {}`,
  'an accessor that picks the subclass': `${service('static get() { return (Service.one ??= win ? new A() : new Service()); }')}class A extends Service {}`,
  'an instance that is handed in': `${service('static set(one: Service) { Service.one = one; } static getInstance() { return Service.one; }')}class A extends Service {}`,
  'static state alone': `${service('static count = 0; static bump() { this.count++; }')}class A extends Service {}`,
  'doubles in a test': {
    'src/service.ts': byName,
    'src/a.test.ts': `
      import { Service } from './service.js';
      class Built extends Service {}
      class Asked extends Service {} // reported
      it('works', () => [new Built(), Asked.get()]);`,
  },
});
