import { createContext, Script } from 'node:vm';
import { InputError } from '../../../core/errors.ts';
import {
  type FieldReader,
  findRejections,
  type Rejection,
  type Rule,
  type RuleSet,
} from '../../../core/terms/rules/rule.ts';

/** Each time limit costs a thread, so one covers many candidates. */
const RULE_BATCH = 2000;
const BASE_MILLISECONDS = 1000;
/** About a hundred times what an ordinary rule takes for a batch. */
const MILLISECONDS_PER_RULE = 10;

const call = new Script('work()');
const scope = createContext({ work: undefined });

/** The result of `work`, or undefined if it overran. Only V8's own time-out can interrupt a native match. */
function withinCpuTime<Result>(work: () => Result, milliseconds: number): Result | undefined {
  scope.work = work;
  // The time-out follows the clock. On a busy machine the work gets longer, until it has had its CPU time.
  for (let timeout = milliseconds; ; timeout *= 2) {
    const before = process.cpuUsage();
    try {
      return call.runInContext(scope, { timeout });
    } catch (error) {
      // It is made in the script's context, so it is no `instanceof Error` here.
      if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (process.cpuUsage(before).user / 1000 > milliseconds / 2) return undefined;
    }
  }
}

/** As `findRejections`, but a pattern that backtracks without end throws an error that names its line. */
export function applyRules<Candidate>(
  { name, rules }: RuleSet,
  candidates: readonly Candidate[],
  fieldOf: FieldReader<Candidate>,
): (Rejection | undefined)[] {
  const rejections: (Rejection | undefined)[] = [];
  let lastRule = rules[0];
  let lastText = '';
  const onTest = (rule: Rule, text: string): void => {
    lastRule = rule;
    lastText = text;
  };
  const blame = (fault: string): InputError =>
    new InputError(`/${lastRule.source.slice(0, 200)}/ ${fault}`, { file: name, line: lastRule.line });
  const limit = BASE_MILLISECONDS + MILLISECONDS_PER_RULE * rules.length;
  try {
    for (let from = 0; from < candidates.length; from += RULE_BATCH) {
      const batch = candidates.slice(from, from + RULE_BATCH);
      const found = withinCpuTime(() => findRejections(rules, batch, fieldOf, onTest), limit);
      if (!found) {
        throw blame(`takes too long on "${lastText.slice(0, 80)}"; avoid a repetition within a repetition`);
      }
      rejections.push(...found);
    }
  } catch (error) {
    // V8 compiles a pattern at its first use, and only then finds it too large.
    throw error instanceof SyntaxError ? blame('is too large; split it') : error;
  }
  return rejections;
}
