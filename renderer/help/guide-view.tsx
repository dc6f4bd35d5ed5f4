import './help.css';
import { ArrowLeft, List } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { Link } from 'react-aria-components';
import { Button } from '../ui/button';
import { Markdown } from './markdown';
import { GUIDE_START, linkTarget, pageText } from './pages';

const START = { page: GUIDE_START, heading: '' };

export function GuideView(): ReactNode {
  const [trail, setTrail] = useState([START]);
  const article = useRef<HTMLElement>(null);
  const shown = trail[trail.length - 1];
  useLayoutEffect(() => {
    article.current?.focus();
    article.current?.scrollTo(0, 0);
    article.current?.querySelector(`[data-anchor="${CSS.escape(shown.heading)}"]`)?.scrollIntoView();
  }, [shown]);

  const link = (href: string, content: ReactNode): ReactNode => {
    const target = linkTarget(href, shown.page);
    return target ? <Link onPress={() => setTrail([...trail, target])}>{content}</Link> : content;
  };
  return (
    <>
      <nav className="toolbar row" aria-label="Guide">
        <Button
          variant="quiet"
          icon={<ArrowLeft />}
          isDisabled={trail.length < 2}
          onPress={() => setTrail(trail.slice(0, -1))}
        >
          Back
        </Button>
        <Button
          variant="quiet"
          icon={<List />}
          isDisabled={shown.page === GUIDE_START}
          onPress={() => setTrail([...trail, START])}
        >
          Contents
        </Button>
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <article ref={article} className="guide selectable" tabIndex={0} aria-label="Page">
        <Markdown text={pageText(shown.page) ?? ''} link={link} />
      </article>
    </>
  );
}
