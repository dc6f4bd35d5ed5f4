// The package's functions. api.ts declares and describes them.
export { convertFile } from './convert-file';
export { createConverter } from './converter';
export { convert, detect, repairText } from './in-memory';
export { inspectFile } from './inspect-file';
