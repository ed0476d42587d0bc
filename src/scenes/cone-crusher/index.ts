export { mechanismScene as coneCrusherScene } from '../mechanism.js';
