import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, button } from '../../support/screen.ts';
import { drawField } from './forms.ts';

async function drawEditor(html) {
  const drawn = await drawField('richtext', {}, html);
  await expect.element(button('Bold')).toBeVisible();
  await box('It').click();
  await userEvent.keyboard('{Control>}{End}{/Control}');
  const notice = () => drawn.root.querySelector('[data-field] [role=status]').textContent;
  return { ...drawn, notice: expect.poll(notice) };
}

function bring(how, content, type = 'text/html') {
  const data = new DataTransfer();
  if (content instanceof File) data.items.add(content);
  else data.setData(type, content);
  const target = box('It').element();
  const { x, y } = target.getBoundingClientRect();
  const init = { bubbles: true, cancelable: true, composed: true, clientX: x + 20, clientY: y + 15 };
  const event =
    how === 'paste'
      ? new ClipboardEvent('paste', { ...init, clipboardData: data })
      : new DragEvent('drop', { ...init, dataTransfer: data });
  target.dispatchEvent(event);
  return event;
}

const RAISED = '<p>10<sup>3</sup></p>';

describe.for(['paste', 'drop'])('on a %s', (how) => {
  test.for([
    ['10<sup>3</sup> litres of H<sub>2</sub>O', '<p>10<sup>3</sup> litres of H<sub>2</sub>O</p>'],
    [
      '<b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="color:red;vertical-align:baseline">10</span><span style="font-size:0.6em;vertical-align:super">3</span></p></b>',
      RAISED,
    ],
    [
      '<p class=MsoNormal>10<span style="position:relative;top:-3.0pt;mso-text-raise:3.0pt">3</span><o:p></o:p></p>',
      RAISED,
    ],
    ['<style>.up { vertical-align: super }</style><p>10<span class="up">3</span></p>', RAISED],
    ['<details><summary>12</summary>34</details>', '<p>12</p><p>34</p>'],
    ['<p>2 * 3 * 4 in __init__ of essay.zip</p>', '<p>2 * 3 * 4 in __init__ of essay.zip</p>'],
  ])('%s is kept, with no alarm', async ([html, expected]) => {
    const { sent, notice } = await drawEditor();
    bring(how, html);
    await notice.toBe('');
    expect(await sent()).toBe(expected);
  });

  test.for([
    [
      '<table><tr><td>12</td><td>34</td></tr><tr><td>5</td><td>6</td></tr></table>',
      '<p>12 | 34</p><p>5 | 6</p>',
      'table',
    ],
    ['<tr><td><p>1</p><p>2</p></td><td><p>34</p></td></tr>', '<p>1 2 | 34</p>', 'table'],
    ['<p>12<img src="data:,">34</p>', '<p>12 34</p>', 'Images'],
    ['<p>2<sup>2<sup>n</sup></sup></p>', '<p>2<sup>2n</sup></p>', 'formula'],
    ['<p><a href="file:///plan.doc">Plan</a></p>', '<p>Plan</p>', 'link'],
    [new File(['x'], 'a.png', { type: 'image/png' }), '', 'Images'],
  ])('%s says what was lost', async ([html, expected, word]) => {
    const { sent, notice } = await drawEditor();
    expect(bring(how, html).defaultPrevented).toBe(true);
    await notice.toContain(word);
    expect(await sent()).toBe(expected);
  });
});

test.for([
  ['typed', (text) => userEvent.keyboard(text)],
  ['pasted', (text) => bring('paste', text, 'text/plain')],
])('of what is %s, only an address becomes a link', async ([, enter]) => {
  const { sent } = await drawEditor();
  await enter('Upload essay.zip 2 * 3 * 4 to www.example.org now');
  expect(await sent()).toBe(
    '<p>Upload essay.zip 2 * 3 * 4 to <a href="http://www.example.org">www.example.org</a> now</p>',
  );
});

test.for([
  ['<p>See https://example.org</p>'],
  ['<p>10<sup>3</sup>,  a&nbsp;b &lt; c *d* essay.zip</p>'],
  ['<pre><code>a\n  b</code></pre>'],
  ['<ol start="3"><li><p><a href="/a?b=1&amp;c" title="T">a</a></p></li></ol>'],
  ['<p><b>12</b>\n<i>34</i></p>', '<p><strong>12</strong> <em>34</em></p>'],
  ['a\r\nb\r\n\r\nc\n<ul>\n  <li>d</li>\n</ul>\n', '<p>a<br>b</p><p>c</p><ul><li><p>d</p></li></ul>'],
])('an edit elsewhere leaves the text of %j', async ([html, expected = html]) => {
  const { sent } = await drawEditor(`${html}<p>End</p>`);
  await userEvent.keyboard('!');
  expect(await sent()).toBe(`${expected}<p>End!</p>`);
});

test.for([
  '<td>12</td><td>34</td>',
  'if a<b then c',
  '<p><code>x<sup>2</sup></code></p>',
  '<p>2<sup>2<sup>n</sup></sup></p>',
  '<p><a href="webcal://example.org/a">Dates</a></p>',
  '<div>a</div>\r\n<div>b</div>',
])('%j, which the editor would change, is edited as source', async (html) => {
  const { sent } = await drawField('richtext', {}, html);
  await box('It').click();
  await userEvent.keyboard('{Control>}{End}{/Control}!');
  expect(await sent()).toBe(`${html}!`);
});
