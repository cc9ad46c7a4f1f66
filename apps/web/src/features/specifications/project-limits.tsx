import { factsOfMember, PRODUCT_NAMES, type Rule } from '@castbook/engine';
import {
  casesOf,
  type Definitions,
  isCaseShown,
  type LimitCase,
  limitsInForce,
  markKind,
  memberOfMark,
  type Project,
  specificationsOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useDefinitions } from '@/data/hooks/definitions';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { specificationHref } from '@/lib/routes';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { Loaded } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { ByChapter } from './by-chapter';
import { ConfirmButton } from './confirm-button';
import { LimitCaseText } from './limit-case';
import { OverrideButton } from './override-button';
import { Overrides } from './overrides';

const SHOWN = { unconfirmed: 'To confirm', override: 'Overridden', open: 'By project, not given' };

/** A project's effective limits, for one of its marks or for a product. */
export function ProjectLimits(props: { project: Project; definitions: Definitions }): ReactNode {
  const { project, definitions } = props;
  const list = useListState();
  const marksQuery = useDefinitions(markKind, { projectId: project.id, size: 500 });
  const marks = marksQuery.data?.items ?? [];
  const subject = list.query.subject ?? marks[0]?.id ?? 'i-beam';
  const mark = marks.find(({ id }) => id === subject);
  const facts = mark ? factsOfMember(memberOfMark(mark.data)) : { product: subject };

  const limits = limitsInForce(project, definitions);
  const chosen = [project.data.base, ...project.data.agencies];
  const subjects = [
    ...marks.map(({ id, name }) => [id, `Mark ${name}`]),
    ...Object.entries(PRODUCT_NAMES),
  ];
  const rowsOf = (rule: Rule): LimitCase[] => {
    const ofRule = limits.filter((limit) => limit.rule === rule.id);
    return casesOf(ofRule, facts).filter((each) => isCaseShown(each, list.query.shown));
  };
  // The limits in force are split by side where overridden. An engineer confirms them whole.
  const specifications = specificationsOf(definitions).filter(({ id }) => chosen.includes(id));
  const specified = specifications.flatMap((each) => each.limits);
  const confirmButton = (rule: Rule): ReactNode => {
    const ofRule = specified.filter((limit) => limit.rule === rule.id);
    return (
      <ConfirmButton rule={rule} limits={casesOf(ofRule, facts).flatMap((each) => each.limits)} />
    );
  };

  return (
    <>
      <p className="flex flex-wrap items-center gap-x-4">
        <span className="text-muted">The strictest bound on each side governs, among:</span>
        {specifications.map(({ id, name }) => (
          <TextLink key={id} href={specificationHref(id)}>
            {name}
          </TextLink>
        ))}
      </p>
      <Overrides project={project} definitions={definitions} />
      <ListControls>
        <SearchBox list={list} label="Search rules" />
        <select
          aria-label="Limits for"
          className="control w-auto max-w-full"
          value={subject}
          onChange={(event) => list.set('subject', event.target.value)}
        >
          {subjects.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <Filter list={list} name="shown" label="Which limits" all="Every limit" options={SHOWN} />
        <ExportButton list="limits" query={{ ...list.query, subject, projectId: project.id }} />
      </ListControls>
      <Loaded query={marksQuery}>
        {() => (
          <ByChapter
            search={list.query.search}
            rowsOf={rowsOf}
            keyOf={({ when }) => JSON.stringify(when)}
            actions={confirmButton}
          >
            {(limitCase, rule) => (
              <>
                <LimitCaseText {...limitCase} facts={facts} />
                <OverrideButton projectId={project.id} {...{ rule, limitCase, facts }} />
              </>
            )}
          </ByChapter>
        )}
      </Loaded>
    </>
  );
}
