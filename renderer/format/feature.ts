import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { FormatBar } from './format-bar';
import { FORMAT_PICKER } from './format-picker';

function openFormatPicker(): void {
  // The palette gives the focus back a frame after it has closed.
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`.${FORMAT_PICKER} button`)?.click());
}

export default {
  commands: [tabCommand({ id: 'read.format', label: 'Format…', menu: 'View', group: 1, run: openFormatPicker })],
  bars: [{ id: 'format', order: 40, Component: FormatBar }],
} satisfies Feature;
