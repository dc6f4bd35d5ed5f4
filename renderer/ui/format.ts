import { counted } from '../../shared/1-text/notation';

const UNITS = ['KB', 'MB', 'GB', 'TB'];

/** `512 bytes`, `1.2 GB`, in powers of 1,000. */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  const power = Math.min(UNITS.length, Math.floor(Math.log10(bytes * 1.0005) / 3));
  const value = bytes / 1000 ** power;
  return `${value.toFixed(value < 99.95 ? 1 : 0)} ${UNITS[power - 1]}`;
}

/** `1,200` */
export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** `0x01F4` */
export function formatOffset(offset: number): string {
  return `0x${offset.toString(16).toUpperCase().padStart(4, '0')}`;
}
