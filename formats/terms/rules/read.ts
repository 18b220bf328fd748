import { InputError, messageOf } from '../../../core/errors.ts';
import { compilePerlPattern } from '../../../core/terms/rules/perl-pattern.ts';
import { RULE_FIELDS, type Rule, type RuleField, type RuleSet } from '../../../core/terms/rules/rule.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';

export interface RuleOptions extends DecodeOptions {
  /** The fields that the candidates have. A rule on another is skipped, with a warning. */
  fields?: readonly RuleField[];
}

const SHAPE = 'CLEAN=FORM::/pattern/';
const MAX_PATTERN_CHARACTERS = 100_000;
const MAX_WARNINGS = 10;

function patternOf(expression: string): Pick<Rule, 'source' | 'pattern'> {
  const [, source, flags] = /^\/(.*)\/([^/]*)$/s.exec(expression) ?? [];
  if (source === undefined) throw new SyntaxError(`the pattern must stand between slashes, as in ${SHAPE}`);
  if (source === '') throw new SyntaxError('the pattern is empty, and would reject everything');
  if (source.length > MAX_PATTERN_CHARACTERS) throw new SyntaxError('the pattern is too long; split it');
  if (!/^i?(\s+#.*)?$/.test(flags)) throw new SyntaxError(`only i may follow the last slash, not "${flags}"`);
  try {
    return { source, pattern: compilePerlPattern(source.normalize('NFC'), flags.startsWith('i')) };
  } catch (error) {
    const reason = messageOf(error).split(': ').at(-1)?.toLowerCase();
    throw new SyntaxError(`/${source}/ is not a valid pattern: ${reason}`);
  }
}

/** Reads BioYaTeA's configuration. A broken rule throws; a line that is no rule is skipped, with a warning. */
export function parseRules(text: string, name: string, options: RuleOptions = {}): RuleSet {
  const fields = options.fields ?? RULE_FIELDS;
  const rules: Rule[] = [];
  const warnings: string[] = [];
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    const content = written.trim();
    if (content === '' || content.startsWith('#')) continue;
    const [start, fieldName] = /^CLEAN\s*=\s*(\w+)\s*::\s*/i.exec(content) ?? [];
    const field = fields.find((known) => known === fieldName?.toUpperCase());
    if (start === undefined) warnings.push(`line ${line} is skipped: a rule looks like ${SHAPE}`);
    else if (!field) warnings.push(`line ${line} is skipped: ${fieldName} is none of ${fields.join(', ')}`);
    else {
      try {
        rules.push({ line, field, ...patternOf(content.slice(start.length)) });
      } catch (error) {
        throw new InputError(messageOf(error), { file: name, line }, { cause: error });
      }
    }
  }
  for (const warning of warnings.slice(0, MAX_WARNINGS)) options.warn?.(warning);
  if (warnings.length > MAX_WARNINGS) options.warn?.(`${warnings.length} lines are skipped in all`);
  if (rules.length === 0) options.warn?.('holds no rule, so nothing is rejected');
  return { name, rules };
}
