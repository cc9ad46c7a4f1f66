import {
  CAUSE_NAMES,
  DECISION_NAMES,
  GRADING_DECISION_NAMES,
  NEED_NAMES,
  SEVERITY_NAMES,
} from '@castbook/contracts';
import { formatDay, type Instant } from '@castbook/engine';
import { type DigestedNonconformance, groupBy, piecesInShort } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, NONE, strong } from '../pdf/blocks';
import type { Binder } from './contents';
import { type Chapter, titledTable } from './layout';

const COLUMNS = { 'No.': 3, 'What was wrong': 5, Disposition: 6, 'Cause and corrective action': 6 };

function wasOpen(binder: Binder, openedAt: Instant, closedAt?: Instant): boolean {
  return !binder.isAfter(openedAt) && !(closedAt && binder.isBefore(closedAt));
}

function dispositionsOf({ pieces }: DigestedNonconformance): Content {
  const alike = groupBy(pieces, ({ decision, isSlip, reason, by, concurred }) =>
    JSON.stringify([decision, isSlip, reason, by, concurred]),
  );
  const said = [...alike.values()].map((group): Content => {
    const [{ decision, isSlip, reason, by, concurred }] = group;
    const names = piecesInShort(group.map(({ name }) => name));
    if (isSlip) return `${names}: a typing slip, confirmed by a second person`;
    if (!decision) return `${names}: no decision yet`;
    const why = [`${reason} (${by})`, concurred].filter(Boolean).join(' ');
    return { text: [`${names}: `, strong(`${DECISION_NAMES[decision]}. `), why] };
  });
  return said.length > 0 ? lines(...said) : NONE;
}

function causesAndActions(binder: Binder, { causes, actions }: DigestedNonconformance): Content {
  const said = [
    ...causes.map(({ cause, explanation }) => ({
      text: [strong(`${CAUSE_NAMES[cause]}. `), explanation],
    })),
    ...actions.flatMap(({ action, owner, dueOn, doneAt }) => [
      `Action: ${action} (${owner}, due ${formatDay(dueOn)})`,
      doneAt ? strong(`Done ${binder.day(doneAt)}`, 'pass') : strong('Not done yet', 'incomplete'),
    ]),
  ];
  return said.length > 0 ? lines(...said) : NONE;
}

function ofPours(binder: Binder): Content[][] {
  return binder.contents.pours
    .flatMap((pour) => pour.nonconformances.map((each) => ({ ...each, pour })))
    .filter(
      ({ openedAt, closedAt, pour }) =>
        wasOpen(binder, openedAt, closedAt) || binder.covers(pour.placedAt),
    )
    .sort((a, b) => a.number - b.number)
    .map((each) => [
      lines(
        strong(each.name),
        aside(`Opened ${binder.day(each.openedAt)}`),
        each.closedAt
          ? aside(`Closed ${binder.day(each.closedAt)}`)
          : strong(NEED_NAMES[each.need], 'fail'),
      ),
      lines(each.headline, aside(`${SEVERITY_NAMES[each.severity]}, pour ${each.pour.name}`)),
      dispositionsOf(each),
      causesAndActions(binder, each),
    ]);
}

function ofGradings(binder: Binder): Content[][] {
  return binder.contents.gradingNonconformances
    .filter(({ openedAt, decision }) => wasOpen(binder, openedAt, decision?.at))
    .reverse()
    .map(({ name, openedAt, stockpile, pours, decision }) => [
      lines(
        strong(name),
        aside(`Opened ${binder.day(openedAt)}`),
        decision
          ? aside(`Decided ${binder.day(decision.at)}`)
          : strong(NEED_NAMES.disposition, 'fail'),
      ),
      lines(
        `${stockpile} failed a sieve analysis`,
        aside(`Pours: ${piecesInShort(pours.map((pour) => pour.name)) || 'none'}`),
      ),
      decision
        ? `${GRADING_DECISION_NAMES[decision.decision]}. ${decision.reason} (${decision.by})`
        : NONE,
      decision?.correctiveAction ?? NONE,
    ]);
}

export function nonconformancesChapter(binder: Binder): Chapter {
  return {
    title: 'Nonconformances and corrective actions',
    about:
      'Those that were open on any of these dates, or are on a pour of these dates, as they stand today.',
    body: [
      ...titledTable('On pours', COLUMNS, ofPours(binder)),
      ...titledTable('Of aggregates', COLUMNS, ofGradings(binder)),
    ],
  };
}
