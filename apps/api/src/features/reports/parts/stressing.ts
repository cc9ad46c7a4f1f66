import { formatStrandNumbers } from '@castbook/contracts';
import { baseOf, type Check, STRESSING_RULES, tapeTargetOf } from '@castbook/engine';
import {
  brokenWiresKind,
  detensioningKind,
  jackCheckKind,
  type LinePiece,
  pieceIdOf,
  type PourFile,
  type StrandGroup,
  strandGroupsOf,
  type StrandState,
  strandsWithoutSheet,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import {
  aside,
  banner,
  facts,
  leadIn,
  lines,
  NONE,
  paragraph,
  strong,
  subheading,
  subsection,
  table,
  verdictWord,
} from '../pdf/blocks';
import { allowedBy, checkInALine, findings, workingTable } from './checks';
import { detailsInALine, detailsOf, entriesTable, remarksOn } from './entries';
import type { Report } from './report';
import type { Topic } from './topic';

const { force, elongation, agreement } = STRESSING_RULES;

const AFTER_SEATING =
  'The tape was read after seating, so it is judged against the elongation after lock-off.';

function checksOf({ judged }: StrandState): Check[] {
  return judged?.body.judgement?.checks ?? [];
}

function strandRow(report: Report, file: PourFile, strand: StrandState): Content[] {
  const { reading, judged, covers, pulls, verdict } = strand;
  const name = formatStrandNumbers(covers);
  if (!reading) return [name, ...Array<string>(6).fill(NONE), 'Not read', verdictWord(verdict)];

  const { data } = reading.body;
  const values = judged?.body.judgement?.values ?? {};
  const checkOf = (rule: string): Check | undefined =>
    checksOf(strand).find((each) => each.rule === rule);
  const flagged = (rule: string, text: string): Content =>
    checkOf(rule)?.verdict === 'fail' ? strong(text, 'fail') : text;
  const offTarget = (name: string): string => {
    const value = values[name];
    const shown = report.value(value);
    return value && baseOf(value) > 0 && shown !== '0%' ? `+${shown}` : shown;
  };
  const unread = data.forceOnly ? 'Not sampled' : NONE;
  return [
    lines(name, pulls.length > 1 && aside(`Pull ${data.pull ?? pulls.length}`)),
    report.amount(data.gaugePressure?.value, 'psi'),
    flagged(force.id, report.value(checkOf(force.id)?.measured)),
    flagged(force.id, offTarget('forceDeviation')),
    flagged(elongation.id, data.elongation ? report.amount(data.elongation.value, 'in') : unread),
    flagged(elongation.id, offTarget('elongationDeviation')),
    flagged(agreement.id, report.value(checkOf(agreement.id)?.measured)),
    aside(`${reading.author.name}, ${report.time(reading.measuredAt)}`),
    lines(
      verdictWord(verdict),
      remarksOn(file, reading),
      judged !== reading && aside('Judged again'),
    ),
  ];
}

/** The bands that the readings were judged by. A change of limits half way gives a rule two. */
function bandsOf(report: Report, { strands }: StrandGroup): Content[] {
  const bands = strands
    .flatMap(checksOf)
    .map((check) => `${check.title}: ${allowedBy(report, check)}`);
  return bands.length > 0 ? [leadIn(paragraph(`Allowed. ${[...new Set(bands)].join('. ')}.`))] : [];
}

function faultsOf(
  report: Report,
  file: PourFile,
  what: string,
  { strands }: StrandGroup,
): Content[] {
  return strands.flatMap((strand) => {
    const name = strong(`${what} ${formatStrandNumbers(strand.covers)}. `);
    const earlierPulls = strand.pulls.slice(0, -1).map((pull) => {
      const said = `An earlier pull, ${report.time(pull.measuredAt)}. ${detailsInALine(report, file, pull)}. `;
      return paragraph([name, said, verdictWord(pull.body.judgement?.verdict)]);
    });
    const unpassed = checksOf(strand).filter(({ verdict }) => verdict !== 'pass');
    return [
      ...earlierPulls,
      ...unpassed.map((check) => paragraph([name, checkInALine(report, check)])),
    ];
  });
}

/** An agency looks for the jack and the heat, so their absence is said. */
function untrackedOn({ sheet }: StrandGroup): string {
  const { jackId, packId } = sheet.body.data;
  return [!jackId && 'Jack', !packId && 'Strand pack'].filter(Boolean).join(', ');
}

function titleOfGroup(file: PourFile, { name, pieceId }: StrandGroup): string {
  const piece = file.definitions.withId(pieceId ?? '');
  return piece ? `Tendon group ${name}, piece ${piece.name}` : `Strand group ${name}`;
}

/** What the crew pulled to. The working comes at the report's end. */
function targetsOf(
  report: Report,
  { targets, worked }: StrandGroup,
): Record<string, Content | undefined> {
  const { jackPressure } = worked.values;
  return {
    'Target force': strong(report.amount(targets.jackForce, 'lb')),
    'Target gauge pressure': jackPressure && strong(report.value(jackPressure)),
    'Target elongation': strong(report.amount(tapeTargetOf(targets), 'in')),
  };
}

function groupPart(report: Report, file: PourFile, group: StrandGroup): Content[] {
  const what = group.pieceId ? 'Tendon' : 'Strand';
  const columns = {
    [what]: 1.5,
    Gauge: 1.9,
    Force: 2,
    'Force off': 1.7,
    Elongation: 2.2,
    'Tape off': 1.6,
    Apart: 1.4,
    'Read by': 6,
    Verdict: 2.1,
  };
  const sheet = detailsOf(report, file, group.sheet);
  sheet.delete('Group');
  return [
    subheading([`${titleOfGroup(file, group)}: `, verdictWord(group.verdict)]),
    ...facts({
      ...Object.fromEntries(sheet),
      'Not tracked': untrackedOn(group),
      ...targetsOf(report, group),
    }),
    subheading(`Readings of ${group.name}`),
    ...(group.targets.netElongation === undefined ? [] : [leadIn(paragraph(AFTER_SEATING))]),
    ...bandsOf(report, group),
    ...table(
      columns,
      group.strands.map((strand) => strandRow(report, file, strand)),
    ),
    paragraph(
      aside(
        '“Off” is how far the force or the tape lies from its target. “Apart” is the difference between the two.',
      ),
    ),
    ...faultsOf(report, file, what, group),
    ...subsection(`Checks of the targets of ${group.name}`, findings(report, group.worked)),
  ];
}

function summaryOf(groups: StrandGroup[], withoutSheet: number): Content {
  const strands = groups.flatMap((group) => group.strands);
  const countOf = (verdict: string): number =>
    strands.flatMap((strand) => (strand.verdict === verdict ? strand.covers : [])).length;
  const incomplete = countOf('incomplete') + withoutSheet;
  const all = countOf('pass') + countOf('fail') + incomplete;
  const title = `Readings: ${countOf('pass')} of ${all} pass, ${countOf('fail')} fail, ${incomplete} incomplete`;
  if (groups.some(({ verdict }) => verdict === 'fail')) return banner('fail', title);
  return banner(incomplete > 0 ? 'incomplete' : 'pass', title);
}

/** What names no piece is the whole bed's. */
function isOfThese(pieces: LinePiece[], pieceId?: string): boolean {
  return !pieceId || pieces.some(({ id }) => id === pieceId);
}

function groupsOf(file: PourFile, pieces: LinePiece[]): StrandGroup[] {
  return strandGroupsOf(file).filter(({ pieceId }) => isOfThese(pieces, pieceId));
}

export const stressingTopic: Topic = {
  step: 'stressing',
  path: '/pour/stressing/',
  body(report, file, pieces) {
    const groups = groupsOf(file, pieces);
    const withoutSheet = strandsWithoutSheet(file);
    const tendons = pieces
      .map(({ id, name }) => ({ name, numbers: strandsWithoutSheet(file, id) }))
      .filter(({ numbers }) => numbers.length > 0);
    const unstressedTendons = tendons.map(({ name, numbers }) =>
      paragraph(`Tendons of ${name} on no stressing sheet: ${formatStrandNumbers(numbers)}.`),
    );
    const missing = withoutSheet.length + tendons.flatMap(({ numbers }) => numbers).length;
    if (groups.length + missing === 0)
      return [paragraph('No stressing is recorded, and no mark has strands.')];

    const others = [
      ...file.current(jackCheckKind),
      ...file.current(brokenWiresKind),
      ...file.current(detensioningKind),
    ];
    return [
      summaryOf(groups, missing),
      ...(withoutSheet.length > 0
        ? [paragraph(`On no stressing sheet: ${formatStrandNumbers(withoutSheet)}.`)]
        : []),
      ...unstressedTendons,
      ...groups.flatMap((group) => groupPart(report, file, group)),
      ...subsection(
        'Jacks, wires and detensioning',
        entriesTable(
          report,
          file,
          others.filter((each) => isOfThese(pieces, pieceIdOf(each))),
        ),
      ),
    ];
  },
  working: (report, file, pieces) =>
    groupsOf(file, pieces).flatMap((group) =>
      subsection(`${titleOfGroup(file, group)}: targets`, workingTable(report, group.worked)),
    ),
};
