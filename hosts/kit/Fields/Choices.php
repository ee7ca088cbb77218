<?php

declare(strict_types=1);

namespace Lodger\Fields;

/**
 * A field whose choices the browser may ask for.
 *
 * @internal
 */
interface Choices
{
    /**
     * @param array<string, mixed> $values Those of the fields that it depends on.
     * @return list<array{value: int|string, label: string}>
     */
    public function choices(string $search, array $values): array;
}
