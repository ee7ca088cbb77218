<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Value;

/** A field type that the app has registered in the browser. */
final class CustomField extends Field
{
    private bool $isJson = false;

    /**
     * Props for its control.
     *
     * @param array<string, mixed> $props
     */
    public function props(array $props): self
    {
        $this->props = $props + $this->props;
        return $this;
    }

    /** Its value is a list or a map, which a column holds as JSON. Otherwise it is one text, number or boolean. */
    public function structured(): self
    {
        $this->isJson = true;
        return $this;
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        $values = $this->isJson ? self::itemsOf($sent) : [is_array($sent) ? throw Invalid::value('form.check.pattern') : $sent];
        array_walk_recursive($values, static fn (mixed $value): bool|string => is_bool($value) ?: self::textOf($value));
        return $this->isJson ? $values : $sent;
    }

    public function fromStored(mixed $stored): mixed
    {
        return $this->isJson ? Value::decoded($stored) : $stored;
    }
}
