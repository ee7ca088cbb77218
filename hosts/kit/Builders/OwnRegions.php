<?php

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;

/** The regions and `meta` of a template that the app registers. */
trait OwnRegions
{
    use Builder;

    /**
     * The blocks of one of the template's regions.
     *
     * @param JsonSerializable|array<mixed>|null ...$blocks
     */
    public function region(string $name, JsonSerializable|array|null ...$blocks): static
    {
        return $this->with(['regions' => [$name => $this->withItems('blocks', $blocks)->built['blocks']]]);
    }

    /**
     * Merges keys into the layout's `meta`.
     *
     * @param array<string, mixed> $meta
     */
    public function meta(array $meta): static
    {
        return $meta === [] ? $this : $this->with(['meta' => $meta]);
    }
}
