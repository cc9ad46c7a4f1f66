import fs from 'node:fs';
import os from 'node:os';
import { type Launch, type Starter, xmlText } from './starter';
import { runOrAdvise, succeeds, withTemporaryFile } from './system-command';

const LABEL = 'local.castbook';
/** A daemon, unlike an agent, starts before anyone signs in. */
const PLIST = `/Library/LaunchDaemons/${LABEL}.plist`;
const ADVICE = "launchd could not be changed. Try again from an administrator's account.";

const text = (value: string): string => `<string>${xmlText(value)}</string>`;

/** Interactive, because launchd would otherwise throttle its use of the processor and the disk. */
export function launchdPlist({ node, args, dataDir, logFile }: Launch, account: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
  <key>Label</key>${text(LABEL)}
  <key>UserName</key>${text(account)}
  <key>ProgramArguments</key>
  <array>
    ${[node, ...args].map(text).join('\n    ')}
  </array>
  <key>WorkingDirectory</key>${text(dataDir)}
  <key>StandardOutPath</key>${text(logFile)}
  <key>StandardErrorPath</key>${text(logFile)}
  <key>RunAtLoad</key><true/>
  <key>KeepAlive</key><true/>
  <key>ExitTimeOut</key><integer>90</integer>
  <key>ProcessType</key>${text('Interactive')}
</dict>
</plist>
`;
}

export const launchd: Starter = {
  describe: (launch) => launchdPlist(launch, os.userInfo().username),

  add(description) {
    withTemporaryFile(description, (file) =>
      runOrAdvise('sudo', ['install', '-m', '644', '-o', 'root', file, PLIST], ADVICE),
    );
    runOrAdvise('sudo', ['launchctl', 'load', '-w', PLIST], ADVICE);
  },

  remove() {
    if (!fs.existsSync(PLIST)) return false;
    runOrAdvise('sudo', ['-v'], ADVICE);
    // It fails if the daemon is not loaded, which is as good.
    succeeds('sudo', ['launchctl', 'unload', PLIST]);
    runOrAdvise('sudo', ['rm', PLIST], ADVICE);
    return true;
  },
};
