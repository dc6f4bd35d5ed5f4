import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { structureRefusals, structureWarnings } from '../../shared/6-pipeline/general/describe-structure';
import type { Tab } from '../state/tabs';
import { Notice, Progress } from '../ui/notice';
import { reservationsAbout } from '../verdict/reservations';
import { ChangeList, changesOf } from './change-list';
import type { ExportCheck } from './use-export-check';

/** Whether anything will be lost, and what else will change, before anything is written. */
export function ExportForecast({
  tab,
  check: { report, progress, failure },
}: {
  tab: Tab;
  check: ExportCheck;
}): ReactNode {
  const target = encodingTitle(tab.recipe.write.encoding);
  if (failure) return <Notice tone="danger">{failure.message}</Notice>;
  const doubts = [...reservationsAbout(tab), ...(report ? structureWarnings(report, tab.recipe) : [])].map((doubt) => (
    <Notice key={doubt} tone="warning">
      {doubt}
    </Notice>
  ));
  if (!report) {
    return (
      <>
        <div className="stack tight export-checking">
          <span className="muted">Checking that {target} can hold every character…</span>
          <Progress label="Checking" {...progress} />
        </div>
        {doubts}
      </>
    );
  }
  const changes = changesOf(tab, tab.recipe, { ...report, invalid: undefined, unmappable: [] });
  const lossless = !report.invalid && report.unmappable.length === 0;
  return (
    <>
      {lossless && report.variants.length === 0 && tab.detection.content !== 'binary' && (
        <Notice tone={doubts.length > 0 ? 'info' : 'success'}>
          {doubts.length === 0 && 'Nothing is lost: '}
          {target} holds every character.
        </Notice>
      )}
      {lossless && report.variants.length > 0 && (
        <Notice>
          {target} holds {counted(report.variants.length, 'character')} only as a close variant, listed below.
        </Notice>
      )}
      {structureRefusals(report, tab.recipe).map((refusal) => (
        <Notice key={refusal} tone="danger">
          {refusal}
        </Notice>
      ))}
      {doubts}
      {changes.length > 0 && (
        <div className="stack tight">
          <h3 className="caption">{lossless ? 'What changes' : 'What else changes'}</h3>
          <ChangeList changes={changes} />
        </div>
      )}
    </>
  );
}
