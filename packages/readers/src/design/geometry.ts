import { type FlatMesh, GEOM_TRIANGLES, type IfcAPI, type PlacedGeometry } from 'web-ifc';
import type { Entity } from './entity';
import type { Model } from './model';
import type { Units } from './units';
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

/** web-ifc draws with y up. From here on, z is up. */
function placed([x, y, z]: Vector, matrix: ArrayLike<number>, scale: number): Vector {
  const cell = (at: number): number => matrix[at] ?? NaN;
  const row = (at: number): number =>
    (cell(at) * x + cell(at + 4) * y + cell(at + 8) * z + cell(at + 12)) * scale;
  return [row(0), -row(2), row(1)];
}

/** The shapes of a model's elements, in inches. */
export class Geometry {
  private inchesPerDrawnUnit?: number;

  constructor(
    private readonly model: Model,
    private readonly units: Units,
  ) {}

  /** With its openings cut. */
  solidsOf({ id }: Entity): Solid[] {
    const scale = this.scale(id);
    const solids: Solid[] = [];
    this.model.ask(id, (api, modelId) =>
      api.StreamMeshes(modelId, [id], ({ geometries }) => {
        for (let at = 0; at < geometries.size(); at++) {
          const item = geometries.get(at);
          if (item.geomType === GEOM_TRIANGLES) solids.push(solidOf(api, modelId, item, scale));
        }
      }),
    );
    return solids.filter((solid) => solid.length > 0);
  }

  /** The centerlines of what is drawn as a disk swept along a path. */
  wiresOf({ id }: Entity): Wire[] {
    const scale = this.scale(id);
    const disks = this.model.ask(id, (api, modelId) => api.GetSweptDiskAxes(modelId, id));
    return disks.map(({ points, radius, flatTransformation }) => ({
      path: Array.from({ length: points.length / 3 }, (_, index) =>
        placed(vectorAt(points, index * 3), flatTransformation, scale),
      ),
      diameter: 2 * radius * sizeOf(vectorAt(flatTransformation, 0)) * scale,
    }));
  }

  /**
   * web-ifc means to draw in meters, but misreads some units, such as a foot defined in inches.
   * So the first shape is drawn with its factor and without, to learn which one it applies.
   */
  private scale(id: number): number {
    const stretchOf = (isScaled: boolean): number => {
      let stretch = NaN;
      const measure = ({ geometries }: FlatMesh): void => {
        if (geometries.size() === 0) return;
        stretch = sizeOf(vectorAt(geometries.get(0).flatTransformation, 0));
      };
      this.model.ask(id, (api, modelId) => api.StreamMeshes(modelId, [id], measure, isScaled));
      return stretch;
    };
    this.inchesPerDrawnUnit ||= this.units.convert(stretchOf(false) / stretchOf(true), 'LENGTH');
    return this.inchesPerDrawnUnit;
  }
}

function solidOf(api: IfcAPI, modelId: number, item: PlacedGeometry, scale: number): Solid {
  const mesh = api.GetGeometry(modelId, item.geometryExpressID);
  const floats = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
  const indexes = api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize());
  mesh.delete();

  const corner = (at: number): Vector => {
    const point = vectorAt(floats, (indexes[at] ?? NaN) * FLOATS_PER_CORNER);
    return placed(point, item.flatTransformation, scale);
  };
  const solid: Solid = [];
  for (let at = 0; at < indexes.length; at += 3) {
    solid.push([corner(at), corner(at + 1), corner(at + 2)]);
  }
  return solid;
}

export function placementOf(model: Model, entity: Entity): Axes {
  const [id] = entity.references('ObjectPlacement');
  if (!id) return WORLD;
  const matrix = model.ask(id, (api, modelId) => api.GetWorldTransformMatrix(modelId, id));
  const z = unitOf(vectorAt(matrix, 8));
  const y = unitOf(cross(z, vectorAt(matrix, 0)));
  return y.every(Number.isFinite) ? [cross(y, z), y, z] : WORLD;
}
