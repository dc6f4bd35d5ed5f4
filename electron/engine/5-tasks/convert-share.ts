import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { type BlockJob, BlockShare } from '../3-convert/block-share';

export default function convertShare(job: BlockJob): Promise<ConversionReport> {
  return new BlockShare(job).run();
}
