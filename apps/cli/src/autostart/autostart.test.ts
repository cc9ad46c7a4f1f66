import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { castbook } from '../../test/castbook';
import { temporaryFolders } from '../../test/folders';
import { autostart } from './autostart';
import { launchdPlist } from './launchd';
import { saveSettings } from './settings-file';
import { taskXml } from './task-scheduler';

const newFolder = temporaryFolders();

test('the Windows task runs from boot, with nobody signed in, and comes back when it stops', () => {
  const launch = {
    node: 'C:\\Program Files\\nodejs\\node.exe',
    args: ['C:\\R&D\\castbook.js', 'serve', '--data', 'D:\\'],
    dataDir: 'D:\\',
    logFile: 'D:\\castbook.log',
  };
  const xml = taskXml(launch, 'S-1-5-21-1');
  const textOf = (tag: string) => new RegExp(`<${tag}>([^<]*)`).exec(xml)?.[1];
  expect(textOf('Command')).toBe('"C:\\Program Files\\nodejs\\node.exe"');
  expect(textOf('Arguments')).toBe(
    String.raw`"C:\R&amp;D\castbook.js" "serve" "--data" "D:\\" "--log-file" "D:\castbook.log"`,
  );
  expect(xml).toContain('<BootTrigger>');
  expect(
    ['UserId', 'LogonType', 'Interval', 'MultipleInstancesPolicy', 'ExecutionTimeLimit'].map(
      textOf,
    ),
  ).toEqual(['S-1-5-21-1', 'S4U', 'PT1M', 'IgnoreNew', 'PT0S']);
});

test("the launchd daemon runs as the data's owner, and is kept alive", () => {
  const dataDir = '/Users/qc/R&D <1>';
  const launch = { node: '/bin/node', args: ['--data', dataDir], dataDir, logFile: '/log' };
  const plist = launchdPlist(launch, 'qc').replace(/>\s+</g, '><');
  expect(plist).toContain(
    '<array><string>/bin/node</string><string>--data</string><string>/Users/qc/R&amp;D &lt;1&gt;</string></array>',
  );
  expect(plist).toContain('<key>UserName</key><string>qc</string>');
  expect(plist).toContain('<key>RunAtLoad</key><true/><key>KeepAlive</key><true/>');
});

test('Node reads the saved settings back as they were, and a second save keeps the others', () => {
  const file = path.join(newFolder(), 'castbook.env');
  const settings = {
    CASTBOOK_BACKUPS: 'E:\\new backups\\',
    CASTBOOK_BACKUP_PASSPHRASE: `it's "#1" = $HOME`,
    DATABASE_URL: 'postgresql://qc:p%23@db.plant.test/qc?sslmode=require',
  };
  saveSettings(file, { ...settings, CASTBOOK_PORT: '1', OTHER: 'not ours' });
  saveSettings(file, { CASTBOOK_PORT: '2' });
  const args = [`--env-file=${file}`, '--print', 'JSON.stringify(process.env)'];
  const read = JSON.parse(String(execFileSync(process.execPath, args, { env: {} })));
  expect(read).toEqual({ ...settings, CASTBOOK_PORT: '2' });
});

test('what is registered is a command that serves this folder with its settings', async () => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  jest.replaceProperty(process, 'env', { CASTBOOK_CERT: 'missing.pem' });
  const starter = { describe: JSON.stringify, add: jest.fn(), remove: () => false };
  const data = newFolder();
  await expect(autostart({ data }, starter)).rejects.toThrow('There is no Castbook data');

  fs.mkdirSync(path.join(data, 'keys'));
  await autostart({ data, lan: true }, starter);
  jest.restoreAllMocks();
  expect(fs.readFileSync(path.join(data, 'castbook.env'), 'utf8')).toContain("LAN='true'");
  const { node, args, logFile } = JSON.parse(starter.add.mock.calls[0][0]);
  // A certificate with no key ends the start early, and shows that the settings were read.
  expect(() => execFileSync(node, [...args, '--log-file', logFile])).toThrow();
  expect(fs.readFileSync(logFile, 'utf8')).toContain('--key');
});

test('a log file that cannot be written is refused', () => {
  const { status, stderr } = castbook(['serve', '--log-file', newFolder()]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot be used for --log-file')]);
});
