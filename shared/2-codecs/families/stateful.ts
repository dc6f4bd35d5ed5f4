// The stateful family, but for its forms of Unicode and the fonts. Few jobs need any, so the build keeps them apart.
import type { Implementation } from '../base/scanner';
import { ANSEL_SETS } from './ansel';
import { DAMAGED_UTF_16_FORMS } from './damaged-utf-16';
import { JAPANESE_EBCDIC_SETS } from './ebcdic-japanese';
import { ISO_2022_JP_FORMS } from './iso-2022-jp';
import { SHORT_CODE_SETS } from './short-code-sets';
import { TWO_MODE_FORMS } from './two-mode';

export const STATEFUL_SETS: Record<string, Implementation> = {
  ...DAMAGED_UTF_16_FORMS,
  ...ISO_2022_JP_FORMS,
  ...TWO_MODE_FORMS,
  ...JAPANESE_EBCDIC_SETS,
  ...SHORT_CODE_SETS,
  ...ANSEL_SETS,
};
