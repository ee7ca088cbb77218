// For a backend that starts its page with js_call_amd('<component>/inertia_app', 'init').
// Copy it to amd/build/inertia_app.min.js, and the standalone build to lodger/assets/.
define(['module'], function (module) {
  // Plugin types whose folder is not named after them. Add yours if it is missing.
  const FOLDERS = {
    tool: 'admin/tool',
    block: 'blocks',
    format: 'course/format',
    gradereport: 'grade/report',
  };

  const [, type, name] = /^([a-z]+)_(\w+)\//.exec(module.id);
  const assets = `${M.cfg.wwwroot}/${FOLDERS[type] ?? type}/${name}/lodger/assets/`;

  async function init() {
    const response = await fetch(`${assets}manifest.json`, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`Lodger's standalone build is not in ${assets}.`);
    await import(assets + (await response.json()).entry);
  }

  return { init };
});
