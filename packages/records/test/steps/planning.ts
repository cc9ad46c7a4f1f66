import type { Staff } from './staff';

let serial = 0;

/** A name that no other test of the same plant has. */
export function unique(prefix: string): string {
  return `${prefix}-${process.pid % 1000}-${++serial}`;
}

export function hoursAgo(hours: number): string {
  return new Date(Date.now() - hours * 3_600_000).toISOString();
}

/** A 60 ft AASHTO Type III with twelve straight strands. */
export const GIRDER = {
  product: 'i-beam',
  section: { shape: 'library', name: 'AASHTO-III' },
  length: '60 ft',
  releaseStrength: '4500 psi',
  designStrength: '6000 psi',
  strandSize: '1/2',
  finalForce: '31 kip',
  strands: [2, 4].flatMap((y) =>
    [-5, -3, -1, 1, 3, 5].map((x) => ({ x: `${x} in`, y: `${y} in` })),
  ),
};

/** A project with one mark and its pieces. */
export async function addProject({ engineer }: Staff, { project, mark, pieces = 2 }: any = {}) {
  const code = project?.code ?? unique('JOB');
  const projectId = await engineer.add('project', { code, name: `Project ${code}`, ...project });
  const markName = mark?.name ?? unique('G');
  const markId = await engineer.add('mark', { projectId, name: markName, ...GIRDER, ...mark });
  const pieceIds: string[] = [];
  for (let number = 1; number <= pieces; number++) {
    pieceIds.push(await engineer.add('piece', { markId, name: `${markName}.${number}` }));
  }
  return { projectId, markId, pieceIds };
}

/** A planned pour on a new bed. Each of `project`, `mark`, `bed`, `mix` and `pour` changes the data. */
export async function planPour(staff: Staff, options: any = {}) {
  const { engineer, technician } = staff;
  const bedId = await engineer.add('bed', {
    name: unique('Bed'),
    type: 'abutment',
    length: '400 ft',
    deadEndSeating: '1/8 in',
    liveEndSeating: '3/8 in',
    shortening: '1/4 in',
    ...options.bed,
  });
  const ranges = { slump: { min: '2 in', max: '9 in' } };
  const mix = {
    name: unique('Mix'),
    unitWeight: '150 pcf',
    presetTime: '4 h',
    ranges,
    ...options.mix,
  };
  const mixId = await engineer.add('mix', mix);
  const project = await addProject(staff, options);
  const plannedFor = new Date().toISOString().slice(0, 10);
  const plan = { name: unique('P'), bedId, mixId, plannedFor, ...options.pour };
  const pourId = await technician.add('pour', plan);
  for (const [index, pieceId] of project.pieceIds.entries()) {
    await technician.add('line-place', { pieceId, position: index + 1 }, { pourId });
  }
  return { ...project, bedId, mixId, pourId };
}

/** A pour with one piece of each of two projects. */
export async function planSharedPour(staff: Staff, first: any = {}, second: any = {}) {
  const pour = await planPour(staff, { pieces: 1, ...first });
  const other = await addProject(staff, { pieces: 1, ...second });
  const place = { pieceId: other.pieceIds[0], position: pour.pieceIds.length + 1 };
  await staff.technician.add('line-place', place, { pourId: pour.pourId, confirmed: true });
  return { ...pour, other };
}
