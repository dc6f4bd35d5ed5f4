import { memo, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { useStore } from 'zustand';
import {
  FINDING_TYPES,
  type FindingType,
  type ScanSummary,
  TYPES_WORST_FIRST,
} from '../../shared/7-analysis/findings/finding';
import { toneOf } from '../findings/counts';
import { useSize } from '../ui/use-size';
import type { Viewport } from './viewport';

const SHORTEST_THUMB = 28;

/** In the colours of the marks. Damage is twice as wide as a warning, and notes would only crowd the track. */
const Overview = memo(function Overview({ overview }: Pick<ScanSummary, 'overview'>): ReactNode {
  const path = (type: FindingType): string => {
    const x = FINDING_TYPES[type].severity === 'damage' ? 9 : 11;
    return overview.map((worst, index) => (worst === type ? `M${x} ${index}H13v1H${x}z` : '')).join('');
  };
  const types = TYPES_WORST_FIRST.filter((type) => FINDING_TYPES[type].severity !== 'note' && overview.includes(type));
  return (
    <svg viewBox={`0 0 14 ${overview.length}`} preserveAspectRatio="none" aria-hidden="true">
      {types.map((type) => (
        <path key={type} className={`scrollbar-${toneOf(type)}`} d={path(type)} />
      ))}
    </svg>
  );
});

interface Props {
  viewport: Viewport;
  size: number;
  overview?: ScanSummary['overview'];
  /** The id of the element that it scrolls. */
  controls: string;
}

/** One scrollbar for the whole file, by byte offset: an element as tall as a large file is more than a browser allows. */
export function Scrollbar({ viewport, size, overview, controls }: Props): ReactNode {
  const track = useRef<HTMLDivElement>(null);
  const { height } = useSize(track);
  // It follows the pane that shows less of the file, since that one has further to go.
  const { start, end } = useStore(viewport.store, ({ hex, text }) =>
    hex.end - hex.start >= size && text.end > text.start ? text : hex,
  );
  const [drag, setDrag] = useState<{ grip: number; fraction: number }>();
  const fits = useStore(
    viewport.store,
    ({ hex, text, page }) =>
      hex.end - hex.start >= size && text.start <= (page?.view.text.starts[0] ?? 0) && text.end >= size,
  );
  const last = fits ? 0 : Math.max(0, size - (end - start));
  const thumb = Math.max(SHORTEST_THUMB, (height * (end - start)) / Math.max(1, size));
  const travel = Math.max(1, height - thumb);
  const fraction = drag?.fraction ?? (last === 0 ? 0 : Math.min(1, start / last));

  const pointerY = (event: PointerEvent): number => event.clientY - event.currentTarget.getBoundingClientRect().top;
  const dragTo = (y: number, grip: number): void => {
    const fraction = Math.max(0, Math.min(1, (y - grip) / travel));
    setDrag({ grip, fraction });
    viewport.move({ offset: fraction === 1 ? size : Math.round(fraction * last), align: 'top' });
  };

  return (
    // biome-ignore lint/a11y/useFocusableInteractive: both panes scroll by keyboard
    <div
      ref={track}
      className="scrollbar"
      role="scrollbar"
      aria-label="Position in the file"
      aria-controls={controls}
      aria-valuenow={Math.round(100 * fraction)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        const y = pointerY(event);
        const grip = y - fraction * travel;
        if (grip >= 0 && grip <= thumb) setDrag({ grip, fraction });
        else dragTo(y, thumb / 2);
      }}
      onPointerMove={(event) => drag && dragTo(pointerY(event), drag.grip)}
      onLostPointerCapture={() => setDrag(undefined)}
      onWheel={({ deltaY }) =>
        viewport.move({ offset: start + Math.round(((end - start) * deltaY) / height), align: 'top' })
      }
    >
      {last > 0 && overview && <Overview overview={overview} />}
      {last > 0 && <div className="scrollbar-thumb" style={{ height: thumb, top: fraction * travel }} />}
    </div>
  );
}
