import { UsageError } from '../../errors.ts';

/** The names and defaults are TrEd's, so that the `CustomColor` lines of a `.tredrc` carry over. */
export const DEFAULT_COLOURS = {
  tfa_t: 'white',
  tfa_f: 'yellow',
  tfa_c: 'green',
  tfa_no: '#c0c0c0',
  line_normal: '#7f7f7f',
  line_member: '#a0a0a0',
  line_comm: '#6F11EA',
  error: 'red',
  current: 'red',
  arrow_textual: '#4C509F',
  arrow_grammatical: '#C05633',
  arrow_compl: '#629F52',
  arrow_segm: 'darkred',
  arrow_exoph: 'blue',
  func: '#601808',
  subfunc: '#a02818',
  parenthesis: '#809080',
  coappa: 'blue',
  nodetype: 'darkblue',
  coref: 'darkblue',
  complex: 'darkmagenta',
  detail: 'darkgreen',
  detailheader: '#002416',
  tfa_text: 'darkcyan',
  afun: 'darkblue',
  text: 'black',
  background: 'white',
};

export type ColourName = keyof typeof DEFAULT_COLOURS;
export type Colours = Record<ColourName, string>;

export function isColourName(name: string): name is ColourName {
  return Object.hasOwn(DEFAULT_COLOURS, name);
}

/** The default colours, changed by settings such as `func=navy` or `tfa_f=#ffcc00`. */
export function coloursWith(settings: string[]): Colours {
  const colours = { ...DEFAULT_COLOURS };
  for (const setting of settings) {
    const [name, value = ''] = setting.split('=').map((part) => part.trim());
    if (!isColourName(name)) {
      throw new UsageError(`there is no colour "${name}"; choose from ${Object.keys(colours).join(', ')}`);
    }
    if (!/^(#[\da-f]{3}|#[\da-f]{6}|[a-z]+)$/i.test(value)) {
      throw new UsageError(`"${value}" is not a colour; give ${name} a name such as navy, or #rrggbb`);
    }
    colours[name] = value;
  }
  return colours;
}

/** The settings among the lines of a `.tredrc`. Its colours for other kinds of tree are passed over. */
export function colourSettingsIn(configuration: string): string[] {
  const lines = configuration.matchAll(/^[ \t]*CustomColor(\w+)[ \t]*=[ \t]*["']?([#\w]+)/gim);
  return [...lines].filter(([, name]) => isColourName(name)).map(([, name, value]) => `${name}=${value}`);
}
