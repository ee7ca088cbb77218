<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use JsonSerializable;
use Lodger\Builders\AnyLayout;
use Lodger\Builders\LayoutOptions;
use Lodger\Builders\Words;
use Stringable;

/** One narrow column under a list of steps. */
final class Wizard implements AnyLayout
{
    use LayoutOptions;

    /** One narrow column under a list of steps. */
    public static function make(): self
    {
        return (new self())->withOption('template', 'wizard');
    }

    /**
     * Adds a step to the list.
     *
     * @param string|Stringable|array<mixed>|null $label
     * @param 'completed'|'active'|'pending'|null $status
     */
    public function step(string|Stringable|array|null $label = null, ?string $status = null): static
    {
        return $this->withOneMore('meta.steps', self::givenFields([
            'label' => $label,
            'status' => Words::check($status, 'Wizard::step()', 'completed active pending'),
        ]));
    }

    /**
     * Buttons under the content.
     *
     * @param JsonSerializable|array<mixed>|null ...$actions
     */
    public function actions(JsonSerializable|array|null ...$actions): static
    {
        return $this->withItems('meta.actions', $actions);
    }
}
