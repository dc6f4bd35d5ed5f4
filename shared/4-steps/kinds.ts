import type { ByteRange } from '../1-text/byte-source';
import { edit } from './edit/step';
import { font } from './font/step';
import type { Group } from './frame/group';
import type { StepKind } from './frame/step-kind';
import { guess } from './guess/step';
import { lineEndings } from './line-endings/step';
import { mojibake } from './mojibake/step';
import { reinterpret } from './reinterpret/step';
import { replace } from './replace/step';
import { tidy } from './tidy/step';
import { typed } from './typed/step';
import { unescaping } from './unescape/step';

/** Every kind of step, under the name that recipes know it by. */
export const STEP_KINDS = {
  mojibake,
  reinterpret,
  unescape: unescaping,
  replace,
  tidy,
  'line-endings': lineEndings,
  font,
  guess,
  edit,
  typed,
};

type ActionOf<Kind> = Kind extends StepKind<infer Action> ? Action : never;

/** What a step does, apart from where. */
export type Action = ActionOf<(typeof STEP_KINDS)[keyof typeof STEP_KINDS]>;

export type Step = Action & {
  enabled: boolean;
  /** If present, the step acts only inside these ranges. */
  only?: ByteRange[];
  /** Places that the user skipped. */
  except?: ByteRange[];
  /** If present, the step acts only in these columns of the recipe's table, counted from 1, and on each cell alone. */
  inColumns?: number[];
  /** If present, the step makes only these changes. */
  onlyGroups?: Group[];
  /** Changes that the user skipped wherever they stand. */
  exceptGroups?: Group[];
};

export function namesGroups({ onlyGroups, exceptGroups }: Partial<Step>): boolean {
  return onlyGroups !== undefined || Boolean(exceptGroups?.length);
}

/** What the step can do. Only its finder can tell one group or column from another, so naming any takes its shortcuts away. */
export function kindOf<Own extends Action>(step: Own): StepKind<Own> {
  const kind = STEP_KINDS[step.kind] as unknown as StepKind<Own>;
  if (!namesGroups(step) && !(step as Partial<Step>).inColumns) return kind;
  const {
    barrier: _barrier,
    kernel: _kernel,
    characterType: _characterType,
    createIdleTest: _createIdleTest,
    ...byFinder
  } = kind;
  return byFinder;
}

/** Whether the step does nothing outside the ranges that it names. */
export function isLocal(step: Step): boolean {
  return kindOf(step).place !== undefined || step.only !== undefined;
}

/** Whether the step makes sense only for the bytes that it was made for. */
export function namesOffsets(step: Step): boolean {
  return isLocal(step) || Boolean(step.except?.length);
}
