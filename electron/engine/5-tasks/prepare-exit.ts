export { prepareExit as default } from '../2-threads/prepare-exit';
