import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_MIN_MASS, reprob, restrictDomain } from '../../../../core/dictionaries/algebra.ts';
import { composedEntries, TranslationMatrix } from '../../../../core/dictionaries/compose.ts';
import { filter, keepMutual } from '../../../../core/dictionaries/filter.ts';
import { headwordPattern } from '../../../../core/dictionaries/headword-pattern.ts';
import { lowercase } from '../../../../core/dictionaries/lowercase.ts';
import { type Ptd, sortedEntries } from '../../../../core/dictionaries/ptd.ts';
import { UsageError } from '../../../../core/errors.ts';
import { PTD_FILES } from '../../../../formats/dictionaries/formats.ts';
import { compactLine } from '../../../../formats/dictionaries/reports.ts';
import { counted, warn } from '../../messages.ts';
import { printLines } from '../print.ts';
import type { Invocation } from './invocation.ts';
import { checkOutput, destinationOf, formatAskedFor, load, loadInto, save } from './load-and-save.ts';

export async function combineFiles(
  call: Invocation,
  combine: (first: Ptd, second: Ptd) => Ptd,
  sqliteStem: string,
): Promise<void> {
  const destination = destinationOf(call, call.operands, sqliteStem);
  let result = await load(call, call.operands[0]);
  for (const path of call.operands.slice(1)) result = combine(result, await load(call, path));
  await save(call, sortedEntries(result), destination);
}

/** A composition is several times the size of its inputs, so its last step is written as it is worked out. */
export async function composeFiles(call: Invocation): Promise<void> {
  const destination = destinationOf(call, call.operands, 'composition');
  const options = { throughEmptyWord: call.isOn('none', true) };
  const matrices: TranslationMatrix[] = [];
  for (const path of call.operands) matrices.push(await loadInto(call, path, () => new TranslationMatrix()));
  const last = matrices.pop() as TranslationMatrix;
  const chain = matrices.reduce(
    (first, second) => new TranslationMatrix(composedEntries(first, second, options)),
  );
  await save(call, composedEntries(chain, last, options), destination);
  if (!chain.translations.some((pivot) => last.rows.has(pivot))) {
    warn('the result is empty: no translation of one dictionary is a headword of the next');
  }
}

export async function lowercaseFile(call: Invocation): Promise<void> {
  const [path] = call.operands;
  const destination = destinationOf(call, [path], `${path}-lowercase`);
  await save(call, sortedEntries(lowercase(await load(call, path))), destination);
}

export async function reprobFile(call: Invocation): Promise<void> {
  const destination = destinationOf(call, call.operands, 'reprob');
  const minMass = call.probability('min') ?? DEFAULT_MIN_MASS;
  const ptd = await load(call, call.operands[0]);
  const result = reprob(ptd, minMass);
  await save(call, sortedEntries(result), destination);
  if (result.size < ptd.size && call.text('min') === undefined) {
    const dropped = counted(ptd.size - result.size, 'entry', 'entries');
    warn(`dropped ${dropped} whose probabilities sum to ${minMass} or less; -min sets that bound`);
  }
}

export async function grepFile(call: Invocation): Promise<void> {
  const [pattern, path] = call.operands;
  const expression = headwordPattern(pattern);
  const destination = destinationOf(call, [path], 'grep');
  const entries = sortedEntries(
    restrictDomain(await load(call, path), { has: (word) => expression.test(word) }),
  );
  if (call.isOn('compact')) await printLines(Array.from(entries, compactLine), call.text('o'));
  else await save(call, entries, destination);
}

function filterOutputs(inputs: string[], asked: string | undefined, ending: string): string[] {
  if (asked === undefined)
    return inputs.map((input) => (input === '-' ? '-' : `${input}-filtered.${ending}`));
  if (inputs.length === 1) return [asked];
  const names = asked.includes(',') ? asked.split(',') : [`${asked}-st.${ending}`, `${asked}-ts.${ending}`];
  if (names.length === 2 && !names.includes('') && resolve(names[0]) !== resolve(names[1])) return names;
  throw new UsageError('for a pair, -o takes two different names with a comma between them, or one stem');
}

export async function filterFiles(call: Invocation): Promise<void> {
  const [first] = call.operands;
  const isFolder = call.operands.length === 1 && statSync(first, { throwIfNoEntry: false })?.isDirectory();
  const inputs = isFolder
    ? [join(first, 'source-target.dmp'), join(first, 'target-source.dmp')]
    : call.operands;
  const format = formatAskedFor(call);
  const outputs = filterOutputs(inputs, call.text('o'), PTD_FILES[format].ending);
  for (const path of outputs) checkOutput(path, inputs);
  const options = {
    minCount: call.count('occs'),
    minProbability: call.probability('prob'),
    keepNumbers: call.isOn('numbers'),
    keepSymbols: call.isOn('symbols'),
    keepEmptyWord: call.isOn('none'),
  };
  const kept: Ptd[] = [];
  for (const path of inputs) kept.push(filter(await load(call, path), options));
  const checksBothWays = inputs.length === 2 && call.isOn('bidir', true);
  for (const [i, path] of outputs.entries()) {
    const result = checksBothWays ? keepMutual(kept[i], kept[1 - i]) : kept[i];
    await save(call, sortedEntries(result), { format, path });
  }
}
