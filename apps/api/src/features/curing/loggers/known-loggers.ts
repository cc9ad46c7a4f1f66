import type { ChannelUse, LoggerFileAnswers, LoggerImportRequest } from '@castbook/contracts';
import type { LoggerFile } from '@castbook/readers';
import type { Queries } from '../../../platform/database/database';

export interface KnownLogger {
  answers: LoggerFileAnswers;
  /** By the channel's name in the file. */
  uses: Record<string, ChannelUse>;
}

const MAX_NAME_LENGTH = 80;

/** By fingerprint. */
export async function knownLoggers(
  db: Queries,
  plantId: string,
): Promise<Map<string, KnownLogger>> {
  const rows = await db.knownLogger.findMany({ where: { plantId } });
  return new Map(rows.map((row) => [row.fingerprint, row as unknown as KnownLogger]));
}

/** Only a name that plainly says so is taken for the air, since the air is not judged. */
export function usualUse(name: string, known?: KnownLogger): ChannelUse {
  const recalled = known && Object.hasOwn(known.uses, name) ? known.uses[name] : undefined;
  const placement = /\b(air|ambient|enclosure)\b/i.test(name) ? 'air' : 'concrete';
  return recalled ?? { channel: name.slice(0, MAX_NAME_LENGTH), placement };
}

export async function rememberLogger(
  db: Queries,
  plantId: string,
  { fingerprint, channels }: LoggerFile,
  request: LoggerImportRequest,
  known?: KnownLogger,
): Promise<void> {
  const used = request.channels.map(({ column, channel, placement, sensorId }) => {
    return [channels[column]?.name, { channel, placement, sensorId }];
  });
  // When logging began is true of one file only.
  const answers = { ...known?.answers, ...request.answers, start: undefined };
  const kept = { answers, uses: { ...known?.uses, ...Object.fromEntries(used) } };
  await db.knownLogger.upsert({
    where: { plantId_fingerprint: { plantId, fingerprint } },
    create: { plantId, fingerprint, ...kept },
    update: kept,
  });
}
