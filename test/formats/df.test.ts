import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openFrequencyFile } from '../../formats/df/read.ts';
import { fileOf } from '../../formats/io/input-file.ts';

async function read(content, options) {
  const entries = [];
  for await (const entry of (await openFrequencyFile(fileOf('df', content), options)).entries)
    entries.push(entry);
  return entries.sort((a, b) => b.df - a.df);
}

const savedAt = new Date('2012-06-08T12:21:06Z');
const EXPECTED = [
  { word: 'rotor', df: 12, savedAt },
  { word: '東京', df: 0, savedAt },
];

describe('Storable files, as Storable 3.26 writes them', () => {
  const bytes = (base64) => Buffer.from(base64, 'base64');
  const network = bytes('cHN0MAULAwAAAAIKDTEyCTEzMzkxNTgwNjYAAAAFcm90b3IKDDAJMTMzOTE1ODA2NgAAAAbmnbHkuqw=');

  test.each([
    ['in network order', network],
    [
      'in native order',
      bytes(
        'cHN0MAQLCDEyMzQ1Njc4BAgICAMCAAAACg0xMgkxMzM5MTU4MDY2BQAAAHJvdG9yCgwwCTEzMzkxNTgwNjYGAAAA5p2x5Lqs',
      ),
    ],
    [
      'with keys flagged as UTF-8',
      bytes('cHN0MAULGQAAAAACCg0xMgkxMzM5MTU4MDY2AAAAAAVyb3RvcgoMMAkxMzM5MTU4MDY2AQAAAAbmnbHkuqw='),
    ],
    ['compressed', gzipSync(network)],
  ])('%s', async (_, content) => {
    expect(await read(content)).toEqual(EXPECTED);
  });

  test('every cut is noticed', async () => {
    for (let end = 4; end < network.length; end++)
      await expect(read(network.subarray(0, end))).rejects.toThrow('cut short');
  });

  test('an array is refused', async () => {
    await expect(read(bytes('cHN0MAULAgAAAAEIgQ=='))).rejects.toThrow('not a WebIDF file');
  });
});

describe('tables', () => {
  test.each([
    'word,df,savedAt\nrotor,12,2012-06-08T12:21:06.000Z\n東京,0,2012/06/08 12:21:06\nhub,n/a,\n',
    'Saved;Documents;Frequency;Term\r\n1339158066;12;90;rotor\r\n1339158066;0;0;東京\r\n1339158066;;;unknown\r\n',
  ])('%j', async (content) => {
    expect(await read(content)).toEqual(EXPECTED);
  });

  test('need no header', async () => {
    expect(await read('rotor blade\t1,200\nhub\t3\n')).toEqual([
      { word: 'rotor blade', df: 1200 },
      { word: 'hub', df: 3 },
    ]);
  });

  test.each([
    ['word,df\nhub,3\nrotor,-1\n', 'df:3: "-1" is not a number of documents'],
    ['word,df,date\nhub,3,01/02/2024\n', 'df:2: "01/02/2024" is neither'],
    ['ToKyO CaBiNeT\n1.0', 'Tokyo Cabinet'],
  ])('refuses %j', async (content, reason) => {
    await expect(read(content)).rejects.toThrow(reason);
  });
});

test('a table marks lower bounds, and a mark that is not understood is refused', async () => {
  expect(await read('word;df;Lower bound\nhub;9;WAHR\nrotor;5;false\nvane;2;\n')).toEqual([
    { word: 'hub', df: 9, lowerBound: true },
    { word: 'rotor', df: 5 },
    { word: 'vane', df: 2 },
  ]);
  await expect(read('word,df,lowerBound\nhub,9,perhaps\n')).rejects.toThrow('df:2: "perhaps" under');
});
