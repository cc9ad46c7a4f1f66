import type { Command } from 'commander';
import { addCalc } from './calc';
import { addServe } from './serve';
import { addTemperatures } from './temperatures';

/** A command's file only declares it. Its action imports the work, so that others start fast. */
export const COMMANDS: ((program: Command) => void)[] = [addServe, addCalc, addTemperatures];
