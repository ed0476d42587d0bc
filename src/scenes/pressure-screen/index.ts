export { mechanismScene as pressureScreenScene } from '../mechanism.js';
