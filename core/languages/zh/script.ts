import { Converter } from 'opencc-js/t2cn';

type Conversion = (text: string) => string;

let convert: Conversion | undefined;

/** In simplified characters, one for one. Words that differ by region, such as 軟體 and 软件, stay apart. */
export function simplified(text: string): string {
  convert ??= Converter({ from: 't', to: 'cn' }) as Conversion;
  return convert(text);
}
