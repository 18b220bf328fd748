import type { Command } from 'commander';

export function addAlignmentCommands(_program: Command): void {}
