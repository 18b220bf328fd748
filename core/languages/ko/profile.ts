import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const ko = defineLanguage({
  code: 'ko',
  inflection,
  conventions: conventions({ enclitic: /(?<=[가-힣]{2}|[A-Z])(?:에서는?|으로|[은는을를의에와])$/ }),
  tagGuesses: { particle: /^(?:은|는|에서는)$/, verb: /(?:..다|.[하되][고는여어며])$/ },
  wordOrder: 'postpositional',
  reference: { source: 'wordfreq' },
});
