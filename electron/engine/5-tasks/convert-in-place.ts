// The command line runs a long conversion in a worker, so that its own thread stays free to answer Ctrl+C.
export { convertInPlace as default } from '../4-jobs/batch/in-place';
