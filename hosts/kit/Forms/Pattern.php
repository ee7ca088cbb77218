<?php

declare(strict_types=1);

namespace Lodger\Forms;

use InvalidArgumentException;
use Lodger\Value;

/**
 * A regular expression, with or without its slashes, that matches here what it matches in the browser.
 *
 * @internal
 */
final class Pattern
{
    private readonly string $expression;

    public function __construct(string $pattern)
    {
        [$source, $flags] = preg_match('#^/(.*)/([imsu]*)$#sD', $pattern, $parts) === 1 ? [$parts[1], $parts[2]] : [$pattern, ''];
        // PHP's `u` would also let `\d` and `\w` match other scripts, and without `D` a `$` passes a last line break.
        $this->expression = "\x01(*UTF)$source\x01D" . str_replace('u', '', $flags);
        // Its warning is replaced by the exception.
        if (@preg_match($this->expression, '') === false) {
            throw new InvalidArgumentException("The pattern \"$pattern\" is no regular expression.");
        }
    }

    public function matches(string $text): bool
    {
        return Value::isText($text) && preg_match($this->expression, $text) === 1;
    }
}
