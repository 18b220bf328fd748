import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { variantKeyOf } from '../../../core/terms/variants/keys.ts';
import { normaliseText } from '../../../core/text/normalise.ts';
import { splitSentences } from '../../../core/text/sentences.ts';

// `|` marks where a token ends without a space, and ` ¶ ` where a sentence does.
test.each([
  ['it', "Nessun'|altra valvola dell'|impianto|, cfr. Rossi|, è un po' aperta|. ¶ L'|acqua esce|."],
  ['ro', 'Site-ul s-|a mutat într-|un centru|, conform alin. 2|, ca să|-l vedem|.'],
  ['ru', 'См. рис. 3 и т. д. ¶ Это какой-то насос 2020 г. выпуска|, т.е. новый|.'],
  ['uk', "Див. табл. 2|: об'єкт і з`єднання|, напр. Київ|."],
  ['pl', 'Jest to m.in. tzw. Zawór A|, np. DN50|. ¶ W 2020 r. działał|.'],
  ['cs', 'Viz obr. 3 a odst. 2|, např. Praha|. ¶ Je to 3. verze|.'],
  ['sk', 'Pozri ods. 2|, napr. Nitra|.'],
  ['sl', 'Glej npr. Ljubljano oz. Kranj|.'],
  ['hr', 'Vidi čl. 5 i tzv. Pravilnik|.'],
  ['sv', 'EU:s regler gäller bl.a. Sverige och t.ex. Norge|. ¶ Obs|:|detta gäller|.'],
  ['da', 'Det gælder f.eks. Danmark|, jf. Bilag 2|.'],
  ['no', 'Det gjelder bl.a. Norge|, iht. Vedlegg 2|.'],
  ['fi', "EU:n ja USB:llä esim. Suomessa vaa'an 3. osa|."],
  ['tr', "İstanbul'da API'nin 3. sürümü var|, bkz. Ek 2|."],
  ['el', "Βλ. Πίνακα 2|, π.χ. απ' το κεφ. 3|."],
  ['id', 'Buku-buku itu ada di Jl. Merdeka|, dll. ¶ Ini benar|.'],
])('%s: %s', (code, marked) => {
  const text = marked.replaceAll('|', '').replaceAll(' ¶', '');
  const found = Array.from(splitSentences(text, languageOf(code).conventions));
  expect(found.map((tokens) => tokens.map(({ form }) => form))).toEqual(
    marked.split(' ¶ ').map((sentence) => sentence.split(/[ |]/)),
  );
});

function keyOf(code, text) {
  const form = normaliseText(text);
  return variantKeyOf(languageOf(code))([{ form, lemma: form, upos: 'NOUN', tag: '' }]);
}

test.each([
  ['tr', 'İşlemci', 'işlemci'],
  ['tr', 'Isı', 'ısı'],
  ['tr', 'kâğıt', 'kağıt'],
  ['el', 'ΣΥΜΠΙΕΣΤΗΣ', 'συμπιεστής'],
  ['ru', 'объём', 'объем'],
  ['ro', 'reţea', 'rețea'],
  ['uk', 'обʼєкт', 'об`єкт'],
])('%s: %s and %s are one term', (code, first, second) => {
  expect(keyOf(code, first)).toBe(keyOf(code, second));
});

test('Turkish keeps its two i apart', () => {
  expect(keyOf('tr', 'sınır')).not.toBe(keyOf('tr', 'sinir'));
  expect(languageOf('tr').lowerCase('ISI İLETİMİ')).toBe('ısı iletimi');
});
