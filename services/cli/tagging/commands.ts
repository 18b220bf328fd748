import type { Command } from 'commander';

export function addTaggingCommands(_program: Command): void {}
