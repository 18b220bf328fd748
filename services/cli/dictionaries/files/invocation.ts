import { UsageError } from '../../../../core/errors.ts';
import { inform, warn } from '../../messages.ts';

/** A command's arguments, read as the original reads them: `-switch`, `-switch=0` and `-name=value`. */
export class Invocation {
  readonly operands: string[] = [];
  readonly #options = new Map<string, string>();

  /** `known` holds the command's options, as `name` or `name=VALUE`. */
  constructor(args: string[], known: string[]) {
    const rest = [...args];
    for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
      const [, name, value] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
      if (argument === '--') {
        this.operands.push(...rest.splice(0));
      } else if (name === undefined) {
        this.operands.push(argument);
      } else if (known.some((option) => option.startsWith(`${name}=`))) {
        const given = value ?? rest.shift();
        if (!given) throw new UsageError(`-${name} needs a value, as in -${name}=VALUE`);
        this.#set(name, given);
      } else if (known.includes(name)) {
        this.#set(name, value ?? '1');
      } else {
        warn(`ignored the unknown option ${argument}`);
      }
    }
  }

  text(name: string): string | undefined {
    return this.#options.get(name);
  }

  isOn(name: string, byDefault = false): boolean {
    const value = this.text(name);
    return value === undefined ? byDefault : !/^(0|false|no|off|)$/i.test(value);
  }

  count(name: string): number | undefined {
    return this.#number(name, Number.POSITIVE_INFINITY, 'a number of 0 or more');
  }

  probability(name: string): number | undefined {
    return this.#number(name, 1, 'a probability from 0 to 1, such as 0.25');
  }

  /** Tells what is being done, under -v. */
  narrate(message: string): void {
    if (this.isOn('v')) inform(`* ${message}`);
  }

  #set(name: string, value: string): void {
    const earlier = this.text(name) ?? value;
    if (earlier !== value)
      throw new UsageError(`-${name} can be given only once, not as both "${earlier}" and "${value}"`);
    this.#options.set(name, value);
  }

  #number(name: string, most: number, wanted: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (Number(value) >= 0 && Number(value) <= most) return Number(value);
    throw new UsageError(`-${name} takes ${wanted}, not "${value}"`);
  }
}
