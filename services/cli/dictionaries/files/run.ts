import { UsageError } from '../../../../core/errors.ts';
import { inputPath, inputPaths, typedPath } from '../../files/typed-paths.ts';
import { writeOutput } from '../../output.ts';
import { clearStatus } from '../../status-line.ts';
import { Invocation } from './invocation.ts';
import { commandHelp, commandList, commandNamed, MANUAL, usageOf } from './manual.ts';

/** Runs a command line of nat-ptd. `program` is what the user called it. */
export async function runNatPtd(program: string, args: string[]): Promise<void> {
  const position = args.findIndex((argument) => !argument.startsWith('-'));
  const name = position < 0 ? 'help' : commandNamed(args[position]);
  if (name === undefined) return refuse(program, args[position]);
  const manual = MANUAL[name];
  const call = new Invocation(
    args.filter((_, i) => i !== position),
    [...Object.keys(manual.options), 'v', 'h', 'help'],
  );
  if (name === 'help') {
    const [topic] = call.operands;
    const command = topic === undefined ? undefined : commandNamed(topic);
    if (topic !== undefined && !command) return refuse(program, topic);
    await writeOutput(command ? commandHelp(program, command) : commandList(program));
  } else if (call.isOn('h') || call.isOn('help')) {
    await writeOutput(commandHelp(program, name));
  } else {
    call.operands.splice(0, call.operands.length, ...withPathsExpanded(call.operands, manual.operands));
    if (call.operands.length < manual.arity[0] || call.operands.length > manual.arity[1])
      throw new UsageError(`usage: ${usageOf(program, name)}`);
    await (await import('./actions.ts')).ACTIONS[name](call);
  }
}

/** `usage` tells which operands are no inputs, as `PATTERN FILE` and `FILE [WORD...]` do. */
function withPathsExpanded(operands: string[], usage: string): string[] {
  const kinds = usage.split(' ');
  return operands.flatMap((operand, i) => {
    const kind = kinds[Math.min(i, kinds.length - 1)];
    if (/PATTERN|WORD/.test(kind)) return operand;
    if (/OUTPUT|NAME/.test(kind)) return typedPath(operand);
    // Else a second match would be taken for the output.
    return usage.includes('[') ? inputPath(operand, 'this command') : inputPaths([operand]);
  });
}

function refuse(program: string, name: string): never {
  clearStatus();
  process.stderr.write(`${commandList(program)}\n`);
  throw new UsageError(`there is no command "${name}"`);
}
