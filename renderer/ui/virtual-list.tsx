import './rows.css';
import { type ReactNode, useId } from 'react';
import { useVirtualRows } from './use-virtual-rows';

interface Props<Item> {
  label: string;
  items: readonly Item[];
  rowHeight?: number;
  /** The index of the selected item, or -1. */
  selected: number;
  /** By a click or the arrow keys. */
  onSelect(item: Item, index: number): void;
  /** By a double click. */
  onOpen?(item: Item): void;
  /** A row holds no controls of its own. */
  children(item: Item, index: number): ReactNode;
}

/** A list of any length. It fills the height that a flex column leaves it. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight = 28,
  selected,
  onSelect,
  onOpen,
  children,
}: Props<Item>): ReactNode {
  const id = useId();
  const onMove = (index: number): void => onSelect(items[index], index);
  const { indices, scroller } = useVirtualRows({ count: items.length, rowHeight, active: selected, onMove });
  return (
    <div
      className="rows"
      role="listbox"
      aria-label={label}
      aria-activedescendant={indices.includes(selected) ? `${id}-${selected}` : undefined}
      tabIndex={0}
      {...scroller}
    >
      <div className="rows-body" style={{ height: items.length * rowHeight }}>
        {indices.map((index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus
          <div
            key={index}
            id={`${id}-${index}`}
            className="rows-row row"
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: index * rowHeight, height: rowHeight }}
            onClick={() => onMove(index)}
            onDoubleClick={() => onOpen?.(items[index])}
          >
            {children(items[index], index)}
          </div>
        ))}
      </div>
    </div>
  );
}
