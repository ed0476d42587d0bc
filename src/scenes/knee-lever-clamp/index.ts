export { mechanismScene as kneeLeverClampScene } from '../mechanism.js';
