/** A valid contract round some blocks. `page` adds to the page's own fields; the rest replaces. */
export function contractOf(blocks = [], { page, ...rest } = {}) {
  return {
    version: '1',
    shell: 'product',
    page: { key: 'test', title: 'Test page', ...page },
    layout: { template: 'stack', regions: { content: blocks } },
    ...rest,
  };
}

export function metric(key, value, more = {}) {
  return { type: 'metric_card', key, data: { label: `Metric ${key}`, value }, ...more };
}

export function request(id, endpoint, more = {}) {
  return { id, label: id, target: { kind: 'request', endpoint, method: 'post' }, ...more };
}

export function link(id, href, more = {}) {
  return { id, label: id, target: { kind: 'link', href }, ...more };
}

export function field(key, component = 'text', props = {}) {
  return { kind: 'field', key, component, props: { label: key, ...props } };
}
