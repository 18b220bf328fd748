import type { Examples } from '../language.ts';

export const EXAMPLES: Examples = {
  sentences: [
    'Pompa kalor tidak akan bekerja jika tidak ada air di dalam tangki|.',
    'Karena itu|, katup pengaman harus diperiksa setiap tahun oleh teknisi yang berwenang|.',
  ],
  terms: ['pompa kalor', 'katup pengaman'],
};
