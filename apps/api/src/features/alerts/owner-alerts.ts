import { say } from '@castbook/engine';
import {
  commentAnswerKind,
  commentKind,
  isOf,
  ownerHoldKind,
  ownerHoldLiftedKind,
  pieceIdOf,
  planOf,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Recorder } from '../../ledger/recorder';
import { Alerts, type NewAlert } from './alerts';
import { inspectorsOf } from './audience';

const MAX_QUOTE_LENGTH = 200;

type News = Pick<NewAlert, 'title' | 'roles' | 'isUrgent'> & { words: string };

function newsOf(record: PlantRecord, about: string): News | undefined {
  if (isOf(commentKind, record)) {
    const title = `The inspector commented on ${about}`;
    return { title, words: record.body.data.comment, roles: ['engineer', 'technician'] };
  }
  if (isOf(commentAnswerKind, record) && record.projectId) {
    const title = `The plant answered a comment on ${about}`;
    return { title, words: record.body.data.answer, roles: [inspectorsOf(record.projectId)] };
  }
  if (isOf(ownerHoldKind, record)) {
    const title = `The inspector put ${about} on hold`;
    const words = record.body.data.reason;
    return { title, words, roles: ['engineer', 'technician'], isUrgent: true };
  }
  if (isOf(ownerHoldLiftedKind, record)) {
    const title = `The inspector lifted a hold on ${about}`;
    return { title, words: record.body.data.reason, roles: ['engineer', 'technician'] };
  }
  return undefined;
}

function quoted(words: string): string {
  const characters = [...words];
  if (characters.length <= MAX_QUOTE_LENGTH) return words;
  return `${characters.slice(0, MAX_QUOTE_LENGTH).join('')}…`;
}

function alertOf(record: PlantRecord, file: PourFile): NewAlert | undefined {
  if (!record.projectId || record.body.corrects) return undefined;
  const piece = file.definitions.withId(pieceIdOf(record) ?? '');
  const news = newsOf(record, piece?.name ?? `pour ${planOf(file).name}`);
  if (!news) return undefined;
  const { words, ...alert } = news;
  return {
    ...alert,
    plantId: file.plant.id,
    key: `owner:${record.id}`,
    detail: say`${record.author.name}: ${quoted(words)}`,
    href: piece ? `/piece/?id=${piece.id}` : `/pour/?id=${file.id}`,
  };
}

/** Tells the plant what an inspector has said or held, and the inspector what was answered. */
@Injectable()
export class OwnerAlerts {
  constructor(recorder: Recorder, alerts: Alerts) {
    recorder.onWrite(async ({ records, file }, db) => {
      const raised = file ? records.flatMap((record) => alertOf(record, file) ?? []) : [];
      for (const alert of raised) await alerts.raise(alert, db);
    });
  }
}
