import fs from 'node:fs';
import path from 'node:path';
import { EmbeddedDatabase } from '../database/embedded-database';
import { databaseDirOf } from '../database/with-database';
import { CommandError } from '../exit';
import { ROOT } from '../paths';
import { launchd } from './launchd';
import { saveSettings } from './settings-file';
import type { Launch, Starter } from './starter';
import { taskScheduler } from './task-scheduler';

export interface AutostartOptions {
  data: string;
  lan?: boolean;
  remove?: boolean;
  print?: boolean;
}

const STARTERS: Partial<Record<NodeJS.Platform, Starter>> = {
  win32: taskScheduler,
  darwin: launchd,
};

const settingsFileOf = (dataDir: string): string => path.join(dataDir, 'castbook.env');

function launchOf(dataDir: string): Launch {
  const command = path.join(ROOT, 'apps', 'cli', 'bin', 'castbook.js');
  return {
    node: process.execPath,
    args: [`--env-file=${settingsFileOf(dataDir)}`, command, 'serve', '--data', dataDir],
    dataDir,
    logFile: path.join(dataDir, 'castbook.log'),
  };
}

/** Windows ends a task without warning. Its PostgreSQL would stay, and lock its files against an upgrade. */
async function stopDatabase(dataDir: string): Promise<void> {
  const folder = databaseDirOf(dataDir);
  if (fs.existsSync(folder)) await (await EmbeddedDatabase.open(folder)).close();
}

export async function autostart(
  { data, lan, remove, print }: AutostartOptions,
  starter = STARTERS[process.platform],
): Promise<void> {
  if (!starter) {
    const unit = path.join(ROOT, 'docker', 'castbook.service');
    throw new CommandError(`This command is for Windows and macOS. With systemd, use ${unit}.`);
  }
  if (process.env.SUDO_USER) {
    throw new CommandError('Run this without sudo. It asks for your password when it needs it.');
  }
  const dataDir = path.resolve(data);
  const launch = launchOf(dataDir);
  if (print) return console.log(starter.describe(launch));

  if (remove) {
    if (!starter.remove()) return console.log('Castbook was not set to start with the computer.');
    await stopDatabase(dataDir);
    return console.log('Castbook has stopped, and no longer starts with the computer.');
  }
  if (!fs.existsSync(path.join(dataDir, 'keys'))) {
    throw new CommandError(
      `There is no Castbook data in ${dataDir}. Check --data, or set the plant up first with castbook serve.`,
    );
  }
  saveSettings(settingsFileOf(dataDir), { ...process.env, ...(lan && { CASTBOOK_LAN: 'true' }) });
  starter.remove();
  starter.add(starter.describe(launch));
  console.log('Castbook is starting, and from now on starts with the computer.');
  console.log(`Settings: ${settingsFileOf(dataDir)}\nLog: ${launch.logFile}`);
}
