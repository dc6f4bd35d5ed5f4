// The command line runs a long conversion in a worker, so that its own thread stays free to answer Ctrl+C.
export { convertFile as default } from '../4-jobs/batch/convert-file';
