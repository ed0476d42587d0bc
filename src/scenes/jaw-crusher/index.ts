export { mechanismScene as jawCrusherScene } from '../mechanism.js';
