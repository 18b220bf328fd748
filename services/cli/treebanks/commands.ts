import type { Command } from 'commander';

export function addTreebankCommands(_program: Command): void {}
