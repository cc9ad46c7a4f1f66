import { RECORD_KINDS } from '@castbook/records';
import type { BundleRecord } from './format';

export interface Finding {
  message: string;
  /** The record that it is about. */
  record?: Pick<BundleRecord, 'id' | 'subject' | 'sequence' | 'kind' | 'measuredAt'> & {
    /** Of `records.jsonl`, from 1. */
    line?: number;
    title: string;
    author: string;
  };
}

export function about(record: BundleRecord, message: string, line?: number): Finding {
  const { id, subject, sequence, kind, measuredAt, author } = record;
  const title = RECORD_KINDS.find(({ name }) => name === kind)?.title ?? kind;
  return {
    message,
    record: { id, subject, sequence, kind, measuredAt, line, title, author: author.name },
  };
}

export function describeFinding({ message, record }: Finding): string {
  if (!record) return message;
  const { line, title, author, measuredAt, sequence, subject, id } = record;
  const place = `record ${sequence} of ${subject}, id ${id}`;
  return `${line ? `Line ${line}: ` : ''}${title} by ${author} at ${measuredAt} (${place}). ${message}`;
}
