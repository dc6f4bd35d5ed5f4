import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import type { Recipe } from '../../shared/5-recipe/recipe';
import { describeChanges } from '../../shared/6-pipeline/general/describe-report';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import type { Tab } from '../state/tabs';

const MOST_LISTED = 500;

export function changesOf({ detection }: Tab, recipe: Recipe, report: ConversionReport): string[] {
  const bomChange = recipe.write.bom ? 'Added a byte order mark.' : 'Left out the source’s byte order mark.';
  const bom = Boolean(detection.bom) === recipe.write.bom ? [] : [bomChange];
  return [...bom, ...describeChanges(report, recipe)];
}

export function ChangeList({ changes }: { changes: readonly string[] }): ReactNode {
  return (
    <ul className="export-changes selectable" aria-label="Changes" tabIndex={changes.length > 6 ? 0 : undefined}>
      {changes.slice(0, MOST_LISTED).map((change, index) => (
        <li key={index}>{change}</li>
      ))}
      {changes.length > MOST_LISTED && <li>And {counted(changes.length - MOST_LISTED, 'more change')}.</li>}
    </ul>
  );
}
