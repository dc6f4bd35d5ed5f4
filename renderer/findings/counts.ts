import { counted } from '../../shared/1-text/notation';
import {
  FINDING_TYPE_NAMES,
  FINDING_TYPES,
  type FindingType,
  type ScanSummary,
  type Severity,
} from '../../shared/7-analysis/findings/finding';
import type { Tone } from '../ui/notice';

const SEVERITY_TONES: Record<Severity, Tone> = { damage: 'danger', warning: 'warning', note: 'info' };

/** The one colour of each kind of finding. Garbled text is damage, but of the kind that can be undone. */
export function toneOf(type: FindingType): Tone {
  if (FINDING_TYPES[type].kind === 'lost') return 'lost';
  return type === 'mojibake' ? 'warning' : SEVERITY_TONES[FINDING_TYPES[type].severity];
}

/** The types that a scan has found, in the order of the severities asked for. */
export function typesFound(scan: Pick<ScanSummary, 'counts'> | undefined, ...severities: Severity[]): FindingType[] {
  return severities.flatMap((severity) =>
    FINDING_TYPE_NAMES.filter((type) => FINDING_TYPES[type].severity === severity && scan?.counts[type]),
  );
}

/** `3 invalid byte sequences` */
export function countedFindings({ counts }: Pick<ScanSummary, 'counts'>, type: FindingType): string {
  const [singular, plural] = FINDING_TYPES[type].noun;
  return counted(counts[type] ?? 0, singular, plural);
}
