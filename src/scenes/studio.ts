// Light and a floor that takes shadows, for a machine of any size stood at the origin with y up.
import {
  CircleGeometry,
  DirectionalLight,
  Mesh,
  NeutralToneMapping,
  PMREMGenerator,
  Scene,
  ShadowMaterial,
  type WebGLRenderer,
} from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';

export class Studio {
  readonly scene = new Scene();
  private readonly sun = new DirectionalLight(0xfff4e6, 2.1);
  private readonly floor = new Mesh(
    new CircleGeometry(1, 32).rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.2 }),
  );

  constructor(renderer: WebGLRenderer) {
    renderer.toneMapping = NeutralToneMapping;
    renderer.shadowMap.enabled = true;
    const room = new RoomEnvironment();
    const generator = new PMREMGenerator(renderer);
    this.scene.environment = generator.fromScene(room, 0.04, 0.1, 100, { size: 64 }).texture;
    this.scene.environmentIntensity = 0.75;
    generator.dispose();
    room.dispose();
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.set(2048, 2048);
    this.sun.shadow.radius = 4;
    this.sun.shadow.bias = -0.0005;
    this.floor.receiveShadow = true;
    this.scene.add(this.sun, this.floor);
  }

  /** m: the radius of the machine, and the height of its underside. */
  fit(radius: number, bottom: number): void {
    const { sun, floor } = this;
    sun.position.set(-0.8 * radius, 2.6 * radius, 1.4 * radius);
    sun.shadow.normalBias = 0.004 * radius;
    const reach = 1.2 * radius;
    Object.assign(sun.shadow.camera, {
      left: -reach,
      right: reach,
      top: reach,
      bottom: -reach,
      near: radius,
      far: 6 * radius,
    });
    sun.shadow.camera.updateProjectionMatrix();
    floor.scale.setScalar(4 * radius);
    floor.position.y = bottom - 0.002 * radius;
  }
}
