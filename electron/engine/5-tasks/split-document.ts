// The command line runs a long split in a worker, so that its own thread stays free to answer Ctrl+C.
export { splitDocument as default } from '../4-jobs/split/split-document';
