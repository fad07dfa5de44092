import type { Command } from 'commander';

export function addEstimateCommands(program: Command): void {
  void program;
}
