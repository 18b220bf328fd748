import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: ['냉각수 펌프|는 탱크|에 물|이 없으면 작동하지 않는다|.', '안전 밸브|를 매년 점검한다|.'],
  terms: ['냉각수 펌프', '안전 밸브'],
};
