<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Value;

/** A list of distinct texts. */
final class TagsField extends Field
{
    private int $max = PHP_INT_MAX;

    /** The most that it may hold. */
    public function max(int $count): self
    {
        $this->max = $count;
        return $this->set('maxTags', $count);
    }

    /** @return list<string> */
    public function read(mixed $sent, mixed $stored, Context $context): array
    {
        $tags = $this->fromStored(array_map(trim(...), array_map(self::textOf(...), self::itemsOf($sent))));
        return count($tags) > $this->max ? throw Invalid::value('form.check.max_tags', ['limit' => $this->max]) : $tags;
    }

    /** @return list<string> */
    public function fromStored(mixed $stored): array
    {
        return array_values(array_diff(array_unique(array_map(Value::text(...), Value::decoded($stored))), ['']));
    }

    protected function usualLook(): array
    {
        return ['variant' => 'tag_chips'];
    }

    protected function lacks(): array
    {
        return ['sortable', 'unique'];
    }
}
