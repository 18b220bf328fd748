import { expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';
import { tmx } from '../support/parallel-text.ts';

const SENTENCES = [
  ['Clean the spark plug.', 'Nettoyez la bougie.', 'Reinigen Sie die Zündkerze.'],
  ['The spark plug is dirty.', 'La bougie est sale.', 'Die Zündkerze ist schmutzig.'],
  ['Replace the spark plug.', 'Remplacez la bougie.', 'Ersetzen Sie die Zündkerze.'],
  ['Clean the pump.', 'Nettoyez la pompe.', 'Reinigen Sie die Pumpe.'],
  ['The pump is dirty.', 'La pompe est sale.', 'Die Pumpe ist schmutzig.'],
  ['Replace the pump.', 'Remplacez la pompe.', 'Ersetzen Sie die Pumpe.'],
];
const RIVALS = SENTENCES.slice(0, 3).map(([en, fr]) => [en, fr.replace('bougie', 'chandelle')]);
const rows = (pairs, status) => pairs.map(([en, fr]) => `${status};${en};${fr}\n`).join('');

const cwd = scratchFolder({
  'three.tmx': tmx(SENTENCES.map(([en, fr, de]) => ({ en, fr, de }))),
  'review.csv': `Status;English;French\n${rows(SENTENCES, 'Approved').repeat(2)}${rows(RIVALS, 'Draft')}`,
  'regions/fr-CA.tmx': tmx(RIVALS.map(([en, fr]) => ({ 'en-US': en, 'fr-CA': fr }))),
  'regions/fr-FR.tmx': tmx(SENTENCES.map(([en, fr]) => ({ 'en-GB': en, 'fr-FR': fr }))),
});

async function glossary(command) {
  const { stdout, stderr } = await termloom(['glossary', '--format', 'json', ...command.split(' ')], { cwd });
  return { rows: JSON.parse(stdout), stderr };
}

const sparkPlugs = ({ rows }) => rows.filter(({ source }) => source === 'spark plug');

test('two rivals each get a row with their places, and repeats count once', async () => {
  const result = await glossary('review.csv');
  expect(sparkPlugs(result)).toMatchObject([
    {
      target: 'bougie',
      frequency: 3,
      inconsistent: 'yes',
      'used in': expect.arrayContaining(['review.csv:2']),
    },
    { target: 'chandelle', frequency: 3, 'used in': expect.arrayContaining(['review.csv:14']) },
  ]);
  expect(result.stderr).toContain(
    'Read 9 pairs (en → fr) from columns "English" and "French"; skipped 6 repeated.',
  );
});

test('--approved leaves out drafts, and counts them', async () => {
  const result = await glossary('review.csv --approved');
  expect(sparkPlugs(result)).toMatchObject([{ target: 'bougie', inconsistent: 'no' }]);
  expect(result.stderr).toContain('skipped 3 not approved');
});

test('the files of another region are left out, unless the code has none', async () => {
  const [one, both] = await Promise.all([
    glossary('regions --target fr-FR'),
    glossary('regions --target fr'),
  ]);
  expect(sparkPlugs(one)).toMatchObject([{ target: 'bougie' }]);
  expect(one.stderr).toContain('fr-CA.tmx: skipped');
  expect(sparkPlugs(both)).toHaveLength(2);
  expect(both.stderr).toContain('fr-CA and fr-FR were read as one language');
});

test('several targets give one glossary', async () => {
  const { rows } = await glossary('three.tmx --source en --target de --target fr');
  expect(rows).toContainEqual(expect.objectContaining({ en: 'spark plug', de: 'Zündkerze', fr: 'bougie' }));
});
