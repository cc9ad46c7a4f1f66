import {
  type cylinderBreakSchema,
  type cylinderDiscardSchema,
  type Doubt,
  valuesOf,
} from '@castbook/contracts';
import { inUnit, Refusal, say, type Specimen, specimenStrength } from '@castbook/engine';
import { type PourFile, pourKind, type PourKind } from '../core';
import { firstLoadedAt } from '../pours';
import { type Cylinder, findCylinder, MOULD_DIAMETERS, purposeAt } from './cylinders';
import { refuseIfShared } from './link-kinds';
import { BREAK, DISCARD } from './names';

interface WhichCylinder {
  setId: string;
  cylinder: number;
}

/** In psi. Outside this a digit is more likely lost or doubled. */
const LIKELY_STRENGTH = { least: 1000, most: 20_000 };
const LIKELY_DIAMETER_ERROR = 0.03;

function cylinderNamed({ setId, cylinder }: WhichCylinder, file: PourFile): Cylinder {
  refuseIfShared(file, setId);
  const found = findCylinder(file, setId, cylinder);
  if (!found) throw new Refusal('cylinder', 'This pour has no such cylinder.');
  return found;
}

const ofOneCylinder = {
  permission: 'measure',
  step: 'cylinders',
  slot: ({ setId, cylinder }: WhichCylinder): string => `${setId} ${cylinder}`,
  label({ setId, cylinder }: WhichCylinder, file: PourFile): string | undefined {
    const found = findCylinder(file, setId, cylinder);
    return found && `Cylinder ${found.label}`;
  },
} as const;

/** `path` prefixes the field. */
export function unlikelyStrength(specimen: Specimen, path = ''): Doubt[] {
  const strength = specimenStrength(specimen, path) ?? 0;
  if (strength >= LIKELY_STRENGTH.least && strength <= LIKELY_STRENGTH.most) return [];
  const side = strength < LIKELY_STRENGTH.least ? 'low' : 'high';
  const question = say`This load gives ${inUnit(strength, 'psi')}, which is unusually ${side}.`;
  return [{ field: `${path}load`, question }];
}

export const cylinderBreakKind: PourKind<typeof cylinderBreakSchema> = pourKind({
  ...BREAK,
  ...ofOneCylinder,
  route: 'breaks',
  admit({ data, measuredAt }, file) {
    if (measuredAt >= cylinderNamed(data, file).mouldedAt) return;
    throw new Refusal('measuredAt', 'This is before the cylinder was molded.');
  },
  doubts({ data, measuredAt }, file) {
    const cylinder = cylinderNamed(data, file);
    const { label, size, use, cure } = cylinder;
    const nominal = MOULD_DIAMETERS[size];
    const { load, length, diameter = nominal, purpose } = valuesOf(data);
    const doubts = unlikelyStrength({ load, length, diameter });
    if (Math.abs(diameter / nominal - 1) > LIKELY_DIAMETER_ERROR) {
      const question = say`${label} was molded at ${inUnit(nominal, 'in')}.`;
      doubts.push({ field: 'diameter', question });
    }

    const ask = (text: string): number => doubts.push({ field: 'purpose', question: [text] });
    const isBeforeRelease = (firstLoadedAt(file) ?? measuredAt) >= measuredAt;
    if (purpose === 'release' && cure === 'standard' && isBeforeRelease) {
      ask(`${label} is standard-cured, so it does not count toward release.`);
    } else if (use === 'design' && purposeAt(file, cylinder, measuredAt) === 'release') {
      ask(
        `${label} was made for the design test. Before release, it counts toward release instead.`,
      );
    }
    return doubts;
  },
});

/** For a cylinder that is lost, damaged or no longer needed. */
export const cylinderDiscardKind: PourKind<typeof cylinderDiscardSchema> = pourKind({
  ...DISCARD,
  ...ofOneCylinder,
  route: 'discarded-cylinders',
  admit({ data }, file) {
    const { label, broken } = cylinderNamed(data, file);
    if (broken) throw new Refusal('cylinder', `${label} is broken, and its result counts.`);
  },
});
