import { say } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { detensioningKind } from './detensioning';
import { groupsOn } from './groups';

export function stressingRemarks(file: PourFile): Remark[] {
  const uncorrected = groupsOn(file)
    .filter(
      ({ worked: { input } }) =>
        input.bed !== 'self-stressing' && input.strandTemperature === undefined,
    )
    .map(
      ({ name }) =>
        say`Sheet ${name} has no temperatures, so no thermal correction was worked out.`,
    );
  const cut = file.latest(detensioningKind)?.body.data;
  const unrecorded =
    cut && cut.restraintsFreed === undefined
      ? [say`Whether the restraints were freed before the cut was not recorded.`]
      : [];
  const unlimited = cut?.concreteTemperature
    ? [say`The concrete's temperature at the cut, ${cut.concreteTemperature.typed}.`]
    : [];
  return [...uncorrected, ...unrecorded, ...unlimited].map((detail) => ({
    title: 'Not judged',
    detail,
  }));
}
