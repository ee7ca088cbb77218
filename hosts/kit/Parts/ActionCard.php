<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\FromAction;
use Stringable;

/** An action with a title and a description. */
final class ActionCard implements JsonSerializable
{
    use FromAction;

    /**
     * The card’s heading.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /**
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $description
     */
    public function description(string|Stringable|array|null $description): static
    {
        return $this->withOption('description', $description);
    }
}
