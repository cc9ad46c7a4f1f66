import { valuesOf } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type DefinitionKind, Definitions, projectKind } from '@castbook/records';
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

/** Adds it unless the plant has it. An import never changes one that work may rest on. */
export async function addUnlessKnown(
  run: ImportRun,
  line: number,
  kind: DefinitionKind,
  data: Record<string, unknown>,
  projectId: string | null = null,
): Promise<void> {
  const { report } = run.setting;
  const parsed = run.parsed(line, kind.schema, data);
  if (!parsed) return;
  const known = await run.named(kind, kind.nameOf(parsed, new Definitions([])), projectId);
  if (!known) {
    await run.add(line, { kind: kind.name, data });
    report.added += 1;
    return;
  }

  const [given, kept] = [valuesOf(parsed), valuesOf(known.data)];
  const differing = Object.keys(data).filter(
    (key) =>
      key !== 'name' && data[key] !== undefined && !isSame(valueAt(given, key), valueAt(kept, key)),
  );
  if (differing.length === 0) report.repeated += 1;
  for (const key of differing) {
    const what = `${kind.title} ${known.name}`;
    run.fault(line, key, `${what} exists already, or is higher in the file, with another value.`);
  }
}
