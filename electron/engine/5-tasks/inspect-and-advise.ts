export { inspectAndAdvise as default } from '../4-jobs/batch/inspect-and-advise';
