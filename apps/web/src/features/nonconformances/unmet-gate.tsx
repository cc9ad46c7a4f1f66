import {
  evaluateGate,
  type gateResultKind,
  measurementsBehind,
  type PourFile,
  type RecordOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { Checks } from '@/components/judgements/checks';
import { Conditions } from '@/features/gates/conditions';

interface UnmetGateProps {
  file: PourFile;
  result: RecordOf<typeof gateResultKind>;
}

/** What a gate lacked when its work was done anyway, with the figures that fell short. */
export function UnmetGate({ file, result }: UnmetGateProps): ReactNode {
  const { gate, at, pieceId, waivedKeys, unmet } = result.body.data;
  const conditions = evaluateGate(file, { gate, at, pieceId }).conditions.filter(
    ({ key, title }) => waivedKeys.includes(key) && unmet.includes(title),
  );
  const failed = measurementsBehind(file, result)
    .flatMap(({ body }) => body.judgement?.checks ?? [])
    .filter(({ verdict }) => verdict === 'fail');
  return (
    <>
      <p>
        <strong>Not met at the time:</strong> {[...new Set(unmet)].join('; ')}.
      </p>
      {failed.length > 0 && <Checks cited checks={failed} />}
      <Conditions {...{ file, conditions }} ofPieceId={pieceId} />
    </>
  );
}
