<?php

declare(strict_types=1);

namespace Lodger;

use RuntimeException;

/**
 * The JavaScript to load: the plugin's own build if it has one, else Lodger's standalone build.
 *
 * @internal
 */
final class Assets
{
    private const FOLDERS = ['build', 'lodger/assets'];

    /** The module's path within the plugin. Load it with no query, or it runs again when a chunk imports it. */
    public static function entry(string $pluginFolder): string
    {
        foreach (self::FOLDERS as $folder) {
            $manifest = "$pluginFolder/$folder/manifest.json";
            $entry = is_file($manifest) ? json_decode((string) file_get_contents($manifest), true)['entry'] ?? 0 : 0;
            if (is_string($entry) && is_file("$pluginFolder/$folder/$entry")) {
                return "$folder/$entry";
            }
        }
        $plugin = basename($pluginFolder);
        throw new RuntimeException("Lodger’s JavaScript is missing. Restore the folder $plugin/lodger/assets.");
    }

    /**
     * Links to the chunks that a first page will ask for, so that they load beside the entry and not after it.
     *
     * @param array<string, mixed> $page
     */
    public static function preloads(string $pluginFolder, string $entryUrl, array $page): string
    {
        $file = dirname("$pluginFolder/" . self::entry($pluginFolder)) . '/preload.json';
        $chunks = is_file($file) ? (array) json_decode((string) file_get_contents($file), true) : [];
        $props = ['locale' => strtok((string) ($page['props']['locale'] ?? ''), '_-')] + $page['props'];
        $links = '';
        foreach (array_unique(self::chunksFor($props, $chunks)) as $name) {
            $links .= sprintf('<link rel="modulepreload" href="%s">', htmlspecialchars(dirname($entryUrl) . "/$name"));
        }
        return $links;
    }

    /**
     * @param array<string, list<string>> $chunks By `<key>:<value>`.
     * @return list<string>
     */
    private static function chunksFor(mixed $value, array $chunks, string $key = ''): array
    {
        if (!is_array($value) || $key === 'rows') {
            return is_string($value) ? $chunks["$key:$value"] ?? [] : [];
        }
        $found = [];
        foreach ($value as $name => $item) {
            array_push($found, ...self::chunksFor($item, $chunks, is_int($name) ? $key : $name));
        }
        return $found;
    }
}
