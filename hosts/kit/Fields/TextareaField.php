<?php

declare(strict_types=1);

namespace Lodger\Fields;

/** Text of several lines. */
final class TextareaField extends TextField
{
    /** How many lines high it is. */
    public function rows(int $rows): self
    {
        return $this->set('rows', $rows);
    }

    protected function hasColumn(): bool
    {
        return false;
    }
}
