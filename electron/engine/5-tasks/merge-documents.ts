// The command line runs a long merge in a worker, so that its own thread stays free to answer Ctrl+C.
export { mergeDocuments as default } from '../4-jobs/merge/merge-documents';
