<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Reads `multipart/form-data`, which PHP before 8.4 parses on POST alone.
 *
 * @internal
 */
final class Multipart
{
    /** @return array<mixed> The fields, nested by the brackets in their names. A file is an `Upload`. */
    public static function parse(string $contentType, string $raw): array
    {
        $parts = explode("\r\n--" . self::boundary($contentType), "\r\n$raw");
        if (count($parts) < 2 || !str_starts_with(array_pop($parts), '--')) {
            throw new Refusal(400, 'The multipart body is incomplete.');
        }

        $fields = [];
        foreach (array_slice($parts, 1) as $part) {
            [$headers, $content] = explode("\r\n\r\n", $part, 2) + ['', ''];
            $name = self::attribute($headers, 'name') ?? throw new Refusal(400, 'A multipart field has no name.');
            $fileName = self::attribute($headers, 'filename');
            // A file input that was left empty sends an empty name.
            if ($fileName !== '') {
                self::put($fields, $name, $fileName === null ? $content : self::upload($fileName, $headers, $content));
            }
        }
        return $fields;
    }

    public static function boundary(string $contentType): string
    {
        return preg_match('/boundary=(?|"([^"]+)"|([^;\s]+))/i', $contentType, $match)
            ? $match[1]
            : throw new Refusal(400, 'The multipart body names no boundary.');
    }

    /**
     * @param array<string, array<string, mixed>> $files As in `$_FILES`.
     * @return array<mixed> An `Upload` at each file's place among the fields.
     */
    public static function uploads(array $files): array
    {
        return array_filter(array_map(self::fromEntry(...), $files));
    }

    /**
     * @param array<string, mixed> $entry
     * @return Upload|array<mixed>|null
     */
    private static function fromEntry(array $entry): Upload|array|null
    {
        if (!is_array($entry['name'])) {
            return $entry['error'] === UPLOAD_ERR_NO_FILE
                ? null
                : new Upload($entry['name'], $entry['type'], $entry['tmp_name'], $entry['size'], $entry['error']);
        }
        $nested = [];
        foreach (array_keys($entry['name']) as $key) {
            $nested[$key] = array_map(static fn (array $values): mixed => $values[$key], $entry);
        }
        return self::uploads($nested);
    }

    private static function attribute(string $headers, string $name): ?string
    {
        $isThere = preg_match("/^Content-Disposition:.*?;\\s*$name=\"([^\"]*)\"/im", $headers, $match);
        return $isThere ? $match[1] : null;
    }

    private static function upload(string $fileName, string $headers, string $content): Upload
    {
        $name = (string) preg_replace('#^.*[/\\\\]#s', '', $fileName);
        $type = preg_match('/^Content-Type:\s*([^;\s]+)/im', $headers, $match) ? $match[1] : '';
        if (strlen($content) > Body::limit('upload_max_filesize')) {
            return new Upload($name, $type, '', 0, UPLOAD_ERR_INI_SIZE);
        }
        $path = tempnam(ini_get('upload_tmp_dir') ?: sys_get_temp_dir(), 'lodger');
        if ($path === false) {
            return new Upload($name, $type, '', 0, UPLOAD_ERR_NO_TMP_DIR);
        }
        register_shutdown_function(static fn (): bool => is_file($path) && unlink($path));
        $error = file_put_contents($path, $content) === strlen($content) ? UPLOAD_ERR_OK : UPLOAD_ERR_CANT_WRITE;
        return new Upload($name, $type, $path, strlen($content), $error);
    }

    /** @param array<mixed> $fields */
    private static function put(array &$fields, string $name, string|Upload $value): void
    {
        FormLimits::checkName($name);
        $place = &$fields;
        foreach (explode('[', str_replace(']', '', $name)) as $key) {
            $place = is_array($place) ? $place : [];
            if ($key === '') {
                $place[] = null;
                $key = array_key_last($place);
            }
            $place = &$place[$key];
        }
        $place = $value;
    }
}
