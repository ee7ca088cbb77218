<?php

declare(strict_types=1);

namespace Lodger\Sql;

use InvalidArgumentException;

/**
 * A piece of SQL, with `?` for each of its values and `{name}` for a table.
 *
 * @internal
 */
final class Sql
{
    /** @param list<int|float|string> $values */
    public function __construct(public readonly string $text, public readonly array $values = [])
    {
    }

    public static function join(string $glue, self|string ...$parts): self
    {
        $all = array_map(static fn (self|string $part): self => is_string($part) ? new self($part) : $part, array_values($parts));
        return new self(implode($glue, array_column($all, 'text')), array_merge(...array_column($all, 'values')));
    }

    /** @param non-empty-list<int|float|string> $values */
    public static function in(string $expression, array $values): self
    {
        return new self("$expression IN (" . implode(', ', array_fill(0, count($values), '?')) . ')', $values);
    }

    /** The name of a table or a column, which cannot be bound. */
    public static function name(string $name): string
    {
        return preg_match('/^\w+$/D', $name) === 1
            ? $name
            : throw new InvalidArgumentException("The name of a table or a column is letters, digits and _, and not \"$name\".");
    }
}
