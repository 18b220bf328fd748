import type { InflectionRules } from '../language.ts';

export const inflection: Partial<InflectionRules> = { suffixes: /(?:nya|ku|mu)?(?:lah|kah|pun)?$/y };
