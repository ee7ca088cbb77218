import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { contractOf, link } from '../support/contracts.ts';
import { drawBlock, drawPage } from '../support/draw.tsx';

const MARKUP_HOLDERS = {
  markdown_panel: (content) => ({ content }),
  dense_table: (cell) => ({ columns: [{ key: 'cell', label: 'Cell', variant: 'html' }], rows: [{ cell }] }),
};

const HOSTILE_MARKUP = `<div title="subject">kept
  <script>window.ran = true</script><img src="data:," onerror="window.ran = true"><svg onload="window.ran = true"></svg>
  <iframe srcdoc="x"></iframe><style>* { display: none }</style><form action="/x"><button>Send</button></form>
  <a href="java&#9;script:window.ran = true" onclick="window.ran = true" id="app" class="absolute">link</a>
  <span style="position: fixed; inset: 0; margin-top: -900px; background: url(/seen); color: red">styled</span></div>`;

test.for(Object.entries(MARKUP_HOLDERS))(
  '%s keeps the text of markup, and nothing that acts',
  async ([type, dataOf]) => {
    await drawBlock(type, dataOf(HOSTILE_MARKUP));
    await expect.element(page.getByTitle('subject')).toHaveTextContent(/^kept/);
    const elements = [...page.getByTitle('subject').element().querySelectorAll('*')];
    expect(elements.map((element) => [element.localName, ...element.getAttributeNames()])).toEqual([
      ['img'],
      ['a'],
      ['span', 'style'],
    ]);
    const { position, marginTop, backgroundImage, color } = getComputedStyle(elements[2]);
    expect([position, marginTop, backgroundImage, color]).toEqual([
      'static',
      '0px',
      'none',
      'rgb(255, 0, 0)',
    ]);
    expect(window.ran).toBeUndefined();
  },
);

/** A page with `url` in every place that takes an address, and `text` in every place that takes text. */
function everywhere(url, text) {
  const action = link(text, url);
  const item = { label: text, title: text, description: text, value: text, href: url };
  const row = { id: 1, name: text, href: url, image: url, url, links: [{ ...item, icon: 'link' }] };
  const columns = [
    { key: 'name', label: text },
    { key: 'name', label: text, variant: 'link', href: '{url}' },
    { key: 'name', label: text, variant: 'link', entity: { type: 'thing', id: 'id' } },
    { key: 'links', label: text, variant: 'link_group' },
    { key: 'links', label: text, variant: 'tag_chips' },
  ];
  const entry = { actor: text, actorHref: url, action: text, markReadHref: url, timestamp: 1e9 };
  const data = {
    metric_card: item,
    status_strip: { items: [item] },
    detail_panel: {
      sections: [
        {
          title: text,
          actions: [action],
          fields: [
            { ...item, kind: 'link' },
            { label: text, value: url, kind: 'link' },
          ],
        },
      ],
    },
    activity_timeline: { groups: [{ label: text, entries: [entry] }], hasMore: true, loadMoreHref: url },
    empty_state: { description: text, cta: item, ctaSecondary: item },
    markdown_panel: { content: `[a](${url}) ![b](${url})` },
    card_grid: { columns, rows: [row], editHref: url, rowActions: [action] },
    action_grid: { items: [{ ...action, title: text }] },
    link_list: { items: [item] },
    dense_table: { columns, rows: [row], rowHref: '{url}', rowActions: [action] },
    form_panel: { action: '/save', schema: [{ kind: 'header', label: text }], meta: { cancelHref: url } },
  };
  const blocks = Object.entries(data).map(([type, value]) => ({ type, key: type, title: text, data: value }));
  const contract = contractOf(blocks, {
    page: { title: text, breadcrumbs: [item], actions: [action], filterTabs: [{ key: 'a', ...item }] },
    entities: { thing: url },
    resources: { branding: { appName: text, logoUrl: url } },
  });
  const props = {
    navigation: { tree: [item] },
    admin_tabs: { items: [item] },
    auth: { id: 1, name: text, avatarUrl: url },
  };
  return [contract, { props }];
}

async function addressesOn({ root }) {
  await expect.poll(() => root.querySelector('[role=status][aria-busy]')).toBeNull();
  expect(root.querySelector('[role=alert]')?.textContent || undefined).toBeUndefined();
  return [...root.querySelectorAll('[href], [src]')].map(
    (element) => element.getAttribute('href') ?? element.getAttribute('src'),
  );
}

test('a safe address is drawn in each of those places', async () => {
  expect((await addressesOn(await drawPage(...everywhere('/safe', 'Text')))).length).toBeGreaterThanOrEqual(
    24,
  );
});

test.for([
  'javascript:alert(1)',
  'JaVaScRiPt:alert(1)',
  '\u0001javascript:alert(1)',
  'data:text/html,x',
  'vbscript:x',
])('no block draws the address %j, or text as markup', async (url) => {
  const drawn = await drawPage(...everywhere(url, '<marquee>Text</marquee>'));
  const schemes = (await addressesOn(drawn)).map(
    (address) => new URL(address, 'http://relative.invalid').protocol,
  );
  expect(schemes.filter((scheme) => scheme !== 'http:')).toEqual([]);
  expect(drawn.root.querySelector('marquee')).toBeNull();
});
