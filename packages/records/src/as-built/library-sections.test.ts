import { SECTION_LIBRARY, sectionOf, strandGrid } from '@castbook/engine';
import { Job } from '../../test/job';
import { judgeLifting, judgeTransfer } from './judge-checks';

const QUOTED = Object.entries(SECTION_LIBRARY).filter(([, { quotedFrom }]) => quotedFrom);

test("a lightly stressed piece of each agency's section passes both checks, unless it is weak", () => {
  for (const [name, { product }] of QUOTED) {
    const section: any = { shape: 'library', name };
    const row = strandGrid(sectionOf(section)).filter(({ y }) => y === 2);
    const strands = [row[0]!, row.at(-1)!].map(({ x }) => ({ x: `${x} in`, y: '2 in' }));
    const { file, pieceId } = new Job({ mark: { product, section, strands, length: '30 ft' } });
    const verdictsAt = (psi: number) => {
      const given = { strength: psi, sweep: 0.25, camber: 0.1, overhang: 24 };
      const typed = Object.entries(given).map(([key, value]) => [
        key,
        { typed: '', value, unit: 'in' },
      ]);
      const data = { pieceId, ...Object.fromEntries(typed) };
      return [judgeTransfer(data, file).verdict, judgeLifting(data, file).verdict];
    };
    expect([name, ...verdictsAt(5000)]).toEqual([name, 'pass', 'pass']);
    expect([name, verdictsAt(100)[0]]).toEqual([name, 'fail']);
  }
});
