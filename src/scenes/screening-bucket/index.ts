export { mechanismScene as screeningBucketScene } from '../mechanism.js';
