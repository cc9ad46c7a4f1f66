import type { Command } from 'commander';
import { addAutostart } from './autostart';
import { addBackup } from './backup';
import { addCalc } from './calc';
import { addDesign } from './design';
import { addExport } from './export';
import { addResetPassword } from './reset-password';
import { addRestore } from './restore';
import { addSample } from './sample';
import { addServe } from './serve';
import { addTemperatures } from './temperatures';
import { addVerify } from './verify';

/** A command's file only declares it. Its action imports the work, so that others start fast. */
export const COMMANDS: ((program: Command) => void)[] = [
  addServe,
  addAutostart,
  addSample,
  addCalc,
  addTemperatures,
  addDesign,
  addExport,
  addVerify,
  addBackup,
  addRestore,
  addResetPassword,
];
