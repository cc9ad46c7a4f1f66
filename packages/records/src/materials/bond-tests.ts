import { BOND_RESULT_NAMES } from '@castbook/contracts';
import { type Day, formatDay, type Phrase, say } from '@castbook/engine';
import type { DefinitionOf, Definitions } from '../core';
import type { strandPackKind } from '../equipment';
import { type BondTest, bondTestKind } from './kinds';
import { isSameName } from './names';

type Strand = Pick<DefinitionOf<typeof strandPackKind>['data'], 'supplier'> &
  Pick<BondTest['data'], 'size'>;

/** The supplier's latest test by that day, of that size or of every size. One day may have several. */
export function bondTestsOf(strand: Strand, day: Day, definitions: Definitions): BondTest[] {
  const tests = definitions.inUse(bondTestKind).filter(({ data }) => {
    const { supplier, size = strand.size, testedOn } = data;
    return isSameName(supplier, strand.supplier ?? '') && size === strand.size && testedOn <= day;
  });
  return tests.filter(({ data }) => !tests.some((other) => other.data.testedOn > data.testedOn));
}

/** Why a test does not vouch for strand on a day. Empty if it does. */
export function bondTestLapses({ data }: BondTest, day: Day): Phrase[] {
  const { supplier, testedOn, result, validUntil = day } = data;
  const test = `${supplier}’s bond test of ${formatDay(testedOn)}`;
  if (result === 'fail') return [say`${test} failed.`];
  return validUntil < day ? [say`${test} expired on ${formatDay(validUntil)}.`] : [];
}

export function bondTestInWords({ data: { result, finding, validUntil } }: BondTest): string {
  const validity = validUntil && `valid until ${formatDay(validUntil)}`;
  return [BOND_RESULT_NAMES[result], finding, validity].filter(Boolean).join(', ');
}
