<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Files;
use Lodger\Invalid;
use Lodger\Refusal;
use Lodger\Response;
use Lodger\Sql\Database;
use Lodger\Storage;
use Lodger\Upload;
use Lodger\Value;

/**
 * WordPress's database, media library and options.
 *
 * @internal
 */
final class SiteStorage implements Files, Storage
{
    /** WordPress stores these two as HTML. */
    private const ESCAPED_OPTIONS = ['blogname', 'blogdescription'];

    /** One for all apps, since they share the connection and so its transaction. */
    private static ?SiteDatabase $database = null;

    public function database(): Database
    {
        return self::$database ??= new SiteDatabase();
    }

    public function files(): Files
    {
        return $this;
    }

    public function cleanHtml(string $html): string
    {
        return wp_kses_post($html);
    }

    public function sign(string $text): string
    {
        return wp_hash($text);
    }

    public function typeOfName(string $fileName): string
    {
        $types = ['svg' => 'image/svg+xml', 'json' => 'application/json'] + wp_get_mime_types();
        return wp_check_filetype($fileName, $types)['type'] ?: '';
    }

    public function readSettings(string $name, array $keys): array
    {
        if ($name !== '') {
            return array_intersect_key(Value::map(get_option($name, [])), array_flip($keys));
        }
        $read = static fn (string $key): mixed => in_array($key, self::ESCAPED_OPTIONS, true)
            ? wp_specialchars_decode(Value::text(get_option($key)), ENT_QUOTES)
            : get_option($key, null);
        return array_filter(array_combine($keys, array_map($read, $keys)), static fn (mixed $value): bool => $value !== null);
    }

    public function writeSettings(string $name, array $values): void
    {
        // An option of its own that is set to false or null would read as never set.
        $toOption = static fn (mixed $value): mixed => is_bool($value) ? (string) (int) $value : $value ?? '';
        $options = $name === '' ? array_map($toOption, $values) : [$name => $values + Value::map(get_option($name, []))];
        foreach ($options as $key => $value) {
            update_option($key, $value);
        }
    }

    public function keep(Upload $upload): int
    {
        $id = media_handle_sideload(['name' => $upload->name, 'tmp_name' => $upload->path]);
        if (!is_int($id)) {
            throw new Invalid(['' => Errors::textOf($id->get_error_message())]);
        }
        [$sizes, $path] = [wp_get_attachment_metadata($id) ?: [], (string) get_attached_file($id)];
        // A save that is rolled back takes the attachment with it, but not its files.
        add_action('shutdown', static function () use ($id, $sizes, $path): void {
            clean_post_cache($id);
            if (get_post($id) === null) {
                wp_delete_attachment_files($id, $sizes, [], $path);
            }
        });
        return $id;
    }

    public function describe(array $ids): array
    {
        _prime_post_caches($ids, false);
        $files = [];
        foreach ($ids as $id) {
            $url = wp_get_attachment_url($id);
            $size = Value::map(wp_get_attachment_metadata($id))['filesize'] ?? null;
            if ($url !== false) {
                $files[$id] = ['name' => wp_basename($url), 'size' => is_int($size) ? $size : null, 'url' => $url];
            }
        }
        return $files;
    }

    public function download(int $id): Response
    {
        return new Response(303, ['Location' => wp_get_attachment_url($id) ?: throw Refusal::notFound()]);
    }

    public function release(int $id): void
    {
        // It stays in the media library, where others may use it.
    }
}
