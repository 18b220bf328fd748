// Builds the word lists by which languages are told apart: tsx scripts/build-common-words.ts
import { writeFileSync } from 'node:fs';
import { packagePath } from '../formats/io/package-path.ts';
import { wordFrequencies } from './wordfreq.ts';

/** All of wordfreq's languages in the Latin and Cyrillic scripts. Other scripts mostly tell their language. */
const LATIN = 'ca cs da de en es fi fr hr hu id is it lt lv ms nl no pl pt ro sk sl sv tl tr vi';
const CYRILLIC = 'bg mk ru uk';
const WORDS = 1000;

function commonest(codes: string, spelling: RegExp): [string, string][] {
  return codes.split(' ').map((code) => {
    const words = wordFrequencies(code).filter(([word]) => spelling.test(word));
    return [code, Array.from(words.slice(0, WORDS), ([word]) => word).join(' ')];
  });
}

const lists = [...commonest(LATIN, /^\p{sc=Latin}+$/u), ...commonest(CYRILLIC, /^\p{sc=Cyrillic}+$/u)];
writeFileSync(
  packagePath('models', 'references', 'common-words.json'),
  `${JSON.stringify(Object.fromEntries(lists), null, 1)}\n`,
);
