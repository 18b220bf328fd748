// False alarms and faults caught by "termloom check", beside two baselines: npm run bench:check [-- LANGUAGE…]
import { exactMatching, ourCheck, prefixMatching, scoreOf } from './support/check-scores.ts';
import { sapCases, type TermCase, unseenCases, wmtCases } from './support/term-use.ts';
import { SPLITS } from './support/treebanks.ts';

type CaseSet = [language: string, name: string, cases: () => TermCase[] | Promise<TermCase[]>];

const SETS: CaseSet[] = [
  ...[...SPLITS].map(([code, splits]): CaseSet => [code, 'treebank', () => unseenCases(code, splits)]),
  ['fr', 'WMT21', wmtCases],
  ['de', 'SAP', () => sapCases('de')],
  ['fr', 'SAP', () => sapCases('fr')],
];

const chosen = process.argv.slice(2);
console.log('Per cent of false alarms / of faults caught / of look-alikes caught\n');
console.log('| Language | Data | Right | Wrong | termloom | Exact | First three quarters |');
console.log('|---|---|---|---|---|---|---|');
for (const [language, name, load] of SETS) {
  if (chosen.length > 0 && !chosen.includes(language)) continue;
  const cases = await load();
  const right = cases.filter(({ kind }) => kind === 'right').length;
  const scores = [await ourCheck(language), exactMatching, prefixMatching].map((method) =>
    Object.values(scoreOf(method, cases))
      .filter((share) => !Number.isNaN(share))
      .map((share) => share.toFixed(1))
      .join(' / '),
  );
  console.log(`| ${[language, name, right, cases.length - right, ...scores].join(' | ')} |`);
}
