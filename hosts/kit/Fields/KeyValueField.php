<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Field;
use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Text;
use Lodger\Value;

/** Texts by key. A stored value of another kind stays as it is until it is edited. */
final class KeyValueField extends Field
{
    /** The words for a key, a value and the button that adds a row. */
    public function labels(string $key = '', string $value = '', string $add = ''): self
    {
        return $this->set('keyLabel', $key)->set('valueLabel', $value)->set('addLabel', $add);
    }

    /** @return array<string, mixed> */
    public function read(mixed $sent, mixed $stored, Context $context): array
    {
        [$pairs, $before] = [[], Value::map($stored)];
        foreach (self::itemsOf($sent) as $key => $value) {
            $name = self::textOf($key);
            if (trim($name) === '') {
                throw Invalid::value('form.check.pairs.blank', ['name' => Text::get('form.pairs.key')]);
            }
            $isKept = array_key_exists($name, $before) && Value::same($value, $before[$name]);
            $pairs[$name] = $isKept ? $before[$name] : self::textOf($value);
        }
        return $pairs;
    }

    /** @return array<mixed> */
    public function fromStored(mixed $stored): array
    {
        return Value::decoded($stored);
    }

    protected function hasColumn(): bool
    {
        return false;
    }

    protected function lacks(): array
    {
        return self::STRUCTURED;
    }
}
