// Shows one run on a canvas. The machine is turned so that its own up is y and its front faces z.
import {
  Box3,
  Group,
  InstancedMesh,
  type Material,
  Matrix4,
  Mesh,
  type Object3D,
  PerspectiveCamera,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Values } from '../mechanisms/machine.js';
import type { History } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { RockFrame } from '../physics/rock/record.js';
import { scenes } from './index.js';
import { createMaterials } from './materials.js';
import { mechanismScene } from './mechanism.js';
import { forceArrows, type Legend, motionArrows, type Overlay, tracedPaths } from './overlays.js';
import { Puppet } from './puppet.js';
import { LOADED_COLOUR, RockFilm } from './rock-film.js';
import { Studio } from './studio.js';

export const VIEWS = ['opening', 'front', 'side', 'top'] as const;
export type View = (typeof VIEWS)[number];

export interface Subject {
  /** The built-in machine and its values; a user's mechanism has neither. */
  readonly machine?: string;
  readonly values?: Values;
  readonly scenario: string;
  readonly model: Model;
  /** With its poses. */
  readonly history: History;
  /** Of a feed's rock; empty while its frames are still coming. */
  readonly film?: readonly RockFrame[];
}

const OVERLAYS = ['forces', 'paths', 'velocities', 'accelerations'] as const;
type OverlayName = (typeof OVERLAYS)[number];

export type Display = Readonly<Record<'seeThrough' | OverlayName, boolean>>;
export const FIRST_DISPLAY: Display = {
  seeThrough: false,
  forces: true,
  paths: true,
  velocities: false,
  accelerations: false,
};

const FIELD_OF_VIEW = 28;
const MARGIN = 1.06;
const KEY_ZOOM = 1.15;
const SEE_THROUGH = 0.16;
/** Poses looked at to find the room that the motion needs. */
const BOUNDING_POSES = 40;
/** Corners beyond which each part's box stands for it in those poses. */
const MOST_MEASURED = 100_000;

export class Stage {
  legend: Legend = { arrows: [], paths: [], velocities: [], accelerations: [] };
  private readonly renderer: WebGLRenderer;
  private readonly studio: Studio;
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly controls: OrbitControls;
  private readonly materials = createMaterials();
  private readonly bounds = new Box3(new Vector3(-1, -1, -1), new Vector3(1, 1, 1));
  private readonly focus = this.bounds.clone();
  private readonly opening = new Vector3(0, 0, 1);
  private shown?: {
    key: string;
    root: Group;
    overlays: Record<OverlayName, Overlay<unknown>>;
    pose(at: number | RockFrame): void;
  };
  private display = FIRST_DISPLAY;
  /** The standard view last chosen, until the user orbits away from it. */
  private view: View | undefined = 'opening';
  private stale = true;

  /** Throws where there is no WebGL. The canvas is transparent, so the page supplies the backdrop. */
  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.studio = new Studio(this.renderer);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener('change', () => {
      this.stale = true;
    });
    this.controls.addEventListener('start', () => {
      this.view = undefined;
    });
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      const factor = { '+': 1 / KEY_ZOOM, '=': 1 / KEY_ZOOM, '-': KEY_ZOOM }[key];
      if (!factor || ctrlKey || metaKey) return;
      this.camera.position.lerp(this.controls.target, 1 - factor);
      this.controls.update();
      this.view = undefined;
    });
  }

  /** The machine without its arrows and paths, in the axes of its model, below the group that stands it upright. */
  get machine(): Object3D | undefined {
    return this.shown?.root.children[0];
  }

  /** Replaces what is shown. The eye stays where it is while the machine stays the same. */
  show({ machine, values = {}, scenario, model, history, film }: Subject): void {
    const key = machine ?? `file ${model.name}`;
    if (key !== this.shown?.key) this.view = 'opening';
    this.clear();
    const puppet = new Puppet(model, history, this.materials);
    const layout = (machine ? scenes[machine] : mechanismScene)(puppet, values, scenario);
    const poseParts = (at: number | RockFrame): void => {
      if (typeof at === 'number') puppet.setTime(at);
      else puppet.setPoses(at.poses);
      layout.update?.();
    };
    const root = new Group().add(puppet.root);
    const up = new Vector3(...layout.up).normalize();
    const front = new Vector3(...layout.front).projectOnPlane(up).normalize();
    root.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(up.clone().cross(front), up, front).transpose());
    this.opening.set(...layout.opening).applyQuaternion(root.quaternion);

    this.bounds.makeEmpty();
    const corners = meshesOf(root).reduce((sum, { geometry }) => sum + geometry.getAttribute('position').count, 0);
    // A machine stays within its frame; a bare linkage needs room for its whole swing.
    for (let i = machine ? 0 : BOUNDING_POSES; i >= 0; i--) {
      poseParts(((history.time.at(-1) ?? 0) * i) / (BOUNDING_POSES + 0.7));
      root.updateMatrixWorld(true);
      this.bounds.expandByObject(root, machine !== undefined || corners < MOST_MEASURED);
    }
    root.position.sub(this.bounds.getCenter(new Vector3()));
    this.bounds.translate(root.position);
    root.updateMatrix();
    if (layout.focus) this.focus.setFromArray(layout.focus.flat()).applyMatrix4(root.matrix);
    else this.focus.copy(this.bounds);
    const radius = this.bounds.max.length();
    this.studio.fit(radius, this.bounds.min.y);

    const overlays = {
      forces: forceArrows(puppet, layout.arrows, radius),
      paths: tracedPaths(puppet, layout.traces, radius),
      velocities: motionArrows(puppet, 'velocities', radius),
      accelerations: motionArrows(puppet, 'accelerations', radius),
    };
    for (const { group } of Object.values(overlays)) {
      root.add(group);
      for (const mesh of meshesOf(group)) mesh.renderOrder = 1;
    }
    const rocks = film && new RockFilm(this.materials.pieces, film);
    if (rocks) puppet.root.add(rocks.mesh);
    this.legend = {
      arrows: overlays.forces.legend,
      paths: overlays.paths.legend,
      velocities: overlays.velocities.legend,
      accelerations: overlays.accelerations.legend,
      loadedRock: rocks && LOADED_COLOUR,
    };
    const pose = (at: number | RockFrame): void => {
      poseParts(at);
      if (typeof at === 'number') rocks?.setTime(at);
      else rocks?.showLive(at);
      for (const overlay of Object.values(overlays)) overlay.update();
    };
    this.shown = { key, root, overlays, pose };
    this.studio.scene.add(root);
    this.setDisplay(this.display);
    this.setTime(0);
    if (this.view) this.setView(this.view);
  }

  /** A time of the history, or the newest frame of a run that is under way. */
  setTime(at: number | RockFrame): void {
    this.shown?.pose(at);
    this.stale = true;
  }

  setDisplay(display: Display): void {
    const { frame } = this.materials;
    const { seeThrough } = display;
    this.display = display;
    frame.needsUpdate = frame.transparent !== seeThrough;
    Object.assign(frame, { transparent: seeThrough, opacity: seeThrough ? SEE_THROUGH : 1, depthWrite: !seeThrough });
    this.stale = true;
    if (!this.shown) return;
    for (const name of OVERLAYS) this.shown.overlays[name].group.visible = display[name];
    for (const mesh of meshesOf(this.shown.root.children[0])) {
      mesh.castShadow = !(mesh.material as Material).transparent;
      mesh.receiveShadow = mesh.castShadow;
    }
  }

  /** Looks from a standard direction, from just far enough to see every corner of the bounds. */
  setView(view: View): void {
    const { camera, controls } = this;
    const bounds = view === 'opening' ? this.focus : this.bounds;
    const centre = bounds.getCenter(new Vector3());
    const half = bounds.max.clone().sub(centre);
    const directions = {
      opening: this.opening,
      front: new Vector3(0, 0, 1),
      side: new Vector3(1, 0, 0),
      top: new Vector3(0, 1, 1e-4),
    };
    camera.position.copy(directions[view]).normalize();
    camera.lookAt(0, 0, 0);
    const toEye = camera.quaternion.clone().invert();
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360) / MARGIN;
    let distance = 0;
    for (let i = 0; i < 8; i++) {
      const corner = new Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1).multiply(half).applyQuaternion(toEye);
      distance = Math.max(
        distance,
        corner.z + Math.max(Math.abs(corner.x) / camera.aspect, Math.abs(corner.y)) / slope,
      );
    }
    camera.position.multiplyScalar(distance).add(centre);
    camera.near = distance / 100;
    camera.far = distance * 20;
    camera.updateProjectionMatrix();
    controls.maxDistance = distance * 8;
    controls.target.copy(centre);
    controls.update();
    this.view = view;
    this.stale = true;
  }

  /** In CSS pixels. */
  resize(width: number, height: number, pixelRatio: number): void {
    this.renderer.setPixelRatio(Math.min(pixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / Math.max(height, 1);
    this.camera.updateProjectionMatrix();
    this.stale = true;
    if (this.view) this.setView(this.view);
  }

  /** Call it every frame; it draws only when something has changed. */
  render(): void {
    if (this.stale) this.renderer.render(this.studio.scene, this.camera);
    this.stale = false;
  }

  /** What the graphics card holds. */
  memory(): { geometries: number; textures: number; programs: number } {
    const { memory, programs } = this.renderer.info;
    return { geometries: memory.geometries, textures: memory.textures, programs: programs?.length ?? 0 };
  }

  private clear(): void {
    if (!this.shown) return;
    const kept: readonly Material[] = Object.values(this.materials);
    for (const mesh of meshesOf(this.shown.root)) {
      mesh.geometry.dispose();
      if (mesh instanceof InstancedMesh) mesh.dispose();
      for (const material of [mesh.material].flat()) if (!kept.includes(material)) material.dispose();
    }
    this.shown.root.removeFromParent();
    this.shown = undefined;
  }
}

function meshesOf(root: Object3D): Mesh[] {
  const meshes: Mesh[] = [];
  root.traverse((object) => {
    if (object instanceof Mesh) meshes.push(object);
  });
  return meshes;
}
