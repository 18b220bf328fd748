import { type Command, Option } from 'commander';
import { RANKER_NAMES } from '../../../core/weighting/ranker-names.ts';
import { byFlag, repeated, severalFiles, suggesting, type Unit, wholeNumber } from '../flags.ts';

export interface TermFlags {
  known?: string[];
  pattern?: string[];
  patterns?: string[];
  rules?: string[];
  rulesLog?: string;
  stopList?: string[];
  names: boolean;
  minFrequency?: number;
  maxFrequency?: number;
  minWords?: number;
  maxWords?: number;
  maxCandidates?: number;
  ranker?: string;
  reference?: string;
  dfSource?: string;
  by: Unit;
  termbase?: string;
  new?: boolean;
}

export const count = wholeNumber(1, 2 ** 31 - 1);

/** How candidates are found, filtered and ranked: pass the flags to `termOptions`. */
export function withTermFlags(command: Command, { minFrequency }: { minFrequency: string }): Command {
  return command
    .option('--termbase <name|file>', 'mark what this termbase has already, in any inflection')
    .option('--new', 'list only what the termbase lacks')
    .optionsGroup('Candidates and filters:')
    .option(
      '--known <file>',
      'terms known beforehand, which are always candidates and guide bracketing',
      severalFiles,
    )
    .option(
      '--pattern <pattern>',
      'a candidate pattern in place of the built-in ones, such as "ADJ* NOUN+"',
      repeated,
    )
    .option('--patterns <file>', 'the same from a file, one a line or as XML', severalFiles)
    .option('--rules <file>', 'CLEAN rules that reject candidates', severalFiles)
    .option('--rules-log <file>', 'write which rule rejected what')
    .option('--stop-list <file>', 'terms to leave out', severalFiles)
    .option('--no-names', 'leave out the names of people, places and bodies')
    .option('--min-frequency <n>', minFrequency, count)
    .option('--max-frequency <n>', 'leave out commoner terms', count)
    .option('--min-words <n>', 'leave out shorter terms', count)
    .option('--max-words <n>', 'leave out longer terms', count)
    .option('--max-candidates <n>', 'with more than this, the rarest are not ranked', count)
    .optionsGroup('Ranking:')
    .addOption(
      suggesting(
        new Option('--ranker <name|file>', `${RANKER_NAMES.join(', ')}, or a file from "ranker train"`),
        RANKER_NAMES,
      ),
    )
    .option('--reference <corpus>', 'take this stored corpus as general language')
    .addOption(
      new Option('--df-source <name>', 'take this DF source as general language').conflicts('reference'),
    )
    .addOption(byFlag('a row per lower-cased form, or per term with its variants', 'lemma'));
}
