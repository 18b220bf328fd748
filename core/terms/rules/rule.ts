/** Named after the children of YaTeA's TERM_CANDIDATE element. */
export const RULE_FIELDS = [
  'FORM',
  'LEMMA',
  'MORPHOSYNTACTIC_FEATURES',
  'NUMBER_OCCURRENCES',
  'ID',
  'HEAD',
  'LIST_OCCURRENCES',
  'TERM_CONFIDENCE',
  'TERM_WEIGHTS',
  'LIST_RELIABLE_ANCHORS',
  'LOG_INFORMATION',
  'SYNTACTIC_ANALYSIS',
] as const;

export type RuleField = (typeof RULE_FIELDS)[number];

/** The fields that a candidate has during extraction. The others exist only in YaTeA's XML. */
export const EXTRACTION_FIELDS: readonly RuleField[] = RULE_FIELDS.slice(0, 4);

/** BioYaTeA's `CLEAN=FIELD::/pattern/`: rejects a candidate whose field matches. */
export interface Rule {
  line: number;
  field: RuleField;
  /** The pattern as it was written, without its slashes. */
  source: string;
  pattern: RegExp;
}

export interface RuleSet {
  /** The file that the rules came from, for messages. */
  name: string;
  rules: Rule[];
}

export interface Rejection {
  /** The text that the rule matched. */
  text: string;
  field: RuleField;
  source: string;
  line: number;
}

export type FieldReader<Candidate> = (candidate: Candidate, field: RuleField) => string;

/** For each candidate, what the first rule to match it says. `onTest` hears of each test before it starts. */
export function findRejections<Candidate>(
  rules: readonly Rule[],
  candidates: readonly Candidate[],
  fieldOf: FieldReader<Candidate>,
  onTest?: (rule: Rule, text: string) => void,
): (Rejection | undefined)[] {
  const rejections: (Rejection | undefined)[] = candidates.map(() => undefined);
  const columns = new Map<RuleField, string[]>();
  for (const rule of rules) {
    const { field, pattern, source, line } = rule;
    const texts = columns.get(field) ?? candidates.map((candidate) => fieldOf(candidate, field));
    columns.set(field, texts);
    for (let i = 0; i < texts.length; i++) {
      if (rejections[i]) continue;
      onTest?.(rule, texts[i]);
      if (pattern.test(texts[i])) rejections[i] = { text: texts[i], field, source, line };
    }
  }
  return rejections;
}
