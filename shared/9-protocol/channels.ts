/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  engine: 'mojiscope:engine',
  progress: 'mojiscope:progress',
  cancel: 'mojiscope:cancel',
  shell: 'mojiscope:shell',
  /** Apart from `shell`, because only the preload script may name paths: it takes them from real dropped files. */
  dropped: 'mojiscope:dropped',
  event: 'mojiscope:event',
} as const;
