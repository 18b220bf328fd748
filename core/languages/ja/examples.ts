import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: ['風車|の|羽根|は|複合|材料|で|でき|て|いる|。', 'モーター|が|回る|。'],
  terms: ['複合材料', 'モーター'],
};
