/** A message's id in a Moodle lang file. The kit shares the strings whose ids begin so. */
export function toMoodleId(key: string): string {
  const words = key.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return ['msg', ...words.slice(0, 4).map((word) => word.slice(0, 12)), hashOf(key)].join('_');
}

export const MOODLE_ID = /^msg_(?:[a-z\d]+_)*[a-z\d]{7}$/;

/** FNV-1a, as seven letters and digits. Stored files hold these, so it must never change. */
export function hashOf(text: string): string {
  let hash = 0x81_1c_9d_c5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01_00_01_93);
  return (hash >>> 0).toString(36).padStart(7, '0');
}
