import { asTyped, parse, valuesOf } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  type DefinitionKind,
  Definitions,
  markKind,
  pieceKind,
  projectKind,
} from '@castbook/records';
import { DEFINITION_COLUMNS } from '../../../ledger/load-definitions';
import type { DesignUpdate, Write } from '../../definitions/design-update';
import { isSame } from '../amounts';
import { type Column, valueAt } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';

export const PROJECT_COLUMN: Column = {
  key: 'projectId',
  title: 'Project',
  input: { type: 'reference', kind: projectKind.name },
  synonyms: ['Project code', 'Project number', 'Job', 'Job number'],
};

/** False, with the question asked, if neither the file nor the request says whose the rows are. */
export function hasProject(rows: SheetRow[], { setting }: ImportRun): boolean {
  if (setting.request.projectId ?? rows.some(({ values }) => values.projectId)) return true;
  const message = 'The file names no project. Which is it for?';
  setting.report.questions.push({ name: 'projectId', message });
  return false;
}

export async function projectOfRow({ values }: SheetRow, run: ImportRun): Promise<string> {
  const chosen = run.setting.request.projectId;
  if (values.projectId === undefined) {
    if (!chosen) throw new Refusal('projectId', 'This is required.');
    return chosen;
  }
  const project = await run.named(projectKind, String(values.projectId));
  if (project && project.id === (chosen ?? project.id)) return project.id;
  const cause = chosen
    ? `"${values.projectId}" is not this project. To take the row anyway, leave this column out.`
    : `The plant has no project with the code "${values.projectId}".`;
  throw new Refusal('projectId', cause);
}

type Data = Record<string, unknown>;

/** Only a design can be revised by an import, and only if the request says so. */
function updateOf({ setting }: ImportRun, kind: DefinitionKind): DesignUpdate | undefined {
  const isDesign = kind === markKind || kind === pieceKind;
  return isDesign && setting.request.revise ? setting.update : undefined;
}

/** A blank cell keeps the known value, in a group too. A section's sizes go with its shape. */
function overKnown(data: Data, known: Data): Data {
  const given = Object.entries(data).filter(
    ([key, value]) => key !== 'name' && value !== undefined,
  );
  const merged = given.map(([key, value]) => {
    const isGroup = typeof value === 'object' && !Array.isArray(value) && key !== 'section';
    return [key, isGroup ? { ...(known[key] as object), ...value } : value];
  });
  return Object.fromEntries(merged);
}

/** Adds it unless the plant has it. Without leave to revise, nothing that work rests on is changed. */
export async function addUnlessKnown(
  run: ImportRun,
  line: number,
  kind: DefinitionKind,
  data: Data,
  projectId: string | null = null,
): Promise<void> {
  const { report } = run.setting;
  const parsed = run.parsed(line, kind.schema, data);
  if (!parsed) return;
  const update = updateOf(run, kind);
  const write: Write = (entry) => run.add(line, entry);
  const known = await run.named(kind, kind.nameOf(parsed, new Definitions([])), projectId);
  if (!known) {
    run.listed.ids.add(await (update?.add(write, kind, data) ?? write({ kind: kind.name, data })));
    report.added += 1;
    return;
  }

  const isFirstRow = !run.listed.ids.has(known.id);
  run.listed.ids.add(known.id);
  if (isFirstRow) run.listed.known.push(known);
  const typed = asTyped(known.data as object);
  const fields = overKnown(data, typed);
  const [given, kept] = [parse(kind.schema, { ...typed, ...fields }), known.data].map(valuesOf);
  const differing = Object.keys(fields).filter(
    (key) => !isSame(valueAt(given, key), valueAt(kept, key)),
  );
  const isBack = known.retired && !fields.retired;
  if (update && isFirstRow && (differing.length > 0 || isBack)) {
    const revised = Object.fromEntries(differing.map((key) => [key, fields[key]]));
    return update.revise(write, kind, known, { ...revised, retired: fields.retired });
  }
  if (differing.length === 0) report.repeated += 1;
  for (const key of differing) {
    const what = `${kind.title} ${known.name}`;
    run.fault(line, key, `${what} exists already, or is higher in the file, with another value.`);
  }
}

/** A file that names some of what a project has is a new issue of its list, so the rest is missed. */
export async function missUnlisted(run: ImportRun, kind: DefinitionKind): Promise<void> {
  const { ledger, actor } = run.setting;
  const update = updateOf(run, kind);
  const projectIds = [...new Set(run.listed.known.flatMap(({ projectId }) => projectId ?? []))];
  if (!update || projectIds.length === 0) return;
  const all = await ledger.db.definition.findMany({
    where: {
      plantId: actor.plant.id,
      kind: kind.name,
      projectId: { in: projectIds },
      retired: false,
    },
    select: DEFINITION_COLUMNS,
    orderBy: { name: 'asc' },
  });
  const write: Write = (entry) => run.add(0, entry);
  for (const each of all) {
    // No list has a recast, which Castbook adds by itself.
    const isRecast = (each.data as Data).replacesId !== undefined;
    if (!run.listed.ids.has(each.id) && !isRecast) await update.miss(write, kind, each);
  }
}
