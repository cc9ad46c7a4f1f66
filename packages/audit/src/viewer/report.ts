import { PIECE_STATUS_NAMES } from '@castbook/contracts';
import { historiesOf, lineOf, pieceStatusOf, planOf, recordsOfPiece } from '@castbook/records';
import { attachmentsOf } from '../check-files';
import { headlineOf, summaryOf } from '../describe-report';
import { describeFinding, type Finding } from '../finding';
import { ATTACHMENTS_FOLDER, isWhole } from '../format';
import type { Bundle } from '../read-bundle';
import { contentsOf } from '../read-contents';
import type { BundleReport } from '../verify-bundle';
import { element, facts, fold } from './element';
import { entryRow } from './entries';

const MOST_FINDINGS = 50;

function findings(title: string, found: Finding[]): HTMLElement | false {
  const items = found
    .slice(0, MOST_FINDINGS)
    .map((finding) => element('li', describeFinding(finding)));
  return found.length > 0 && element('section', element('h2', title), element('ol', items));
}

export function reportView(report: BundleReport): HTMLElement {
  return element(
    'div',
    element(
      `h2.${report.verdict}`,
      `${report.verdict === 'pass' ? '✔' : '✘'} ${headlineOf(report)}`,
    ),
    facts(summaryOf(report)),
    findings('Faults, the first one first', report.faults),
    findings('Verdicts that a later engine has corrected', report.corrected),
  );
}

/** Saved, never opened here: a file from the bundle must not run as part of this page. */
function fileLink({ files }: Bundle, path: string, label: string): HTMLElement {
  const link = element('a', label) as HTMLAnchorElement;
  const bytes = new Uint8Array(files.get(path) ?? []);
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = path.split('/').at(-1) ?? 'file';
  return element('p', link);
}

/** Every piece with its whole history, read from the same records that were verified. */
export function piecesView(bundle: Bundle): HTMLElement {
  const records = bundle.lines.filter((record) => record !== undefined).filter(isWhole);
  const paths = [...bundle.files.keys()];
  const linkTo = (hash: string): HTMLElement => {
    const path = paths.find((each) => each.startsWith(ATTACHMENTS_FOLDER + hash));
    return fileLink(bundle, path ?? '', 'Save the attached file');
  };

  const pieces = contentsOf(records, attachmentsOf(bundle)).pours.flatMap((file) =>
    lineOf(file).map(({ id, name, mark }) => {
      const about = element('span.muted', `Mark ${mark.name} · Pour ${planOf(file).name}`);
      const status = element('span', PIECE_STATUS_NAMES[pieceStatusOf(file, id)]);
      return fold([element('b', name), about, status], () =>
        historiesOf(recordsOfPiece(file, id)).map((entry) => entryRow(entry, file, linkTo)),
      );
    }),
  );
  const documents = paths.filter((path) => /^(reports|tables|readings)\//.test(path));
  const links = (): HTMLElement[] => documents.map((path) => fileLink(bundle, path, path));
  return element(
    'div',
    element('h2', 'Pieces'),
    pieces,
    element('h2', 'Documents'),
    fold([`${documents.length} reports and tables`], links),
  );
}
