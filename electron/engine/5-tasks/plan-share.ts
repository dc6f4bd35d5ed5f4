import { type PlanningJob, type PlanningShare, planShare } from '../4-jobs/merge/plan-files';

/** Without its context: a helper that is dismissed still finishes the file that it has taken. */
export default function (job: PlanningJob): Promise<PlanningShare> {
  return planShare(job);
}
