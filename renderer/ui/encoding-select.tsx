import './fields.css';
import { Check, ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { ENCODINGS, encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { searchEncodings } from './encoding-search';
import type { Labelled } from './fields';
import { SearchList } from './search-list';

interface Props extends Labelled {
  value: string | undefined;
  onChange(encoding: string): void;
  /** Which encodings to offer: `(info) => !info.decodeOnly` for a target. */
  filter?(info: EncodingInfo): boolean;
  /** Listed first. */
  suggested?: readonly string[];
  placeholder?: string;
  isDisabled?: boolean;
}

function EncodingList({ value, onChange, filter = () => true, suggested = [] }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const found = searchEncodings(ENCODINGS.filter(filter), query);
  const first = query ? [] : [...new Set(suggested)].flatMap((name) => found.filter((info) => info.name === name));
  const items = [...first, ...found.filter((info) => !first.includes(info))].map((info) => ({
    id: info.name,
    group: first.includes(info) ? 'Suggested' : info.group,
    chosen: info.name === value,
    content: (
      <>
        <Check className="option-check" />
        {info.title}
      </>
    ),
  }));
  return (
    <SearchList
      label="Search encodings"
      placeholder="Name, number or script"
      query={query}
      onQueryChange={setQuery}
      items={items}
      onChoose={onChange}
    />
  );
}

/** A searchable choice of every encoding, grouped by script. */
export function EncodingSelect(props: Props): ReactNode {
  const { label, hideLabel, className = '', value, onChange, placeholder = 'Choose…', isDisabled } = props;
  const [isOpen, setOpen] = useState(false);
  const title = value ? encodingTitle(value) : placeholder;
  const choose = (encoding: string): void => {
    setOpen(false);
    onChange(encoding);
  };
  return (
    <div className={`field ${className}`}>
      {!hideLabel && <span className="field-label">{label}</span>}
      <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
        <Button className="button select-button" aria-label={`${label}: ${title}`} isDisabled={isDisabled}>
          <span className="truncate">{title}</span>
          <ChevronDown />
        </Button>
        <Popover className="popover encoding-popover" offset={4} placement="bottom start" maxHeight={400}>
          <Dialog aria-label={label} className="search-list">
            <EncodingList {...props} onChange={choose} />
          </Dialog>
        </Popover>
      </DialogTrigger>
    </div>
  );
}
