<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use Lodger\Builders\AnyLayout;
use Lodger\Builders\LayoutOptions;

/** One column. */
final class Stack implements AnyLayout
{
    use LayoutOptions;

    /** One column. */
    public static function make(): self
    {
        return (new self())->withOption('template', 'stack');
    }
}
