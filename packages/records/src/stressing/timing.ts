import { formatStrandNumbers, may, type Role } from '@castbook/contracts';
import { inUnit, say } from '@castbook/engine';
import type { GateCondition, PlantRecord, PourFile } from '../core';
import { releaseStrengthAt, strengthShownBy } from '../cylinders';
import { linePiece, TODAY } from '../pours';
import { brokenWiresKind, wireCountsOn } from './broken-wires';
import type { StrandGroup } from './groups';
import { type SheetRecord, stressingSheetKind } from './sheet';

type Need = Omit<GateCondition, 'step'>;

/** A count that goes back to none means a new strand, which the old one's pull says nothing of. */
export function replacedStrands(file: PourFile, groups: StrandGroup[], pieceId?: string): Need[] {
  const counts = file.current(brokenWiresKind).filter(({ body }) => body.data.pieceId === pieceId);
  const strands = groups.flatMap((group) => group.strands);
  const unpulled = wireCountsOn(file, pieceId)
    .filter(({ body }) => body.data.wires === 0)
    .map(({ body }) => body.data.strand)
    .filter((number) => {
      const damage = counts.findLast(
        ({ body: { data } }) => data.strand === number && data.wires > 0,
      );
      const reading = strands.find(({ covers }) => covers.includes(number))?.reading;
      return damage && reading && reading.measuredAt <= damage.measuredAt;
    });
  if (unpulled.length === 0) return [];
  const detail = say`Replaced since it was read: ${formatStrandNumbers(unpulled)}. Re-tension it, and read it again.`;
  return [{ key: 'replaced', title: 'Replaced strands pulled', verdict: 'incomplete', detail }];
}

/** Once a tendon is pulled, correcting its sheet cannot ask for less than the sheet did then. */
function strengthAskedBy(
  file: PourFile,
  sheet: SheetRecord,
  pulls: PlantRecord[],
): number | undefined {
  const [firstHeard = TODAY] = pulls.map(({ receivedAt }) => receivedAt).sort();
  const then = file.whole.versionsOf(sheet).findLast(({ receivedAt }) => receivedAt <= firstHeard);
  const asked = [then, sheet].flatMap((each) => each?.body.data.strengthToStress?.value ?? []);
  return asked.length > 0 ? Math.max(...asked) : undefined;
}

/** Where the mark declares no tendons, the sheet is all that says that a piece has them. */
export function withdrawnTendonSheets(file: PourFile, pieceId: string): Need[] {
  const last = file.whole
    .ever(stressingSheetKind)
    .findLast(({ body }) => body.data.pieceId === pieceId);
  if (!last?.body.corrects?.withdrawn || may(last.author.role as Role, 'decide')) return [];
  const detail = say`${last.author.name} withdrew its sheet. Add one, or ask an engineer for an override.`;
  return [{ key: 'sheet-withdrawn', title: 'Post-tensioning', verdict: 'incomplete', detail }];
}

/** A tendon may be stressed only once a test has shown that the concrete can take it. */
export function strengthBeforeTendons(
  file: PourFile,
  groups: StrandGroup[],
  pieceId: string,
): Need[] {
  const { mark, project } = linePiece(file, pieceId);
  return groups.flatMap(({ id, name, sheet, strands }): Need[] => {
    const pulls = strands
      .flatMap((strand) => strand.pulls)
      .flatMap((pull) => file.whole.versionsOf(pull));
    const [first] = pulls.sort((a, b) => a.measuredAt.localeCompare(b.measuredAt));
    if (!first) return [];
    const own = strengthAskedBy(file, sheet, pulls);
    const needed = own ?? mark.data.releaseStrength.value;
    const wasReleasable =
      own === undefined && (releaseStrengthAt(file) ?? TODAY) <= first.measuredAt;
    if (wasReleasable || (strengthShownBy(file, project.id, first.measuredAt) ?? 0) >= needed)
      return [];
    const detail = say`${name} was first pulled at ${{ at: first.measuredAt }}, when no test had shown ${inUnit(needed, 'psi')}.`;
    return [
      {
        key: `strength:${id}`,
        title: 'Strength before post-tensioning',
        verdict: 'fail',
        detail,
        failures: [first],
      },
    ];
  });
}
