import { basename } from 'node:path';
import {
  countFindings,
  describeFindings,
  findingsOf,
  type FilePage,
  type Findings,
} from '../../check/findings.ts';
import { excessIn } from '../../contract/limits.ts';
import { messageOf } from '../../lib/values.ts';
import { urlOf } from '../files/folder.ts';
import { pageOfBlocks, readPageFile } from '../files/read-page.ts';
import { escapeHtml, pageScript } from '../server/http.ts';

const STYLE = `body { margin: 0; color-scheme: light dark }
  header { position: sticky; top: 0; z-index: 1030; display: flex; gap: 4px 16px; align-items: center; min-height: 36px; flex-wrap: wrap;
    padding: 0 16px; background: #1c1f26; color: #e6e8ec; font: 13px system-ui, sans-serif }
  header a { color: inherit } header label { display: flex; gap: 4px; align-items: center; margin-inline-start: auto }
  header summary { color: #ffd27a; cursor: pointer }
  header ul { position: absolute; inset: 100% 0 auto; max-height: 50vh; overflow: auto; margin: 0; padding: 8px 32px 12px;
    background: #1c1f26; line-height: 1.6 }`;

/** The file's page, or a page that says what is wrong with the file. */
export function pageOfFile(file: string): FilePage {
  try {
    return readShownPage(file);
  } catch (error) {
    const data = { variant: 'error', title: 'This file cannot be shown', description: messageOf(error) };
    return pageOfBlocks(basename(file), [{ type: 'empty_state', key: 'broken', data }]);
  }
}

export function indexPage(entries: readonly { path: string; file: string }[]): FilePage {
  const items = entries.map(({ path, file }) => {
    const { isFaulty, description } = stateOf(file);
    return { label: path, href: urlOf(path), icon: isFaulty ? 'alert-triangle' : 'file-text', description };
  });
  return pageOfBlocks('Files', [{ type: 'link_list', key: 'files', data: { items }, meta: { dense: true } }]);
}

export function documentOf(page: object, entry: string, hasIndex: boolean, findings: Findings): string {
  const items = describeFindings(findings)
    .map((line) => `<li>${escapeHtml(line)}</li>`)
    .join('');
  const report =
    items && `<details><summary>${countFindings(findings)}</summary><ul dir="ltr">${items}</ul></details>`;
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
    <title>Lodger preview</title><style>${STYLE}</style></head><body>
    <header data-host-header><strong>Lodger preview</strong>${hasIndex ? '<a href="/">All files</a>' : ''}${report}
      <label><input type="checkbox" autocomplete="off"
        onchange="document.dir = this.checked ? 'rtl' : 'ltr'">Right to left</label></header>
    <main><div id="app"></div></main>${pageScript('app', page)}<script type="module" src="${entry}"></script></body></html>`;
}

/** What is past a limit may be too deep even to write as JSON again. */
function readShownPage(file: string): FilePage {
  const page = readPageFile(file);
  const excess = Object.values(page.props).map(excessIn).find(Boolean);
  if (excess) throw new Error(`${excess}.`);
  return page;
}

function stateOf(file: string): { isFaulty: boolean; description: string } {
  try {
    const findings = findingsOf(readShownPage(file));
    return { isFaulty: findings.faults.length > 0, description: countFindings(findings) };
  } catch (error) {
    return { isFaulty: true, description: messageOf(error) };
  }
}
