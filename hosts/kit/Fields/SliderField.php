<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Forms\Context;
use Lodger\Invalid;
use Lodger\Value;

/** A number on a track. */
final class SliderField extends NumberField
{
    private bool $isRange = false;

    /** It has two ends, and its value is `[$low, $high]`. */
    public function range(): self
    {
        $this->isRange = true;
        return $this->set('multiple', true);
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        if (!$this->isRange || Value::isBlank($sent)) {
            return parent::read($sent, $stored, $context);
        }
        $ends = array_map(fn (mixed $end): mixed => parent::read($end, null, $context), array_values(self::itemsOf($sent)));
        $isRange = count($ends) === 2 && !in_array(null, $ends, true) && $ends[0] <= $ends[1];
        return $isRange ? $ends : throw Invalid::value('form.check.pattern');
    }

    public function fromStored(mixed $stored): mixed
    {
        $ends = $this->isRange ? array_map(parent::fromStored(...), Value::decoded($stored)) : null;
        return $ends === null ? parent::fromStored($stored) : ($ends ?: null);
    }

    protected function limits(): array
    {
        return [$this->min ?? 0, $this->max ?? 100];
    }

    protected function lacks(): array
    {
        return $this->isRange ? ['searchable', ...self::STRUCTURED] : [];
    }
}
