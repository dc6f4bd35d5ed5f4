import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Finding } from '../../../shared/7-analysis/findings/finding';
import type { TaskParams } from '../2-threads/task';
import { findFindings } from '../3-scan/find-findings';
import { Scanner, type ScanParams } from '../3-scan/scanner';

export default function findings(params: TaskParams<'findings'> & ScanParams, context: TaskContext): Finding[] {
  return findFindings(new Scanner(params, context), params);
}
