import type { ReactNode } from 'react';
import { ENCODINGS } from '../../shared/2-codecs/base/catalogue';

export function HoldingEncodings({ names }: { names: string[] }): ReactNode {
  const holding = ENCODINGS.filter(({ name }) => names.includes(name));
  return (
    <section
      className="chars-details chars-holding stack"
      aria-label="Encodings that hold every character"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, and the keyboard must reach it
      tabIndex={0}
    >
      <h2>Encodings that hold every character</h2>
      <dl className="selectable">
        {[...new Set(holding.map(({ group }) => group))].map((group) => (
          <div key={group}>
            <dt className="caption">{group}</dt>
            <dd>
              {holding
                .filter((info) => info.group === group)
                .map(({ title }) => (
                  <div key={title}>{title}</div>
                ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
