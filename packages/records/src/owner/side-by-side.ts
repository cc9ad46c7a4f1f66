import { fieldsOf, type ComparedField } from '@castbook/contracts';
import { inUnit, type Value } from '@castbook/engine';
import { camberReadingsOf } from '../camber';
import { pieceIdOf, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { cylindersOf, strengthOf } from '../cylinders';
import { standingVersionOf } from '../nonconformances';
import { comparisonTestKind } from './comparison-tests';
import { touches } from './for-project';

export interface ComparedValue {
  title: string;
  owner: Value;
  /** Undefined where the plant did not measure it, or has withdrawn its test. */
  plant?: Value;
}

export interface Comparison {
  record: RecordOf<typeof comparisonTestKind>;
  /** The plant's test as it now stands. */
  plantRecord?: PlantRecord;
  values: ComparedValue[];
}

/** In base units. */
function plantValueOf(file: PourFile, test: PlantRecord, name: ComparedField): number | undefined {
  if (name === 'strength') {
    const cylinder = cylindersOf(file).find(({ broken }) => broken?.id === test.id);
    return cylinder && strengthOf(file, cylinder);
  }
  if (name === 'camber') {
    const readings = camberReadingsOf(file, pieceIdOf(test) ?? '');
    return readings.find(({ record }) => record.id === test.id)?.measured;
  }
  return (test.body.data as Record<string, { value: number } | undefined>)[name]?.value;
}

function comparisonOf(file: PourFile, record: Comparison['record']): Comparison {
  const named = file.record(record.body.data.recordId);
  const plantRecord = named && standingVersionOf(file, named);
  const values = fieldsOf(comparisonTestKind.schema).flatMap(({ name, title, input }) => {
    const owner = record.body.data[name as ComparedField];
    if (input.type !== 'quantity' || !owner) return [];
    const plant = plantRecord && plantValueOf(file, plantRecord, name as ComparedField);
    const shown = (base: number): Value => inUnit(base, input.unit);
    return { title, owner: shown(owner.value), plant: plant === undefined ? plant : shown(plant) };
  });
  return { record, plantRecord, values };
}

/** The inspector's tests beside the plant's: for a piece or, with none given, for the pour. */
export function comparisonsOf(file: PourFile, pieceId?: string): Comparison[] {
  return file
    .current(comparisonTestKind)
    .filter((record) => touches(file, record, pieceId))
    .map((record) => comparisonOf(file, record));
}
