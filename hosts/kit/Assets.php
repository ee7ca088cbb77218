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
}
