import { type ReactNode, useRef } from 'react';
import { Menu, MenuItem, Popover } from 'react-aria-components';

export interface ContextItem {
  label: string;
  /** Stands at the end of its row. */
  hint?: ReactNode;
  isDisabled?: boolean;
  run(): void;
}

interface Props {
  label: string;
  x: number;
  y: number;
  items: readonly ContextItem[];
  onClose(): void;
}

export function ContextMenu({ label, x, y, items, onClose }: Props): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    <>
      <span ref={anchor} style={{ position: 'fixed', left: x, top: y }} />
      <Popover
        className="popover"
        aria-label={label}
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        isOpen
        onOpenChange={onClose}
      >
        <Menu className="options" aria-label={label} autoFocus="first" onClose={onClose}>
          {items.map((item) => (
            <MenuItem
              key={item.label}
              className="option context-option"
              textValue={item.label}
              isDisabled={item.isDisabled}
              onAction={item.run}
            >
              <span className="grow">{item.label}</span>
              {item.hint}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </>
  );
}
