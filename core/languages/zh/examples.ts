import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: ['这个|系统|的|材料|是|金属|。', '我们|需要|检查|温度|和|压力|。'],
  terms: ['系统', '温度'],
};
