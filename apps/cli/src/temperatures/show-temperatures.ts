import { stat } from 'node:fs/promises';
import { formatInstant, Refusal } from '@castbook/engine';
import { checkFileSize, readLoggerFile, summarizeChannel } from '@castbook/readers';
import type { ChannelSummary, LeftOut, LoggerAnswers } from '@castbook/readers';
import { EXIT } from '../exit';
import { printable } from '../printable';
import { readInput } from '../read-input';
import { table } from '../table';

export interface TemperaturesOptions extends LoggerAnswers {
  json?: boolean;
}

interface Contents {
  channels: ChannelSummary[];
  warnings: string[];
  leftOut: LeftOut[];
  serialNumber?: string;
}

const HOW_TO_ANSWER: Record<string, string> = {
  dateOrder: 'Add --date-order mdy, dmy or ymd.',
  unit: 'Add --unit F or --unit C.',
  start: 'Use --start.',
  zone: 'Use --zone.',
  clock: 'Add --clock marked or --clock local.',
};

export async function showTemperatures(file: string, options: TemperaturesOptions): Promise<void> {
  const zone = options.zone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  try {
    const contents = await contentsOf(file, options, zone);
    console.log(options.json ? JSON.stringify(contents, null, 2) : describe(contents, zone));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `${error.message} ${HOW_TO_ANSWER[error.field] ?? ''}`.trim();
    if (options.json)
      console.log(JSON.stringify({ error: { field: error.field, message } }, null, 2));
    else console.error(printable(message));
    process.exitCode = EXIT.refused;
  }
}

async function contentsOf(file: string, answers: LoggerAnswers, zone: string): Promise<Contents> {
  // `readInput` explains a file that cannot be opened.
  const stats = await stat(file).catch(() => undefined);
  checkFileSize(stats?.size ?? 0);

  const read = readLoggerFile(await readInput(file), { ...answers, localZone: zone });
  const { channels, warnings, leftOut, serialNumber } = read;
  if (read.usedZone && !answers.zone) {
    warnings.unshift(`The file states no zone, so this computer's was used: ${zone}. See --zone.`);
  }
  return { channels: channels.map(summarizeChannel), warnings, leftOut, serialNumber };
}

function describe({ channels, warnings, leftOut, serialNumber }: Contents, zone: string): string {
  const rows = channels.map(({ name, unit, count, first, last, min, max }) => [
    name,
    count.toLocaleString('en-US'),
    formatInstant(first, zone),
    formatInstant(last, zone),
    `${min} °${unit}`,
    `${max} °${unit}`,
  ]);
  const lines = [
    `${serialNumber ? `Logger ${serialNumber}. ` : ''}Times are shown in ${zone}.`,
    '',
    ...table([['Channel', 'Readings', 'First', 'Last', 'Lowest', 'Highest'], ...rows]),
    ...(warnings.length > 0 ? ['', ...warnings.map((warning) => `Warning: ${warning}`)] : []),
    ...(leftOut.some(({ canTakeIn }) => canTakeIn)
      ? ['', 'To read one that was left out, add --take-in "NAME".']
      : []),
  ];
  return lines.map(printable).join('\n');
}
