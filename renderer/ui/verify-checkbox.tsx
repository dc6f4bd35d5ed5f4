import type { ReactNode } from 'react';
import { shouldVerify } from '../../shared/6-pipeline/verify/policy';
import { Checkbox } from './fields';

interface Props {
  /** Of the largest source. */
  size: number;
  asked?: boolean;
  isDisabled?: boolean;
  onChange(asked: boolean): void;
}

/** A choice only where verifying takes long; otherwise it shows that it will be done. */
export function VerifyCheckbox({ size, asked, isDisabled, onChange }: Props): ReactNode {
  const always = shouldVerify(size);
  return (
    <Checkbox isSelected={shouldVerify(size, asked)} isDisabled={isDisabled || always} onChange={onChange}>
      Read back and verify <span className="muted">{always ? '(always, up to 256 MB)' : '(slow over 256 MB)'}</span>
    </Checkbox>
  );
}
