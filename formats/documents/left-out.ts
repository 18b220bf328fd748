import type { Role } from '../../core/text/roles/role.ts';
import type { ReadOptions } from './passage.ts';

const NOTABLE_SHARE = 0.3;
const NOTABLE_CHARACTERS = 300;

/** Counts how much of a file is set aside, so that the user hears of it when that is much. */
export class LeftOut {
  #total = 0;
  readonly #byRole = new Map<Role, number>();

  count(characters: number, leftOutAs?: Role): void {
    this.#total += characters;
    if (leftOutAs) this.#byRole.set(leftOutAs, (this.#byRole.get(leftOutAs) ?? 0) + characters);
  }

  report({ warn }: ReadOptions, fate: string): void {
    const parts = [...this.#byRole].sort((a, b) => b[1] - a[1]);
    const characters = parts.reduce((sum, [, count]) => sum + count, 0);
    if (characters < NOTABLE_CHARACTERS || characters < NOTABLE_SHARE * this.#total) return;
    const roles = parts.filter(([, count]) => count > characters / 10).map(([role]) => role);
    const percent = Math.round((100 * characters) / this.#total);
    warn(`${percent}% of it looks like ${roles.join(' or ')}, and ${fate}; --all-text takes it as prose`);
  }
}
