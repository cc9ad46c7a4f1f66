import {
  hashOfRecords,
  isOf,
  recordsSignedBy,
  signatureKind,
  stampKind,
  referencesIn,
  kindNamed,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { about, type Finding } from './finding';
import type { WholeRecord } from './format';
import { recompute, type Engine } from './recompute';

export interface PourCheck {
  verdicts: number;
  faults: Finding[];
  /** Verdicts that a correction to the engine has since changed. They are no sign of tampering. */
  corrected: Finding[];
}

/** A record whose cause, or whose piece or mark, is gone shows that something was taken out. */
function missingFor(record: PlantRecord, file: PourFile, ids: Set<string>): string | undefined {
  const { corrects, causedBy, data } = record.body;
  const { recordId: evidenceId } = data as { recordId?: string };
  const namedIds = [corrects?.recordId, causedBy, evidenceId];
  if (namedIds.some((id) => id !== undefined && !ids.has(id))) {
    return 'It names a record that is missing.';
  }
  const lost = referencesIn(kindNamed(record.kind), data).find(
    ({ id }) => !file.definitions.withId(id),
  );
  return lost && `It names a ${lost.kind} that is missing.`;
}

function signsOtherRecords(record: PlantRecord, file: PourFile): boolean {
  if (!isOf(stampKind, record) && !isOf(signatureKind, record)) return false;
  return hashOfRecords(recordsSignedBy(file, record)) !== record.body.data.hash;
}

/** Recomputes every verdict and signed hash of a pour. `ids` holds every record known, withheld ones too. */
export function checkPour(file: PourFile, ids: Set<string>, engine?: Engine): PourCheck {
  const found: PourCheck = { verdicts: 0, faults: [], corrected: [] };
  file.records.forEach((record, index) => {
    const note = (list: Finding[], message: string): void => {
      list.push(about(record as WholeRecord, message));
    };
    const missing = missingFor(record, file, ids);
    if (missing) note(found.faults, missing);
    if (signsOtherRecords(record, file)) {
      note(found.faults, 'The records before it are not the ones that were signed.');
    }

    const { judgement } = record.body;
    if (!judgement) return;
    found.verdicts += 1;
    const before = (): PourFile =>
      file.where(() => false).with({ records: file.records.slice(0, index) });
    const again = recompute(record, judgement, before, engine);
    if (again.outcome === 'differs') note(found.faults, again.message);
    if (again.outcome === 'corrected-since') note(found.corrected, again.message);
  });
  return found;
}
