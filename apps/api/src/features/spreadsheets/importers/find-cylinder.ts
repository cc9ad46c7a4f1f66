import { Refusal } from '@castbook/engine';
import { type Cylinder, cylinderSetsOf, type PourFile } from '@castbook/records';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';

/** `A3`, or with its pour before it: `26-114 A3`, `26-114-A3`, `26-114/A3`. */
const LABEL = /^(?:(.*[^\s\-_/.:·,])[\s\-_/.:·,]+)?([a-z]{1,3})[ -]?0*(\d{1,3})$/i;
const MAX_LABEL_LENGTH = 60;

async function pourNamed(name: string, { setting }: ImportRun): Promise<PourFile> {
  const plantId = setting.actor.plant.id;
  const pours = await setting.ledger.db.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, name FROM "Pour"
    WHERE "plantId" = ${plantId}::uuid AND lower(name) = lower(${name.replaceAll('\0', '')})`;
  const pour = pours.length === 1 ? pours[0] : pours.find((each) => each.name === name);
  if (!pour) throw new Refusal('pour', `The plant has no pour "${name}".`);
  return setting.ledger.file(pour.id);
}

export async function cylinderOfRow(
  { values }: SheetRow,
  run: ImportRun,
): Promise<{ file: PourFile; cylinder: Cylinder }> {
  const text = String(values.label ?? '');
  const [, pourInLabel, letter, number] =
    (text.length <= MAX_LABEL_LENGTH && LABEL.exec(text)) || [];
  if (!letter) throw new Refusal('label', 'Write the cylinder as its label does: 26-114 A3.');
  const pourName = values.pour?.toString() ?? pourInLabel;
  if (!pourName) throw new Refusal('label', `Every pour has its ${text}. Give the pour too.`);
  if (pourInLabel && pourInLabel.toLowerCase() !== pourName.toLowerCase()) {
    throw new Refusal('label', `This names pour ${pourInLabel}, and the row names ${pourName}.`);
  }

  const file = await pourNamed(pourName, run);
  const label = `${letter.toUpperCase()}${number}`;
  const cylinders = cylinderSetsOf(file).flatMap((set) => set.cylinders);
  const cylinder = cylinders.find((each) => each.label === label);
  if (!cylinder) throw new Refusal('label', `Pour ${pourName} has no cylinder ${label}.`);
  return { file, cylinder };
}
