import { Refusal } from '@castbook/engine';
import { pieceIdOf, type PlantRecord, type PourFile } from '../core';
import { linePiece, projectsOf } from '../pours';

interface ForProject {
  projectId: string;
  pieceId?: string;
  recordId?: string;
}

/** What the kinds that an inspector writes for one project have in common. */
export const FOR_PROJECT = {
  permission: 'inspect',
  step: 'piece',
  projectOf: ({ projectId }: ForProject): string => projectId,
} as const;

/** Gives the record that the entry is about, if it names one. */
export function admitForProject(data: ForProject, file: PourFile): PlantRecord | undefined {
  const { projectId, pieceId, recordId } = data;
  if (!projectsOf(file).some(({ id }) => id === projectId)) {
    throw new Refusal('projectId', 'This project has no piece on this pour.');
  }
  if (pieceId && linePiece(file, pieceId).project.id !== projectId) {
    throw new Refusal('pieceId', 'This piece is not of this project.');
  }
  if (!recordId) return undefined;

  const subject = file.record(recordId);
  if (!subject || (subject.projectId ?? projectId) !== projectId) {
    throw new Refusal('recordId', 'This pour has no such entry.');
  }
  if ((pieceIdOf(subject) ?? pieceId) !== pieceId) {
    throw new Refusal('pieceId', 'Name the piece that the entry is about.');
  }
  return subject;
}

/** True for an entry on this piece, or on its pour for its project. With no piece, for any. */
export function touches(file: PourFile, record: PlantRecord, pieceId?: string): boolean {
  if (!pieceId) return true;
  const isOurProjects = record.projectId === linePiece(file, pieceId).project.id;
  return isOurProjects && (pieceIdOf(record) ?? pieceId) === pieceId;
}
