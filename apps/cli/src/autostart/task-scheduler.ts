import os from 'node:os';
import { ownSid, systemProgram } from '../windows/account';
import { type Launch, type Starter, xmlText } from './starter';
import { runOrAdvise, succeeds, withTemporaryFile } from './system-command';

const TASK = ['/TN', 'Castbook'];
const ADVICE =
  'Task Scheduler refused. Open Command Prompt with "Run as administrator", and try again.';

/** Backslashes before the closing quote are doubled, or they would escape it. No path has a quote. */
function quoted(argument: string): string {
  return `"${argument.replace(/\\+$/, '$&$&')}"`;
}

/**
 * Task Scheduler's own "restart on failure" covers only a failure to launch. So a second trigger
 * fires each minute, and is ignored while Castbook runs. S4U needs no password and no sign-in.
 * By default a task would also be ended after 3 days or on a battery, and run at a low priority.
 */
export function taskXml({ node, args, dataDir, logFile }: Launch, account: string): string {
  const line = [...args, '--log-file', logFile].map(quoted).join(' ');
  return `<?xml version="1.0" encoding="UTF-16"?>
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <RegistrationInfo>
    <Description>Starts Castbook with the computer, and again if it stops.</Description>
  </RegistrationInfo>
  <Triggers>
    <BootTrigger>
      <Enabled>true</Enabled>
    </BootTrigger>
    <TimeTrigger>
      <Repetition>
        <Interval>PT1M</Interval>
      </Repetition>
      <StartBoundary>2020-01-01T00:00:00</StartBoundary>
      <Enabled>true</Enabled>
    </TimeTrigger>
  </Triggers>
  <Principals>
    <Principal id="Castbook">
      <UserId>${xmlText(account)}</UserId>
      <LogonType>S4U</LogonType>
      <RunLevel>LeastPrivilege</RunLevel>
    </Principal>
  </Principals>
  <Settings>
    <MultipleInstancesPolicy>IgnoreNew</MultipleInstancesPolicy>
    <DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>
    <StopIfGoingOnBatteries>false</StopIfGoingOnBatteries>
    <StartWhenAvailable>true</StartWhenAvailable>
    <ExecutionTimeLimit>PT0S</ExecutionTimeLimit>
    <Priority>4</Priority>
  </Settings>
  <Actions Context="Castbook">
    <Exec>
      <Command>${xmlText(quoted(node))}</Command>
      <Arguments>${xmlText(line)}</Arguments>
      <WorkingDirectory>${xmlText(dataDir)}</WorkingDirectory>
    </Exec>
  </Actions>
</Task>
`;
}

const schtasks = systemProgram('schtasks');

export const taskScheduler: Starter = {
  describe: (launch) => taskXml(launch, ownSid() ?? os.userInfo().username),

  add(description) {
    withTemporaryFile(Buffer.from(`\uFEFF${description}`, 'utf16le'), (file) =>
      runOrAdvise(schtasks, ['/Create', ...TASK, '/XML', file, '/F'], ADVICE),
    );
    // If this fails, the trigger starts it within a minute.
    succeeds(schtasks, ['/Run', ...TASK]);
  },

  remove() {
    if (!succeeds(schtasks, ['/Query', ...TASK])) return false;
    // Disabled first, so that the trigger cannot start it again between the next two steps.
    runOrAdvise(schtasks, ['/Change', ...TASK, '/DISABLE'], ADVICE);
    succeeds(schtasks, ['/End', ...TASK]);
    runOrAdvise(schtasks, ['/Delete', ...TASK, '/F'], ADVICE);
    return true;
  },
};
