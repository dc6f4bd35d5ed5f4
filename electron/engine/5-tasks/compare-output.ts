export { compareOutput as default } from '../3-convert/compare-output';
