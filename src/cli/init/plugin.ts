import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** All that differs between the plugins that `init` writes. */
export interface Plugin {
  host: 'wordpress' | 'moodle';
  name: string;
  /** Where it goes unless the user says. */
  folder: string;
  /** The PHP namespace that its copy of the kit moves into. */
  namespace: string;
  /** The folder of the kit that binds to its host. */
  binding: 'WordPress' | 'Moodle';
  /** What the templates' own names become. */
  renames: Record<string, string>;
  /** How to install it from `folder`. */
  install: (folder: string) => string;
}

/** Throws an error that says how to mend a name that the host would refuse. */
export const PLUGINS: Readonly<Record<string, (name: string) => Plugin>> = { wordpress, moodle };

function wordpress(slug: string): Plugin {
  // No underscores, so that no two slugs make the same namespace.
  if (!/^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/.test(slug) || slug.length > 60 || slug === 'namespace') {
    throw new Error(
      `"${slug}" cannot be a plugin's slug. Use up to 60 lower-case letters, digits and single hyphens, ` +
        'beginning with a letter, such as order-desk.',
    );
  }
  const words = capitalised(slug);
  return {
    host: 'wordpress',
    name: slug,
    folder: slug,
    namespace: words.join('_'),
    binding: 'WordPress',
    renames: {
      'lodger-plugin': slug,
      lodger_plugin: slug.replaceAll('-', '_'),
      Lodger_Plugin: words.join('_'),
      'Lodger Plugin': words.join(' '),
    },
    install: (folder) =>
      `With ${folder} in wp-content/plugins/, activate “${words.join(' ')}” under Plugins. It appears in the menu.`,
  };
}

function moodle(component: string): Plugin {
  // Moodle's own rule for a plugin's name.
  const name = /^local_([a-z](?:[a-z0-9_](?!__))*[a-z0-9])$/.exec(component)?.[1];
  if (!name || component.includes('__') || component.length > 60) {
    throw new Error(
      `"${component}" cannot be a local plugin's component. Use local_ and then 2 to 54 lower-case letters, ` +
        'digits and single underscores, beginning with a letter, such as local_orderdesk.',
    );
  }
  const title = capitalised(name).join(' ');
  const isInLocal = existsSync(join('..', 'lib', 'moodlelib.php')) && /[\\/]local$/.test(process.cwd());
  return {
    host: 'moodle',
    name: component,
    // Inside Moodle, a plugin's folder leaves its type out.
    folder: isInLocal ? name : component,
    namespace: component,
    binding: 'Moodle',
    renames: { lodgerplugin: name, lodger_plugin: component, 'Lodger Plugin': title },
    install: (folder) =>
      `${isInLocal && folder === name ? 'Open' : `Move ${folder} to local/${name} in Moodle (public/local/${name} from 5.1), or upload it as a ZIP. Then open`} ` +
      `Site administration to install it. “${title}” appears under Plugins › Local plugins.`,
  };
}

function capitalised(name: string): string[] {
  return name.split(/[-_]/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
}
