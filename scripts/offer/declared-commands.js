// Loaded before the built command, it writes all declared commands and flags to the file given, and runs none.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { Command } = createRequire(process.argv[1])('commander');
const SAMPLES = ['0', '0.5', '1', '100', '1000000'];

function parses(parse, value) {
  try {
    parse(value, undefined);
    return true;
  } catch {
    return false;
  }
}

function describe({ description, variadic, argChoices, defaultValue, parseArg }) {
  const parsed = parseArg && !argChoices ? SAMPLES.filter((value) => parses(parseArg, value)) : undefined;
  return { description, variadic, choices: argChoices, defaultValue, parses: parsed };
}

function declaration(command) {
  return {
    names: [command.name(), ...command.aliases()],
    operands: command.registeredArguments.map((one) => ({ ...describe(one), required: one.required })),
    flags: command.options.map((one) => ({
      ...describe(one),
      long: one.long,
      short: one.short,
      required: one.mandatory,
      takes: [one.required || one.optional ? 'value' : [], one.required ? [] : 'switch'].flat(),
    })),
    commands: command.commands.map(declaration),
  };
}

Command.prototype.parseAsync = async function () {
  writeFileSync(process.argv[2], JSON.stringify(declaration(this)));
};
