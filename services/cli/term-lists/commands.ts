import type { Command } from 'commander';

export function addTermListCommands(_program: Command): void {}
