<?php

declare(strict_types=1);

namespace Lodger;

/**
 * The kit's own words, in the user's language. They are the browser's, so that both say the same.
 *
 * @internal
 */
final class Text
{
    /** @var array<string, array<string, string>> By language. */
    private static array $catalogues = [];

    /** @param array<string, string|int> $values */
    public static function get(string $key, array $values = []): string
    {
        $language = strtolower((string) strtok(Current::host()->locale(), '_-'));
        $text = Current::string("middag.ui.$key") ?? self::catalogue($language)[$key] ?? self::catalogue('en')[$key];
        $names = array_map(static fn (string $name): string => '{' . $name . '}', array_keys($values));
        return strtr($text, array_combine($names, array_map(strval(...), $values)));
    }

    /** @return array<string, string> */
    private static function catalogue(string $language): array
    {
        if (!isset(self::$catalogues[$language])) {
            $file = __DIR__ . "/lang/$language.json";
            $texts = ctype_alpha($language) && is_file($file) ? json_decode((string) file_get_contents($file), true) : [];
            self::$catalogues[$language] = array_filter(Value::map($texts), is_string(...));
        }
        return self::$catalogues[$language];
    }
}
