import { describe, expect, test } from 'vitest';
import { detectLanguage } from '../../../core/languages/detect.ts';
import { passageLanguage } from '../../../core/languages/passage-language.ts';
import { LanguageTally, withoutPassagesIn } from '../../../core/languages/passages.ts';
import { Corpus, fileOf } from '../../../library/index.ts';

const SPANISH =
  'La bomba de calor toma el calor del aire y lo lleva a la casa cuando hace frío en el invierno.';
const ENGLISH =
  'The warranty does not cover the damage that frost has done to any of the pipes in the house.';
const MIXED = [ENGLISH, SPANISH, SPANISH, 'Tabla 3', SPANISH].join('\n\n');

test.each(
  Object.entries({
    cs: 'Čerpadlo se musí vypnout, když je tlak příliš vysoký, protože jinak může dojít k jeho poškození.',
    sk: 'Čerpadlo sa musí vypnúť, keď je tlak príliš vysoký, pretože inak môže dôjsť k jeho poškodeniu.',
    da: 'Pumpen skal slukkes, når trykket er meget højt, fordi den ellers kan blive ødelagt af varmen efter nogle timer.',
    no: 'Pumpen må slås av når trykket er veldig høyt, fordi den ellers kan bli ødelagt av varmen etter noen timer.',
    sv: 'Pumpen ska stängas av när trycket är mycket högt, eftersom den annars kan skadas av värmen efter några timmar.',
    hr: 'Pumpa se mora isključiti kada je tlak previsok, jer se inače može oštetiti nakon što prođe neko vrijeme.',
    sl: 'Črpalko je treba izklopiti, ko je tlak previsok, saj se sicer lahko poškoduje, kar pa ni dobro.',
    ru: 'Насос нужно выключить, если давление очень высокое, потому что он может выйти из строя.',
    uk: 'Насос потрібно вимкнути, якщо тиск дуже високий, тому що він може вийти з ладу.',
    id: 'Pompa harus dimatikan karena tekanan terlalu tinggi, dan Anda bisa menyalakannya lagi setelah mobil itu dingin.',
    ms: 'Pam mesti dimatikan kerana tekanan terlalu tinggi, dan anda boleh menghidupkannya semula selepas kereta itu sejuk.',
    es: 'La bomba debe apagarse cuando la presión es muy alta, porque también puede dañar una de las válvulas.',
    pt: 'A bomba deve ser desligada quando a pressão é muito alta, porque também pode danificar uma das válvulas.',
    gl: 'A bomba debe apagarse cando a presión é moi alta, porque tamén pode danar unha das válvulas.',
  }),
)('tells %s from its neighbours in one sentence', (language, text) => {
  expect(detectLanguage(text)?.language).toBe(language);
  expect([language, undefined]).toContain(passageLanguage(text));
});

test('is sure of a passage of prose, and never of a heading, a formula or a list of terms', () => {
  const prose = [ENGLISH, SPANISH, '压力过高的时候，控制器会自动关闭 heat pump 的压缩机。'];
  expect(prose.map(passageLanguage)).toEqual(['en', 'es', 'zh']);
  const others = [
    'The rotor',
    'The file that you asked for is not in any of the folders on the path と表示',
    'x = a + b * y - e / o + i',
    'rotor stator generator motor sensor radiator',
    '風力発電設備定期安全管理審査実施要領',
  ];
  expect(others.map(passageLanguage)).toEqual(others.map(() => undefined));
});

test('takes the language of most passages, and blanks the others in place', async () => {
  const tally = new LanguageTally();
  tally.add(MIXED);
  expect(await tally.main()).toEqual({ language: 'es', confident: true });
  expect(tally.sizes()).toEqual({ es: 3 * SPANISH.length, en: ENGLISH.length });
  expect(withoutPassagesIn(['en'], MIXED)).toBe(MIXED.replace(ENGLISH, ' '.repeat(ENGLISH.length)));
});

describe('a corpus of mixed text', () => {
  async function read(texts, language?) {
    const files = texts.map((text, i) => fileOf(`${i}.txt`, text));
    const corpus = await Corpus.read(files, { language });
    const terms = (await corpus.terms({ top: 'all' })).map(({ term }) => term);
    return { terms, warnings: corpus.warnings.join('\n') };
  }

  test('ranks the main language, and says how to get the other', async () => {
    const { terms, warnings } = await read([MIXED]);
    expect(terms).toContain('bomba de calor');
    expect(terms.join()).not.toMatch(/warranty|frost/);
    expect(warnings).toMatch(/2\d% of the text is in English \(en\) and was left out \(0\.txt\).*--lang en/);
  });

  test('ranks the language that is asked for', async () => {
    const { terms, warnings } = await read([MIXED], 'en');
    expect(terms).toContain('warranty');
    expect(terms.join()).not.toMatch(/bomba/);
    expect(warnings).toMatch(/in Spanish \(es\) and was left out/);
  });

  test('keeps everything if nothing seems to be in that language', async () => {
    const { terms, warnings } = await read([`${SPANISH}\n\n${SPANISH}`], 'gl');
    expect(terms.join()).toMatch(/bomba/);
    expect(warnings).not.toMatch(/left out/);
  });
});

test('the shares of a long document are estimated well, though its languages take turns', () => {
  const english =
    'The committee has asked for a report on the state of the roads in the north of the country.';
  const french =
    "Le comité a demandé un rapport sur l'état des routes dans le nord du pays pour la fin de l'année.";
  const tally = new LanguageTally();
  for (let i = 0; i < 100; i++) tally.add(`${english}\n${french}\n`.repeat(100));
  expect(tally.sizes().en / (10_000 * english.length)).toBeCloseTo(1, 1);
  expect(tally.sizes().fr / (10_000 * french.length)).toBeCloseTo(1, 1);
});
