/** The languages whose WordPress locale has no region. */
const WITHOUT_REGION = new Set(
  'af am ar ary as az azb bo ca ceb ckb cy dsb el eo et eu fi fur fy gd gu haz hr hsb hy ja kab kk km kn lo lv mn mr ps sah skr sq sw szl te th tl uk ur vi'.split(
    ' ',
  ),
);

export function toWordPressCode(tag: string): string {
  const given = new Intl.Locale(tag);
  const region = given.region ?? (WITHOUT_REGION.has(given.language) ? undefined : given.maximize().region);
  return [given.language, region].filter(Boolean).join('_');
}

export function toMoodleCode(tag: string): string {
  const { language, region, script } = new Intl.Locale(tag);
  const full = new Intl.Locale(tag).maximize();
  if (language === 'zh') return full.script === 'Hant' ? 'zh_tw' : 'zh_cn';
  if (language === 'sr') return script === 'Latn' ? 'sr_lt' : 'sr_cr';
  // Moodle's plain `pt` is Portugal's and its plain `en` is not America's. Any other names its language's home.
  const home = { pt: 'PT', en: 'AU' }[language] ?? new Intl.Locale(language).maximize().region;
  return [language, region === home ? undefined : region].filter(Boolean).join('_').toLowerCase();
}
