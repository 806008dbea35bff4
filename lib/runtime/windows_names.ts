// The names that Windows does not give to a file or a folder.

/** With any extension, these mean a device to Windows 10, and to Git on every Windows. */
export const DEVICE = /^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)/i;
/** A colon would not fail, but hide the content in a stream of another file. */
const FORBIDDEN = /[:*?"<>|]/;

/** Why Windows cannot have a file or folder of this name, if it cannot. */
export function windowsNameFault(name: string): string | undefined {
  const device = DEVICE.exec(name)?.[1];
  if (device) return `Windows reserves the name "${device}" for a device; choose another`;
  const character = FORBIDDEN.exec(name)?.[0];
  return character && `Windows allows no ${character} in a name`;
}
