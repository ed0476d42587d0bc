// The example files, as the gallery offers them. Each has a picture in public/gallery, which `npm run pictures` takes.
export interface Example {
  /** Of its file in `examples`. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** The tables and meshes that it names. */
  readonly companions: readonly string[];
}

const example = (name: string, title: string, summary: string, ...companions: string[]): Example => ({
  name,
  title,
  summary,
  companions,
});

export const EXAMPLES: readonly Example[] = [
  example(
    'four-bar',
    'Four-bar linkage',
    'A crank swings a rocker. Drag its joints, and the lengths and masses follow.',
  ),
  example(
    'straight-line',
    'Straight-line linkage',
    "Hoecken's four-bar carries a point along a straight line with no guide.",
  ),
  example(
    'slider-crank',
    'Offset slider-crank',
    'The stroke of a piston, and the loads that its inertia puts on the pins.',
  ),
  example('shaper', 'Quick-return shaper', 'A slotted lever cuts slowly and comes back fast.'),
  example('toggle-press', 'Toggle press', 'Two links straighten, and a small torque makes a large force.'),
  example('flywheel-press', 'Flywheel press', 'Size the flywheel that carries a small motor through the punch.'),
  example(
    'loaded-slider',
    'Ram with a measured load',
    'A force from a CSV file acts against the angle of the crank.',
    'press-load.csv',
  ),
  example(
    'cam-follower',
    'Cam and follower',
    'Contact stress, pressure angle, and the speed at which the roller lifts off.',
  ),
  example('geneva-drive', 'Geneva drive', 'A pin indexes the wheel, and contact alone locks it between steps.'),
  example('helical-gearbox', 'Helical gearbox', 'Two stages, with the radial load and the thrust on all six bearings.'),
  example('planetary-gear', 'Planetary gear', 'Elastic teeth with backlash share the load between three planets.'),
  example(
    'cad-crank',
    'Crank from CAD',
    'An STL part is weighed, and a counterweight is sized to balance it.',
    'crank-web.stl',
  ),
  example('fan-rotor', 'Overhung fan', 'Unbalance, with a verdict on the bearings, shaft, key and bolts.'),
  example('vibrating-screen', 'Vibrating screen', 'A sprung box starts up through resonance.'),
  example('boom', 'Hydraulic boom', 'A cylinder lifts a load, which bounces on the stiffness of the oil.'),
  example('spring-balance', 'Spring-balanced lid', 'Statics gives the force of the hand at any opening.'),
  example('push-rod', 'Spatial push rod', 'A rod with ball ends slides a sleeve and turns it against a spring.'),
  example('worn-pin', 'Worn wrist pin', 'A pin crosses its clearance, and strikes at each reversal.'),
  example('shear-pin', 'Shear pin', 'A stone jams the roll, the pin breaks, and the flywheel runs on.'),
  example('roll-crusher', 'Roll crusher', 'Two rolls nip and break rock, piece by piece.'),
];

const TEXTS = import.meta.glob<string>('../../../examples/*.{yaml,csv,stl}', { query: '?raw', import: 'default' });

async function exampleFile(name: string): Promise<File> {
  return new File([await TEXTS[`../../../examples/${name}`]()], name);
}

/** Those that the example of this file name needs beside it. */
export const companionsOf = (fileName: string): Promise<File[]> =>
  Promise.all(EXAMPLES.find(({ name }) => `${name}.yaml` === fileName)?.companions.map(exampleFile) ?? []);

export async function filesOf({ name }: Example): Promise<File[]> {
  return [await exampleFile(`${name}.yaml`), ...(await companionsOf(`${name}.yaml`))];
}
