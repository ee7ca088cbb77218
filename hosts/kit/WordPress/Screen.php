<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Json;

/**
 * Fits wp-admin's page round the mount.
 *
 * @internal
 */
final class Screen
{
    /** Lets the mount fill the content area. Lodger's own styles live in its shadow root. */
    private const CSS = <<<'CSS'
        body.wp-admin #wpcontent, body.wp-admin #wpbody-content { padding: 0 }
        #wpfooter { display: none }
        #wpbody-content > :is(.notice, .updated, .error) { margin: 12px 20px }
        CSS;

    public static function prepare(string $slug, string $entryUrl, string $languageFolder, string $title): void
    {
        $GLOBALS['title'] = htmlspecialchars($title, ENT_NOQUOTES);
        // Its script wipes the history state in which Inertia keeps the page.
        remove_action('admin_head', 'wp_admin_canonical_url');

        add_action('admin_enqueue_scripts', static function () use ($slug, $entryUrl, $languageFolder): void {
            wp_add_inline_style('common', self::CSS);
            // A classic script made a module below, because script modules get no translations. No `?ver=`.
            wp_enqueue_script($slug, $entryUrl, ['wp-i18n'], null, true);
            wp_set_script_translations($slug, $slug, $languageFolder);
            self::shareCatalogue($slug);
        });
        add_filter('script_loader_tag', static function (string $tag, string $handle) use ($slug): string {
            return $handle === $slug ? self::asModule($tag) : $tag;
        }, 10, 2);
    }

    /** Gives `wp.i18n` the plugin's .mo file, so that one file translates both its PHP and its JavaScript. */
    private static function shareCatalogue(string $slug): void
    {
        $catalogue = get_translations_for_domain($slug);
        $messages = [];
        foreach ($catalogue->entries as $entry) {
            $messages[($entry->context ? "$entry->context\x04" : '') . $entry->singular] = $entry->translations;
        }
        if ($messages !== []) {
            $messages[''] = array_filter(['plural_forms' => $catalogue->headers['Plural-Forms'] ?? null]) + ['domain' => $slug];
            $arguments = Json::write($messages) . ', ' . Json::write($slug);
            wp_add_inline_script($slug, "wp.i18n.setLocaleData($arguments);", 'before');
        }
    }

    /** `$tag` may hold the translations and other inline scripts too, which stay as they are. */
    private static function asModule(string $tag): string
    {
        $rewrite = static fn (array $match): string =>
            '<script type="module"' . preg_replace('/\stype=(["\']).*?\1/', '', $match[1]);
        return (string) preg_replace_callback('/<script((?=[^>]*\ssrc=)[^>]*>)/', $rewrite, $tag);
    }
}
