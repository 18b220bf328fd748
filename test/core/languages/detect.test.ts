import { expect, test } from 'vitest';
import { detectLanguage } from '../../../core/languages/detect.ts';
import { checkLanguage, primaryLanguage } from '../../../core/text/language-code.ts';
import { stopWords } from '../../../core/text/stop-words.ts';

const TEXTS = {
  en: 'The blades of a wind turbine are made of composite materials, and the generator turns their motion into electricity for the homes in the valley.',
  fr: "Les pales d'une éolienne sont faites de matériaux composites, et le générateur transforme leur mouvement en électricité pour les maisons de la vallée.",
  nl: 'De bladen van een windturbine zijn gemaakt van composiet, en de generator zet hun beweging om in elektriciteit voor de huizen die in het dal staan.',
  de: 'Die Blätter einer Windkraftanlage bestehen aus Verbundstoffen, und der Generator wandelt ihre Bewegung in Strom für die Häuser um, die im Tal stehen.',
  es: 'Las palas de un aerogenerador están hechas de materiales compuestos, y el generador convierte su movimiento en electricidad para las casas del valle.',
  pt: 'As pás de uma turbina eólica são feitas de materiais compósitos, e o gerador transforma o seu movimento em eletricidade para as casas do vale.',
  it: 'Le pale di una turbina eolica sono fatte di materiali compositi, e il generatore trasforma il loro movimento in elettricità per le case della valle.',
  pl: 'Łopaty turbiny wiatrowej są wykonane z materiałów kompozytowych, a generator zamienia ich ruch na prąd dla domów, które stoją w dolinie.',
  sv: 'Bladen på ett vindkraftverk är gjorda av kompositmaterial, och generatorn omvandlar deras rörelse till el för de hus som ligger i dalen.',
  ru: 'Лопасти ветряной турбины сделаны из композитных материалов, а генератор превращает их движение в электричество для домов, которые стоят в долине.',
  zh: '风力涡轮机的叶片由复合材料制成，generator 把它们的运动转换为电能。',
  ja: '風力タービンの羽根は複合材料でできていて、詳しくはhttps://example.org/wind-turbine-bladesにあります。',
  th: 'ใบพัดของกังหันลมทำจากวัสดุผสม และเครื่องกำเนิดไฟฟ้าเปลี่ยนการเคลื่อนที่เป็นไฟฟ้า',
};

test.each(Object.entries(TEXTS))('detects %s', (language, text) => {
  expect(detectLanguage(text)?.language).toBe(language);
});

test('is confident of prose, whatever its case, but not of a few words or a list of terms', () => {
  expect(detectLanguage(TEXTS.fr.toUpperCase())).toEqual({ language: 'fr', confident: true });
  expect(detectLanguage('the rotor turns')?.confident).toBe(false);
  expect(detectLanguage('rotor stator generator transformator '.repeat(20))?.confident).toBe(false);
});

test('looks past an abstract in another language', () => {
  expect(detectLanguage(`${TEXTS.en} `.repeat(5) + `${TEXTS.nl} `.repeat(100))?.language).toBe('nl');
});

test.each(['', '12 345 67.8 -- 90 12 34', 'ok'])('finds no language in %j', (text) => {
  expect(detectLanguage(text)).toBeUndefined();
});

test('reduces codes to their language', () => {
  const codes = ['EN_us', 'eng', 'fre', 'pt-BR', 'nl_NL.UTF-8', 'nb', 'cmn', 'German'];
  expect(codes.map(primaryLanguage)).toEqual(['en', 'en', 'fr', 'pt', 'nl', 'no', 'zh', 'de']);
  expect(() => checkLanguage('../en')).toThrow('not a language code');
});

test('has stop words by any code, and none for an unknown one', () => {
  expect(stopWords('fra').has('les')).toBe(true);
  expect(stopWords('constructor').size).toBe(0);
});
