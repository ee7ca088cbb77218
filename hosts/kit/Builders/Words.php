<?php

declare(strict_types=1);

namespace Lodger\Builders;

use InvalidArgumentException;

/**
 * Holds an option to its set of words.
 *
 * @internal
 */
final class Words
{
    /** @param string $known Words with spaces between them. */
    public static function check(?string $word, string $option, string $known): ?string
    {
        $words = explode(' ', $known);
        if ($word === null || in_array($word, $words, true)) {
            return $word;
        }
        // What a word lacks counts for least, so that "warn" finds "warning".
        $distance = static fn (string $other): int => levenshtein(strtolower($word), $other, 1, 2, 2);
        $nearest = $words;
        usort($nearest, static fn (string $a, string $b): int => $distance($a) <=> $distance($b));
        throw new InvalidArgumentException(
            sprintf('%s does not take "%s". Did you mean "%s"? It takes %s.', $option, $word, $nearest[0], implode(', ', $words)),
        );
    }

    /**
     * @param ?array<string> $words
     * @return ?array<?string>
     */
    public static function checkEach(?array $words, string $option, string $known): ?array
    {
        return $words === null ? null : array_map(static fn (string $word): ?string => self::check($word, $option, $known), $words);
    }
}
