import { decodeHTML } from 'entities/decode';
import { normaliseLine } from '../../core/text/normalise.ts';
import type { InputFile } from '../io/input-file.ts';
import { readLines } from '../io/text/decode.ts';
import { endsSentence } from './layout/line-shapes.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

const TIMING = /^\s*([\d:]+[.,]\d+)\s*-->\s*([\d:]+[.,]\d+)/;
const MARKUP = /<\/?[a-z\d][^<>]{0,200}>|\{\\[^{}]{0,200}\}|\[[^[\]]{0,60}\]|[♪♫]/gi;
const NEW_SPEAKER = /^(?:[-–—]|>>)\s*/;
/** A sentence does not run on over a longer silence. */
const PAUSE_SECONDS = 3;
const LONGEST_TURN = 10_000;

function seconds(time: string): number {
  return time.split(':').reduce((total, part) => total * 60 + Number(part.replace(',', '.')), 0);
}

/** What is said, a turn at a time. Sentences run over lines and cues; numbers, times and notes are dropped. */
async function* speech(lines: AsyncIterable<string>): AsyncGenerator<string> {
  let turn = '';
  let previous = '';
  let cueEnd = 0;
  let place: 'between cues' | 'cue start' | 'in cue' = 'between cues';
  for await (const raw of lines) {
    const timing = TIMING.exec(raw);
    if (timing) {
      if (seconds(timing[1]) - cueEnd > PAUSE_SECONDS) turn += '\n';
      cueEnd = seconds(timing[2]);
      place = 'cue start';
    } else if (raw.trim() === '' && (raw === '' || place !== 'cue start')) {
      place = 'between cues';
    } else if (place !== 'between cues') {
      const line = normaliseLine(decodeHTML(raw.replace(MARKUP, '')));
      // Rolling captions show each line twice.
      if (line === '' || (line === previous && !endsSentence(line))) continue;
      // Subtitles often leave out the full stop, but a cue that goes on with a sentence seldom has a capital.
      const isNewSentence = place === 'cue start' && (endsSentence(previous) || /^\p{Lu}\p{Ll}/u.test(line));
      if (NEW_SPEAKER.test(line) || isNewSentence || turn.length > LONGEST_TURN) {
        yield turn;
        turn = '';
      }
      turn += ` ${line.replace(NEW_SPEAKER, '')}`;
      previous = line;
      place = 'in cue';
    }
  }
  yield turn;
}

/** SubRip and WebVTT. */
export function readSubtitles(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(speech(readLines(file, options)));
}

/** SubStation Alpha's lines of dialogue, written as SubRip's cues. */
async function* dialogueCues(lines: AsyncIterable<string>): AsyncGenerator<string> {
  let fields = 'layer start end style name marginl marginr marginv effect text'.split(' ');
  for await (const line of lines) {
    const [, key, value] = /^(Format|Dialogue): *(.*)/.exec(line) ?? [];
    if (key === 'Format' && /text\s*$/i.test(value)) fields = value.toLowerCase().split(/\s*,\s*/);
    // After \p1, the text is a drawing's coordinates.
    if (key !== 'Dialogue' || /\\p[1-9]/.test(value)) continue;
    const values = value.split(',');
    const text = values.slice(fields.length - 1).join(',');
    yield `${values[fields.indexOf('start')]} --> ${values[fields.indexOf('end')]}`;
    yield* text
      .replace(/\{[^{}]*\}/g, '')
      .replaceAll('\\h', ' ')
      .split(/(?:\\n)+/i)
      .filter(Boolean);
  }
}

/** ASS and SSA. */
export function readSubStation(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(speech(dialogueCues(readLines(file, options))));
}
