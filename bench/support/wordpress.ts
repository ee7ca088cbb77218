export interface Site {
  origin: string;
  /** The folder wp-content/plugins. */
  plugins: string;
  php: (code: string) => Promise<unknown>;
  takeLog: () => Promise<string>;
  stop: () => Promise<void>;
}

/** The tests' private WordPress. */
export async function startWordPress(): Promise<Site> {
  // Not a literal, since the tests have no types for the compiler to follow.
  const path = '../../test/wordpress/site/start.ts';
  const { startSite } = (await import(path)) as { startSite: () => Promise<Site> };
  return startSite();
}

/** Gives a function that visits an address in the app at `home` as its administrator, and gives the page's JSON. */
export async function signIn({ origin }: Site, home: string): Promise<(query: string) => Promise<string>> {
  const login = await fetch(`${origin}/wp-login.php`, {
    method: 'POST',
    body: new URLSearchParams({ log: 'admin', pwd: 'password' }),
    redirect: 'manual',
  });
  const cookie = login.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const html = await (await fetch(origin + home, { headers: { cookie } })).text();
  const json = /data-page="[^"]+">(.*?)<\/script>/.exec(html)?.[1];
  if (!json) throw new Error(`${home} shows no page of Lodger's.`);
  const { version } = JSON.parse(json) as { version: string };
  const headers = { cookie, 'X-Inertia': 'true', 'X-Inertia-Version': version };
  return async (query) => (await fetch(origin + home + query, { headers })).text();
}
