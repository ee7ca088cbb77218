<?php

declare(strict_types=1);

namespace Lodger\Fields;

use finfo;
use Lodger\Current;
use Lodger\Upload;

/**
 * Tells what kind an upload is. The browser's word for it counts for nothing.
 *
 * @internal
 */
final class FileKinds
{
    /** Kinds whose content always shows what they are. A text or an office file can pass for several. */
    private const PLAIN_TO_SEE = '#^(image/(?!svg)|application/pdf$)#';

    /** @param list<string> $rules As in HTML's `accept`. With none, every file passes. */
    public static function accepts(array $rules, Upload $upload): bool
    {
        $name = strtolower($upload->name);
        $type = Current::storage()->typeOfName($name);
        $fits = static fn (string $rule): bool => str_starts_with($rule, '.')
            ? str_ends_with($name, $rule)
            : in_array($rule, ['*/*', $type, strtok($type, '/') . '/*'], true);
        return $rules === [] || (array_filter($rules, $fits) !== [] && self::holds($upload, $type));
    }

    private static function holds(Upload $upload, string $type): bool
    {
        // Both hosts ask for the extension, but neither insists on it.
        if (preg_match(self::PLAIN_TO_SEE, $type) !== 1 || !class_exists(finfo::class)) {
            return true;
        }
        $found = (string) (new finfo(FILEINFO_MIME_TYPE))->file($upload->path);
        // People do rename a JPEG to `.png`.
        return $found === $type || (str_starts_with($type, 'image/') && preg_match('#^image/(?!svg)#', $found) === 1);
    }
}
