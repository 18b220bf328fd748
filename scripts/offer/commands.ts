import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Build, run } from './build.ts';
import { addField, type Feature, type Field, type Offer, unionOf } from './offer.ts';

interface Input {
  description: string;
  required: boolean;
  variadic: boolean;
  choices?: string[];
  defaultValue?: unknown;
  parses?: string[];
}

interface Declaration {
  names: string[];
  operands: Input[];
  flags: (Input & { long?: string; short?: string; takes: string[] })[];
  commands: Declaration[];
}

function statedDefault(help: string): string | undefined {
  return /\(default: ([\d.]+)\)/.exec(help)?.[1];
}

function fieldOf(input: Input, takes: string[]): Field {
  return {
    ...unionOf(input.choices ? [] : input.variadic ? ['list'] : takes, input.choices),
    required: input.required || undefined,
    default: input.defaultValue,
    stated: statedDefault(input.description),
    parses: input.parses,
  };
}

function featuresOf(above: string, { names, operands, flags, commands }: Declaration): [string, Feature][] {
  const feature: Feature = {};
  for (const [i, operand] of operands.entries())
    addField(feature, 'takes', `argument ${i + 1}`, fieldOf(operand, ['value']));
  for (const { long, short, ...flag } of flags)
    addField(feature, 'takes', `${long ?? short}`, { ...fieldOf(flag, flag.takes), short: long && short });
  return names.flatMap((name) => [
    [above + name, feature],
    ...commands.flatMap((command) => featuresOf(`${above}${name} `, command)),
  ]);
}

export async function termloomCommands(build: Build): Promise<Offer> {
  const file = join(build.scratch, 'commands.json');
  const preload = new URL('declared-commands.js', import.meta.url).href;
  const { status, stderr } = await run(build, ['termloom', file], { NODE_OPTIONS: `--import=${preload}` });
  if (status !== 0) throw new Error(`the commands could not be listed: ${stderr}`);
  return Object.fromEntries(featuresOf('', JSON.parse(readFileSync(file, 'utf8'))));
}

/** Its help is made from the table by which it reads its arguments. */
export async function natPtdCommands(build: Build): Promise<Offer> {
  const offer: Offer = {};
  for (const [, name] of (await run(build, ['nat-ptd', 'help'])).stdout.matchAll(/^ *(\w+) - /gm)) {
    const { stdout: help } = await run(build, ['nat-ptd', 'help', name]);
    const feature: Feature = {};
    const usages = (/\[options\] (.*)/.exec(help)?.[1] ?? '').split(' | ').map((usage) => usage.split(' '));
    addField(feature, 'takes', 'arguments', {
      min: Math.min(...usages.map((words) => words.filter((word) => !word.startsWith('[')).length)),
      max: usages.join().includes('...') ? undefined : Math.max(...usages.map(({ length }) => length)),
    });
    for (const [, flag, value, meaning] of help.matchAll(/^ {2}(-[\w-]+)(=\S+)? +(.*)/gm))
      addField(feature, 'takes', flag, { type: value ? 'value' : 'switch', stated: statedDefault(meaning) });
    offer[`nat-ptd ${name}`] = feature;
  }
  return offer;
}
