<?php

declare(strict_types=1);

namespace LodgerUsers;

/** Lodger's standalone build, copied into the plugin's `assets` folder. */
final class Assets
{
    private const HANDLE = 'lodger-users';

    public function __construct(private readonly string $pluginFile)
    {
    }

    /** The module's file name, or null without a usable build. Its hash makes it the Inertia version too. */
    public function entry(): ?string
    {
        $folder = dirname($this->pluginFile) . '/assets';
        if (!is_readable("$folder/manifest.json")) {
            return null;
        }
        $entry = json_decode((string) file_get_contents("$folder/manifest.json"), true)['entry'] ?? null;
        return is_string($entry) && is_file("$folder/$entry") ? $entry : null;
    }

    public function enqueue(string $entry): void
    {
        // No version: with `?ver=` the module would run again when a chunk imports it by its bare name.
        wp_enqueue_script(self::HANDLE, plugins_url("assets/$entry", $this->pluginFile), [], null, true);
        add_filter('script_loader_tag', $this->asModule(...), 10, 3);
        wp_enqueue_style(self::HANDLE, plugins_url('screen.css', $this->pluginFile), ['common'], $entry);
    }

    public function printMissingNotice(): void
    {
        $message = sprintf(
            /* translators: %s: a folder inside the plugins folder. */
            __(
                'Lodger’s build is missing. Run “npm run build:standalone” and copy dist/standalone to %s.',
                'lodger-users',
            ),
            dirname(plugin_basename($this->pluginFile)) . '/assets',
        );
        printf('<div class="notice notice-error"><p>%s</p></div>', esc_html($message));
    }

    private function asModule(string $tag, string $handle, string $src): string
    {
        return $handle === self::HANDLE ? wp_get_script_tag(['type' => 'module', 'src' => $src]) : $tag;
    }
}
