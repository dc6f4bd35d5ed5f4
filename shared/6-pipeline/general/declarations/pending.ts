import type { TextEdit } from '../../../1-text/edits/edit-finder';
import type { StaleDeclaration } from '../../../3-syntax/declarations';

/** An edit that is yet to be reported. That of a declaration which has no right label is only reported. */
export type Pending = TextEdit & { stale?: StaleDeclaration };

export function pending(stale: StaleDeclaration): Pending {
  return { from: stale.from, to: stale.to, text: stale.text ?? stale.label, stale };
}
