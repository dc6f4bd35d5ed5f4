export { convertBytes as default } from '../4-jobs/batch/convert-bytes';
