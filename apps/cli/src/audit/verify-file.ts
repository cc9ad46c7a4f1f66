import { hash } from 'node:crypto';
import {
  type Bundle,
  type BundleReport,
  describeFinding,
  type Finding,
  headlineOf,
  piecesIn,
  readBundle,
  readCheckpoint,
  summaryOf,
  tallyOf,
  verifyBundle,
} from '@castbook/audit';
import { Refusal } from '@castbook/engine';
import { reasonsInShort } from '@castbook/records';
import { EXIT } from '../exit';
import { readInput } from '../read-input';
import { table } from '../table';

export interface VerifyFlags {
  checkpoint?: string;
  json?: boolean;
}

const MAX_LISTED = 20;

function firstOf(lines: string[]): string[] {
  if (lines.length <= MAX_LISTED) return lines;
  return [...lines.slice(0, MAX_LISTED), `  ...and ${lines.length - MAX_LISTED} more.`];
}

function listed(title: string, findings: Finding[]): string[] {
  if (findings.length === 0) return [];
  return ['', title, ...firstOf(findings.map((finding) => `  ${describeFinding(finding)}`))];
}

/** A sound bundle may well hold an unsound piece, so the two are told apart. */
function describePieces(bundle: Bundle): string[] {
  const pieces = piecesIn(bundle);
  const rows = pieces.onPours
    .filter(({ conclusion }) => conclusion.outcome !== 'clean')
    .map(
      ({ piece, conclusion }) =>
        `  ${piece.name}: ${conclusion.headline}. ${reasonsInShort(conclusion)}`,
    );
  return ['', `Pieces. ${tallyOf(pieces)}`, ...firstOf(rows)];
}

function describeReport(report: BundleReport, bundle: Bundle): string {
  const lines = [
    headlineOf(report),
    ...table(summaryOf(report)),
    ...listed('Faults, the first one first:', report.faults),
    ...listed(
      'Verdicts that a later engine has corrected. This is not tampering:',
      report.corrected,
    ),
    ...(report.verdict === 'pass' ? describePieces(bundle) : []),
  ];
  // A bundle's text must not be able to move the cursor and paint over a fault.
  return lines.map((line) => line.replace(/\p{Control}/gu, ' ')).join('\n');
}

export async function verifyFile(file: string, { checkpoint, json }: VerifyFlags): Promise<void> {
  try {
    const bundle = readBundle(await readInput(file));
    const earlier = checkpoint ? readCheckpoint(await readInput(checkpoint)) : undefined;
    const report = verifyBundle(bundle, { earlier, sha256: (data) => hash('sha256', data) });
    console.log(json ? JSON.stringify(report, null, 2) : describeReport(report, bundle));
    process.exitCode = report.verdict === 'pass' ? EXIT.done : EXIT.failed;
  } catch (error) {
    if (!json || !(error instanceof Refusal)) throw error;
    console.log(JSON.stringify({ error: { field: error.field, message: error.message } }));
    process.exitCode = EXIT.refused;
  }
}
