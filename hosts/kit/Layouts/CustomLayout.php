<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use Lodger\Builders\AnyLayout;
use Lodger\Builders\OwnRegions;
use Stringable;

/** A template that the app registers. */
final class CustomLayout implements AnyLayout
{
    use OwnRegions;

    /** A template that the app registers. */
    public static function make(string|int|Stringable $template): self
    {
        return (new self())->template($template);
    }

    /** The name that it is registered under. */
    public function template(string|int|Stringable|null $template): static
    {
        return $this->withOption('template', $template);
    }
}
