<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Forms\Context;

/** A number of stars. */
final class RatingField extends NumberField
{
    protected function limits(): array
    {
        return [$this->min ?? 1, $this->max ?? 5];
    }

    protected function propsFor(Context $context, array $shown): array
    {
        return $this->props + ['maxRating' => $this->limits()[1]];
    }

    protected function usualLook(): array
    {
        return parent::usualLook() + ['formatOptions' => ['maxRating' => $this->limits()[1]]];
    }
}
