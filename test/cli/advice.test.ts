import { expect, test } from 'vitest';
import { IDLE_RULES } from '../../services/cli/advice/idle-flags.ts';
import { commandsOf, nameOf } from '../../services/cli/flags.ts';
import { createProgram, runProgram } from '../../services/cli/program.ts';
import { scratchFolder } from '../support/command.ts';
import { prepare, wordsOf } from '../support/command-line.ts';

process.chdir(scratchFolder());
const SERVER = '--server http://localhost:1';

// A line with the idle flag last, and what would give that flag an effect.
test.each([
  [`extract a.txt ${SERVER} --workers 2`, [SERVER, '']],
  [`ranker train --texts a --gold b -o r.json ${SERVER}`, ['--texts a --gold b', '--corpus c']],
  [`lookup pump --terms t.txt ${SERVER}`, ['--terms t.txt', '--list t']],
  ['adequacy --words w.txt --terms t.txt --loose', ['--words w.txt', 'a.txt']],
  ['extract a.txt --replace', ['a.txt', 'a.txt --corpus c']],
  ['extract --corpus c --replace', ['--corpus c', 'a.txt --corpus c']],
  ['glossary --corpus c --encoding latin1', ['--corpus c', 'a.tmx --corpus c']],
  ['lookup complete p --list t --column 2', ['--list t', '--terms t.csv']],
  ['lookup search p --list t --lang en', ['--list t', '--terms t.tbx']],
  ['adequacy a.txt --list t --terms-column 2', ['--list t', '--terms t.csv']],
  ['adequacy a.xlsx --terms t.csv --terms-sheet 2', ['t.csv', 't.xlsx']],
  ['extract a.pdf b.csv --sheet 2', ['b.csv', 'folder']],
  ['extract a.pdf --column fr', ['a.pdf', 'a.tmx']],
  ['glossary a.tmx --source-column A', ['a.tmx', 'a.csv']],
  ['termbase import t a.tbx --no-header', ['a.tbx', 'a.csv']],
  ['lookup mark a.xlsx --terms t.txt --sheet 2', ['t.txt', 't.xlsx']],
  ['extract a.docx --encoding latin1', ['a.docx', 'a.txt']],
  ['tag a.pdf --retag', ['a.pdf', 'a.conllu']],
  ['extract a.txt --ranker c-value --reference news', ['c-value', 'weirdness']],
  ['glossary a.tmx --ranker frequency --df-source web', ['frequency', 'tf-idf']],
  ['extract a.txt --ranker tf-idf --reference news', ['tf-idf', 'tf-idf --explain']],
  ['ngrams a.txt -e pump --top 3', ['-e pump', '']],
  ['patterns a.txt -e NOUN --tag-match exact', ['-e NOUN', '-p p.xml']],
  ['tfidf a.txt --remove-punctuation', ['a.txt', 'a.txt --segmenter space']],
  ['df build d a.txt --snapshot', ['a.txt', '--corpus c']],
  ['df purge d --days 1 --dry-run --yes', ['--dry-run', '']],
  ['tree edit a.t --node n --delete --lexicon v.xml', ['--delete', '--frame f']],
  ['tree convert a.t -o b.fs.gz --native', ['b.fs.gz', 'b.conllu']],
  ['extract a.txt -o b.csv --raw', ['b.csv', 'b.tsv']],
  ['filter a.xml --rules r --raw', ['--rules r', '--rules r --rules-log log.tsv']],
  ['termbase export t --for deepl -o b.tsv --raw', ['--for deepl', '']],
  ['extract a.txt --format TBX --explain', ['TBX', 'json']],
  ['extract a.txt -o b.xml --termbase t', ['b.xml', 'b.xlsx']],
  ['memory a b --links l --min-confidence 0.5', ['--links l', '--links l -o m.tmx']],
  ['dictionaries export d -o d.json --min-probability 0.5', ['d.json', 'd.zip']],
])('"%s" warns of its last flag', async (line, [idle, effective]) => {
  const flag = line.match(/--[\w-]+/g).at(-1);
  expect((await prepare(line)).said).toMatch(new RegExp(`^warning: ${flag} has no effect \\w[^\n]*\n$`));
  expect((await prepare(line.replace(idle, effective))).said).toBe('');
});

test('an old spelling is warned of too, and a default is not', async () => {
  expect((await prepare('tree convert a.t --format fs --tagset pdt')).said).toContain(
    '--tagset has no effect',
  );
  expect((await prepare('adequacy --words w.txt --missing 3')).said).toContain('--top has no effect');
  expect((await prepare('ngrams a.txt -e pump')).said).toBe('');
});

test('each rule names commands that exist, and flags that they have', () => {
  const commands = commandsOf(createProgram());
  for (const { flags, of = commands.map(nameOf) } of IDLE_RULES) {
    expect(commands.map(nameOf)).toEqual(expect.arrayContaining(of));
    const offered = commands
      .filter((one) => of.includes(nameOf(one)))
      .flatMap(({ options }) => options.map(({ long }) => long));
    expect(flags.filter((flag) => offered.includes(flag))).not.toEqual([]);
  }
});

test.each([
  [
    'extract a.txt --format csv --out x.xlsx',
    '--format csv does not write what the ending of --out x.xlsx promises; end the name in .csv, or leave out --format',
  ],
  ['extract a.txt --format XLSX --out x.txt', 'in .xlsx'],
  ['extract a.txt --format table --out x.CSV', 'in .txt'],
  ['check a.xlf --format junit --out x.html', 'in .xml'],
  ['termbase export t --format tbx --out x.docx', 'in .tbx'],
  ['yatea a.xml --out x.xlsx', 'in .txt'],
  [
    'corpora export c --out x.xlsx',
    'corpora export does not write what the ending of --out x.xlsx promises; end the name in .zip',
  ],
])('"%s" warns of the ending', async (line, message) => {
  expect((await prepare(line)).said).toContain(message);
});

test.each([
  'extract a.txt --format csv --out x.csv',
  'extract a.txt --format csv --out x.txt',
  'extract a.txt --format csv --out x.dat',
  'extract a.txt --format tbx2008 --out x.tbx',
  'check a.xlf --format sarif --out x.json',
  'glossary a.tmx --format omegat --out x.txt',
  'tree convert a.t --format pml --out x.t.gz',
])('"%s" is in order', async (line) => {
  expect((await prepare(line)).said).toBe('');
});

test.each([
  ['extract manauls', 'manauls: no such file or folder; did you mean manuals?'],
  ['extract manuals/pump', 'did you mean manuals/pump.txt?'],
  ['extract my old manual.txt', 'in quotes, as in "my old manual.txt"'],
  ['extract manuals –top 5', 'as in --top'],
  ['extract manuals terms.xlsx', 'put --out before it'],
  ['extract manuals --out results/terms.xlsx', 'make the folder results first'],
  [
    'extract manuals --out terms.xls',
    'end the name of --out in .tsv, .csv, .json, .jsonl, .xlsx, .tbx, or add --format',
  ],
  ['check manuals --terms stored', 'a stored one goes with --termbase'],
  ['check manuals client.tbx', 'client.tbx is a termbase, and goes after --terms'],
  ['termbase import client.tbx other.tbx', "the termbase's name comes first"],
])('"%s" is told how to mend its files', async (line, message) => {
  process.chdir(
    scratchFolder({ 'manuals/pump.txt': 'A pump.', 'my old manual.txt': 'A fan.', 'client.tbx': '' }),
  );
  await expect(runProgram(wordsOf(line))).rejects.toThrow(message);
});

test('bounds that leave nothing get a warning, since the first release took them', async () => {
  expect((await prepare('dictionaries ucts a b --min-count 200 --max-count 100')).said).toBe(
    'warning: --min-frequency 200 is above --max-frequency 100, so nothing is left\n',
  );
});
