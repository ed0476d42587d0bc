export { mechanismScene as doubleToggleCrusherScene } from '../mechanism.js';
