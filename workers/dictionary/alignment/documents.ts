import { InputError } from '../../../core/errors.ts';
import type { BilingualInput } from '../../../formats/bilingual/sources.ts';
import type { AlignmentOptions } from '../../../formats/memories/align-documents.ts';
import type { TaskContext } from '../../contract/definition.ts';

/**
 * How a task aligns the sentences of a corpus's documents: with people's corrections, and without any document that
 * has crashed it. Those are suspected by numbers from `inputs.length` on, which leaves the lower ones to the caller.
 */
export async function documentAlignment(
  context: TaskContext<{ source?: string; target?: string }>,
  inputs: BilingualInput[],
): Promise<AlignmentOptions> {
  const numbers = new Map(inputs.map((input, i) => [input, inputs.length + i]));
  return {
    source: context.options.source,
    target: context.options.target,
    corrections: await context.memories.corrections(),
    warn: context.warn,
    async beforeReading(input) {
      const number = numbers.get(input) ?? 0;
      if (context.culprits.includes(number))
        throw new InputError('reading it crashed a worker, or took too much memory', {
          file: input.file.name,
        });
      await context.suspect(number);
    },
  };
}
