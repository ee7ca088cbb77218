<?php

declare(strict_types=1);

namespace Lodger\Moodle;

/**
 * Spells the `strftime` patterns of a language pack in the letters of `date()`.
 *
 * @internal
 */
final class DatePattern
{
    /** As `core_date::strftime()` reads them. */
    private const LETTERS = [
        'a' => 'D', 'A' => 'l', 'd' => 'd', 'e' => 'j',
        'b' => 'M', 'h' => 'M', 'B' => 'F', 'm' => 'm', 'y' => 'y', 'Y' => 'Y', 'D' => 'm/d/Y', 'F' => 'Y-m-d',
        'H' => 'H', 'k' => 'G', 'I' => 'h', 'l' => 'g', 'M' => 'i', 'S' => 's', 'p' => 'A', 'P' => 'a',
        'r' => 'h:i:s A', 'R' => 'H:i', 'T' => 'H:i:s', '%' => '%',
    ];

    private const WITHOUT_ZERO = ['d' => 'j', 'm' => 'n', 'H' => 'G', 'I' => 'g'];

    /** Null for a pattern that `date()` has no letters for. */
    public static function of(string $strftime): ?string
    {
        /** @var \stdClass $CFG */
        global $CFG;
        // `userdate()` drops these zeros, unless config.php says not to.
        $fixed = ['d' => empty($CFG->nofixday), 'I' => empty($CFG->nofixhour)];
        $isKnown = true;
        $convert = static function (array $match) use ($fixed, &$isKnown): string {
            /** @var array{string}|array{string, string, string} $match */
            if (!isset($match[2])) {
                return "\\$match[0]";
            }
            [, $flag, $code] = $match;
            $isKnown = $isKnown && isset(self::LETTERS[$code]);
            $isBare = $flag !== '' || ($fixed[$code] ?? false);
            return ($isBare ? self::WITHOUT_ZERO[$code] ?? null : null) ?? self::LETTERS[$code] ?? '';
        };
        $pattern = preg_replace_callback('/%([_#-]?)([a-zA-Z%])|[a-zA-Z\\\\]/', $convert, $strftime);
        return $isKnown ? $pattern : null;
    }
}
