export class Base {}
export variant Child extends Base { case a } // error 880101 at extends: 'extends'
export variant Built { case a; constructor() {} } // error 880102 at constructor: static method
export variant Field { case a; count = 0 } // error 880103 at count: instance field 'count'
export variant Secret { case a; #hide(): void {} show(): void { this.#hide() } } // error 880104 at #hide: #private
export variant Optional { case a(size?: number) } // error 880105 at size: optional
export variant Rest { case a(...sizes: number[]) } // error 880106 at ...: rest
export variant Empty {} // error 880107 at Empty: no case
export variant Twice { case a, b; case a(number) } // error 880108 at a(number): Duplicate case 'a'
export variant Payload { case a; get p(): number { return 1 } } // error 880109 at p(): 'p'
export variant Tag { case a; case(): void {} } // error 880109 at case(): 'case'
export variant Clash { case a; static a = 1 } // error 880110 at a = 1: 'a'
export variant Blank { case _ } // error 880111 at _: matches anything
export const Unnamed = /** @variant */ class { a } // error 880112 at class: name
export abstract variant Abstract { case a } // error 880113 at abstract: 'abstract'
/** @variant */ export class Untyped { some(value) } // error 880114 at value: name and a type
/** @variant */ export class Signature { some<T>(value: number): string } // error 880115 at some: no body
/** @variant */ export class Typed { a; size? } // error 880103 at size: instance field
/** @variant */ export class Defaulted { a(size = 1) } // error 880105 at size: optional
