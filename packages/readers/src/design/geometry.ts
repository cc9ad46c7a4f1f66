import { GEOM_TRIANGLES, type IfcAPI, type PlacedGeometry } from 'web-ifc';
import type { Entity } from './entity';
import type { Model } from './model';
import { METERS_PER_INCH } from './units';
import { cross, sizeOf, type Solid, unitOf, type Vector } from './vectors';

/** Three directions at right angles. */
export type Axes = [Vector, Vector, Vector];

export interface Wire {
  path: Vector[];
  diameter: number;
}

const WORLD: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A mesh's corner is followed by its normal. */
const FLOATS_PER_CORNER = 6;

function vectorAt(numbers: ArrayLike<number>, at: number): Vector {
  return [numbers[at] ?? NaN, numbers[at + 1] ?? NaN, numbers[at + 2] ?? NaN];
}

/** web-ifc draws in meters with y up. From here on, all is in inches with z up. */
function placed([x, y, z]: Vector, matrix: ArrayLike<number>): Vector {
  const cell = (at: number): number => matrix[at] ?? NaN;
  const row = (at: number): number =>
    (cell(at) * x + cell(at + 4) * y + cell(at + 8) * z + cell(at + 12)) / METERS_PER_INCH;
  return [row(0), -row(2), row(1)];
}

/** An element's shape, with its openings cut. */
export function solidsOf(model: Model, { id }: Entity): Solid[] {
  const solids: Solid[] = [];
  model.ask(id, (api, modelId) =>
    api.StreamMeshes(modelId, [id], ({ geometries }) => {
      for (let at = 0; at < geometries.size(); at++) {
        const item = geometries.get(at);
        if (item.geomType === GEOM_TRIANGLES) solids.push(solidOf(api, modelId, item));
      }
    }),
  );
  return solids.filter((solid) => solid.length > 0);
}

function solidOf(api: IfcAPI, modelId: number, item: PlacedGeometry): Solid {
  const mesh = api.GetGeometry(modelId, item.geometryExpressID);
  const floats = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
  const indexes = api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize());
  mesh.delete();

  const corner = (at: number): Vector =>
    placed(vectorAt(floats, (indexes[at] ?? NaN) * FLOATS_PER_CORNER), item.flatTransformation);
  const solid: Solid = [];
  for (let at = 0; at < indexes.length; at += 3) {
    solid.push([corner(at), corner(at + 1), corner(at + 2)]);
  }
  return solid;
}

/** The centerlines of what is drawn as a disk swept along a path. */
export function wiresOf(model: Model, { id }: Entity): Wire[] {
  const disks = model.ask(id, (api, modelId) => api.GetSweptDiskAxes(modelId, id));
  return disks.map(({ points, radius, flatTransformation }) => ({
    path: Array.from({ length: points.length / 3 }, (_, index) =>
      placed(vectorAt(points, index * 3), flatTransformation),
    ),
    diameter: (2 * radius * sizeOf(vectorAt(flatTransformation, 0))) / METERS_PER_INCH,
  }));
}

export function placementOf(model: Model, entity: Entity): Axes {
  const [id] = entity.references('ObjectPlacement');
  if (!id) return WORLD;
  const matrix = model.ask(id, (api, modelId) => api.GetWorldTransformMatrix(modelId, id));
  const z = unitOf(vectorAt(matrix, 8));
  const y = unitOf(cross(z, vectorAt(matrix, 0)));
  return y.every(Number.isFinite) ? [cross(y, z), y, z] : WORLD;
}
