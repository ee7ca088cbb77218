<?php

declare(strict_types=1);

namespace Lodger\Builders;

use JsonSerializable;
use Lodger\Json;
use Stringable;

/** What every builder has. Each method gives a changed copy, so one builder can be the start of several. */
trait Builder
{
    /** @var array<string, mixed> */
    private array $built = [];

    /**
     * Merges in keys as the contract names them, unchecked.
     *
     * @param array<string, mixed> $fields
     */
    public function with(array $fields): static
    {
        $copy = clone $this;
        $copy->built = Tree::merge($this->built, $fields);
        return $copy;
    }

    /**
     * @internal
     * @return array<string, mixed>
     */
    public function jsonSerialize(): array
    {
        return $this->built;
    }

    /** @param string $path Keys joined by dots. */
    private function withOption(string $path, mixed $value): static
    {
        $copy = clone $this;
        $copy->built = Tree::put($this->built, explode('.', $path), self::plainOption($value));
        return $copy;
    }

    /** @param array<mixed> $items Each is an item, a list of items, or null for none. */
    private function withItems(string $path, array $items): static
    {
        $flat = [];
        foreach ($items as $item) {
            array_push($flat, ...(is_array($item) && Tree::isList($item) ? $item : [$item]));
        }
        return $this->withOption($path, array_values(self::givenFields($flat)));
    }

    /** @param array<string, mixed> $fields */
    private function withOneMore(string $path, array $fields): static
    {
        $items = Tree::get($this->built, explode('.', $path));
        return $this->withItems($path, [$items, $fields]);
    }

    /**
     * @template Key of array-key
     * @param array<Key, mixed> $fields
     * @return array<Key, mixed>
     */
    private static function givenFields(array $fields): array
    {
        return array_map(self::plainOption(...), array_filter($fields, static fn (mixed $field): bool => $field !== null));
    }

    private static function plainOption(mixed $value): mixed
    {
        return $value instanceof Stringable && !$value instanceof JsonSerializable ? Json::text($value) : $value;
    }
}
