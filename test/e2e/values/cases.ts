// For each field type: values as backends store them, and edits as people make them, with what must then be sent.

export const REFUSED = Symbol('refused');

const TEXTS = [
  'Main hall',
  ' padded ',
  '007',
  '=1+1',
  '<b>a</b> & "b"',
  'שלום 12',
  '+44 20 7946 0958',
  '𝒳 👩‍🏫',
];
const options = [5, '07', 'a,b', 'x'].map((value) => ({ value, label: `Option ${value}` }));
const pad = (number, length = 2) => String(number).padStart(length, '0');
const input = (field) => field.locator('input:not([aria-hidden]), textarea').first();
const typing = (text, sent = text) => ({ act: (field) => input(field).fill(text), sent });

/** What the clocks of a zone show at a time. */
const clockAt = (time, timeZone) =>
  new Date(time).toLocaleString('sv', { timeZone }).replace(' ', 'T').slice(0, 16);

/** Every time, to the quarter of an hour, at which a zone's clocks show this. */
const timesOf = (clock, zone) =>
  Array.from({ length: 113 }, (_, step) => Date.parse(`${clock}Z`) + (step - 56) * 900_000).filter(
    (time) => clockAt(time, zone) === clock,
  );

/** A quarter past the moment in 2027 at which a zone's clocks change, by the clocks from before. */
function clockChanges(zone) {
  const offsetAt = (time) => Date.parse(`${clockAt(time, zone)}Z`) - time;
  const days = Array.from({ length: 365 }, (_, day) => Date.UTC(2027, 0, day + 1));
  return days
    .filter((day) => offsetAt(day) !== offsetAt(day + 86_400_000))
    .map((day) => {
      const steps = Array.from({ length: 97 }, (_, step) => day + step * 900_000);
      const at = steps.find((time) => offsetAt(time) !== offsetAt(day));
      return new Date(at + Math.min(offsetAt(day), offsetAt(at)) + 900_000).toISOString().slice(0, 16);
    });
}

/** `write` formats in the page, since Node and the browser do not have the same locale data. */
export function casesOf({ pick, upTo, write, pageZone, browserZone }) {
  const digits = (count) => Array.from({ length: count }, () => 1 + upTo(9)).join('');
  const day = () => `${1971 + upTo(120)}-${pad(1 + upTo(12))}-${pad(1 + upTo(28))}`;
  const time = () => `${pad(upTo(24))}:${pad(upTo(4) * 15)}`;

  const text = (stored = [...TEXTS, 12, 'Two\nlines', 'Two\r\nlines']) => ({
    stored,
    edit: (before) =>
      upTo(2)
        ? typing(pick(TEXTS))
        : {
            async act(field) {
              await input(field).press('Control+End');
              await input(field).pressSequentially('s');
            },
            sent: `${before ?? ''}s`,
          },
  });

  async function decimal(places, options = {}) {
    const exact = `${pick(['', '-'])}${digits(pick([1, 4, 7, 19]))}${places ? `.${digits(places)}` : ''}`;
    const typed = await write.number(exact, {
      maximumFractionDigits: 30,
      useGrouping: pick([true, false]),
      ...options,
    });
    return { act: (field) => input(field).fill(typed), holds: (sent) => String(sent) === exact, exact };
  }
  const numbers = [12, '12', 0, '12.50', '0.123456789012345678', '9007199254740993', 1e-7, -3.25, ''];
  const float = { stored: numbers, edit: () => decimal(pick([0, 2, 3, 18])) };

  const [currency, places] = pick([
    ['JPY', 0],
    ['EUR', 2],
    ['KWD', 3],
  ]);

  const one = (act) => ({
    props: { options },
    stored: [5, '5', '07', 'gone', ''],
    edit: () => ({ act, sent: 'a,b' }),
  });
  const select = one((field) => field.getByRole('combobox').selectOption('a,b'));
  const picker = one(async (field) => {
    await input(field).fill('a,b');
    await field.getByRole('option').click();
  });

  const toggle = {
    stored: [true, false, 1, 0, '1', '0', '', 'yes', 'no'],
    edit: (before) => ({
      act: (field) => input(field).click(),
      sent: ![true, 1, '1', 'yes'].includes(before),
    }),
  };

  async function datetime(before) {
    const zone = pageZone ?? browserZone;
    const clock = pick([`${day()}T${time()}`, ...clockChanges(zone), ...clockChanges(zone)]);
    const [date, hour] = [await write.day(clock.slice(0, 10)), clock.slice(11)];
    async function act(field) {
      await input(field).fill(date);
      await field.locator('input:not([aria-hidden])').last().fill(hour);
    }
    const hasZone = typeof before === 'number' ? !pageZone : /Z|[+-]\d\d:\d\d$/.test(before ?? '');
    const times = timesOf(clock, zone);
    if ((hasZone || pageZone) && times.length === 0) return { act, sent: REFUSED };
    return hasZone
      ? { act, holds: (sent) => /[+-]\d\d:\d\d$/.test(sent) && times.includes(Date.parse(sent)) }
      : { act, sent: clock };
  }

  const moments = [
    '2026-05-04',
    '2026-05-04 09:00:30',
    '2026-05-04T09:00:00+00:00',
    '2026-12-31T23:30:00.250Z',
    1_778_000_000,
  ];

  return {
    text: text(),
    textarea: text(),
    password: text(TEXTS),
    email: {
      stored: ['Ada@Bücher.example', ''],
      edit: () => pick([typing('eve@bücher.example'), typing('eve', REFUSED)]),
    },
    url: {
      stored: ['https://example.org/a b', ''],
      edit: () => pick([typing('https://bücher.example/ä'), typing('x', REFUSED)]),
    },
    color: {
      stored: ['#FA0', '#3366CC'],
      edit: () => pick([typing('#abc', '#aabbcc'), typing('red', REFUSED)]),
    },
    slug: {
      stored: ['Old_Slug', 'ελλάδα'],
      edit: () => pick([typing('Işık Kulübü', 'isik-kulubu'), typing('数学', REFUSED)]),
    },
    otp: {
      stored: ['007123', 481_516],
      edit: () => pick([typing('۰۱۲ ۳۴۵', '012345'), typing('12', REFUSED)]),
    },
    int: {
      stored: [12, '12', '007', '9007199254740993', ''],
      edit: async () => (upTo(3) ? decimal(0) : { ...(await decimal(pick([1, 18]))), sent: REFUSED }),
    },
    float,
    number: float,
    currency: {
      props: { currency },
      stored: numbers,
      async edit() {
        const isSound = upTo(3) > 0;
        const style = pick([{}, { style: 'currency', currency, minimumFractionDigits: 0 }]);
        return { ...(await decimal(places + (isSound ? 0 : 1), style)), ...(!isSound && { sent: REFUSED }) };
      },
    },
    slider: { stored: [7.3, '40', 250], edit: () => typing('61', 61) },
    rating: { stored: [3.5, '4'], edit: () => ({ act: (field) => input(field).click(), sent: 1 }) },
    duration: {
      stored: [61, '61', 90.5],
      edit: async () =>
        pick([typing(await write.number('1234'), 1234), typing(await write.number('0.5'), REFUSED)]),
    },
    select,
    native_select: select,
    radio: one((field) => field.getByRole('radio').nth(2).click()),
    autocomplete: picker,
    entity_picker: picker,
    multiselect: {
      props: { options },
      stored: [[5, 'gone'], ['5', 'gone'], { 2: 5, 4: 'gone' }],
      edit: () => ({
        act: (field) => field.getByRole('checkbox').nth(2).click(),
        sent: ['5', 'gone', 'a,b'],
      }),
    },
    tags: {
      stored: [
        ['a, b', 7],
        ['a, b', '7'],
      ],
      edit: () => typing('ç', ['a, b', '7', 'ç']),
    },
    checkbox: toggle,
    boolean: toggle,
    switch: toggle,
    consent: { ...toggle, props: { required: false } },
    date: {
      stored: [...moments, 0, '0000-00-00'],
      async edit() {
        const chosen = day();
        return pick([typing(await write.day(chosen), chosen), typing(chosen), typing('2026-02-30', REFUSED)]);
      },
    },
    datetime: { stored: moments, edit: datetime },
    time: {
      stored: ['09:01', '09:01:00', '09:01:30'],
      async edit() {
        const chosen = time();
        return pick([typing(await write.time(chosen), chosen), typing('25:00', REFUSED)]);
      },
    },
    date_range: {
      stored: [{ period: 'day', operator: 'is', startDate: '2031-03-04T12:00:00Z', note: 1 }],
      edit() {
        const chosen = day();
        const dayAt = (at) => clockAt(at, pageZone ?? browserZone).slice(0, 10);
        const holds = ({ startDate }) =>
          dayAt(startDate) === chosen && dayAt(Date.parse(startDate) - 1) < chosen;
        return { act: (field) => input(field).fill(chosen), holds };
      },
    },
    phone: {
      stored: ['+442079460958', '020 7946 0958', 'ext. 12'],
      edit: () => pick([typing('+٤٩ ٣٠ ٩٠١٨٢٠', '+4930901820'), typing('+49 1', REFUSED)]),
    },
    document: {
      props: { documentType: 'pt-BR' },
      stored: ['52998224725', 'unknown'],
      edit: () => pick([typing('39053344705', '390.533.447-05'), typing('39053344700', REFUSED)]),
    },
    richtext: {
      stored: ['<p>a</p>\n<p><b>b</b></p>', 'One\n\nTwo'],
      edit: () => ({
        async act(field) {
          await field.getByRole('textbox').press('Control+a');
          await field.getByRole('textbox').pressSequentially('2*3*4 <a.zip> ');
        },
        holds: (sent) => /^<p>(<strong>)?2\*3\*4 &lt;a\.zip&gt; (<\/strong>)?<\/p>$/.test(sent),
      }),
    },
    file: {
      stored: ['/a%20b.pdf', { url: '/a.pdf', id: 3, size: '12' }],
      edit: () => ({ act: (field) => field.locator('li button').click(), sent: null }),
    },
    static: { stored: [...TEXTS, 0, false] },
    hidden: { stored: [...TEXTS, 0, false, { a: [1, null] }] },
    stored_secret: {
      stored: [false],
      isLeftOut: true,
      edit: () => typing(pick([...TEXTS, 'true', '1'])),
    },
    key_value: {
      stored: [
        { b: 1, a: null },
        { b: 'Two\r\nlines', a: [1] },
      ],
      edit: (before) => pick([typing('c', { c: before.b, a: before.a }), typing('a', REFUSED)]),
    },
    repeater: {
      props: {
        schema: [
          { key: 'n', component: 'float' },
          { key: 'at', component: 'datetime' },
          { key: 'on', component: 'switch' },
        ],
      },
      stored: [[{ id: '9007199254740993', n: '1.50', at: 1_778_000_000, on: '1' }, { n: null }]],
      async edit([first, second]) {
        const { act, exact } = await decimal(18);
        return { act, sent: [{ ...first, n: exact }, second] };
      },
    },
  };
}
