<?php

declare(strict_types=1);

namespace Lodger\Fields;

/** Lower-case letters, digits and dashes. */
final class SlugField extends TextField
{
    /** It follows this field until it is edited. */
    public function from(string $field): self
    {
        return $this->set('sourceField', $field);
    }

    /** Shown before it, and not stored. */
    public function prefix(string $text): self
    {
        return $this->set('prefix', $text);
    }
}
